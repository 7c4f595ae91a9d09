// One value kept in the browser as JSON. What cannot be read is never thrown away.

export type KeyValueStore = Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;

export interface Format<Value> {
  encode(value: Value): object;
  /** Undefined if the data is damaged, or was written by a later release. */
  decode(data: Readonly<Record<string, unknown>>): Value | undefined;
}

export interface Loaded<Value> {
  readonly value?: Value;
  readonly isUnreadable: boolean;
}

export class StoredValue<Value> {
  /** `store` is a function because a browser that refuses storage throws as soon as it is named. */
  constructor(
    readonly key: string,
    private readonly format: Format<Value>,
    private readonly store: () => KeyValueStore = () => localStorage,
  ) {}

  load(): Loaded<Value> {
    let stored: string | null;
    try {
      stored = this.store().getItem(this.key);
    } catch {
      stored = null;
    }
    const value = stored === null ? undefined : decodeJson(stored, this.format);
    return { value, isUnreadable: stored !== null && value === undefined };
  }

  /** Null forgets the value. Returns false if the browser's storage is full or refused. */
  save(value: Value | null): boolean {
    try {
      const store = this.store();
      if (this.load().isUnreadable) store.setItem(`${this.key}:unreadable`, store.getItem(this.key)!);
      if (value === null) store.removeItem(this.key);
      else store.setItem(this.key, JSON.stringify(this.format.encode(value)));
      return true;
    } catch {
      return false;
    }
  }
}

export function decodeJson<Value>(json: string, format: Pick<Format<Value>, 'decode'>): Value | undefined {
  let data: unknown;
  try {
    data = JSON.parse(json);
  } catch {
    return undefined;
  }
  return decodeData(data, format);
}

export function decodeData<Value>(data: unknown, format: Pick<Format<Value>, 'decode'>): Value | undefined {
  return isRecord(data) ? format.decode(data) : undefined;
}

export function isRecord(data: unknown): data is Record<string, unknown> {
  return typeof data === 'object' && data !== null && !Array.isArray(data);
}
