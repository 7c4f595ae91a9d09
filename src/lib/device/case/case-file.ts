// A case is one text file: what it shows, then parts, each under a line `-- name --`.
import type { ProjectFiles } from '../files';

export interface Case {
  readonly about: string;
  readonly files: ProjectFiles;
  /** One a line. */
  readonly steps: string;
  /** What Android did, if the case has been recorded. */
  readonly transcript: string | undefined;
}

const PART_HEADING = /^-- (.+) --\r?\n/m;

export function parseCase(text: string): Case {
  const [about, ...namesAndTexts] = text.split(PART_HEADING);
  const parts: Record<string, string> = {};
  for (let index = 0; index < namesAndTexts.length; index += 2) parts[namesAndTexts[index]] = namesAndTexts[index + 1];
  const { steps = '', transcript, ...files } = parts;
  return { about, files, steps, transcript };
}
