import type { RefObject } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { ProjectFiles } from '../../lib/device/files';
import { byImportance } from '../../lib/project/example';
import type { LinePlace } from './PlaceLink';

/** What a code pane shows, and the means to show something else in it. */
export interface OpenFile {
  readonly pane: RefObject<HTMLDivElement>;
  /** Empty if the project has no files. */
  readonly path: string;
  readonly revealed: (LinePlace & { focus: boolean }) | undefined;
  open(path: string): void;
  /** Goes to a line. With `focus`, the page and the keyboard go there too. */
  reveal(place: LinePlace, focus?: boolean): void;
  scrollToPane(): void;
}

export function useOpenFile(firstPath: string, files: ProjectFiles): OpenFile {
  const pane = useRef<HTMLDivElement>(null);
  const [chosenPath, setChosenPath] = useState(firstPath);
  const [revealed, setRevealed] = useState<OpenFile['revealed']>();
  const path = Object.hasOwn(files, chosenPath) ? chosenPath : (Object.keys(files).sort(byImportance)[0] ?? '');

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
