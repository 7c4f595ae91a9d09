import type { ProjectFiles } from '../device/files';

export interface Project {
  readonly name: string;
  readonly files: ProjectFiles;
}

export const MANIFEST = 'AndroidManifest.xml';

/** Something that the learner should know about a file, which did not stop the work. */
export interface Note {
  readonly kind: 'skipped' | 'repaired' | 'unsupported';
  /** For what is skipped, the path as it was given. For the rest, the path in the project. */
  readonly path: string;
  readonly line?: number;
  readonly message: string;
}

/** A file's text, or nothing if it is absent or is not text. */
export function textAt(files: ProjectFiles, path: string): string | undefined {
  const content = Object.hasOwn(files, path) ? files[path] : undefined;
  return typeof content === 'string' ? content : undefined;
}

/** The paths and texts of the files whose paths match. */
export function textsMatching(files: ProjectFiles, pattern: RegExp): [path: string, text: string][] {
  return Object.entries(files).filter(
    (file): file is [string, string] => pattern.test(file[0]) && typeof file[1] === 'string',
  );
}
