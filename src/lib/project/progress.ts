// Which exercises a learner has solved, and where they were last. docs/stored-formats.md describes the format.
import { StoredValue, type Format, type KeyValueStore } from './stored-value';

export interface Progress {
  /** Names of exercises. */
  readonly solved: readonly string[];
  /** The slug of the lesson that was opened last. */
  readonly lastLesson?: string;
}

export const PROGRESS_KEY = 'listlab:progress';
export const NO_PROGRESS: Progress = { solved: [] };

const VERSION = 1;

export const PROGRESS_FORMAT: Format<Progress> = {
  encode: (progress) => ({ version: VERSION, ...progress }),
  decode({ version, solved, lastLesson }) {
    const isWhole = Array.isArray(solved) && solved.every((name) => typeof name === 'string');
    if (version !== VERSION || !isWhole) return undefined;
    return typeof lastLesson === 'string' ? { solved, lastLesson } : { solved };
  },
};

export function savedProgress(store?: () => KeyValueStore): StoredValue<Progress> {
  return new StoredValue(PROGRESS_KEY, PROGRESS_FORMAT, store);
}

/** Nothing solved is ever unsolved. */
export function merged(earlier: Progress, later: Partial<Progress>): Progress {
  return { ...earlier, ...later, solved: [...new Set([...earlier.solved, ...(later.solved ?? [])])] };
}
