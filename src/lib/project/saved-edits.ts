// A learner's edits to one example, kept in the browser. docs/stored-formats.md describes the format.

/** The text of each file, by path. */
export type Texts = Readonly<Record<string, string>>;

type KeyValueStore = Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;

export type Loaded =
  | { readonly kind: 'none' }
  | { readonly kind: 'edits'; readonly texts: Texts }
  /** Damaged, or written by a later release. */
  | { readonly kind: 'unreadable' };

const VERSION = 1;

export class SavedEdits {
  readonly key: string;

  /** `store` is a function because a browser that refuses storage throws as soon as it is named. */
  constructor(
    example: string,
    private readonly store: () => KeyValueStore = () => localStorage,
  ) {
    this.key = `listlab:edits:${example}`;
  }

  load(): Loaded {
    let stored: string | null;
    try {
      stored = this.store().getItem(this.key);
    } catch {
      return { kind: 'none' };
    }
    if (stored === null) return { kind: 'none' };
    const texts = decode(stored);
    return texts ? { kind: 'edits', texts } : { kind: 'unreadable' };
  }

  /**
   * Keeps all the files, changed or not, so that they still fit together when a later release changes the example.
   * Null forgets them. Returns false if the browser's storage is full or refused.
   */
  save(texts: Texts | null): boolean {
    try {
      const store = this.store();
      const earlier = store.getItem(this.key);
      if (earlier !== null && !decode(earlier)) store.setItem(`${this.key}:unreadable`, earlier);
      if (texts) store.setItem(this.key, JSON.stringify({ version: VERSION, files: texts }));
      else store.removeItem(this.key);
      return true;
    } catch {
      return false;
    }
  }
}

export function sameTexts(left: Texts, right: Texts): boolean {
  const paths = Object.keys(left);
  return paths.length === Object.keys(right).length && paths.every((path) => left[path] === right[path]);
}

function decode(stored: string): Texts | undefined {
  try {
    const { version, files } = JSON.parse(stored) as { version: unknown; files: Record<string, unknown> };
    const texts = Object.values(files);
    const isWhole = typeof files === 'object' && texts.length > 0 && texts.every((text) => typeof text === 'string');
    return version === VERSION && isWhole ? (files as Texts) : undefined;
  } catch {
    return undefined;
  }
}
