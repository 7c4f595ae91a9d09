import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Example } from '../../lib/project/example';
import { sameTexts, savedEdits, type Texts } from '../../lib/project/saved-edits';
import type { StoredValue } from '../../lib/project/stored-value';

export interface Edits {
  readonly texts: Texts;
  /** False while the page still shows the example as it was built. */
  readonly isLoaded: boolean;
  readonly isEdited: boolean;
  readonly storageProblem?: string;
  edit(path: string, text: string): void;
  /** Swaps all the files, in a way that `undo` takes back. */
  replace(texts: Texts): void;
  readonly undo?: () => void;
}

const UNREADABLE = 'Your saved edits could not be read, so this is the original. They have not been deleted.';
const NOT_SAVED = 'This browser would not save your edits. They will be lost when you leave the page.';

const NOWHERE: Pick<StoredValue<Texts>, 'key' | 'load' | 'save'> = {
  key: '',
  load: () => ({ isUnreadable: false }),
  save: () => true,
};

/** An example's files as the learner has them, saved on every change and shared with other tabs. */
export function useEdits(example: Example, { isSaved = true } = {}): Edits {
  const saved = useMemo(() => (isSaved ? savedEdits(example.name) : NOWHERE), []);
  const [current, setCurrent] = useState<Texts>();
  const [replaced, setReplaced] = useState<readonly Texts[]>([]);
  const [storageProblem, setStorageProblem] = useState<string>();
  const texts = current ?? example.texts;

  useEffect(() => {
    function load(): void {
      const loaded = saved.load();
      setCurrent(loaded.value ?? example.texts);
      setStorageProblem(loaded.isUnreadable ? UNREADABLE : undefined);
    }
    function followOtherTab({ key }: StorageEvent): void {
      if (key === saved.key) load();
    }
    load();
    window.addEventListener('storage', followOtherTab);
    return () => window.removeEventListener('storage', followOtherTab);
  }, []);

  function change(next: Texts): void {
    setCurrent(next);
    const isKept = saved.save(sameTexts(next, example.texts) ? null : next);
    setStorageProblem(isKept ? undefined : NOT_SAVED);
  }

  function undo(): void {
    change(replaced[replaced.length - 1]);
    setReplaced(replaced.slice(0, -1));
  }

  return {
    texts,
    isLoaded: current !== undefined,
    isEdited: !sameTexts(texts, example.texts),
    storageProblem,
    edit(path, text) {
      // From here on, undoing the swap would throw this edit away. The editor's own history still reaches back.
      setReplaced([]);
      change({ ...texts, [path]: text });
    },
    replace(next) {
      if (sameTexts(next, texts)) return;
      setReplaced([...replaced, texts]);
      change(next);
    },
    undo: replaced.length > 0 ? undo : undefined,
  };
}
