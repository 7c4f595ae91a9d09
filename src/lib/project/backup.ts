// A learner's progress and edits as one file, to take to another browser. docs/stored-formats.md describes it.
import { merged, NO_PROGRESS, PROGRESS_FORMAT, savedProgress, type Progress } from './progress';
import { EDITS_FORMAT, EDITS_PREFIX, sameTexts, savedEdits, type Texts } from './saved-edits';
import { decodeData, decodeJson, isRecord, type KeyValueStore } from './stored-value';

export interface Backup {
  readonly progress: Progress;
  /** By the name of the example or exercise. */
  readonly edits: ReadonlyMap<string, Texts>;
}

/** What is wrong with a file, in a learner's words. */
export class BackupError extends Error {}

type Store = KeyValueStore & Pick<Storage, 'length' | 'key'>;

const FORMAT_NAME = 'listlab-progress';
const VERSION = 1;

export function editsIn(store: Store): Map<string, Texts> {
  const edits = new Map<string, Texts>();
  for (let index = 0; index < store.length; index++) {
    const key = store.key(index)!;
    const name = key.slice(EDITS_PREFIX.length);
    const texts = key.startsWith(EDITS_PREFIX) && savedEdits(name, () => store).load().value;
    if (texts) edits.set(name, texts);
  }
  return edits;
}

export function writeBackup({ progress, edits }: Backup): string {
  const encodedEdits = [...edits].map(([name, texts]) => [name, EDITS_FORMAT.encode(texts)]);
  const contents = { progress: PROGRESS_FORMAT.encode(progress), edits: Object.fromEntries(encodedEdits) };
  return JSON.stringify({ format: FORMAT_NAME, version: VERSION, ...contents }, null, 1);
}

/** A file is read whole or not at all. */
export function readBackup(json: string): Backup {
  const data = decodeJson(json.replace(/^\uFEFF/, ''), { decode: (record) => record });
  if (data?.format !== FORMAT_NAME) throw new BackupError('This is not a ListLab progress file, or it is cut short.');
  if (data.version !== VERSION) throw new BackupError('This file was written by a newer ListLab than this one.');

  const damaged = new BackupError('This file is damaged.');
  const progress = decodeData(data.progress, PROGRESS_FORMAT);
  if (!progress || !isRecord(data.edits)) throw damaged;
  const edits = new Map<string, Texts>();
  for (const [name, encoded] of Object.entries(data.edits)) {
    const texts = decodeData(encoded, EDITS_FORMAT);
    if (!texts) throw damaged;
    edits.set(name, texts);
  }
  return { progress, edits };
}

/** The names that have other edits in the store than in the backup. */
export function clashesOf({ edits }: Backup, store: Store): string[] {
  const own = editsIn(store);
  return [...edits].filter(([name, texts]) => own.has(name) && !sameTexts(own.get(name)!, texts)).map(([name]) => name);
}

/** Adds the backup to the store, but for the edits that are to be `kept`. Returns false if not all of it fitted. */
export function restoreBackup({ progress, edits }: Backup, store: Store, kept: readonly string[]): boolean {
  const saved = savedProgress(() => store);
  const outcomes = [saved.save(merged(saved.load().value ?? NO_PROGRESS, progress))];
  for (const [name, texts] of edits) {
    if (!kept.includes(name)) outcomes.push(savedEdits(name, () => store).save(texts));
  }
  return outcomes.every(Boolean);
}
