// Tells the service worker which files make up the site. A browser sees a new release because that list has changed.
import { gzipSync } from 'node:zlib';
import { hashOf, type Site } from '../site.ts';
import { SIZE_FILE, WORKER_FILE, type OfflineSize, type ReleaseFile } from './protocol.ts';

const EARLIER_LIST = /^const RELEASE = .*\n/;
/** Hosts may refuse to serve the first two, and every browser takes a WOFF2 font before its WOFF twin. */
const NEVER_SAVED = /^\.|^404\.html$|\.woff$/;

export function withReleaseListed(site: Site): Site {
  const saved = [...site].filter(([file]) => file !== WORKER_FILE && file !== SIZE_FILE && !NEVER_SAVED.test(file));
  const release = saved.map(([file, content]): ReleaseFile => {
    return { address: addressOf(file), hash: hashOf(content), bytes: content.length };
  });
  const size: OfflineSize = {
    storedBytes: release.reduce((sum, { bytes }) => sum + bytes, 0),
    compressedBytes: saved.reduce((sum, [, content]) => sum + gzipSync(content).length, 0),
  };
  const code = site.get(WORKER_FILE)!.toString().replace(EARLIER_LIST, '');
  return new Map(site)
    .set(WORKER_FILE, Buffer.from(`const RELEASE = ${JSON.stringify(release)};\n${code}`))
    .set(SIZE_FILE, Buffer.from(JSON.stringify(size)));
}

function addressOf(file: string): string {
  return encodeURI(file.replace(/(?<=^|\/)index\.html$/, ''));
}
