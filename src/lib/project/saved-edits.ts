// A learner's edits to one example or exercise, kept in the browser. docs/stored-formats.md describes the format.
import { isRecord, StoredValue, type Format, type KeyValueStore } from './stored-value';

/** The text of each file, by path. */
export type Texts = Readonly<Record<string, string>>;

export const EDITS_PREFIX = 'listlab:edits:';

const VERSION = 1;

/** It keeps all the files, changed or not, so that they still fit together when a release changes the example. */
export const EDITS_FORMAT: Format<Texts> = {
  encode: (files) => ({ version: VERSION, files }),
  decode({ version, files }) {
    const texts = isRecord(files) ? Object.values(files) : [];
    const isWhole = texts.length > 0 && texts.every((text) => typeof text === 'string');
    return version === VERSION && isWhole ? (files as Texts) : undefined;
  },
};

export function savedEdits(example: string, store?: () => KeyValueStore): StoredValue<Texts> {
  return new StoredValue(EDITS_PREFIX + example, EDITS_FORMAT, store);
}

export function sameTexts(left: Texts, right: Texts): boolean {
  const paths = Object.keys(left);
  return paths.length === Object.keys(right).length && paths.every((path) => left[path] === right[path]);
}
