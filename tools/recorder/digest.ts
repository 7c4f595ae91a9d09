import { createHash } from 'node:crypto';
import type { ProjectFiles } from '../../src/lib/device/files';

const DIGEST_LENGTH = 12;

/** Changes whenever a file's name or content does, or the text that goes with them. */
export function digestOf(files: ProjectFiles, text: string): string {
  const hash = createHash('sha1').update(text);
  for (const name of Object.keys(files).sort()) hash.update(`\0${name}\0`).update(files[name]);
  return hash.digest('hex').slice(0, DIGEST_LENGTH);
}
