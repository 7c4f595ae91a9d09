import { useEffect, useMemo, useReducer, useRef, useState } from 'preact/hooks';
import { Library } from '../../lib/project/storage/library';

export interface WatchedLibrary {
  readonly library: Library;
  /** Rises whenever another tab may have changed something. */
  readonly news: number;
}

/** The learner's projects. The component is drawn again when any of them changes. */
export function useLibrary(): WatchedLibrary {
  const [, redraw] = useReducer<number, void>((count) => count + 1, 0);
  const [news, setNews] = useState(0);
  const channel = useRef<BroadcastChannel>();
  const library = useMemo(
    () => new Library({ onChange: redraw, onStored: () => channel.current?.postMessage('stored') }),
    [],
  );

  useEffect(() => {
    const lookAgain = (): void => setNews((count) => count + 1);
    function holdUnsavedWork(event: BeforeUnloadEvent): void {
      if (library.isAtRisk) event.preventDefault();
    }
    const listening = new AbortController();
    channel.current = new BroadcastChannel('listlab-projects');
    channel.current.addEventListener('message', lookAgain, listening);
    // A tab that was asleep has missed messages, and one that was closed in mid-write sent none.
    window.addEventListener('focus', lookAgain, listening);
    document.addEventListener('visibilitychange', lookAgain, listening);
    window.addEventListener('beforeunload', holdUnsavedWork, listening);
    return () => listening.abort();
  }, []);

  return { library, news };
}
