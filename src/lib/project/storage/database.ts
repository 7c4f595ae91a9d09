// The playground's projects in IndexedDB. docs/stored-formats.md describes the format.
import { openDB, type DBSchema, type IDBPDatabase, type IDBPTransaction } from 'idb';
import type { Project } from '../project';
import { changedContent, type Change, type Content } from './changes';

interface ProjectRecord {
  readonly version: number;
  readonly id: string;
  readonly name: string;
  readonly modified: number;
  /** The ids of the latest changes, so that none is applied twice. */
  readonly applied: readonly string[];
}

interface FileRecord {
  readonly project: string;
  readonly path: string;
  readonly content: Content;
}

interface Schema extends DBSchema {
  projects: { key: string; value: ProjectRecord };
  files: { key: [project: string, path: string]; value: FileRecord };
}

type Writing = IDBPTransaction<Schema, ['projects', 'files'], 'readwrite'>;

export interface Summary {
  readonly id: string;
  readonly name: string;
  readonly modified: number;
  /** False for what is damaged, or was written by a later release. It is left alone. */
  readonly isReadable: boolean;
}

export interface StoredProject extends Project {
  readonly applied: readonly string[];
}

/** `merged` if the project had other changes than the writer knew of. `missing` if it has been deleted. */
export type Written = 'written' | 'merged' | 'missing';

const VERSION = 1;
const CHANGES_REMEMBERED = 200;

/** Every method rejects if the browser refuses storage, and `write` also if it is full. */
export class ProjectDatabase {
  private connection: Promise<IDBPDatabase<Schema>> | undefined;

  async list(): Promise<Summary[]> {
    const records = await (await this.open()).getAll('projects');
    return records.map((record) => {
      const { id, name, modified } = record;
      if (isReadable(record)) return { id, name, modified, isReadable: true };
      return { id, name: typeof name === 'string' ? name : 'A project', modified: 0, isReadable: false };
    });
  }

  async read(id: string): Promise<StoredProject | undefined> {
    const transaction = (await this.open()).transaction(['projects', 'files']);
    const [record, files] = await Promise.all([
      transaction.objectStore('projects').get(id),
      transaction.objectStore('files').getAll(filesOf(id)),
      transaction.done,
    ]);
    if (!record || !isReadable(record)) return undefined;
    const entries = files.map(({ path, content }) => [path, content]);
    return { name: record.name, files: Object.fromEntries(entries), applied: record.applied };
  }

  /** All of the changes or none. `lastKnown` is the id of the last change that the writer has seen stored. */
  async write(id: string, changes: readonly Change[], lastKnown: string | undefined): Promise<Written> {
    const transaction = (await this.open()).transaction(['projects', 'files'], 'readwrite');
    const writing = applyChanges(transaction, id, changes, lastKnown).catch((error: unknown) => {
      if (!transaction.error) transaction.abort();
      throw error;
    });
    const [written] = await Promise.all([writing, transaction.done]);
    return written;
  }

  async delete(id: string): Promise<void> {
    const transaction = (await this.open()).transaction(['projects', 'files'], 'readwrite');
    await Promise.all([
      transaction.objectStore('projects').delete(id),
      transaction.objectStore('files').delete(filesOf(id)),
      transaction.done,
    ]);
  }

  private async open(): Promise<IDBPDatabase<Schema>> {
    const forget = (): void => (this.connection = undefined);
    this.connection ??= openDB<Schema>('listlab', VERSION, {
      upgrade(database) {
        database.createObjectStore('projects', { keyPath: 'id' });
        database.createObjectStore('files', { keyPath: ['project', 'path'] });
      },
      // A later release in another tab must not wait for this one to close.
      blocking: () => void this.connection?.then((database) => database.close()).then(forget),
      terminated: forget,
    });
    this.connection.catch(forget);
    return this.connection;
  }
}

async function applyChanges(
  transaction: Writing,
  id: string,
  changes: readonly Change[],
  lastKnown: string | undefined,
): Promise<Written> {
  const [projects, files] = [transaction.objectStore('projects'), transaction.objectStore('files')];
  const found = await projects.get(id);
  if (found && !isReadable(found)) throw new Error('This project was stored by a later release.');
  if (!found && !changes.some((change) => change.isWhole)) return 'missing';

  let record = found ?? { version: VERSION, id, name: '', modified: 0, applied: [] };
  for (const change of changes.filter((each) => !found?.applied.includes(each.id))) {
    for (const file of change.files) {
      const content = changedContent(file, (await files.get([id, file.path]))?.content);
      if (content === undefined) await files.delete([id, file.path]);
      else await files.put({ project: id, path: file.path, content });
    }
    const applied = [...record.applied, change.id].slice(-CHANGES_REMEMBERED);
    record = { ...record, name: change.name ?? record.name, modified: change.time, applied };
  }
  await projects.put(record);
  return found?.applied.at(-1) === lastKnown ? 'written' : 'merged';
}

function isReadable({ version, name, modified, applied }: ProjectRecord): boolean {
  return version === VERSION && typeof name === 'string' && Number.isFinite(modified) && Array.isArray(applied);
}

/** An array sorts after every string. */
function filesOf(id: string): IDBKeyRange {
  return IDBKeyRange.bound([id], [id, []]);
}
