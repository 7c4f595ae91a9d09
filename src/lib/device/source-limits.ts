// How much source a build takes, wherever the files came from. docs/limits.md lists these.
import type { Diagnostics } from '../diagnostics/diagnostic';
import { SourceFile } from '../diagnostics/source-file';
import type { ProjectFiles } from './files';

const MEGABYTE = 1_000_000;
export const MOST_BYTES_IN_A_SOURCE = MEGABYTE;
const MOST_BYTES_OF_JAVA = 10 * MEGABYTE;

/** The files that are read as text. Assets and raw resources are not, since an app reads their very bytes. */
export const SOURCE_PATH = /^(?!assets\/|res\/raw[/-]).*\.(java|kt|xml)$/s;

const START = { start: 0, end: 0 };

/** Returns whether there is too much to read. */
export function reportOversizedSources(files: ProjectFiles, diagnostics: Diagnostics): boolean {
  let javaBytes = 0;
  for (const [path, { length }] of Object.entries(files)) {
    if (path.endsWith('.java')) javaBytes += length;
    const isTooLarge = length > MOST_BYTES_IN_A_SOURCE && SOURCE_PATH.test(path);
    if (!isTooLarge && javaBytes <= MOST_BYTES_OF_JAVA) continue;
    const file = new SourceFile(path, '');
    if (isTooLarge) diagnostics.report(file, START, 'source-too-large', MOST_BYTES_IN_A_SOURCE / MEGABYTE);
    else diagnostics.report(file, START, 'too-much-java', MOST_BYTES_OF_JAVA / MEGABYTE);
    return true;
  }
  return false;
}
