import type { RefObject } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { byImportance } from '../../lib/project/example';
import type { Texts } from '../../lib/project/saved-edits';
import type { LinePlace } from './PlaceLink';

/** What a code pane shows, and the means to show something else in it. */
export interface OpenFile {
  readonly pane: RefObject<HTMLDivElement>;
  readonly path: string;
  readonly revealed: (LinePlace & { focus: boolean }) | undefined;
  open(path: string): void;
  /** Goes to a line. With `focus`, the page and the keyboard go there too. */
  reveal(place: LinePlace, focus?: boolean): void;
  scrollToPane(): void;
}

export function useOpenFile(firstPath: string, texts: Texts): OpenFile {
  const pane = useRef<HTMLDivElement>(null);
  const [chosenPath, setChosenPath] = useState(firstPath);
  const [revealed, setRevealed] = useState<OpenFile['revealed']>();
  const path = chosenPath in texts ? chosenPath : Object.keys(texts).sort(byImportance)[0];

  function scrollToPane(): void {
    pane.current?.scrollIntoView({ block: 'nearest' });
  }

  function reveal(place: LinePlace, focus = true): void {
    setChosenPath(place.path);
    setRevealed({ ...place, focus });
    if (focus) scrollToPane();
  }

  return { pane, path, revealed, open: setChosenPath, reveal, scrollToPane };
}
