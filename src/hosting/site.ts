// Astro's configuration imports this folder without a bundler, so its imports carry their extensions.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';

/** A built site: each file's content, by its path from the site's root, with forward slashes. */
export type Site = ReadonlyMap<string, Buffer>;

export function readSite(folder: string): Site {
  const files = fs
    .readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => fs.statSync(path.join(folder, file)).isFile())
    .map((file) => file.replaceAll(path.sep, '/'))
    .sort();
  return new Map(files.map((file) => [file, fs.readFileSync(path.join(folder, file))]));
}

export function writeSite(site: Site, folder: string): void {
  for (const [file, content] of site) {
    const target = path.join(folder, file);
    fs.mkdirSync(path.dirname(target), { recursive: true });
    fs.writeFileSync(target, content);
  }
}

/** Rewrites the text of each file whose path matches. */
export function editSite(site: Site, paths: RegExp, edit: (text: string) => string): Site {
  return new Map(
    [...site].map(([file, content]) => [file, paths.test(file) ? Buffer.from(edit(content.toString())) : content]),
  );
}

/** In the form that both a Content-Security-Policy and `fetch`'s integrity check take. */
export function hashOf(content: string | Buffer): string {
  return `sha256-${createHash('sha256').update(content).digest('base64')}`;
}
