// Changes that are on their way to the database. Its writes take time, and a closing tab does not wait for them.
import { isRecord, StoredValue, type Format, type KeyValueStore } from '../stored-value';
import type { Change } from './changes';

export type JournalStore = KeyValueStore & Pick<Storage, 'length' | 'key'>;

const PREFIX = 'listlab:unsaved:';
const VERSION = 1;

const CHANGE_FORMAT: Format<Change> = {
  encode: (change) => ({ version: VERSION, ...change }),
  decode({ version, id, project, time, isWhole, name, files }) {
    const hasHead = typeof id === 'string' && typeof project === 'string' && typeof time === 'number';
    const hasBody = isOptionalText(name) && Array.isArray(files) && files.every(isTextChange);
    if (version !== VERSION || !hasHead || !hasBody) return undefined;
    return { id, project, time, isWhole: isWhole === true, name, files };
  },
};

export class Journal {
  constructor(private readonly store: () => JournalStore = () => localStorage) {}

  /** A change to a picture is left out, as too large. */
  add(change: Change): void {
    if (change.files.every(isTextChange)) this.entry(change.id).save(change);
  }

  remove(changes: readonly Change[]): void {
    for (const { id } of changes) this.entry(id).save(null);
  }

  has({ id }: Change): boolean {
    return this.entry(id).load().value !== undefined;
  }

  /** Those of every tab, open or closed. */
  changes(): Change[] {
    return this.ids().flatMap((id) => this.entry(id).load().value ?? []);
  }

  private ids(): string[] {
    try {
      const store = this.store();
      const keys = Array.from({ length: store.length }, (_key, index) => store.key(index) ?? '');
      return keys.filter((key) => key.startsWith(PREFIX)).map((key) => key.slice(PREFIX.length));
    } catch {
      return [];
    }
  }

  private entry(id: string): StoredValue<Change> {
    return new StoredValue(PREFIX + id, CHANGE_FORMAT, this.store);
  }
}

function isTextChange(data: unknown): boolean {
  return isRecord(data) && typeof data.path === 'string' && isOptionalText(data.before) && isOptionalText(data.after);
}

function isOptionalText(data: unknown): data is string | undefined {
  return data === undefined || typeof data === 'string';
}
