import type { VNode } from 'preact';
import { baseName } from '../../lib/diagnostics/source-file';

/** A line of a file, for the editor to show. */
export interface LinePlace {
  readonly path: string;
  readonly line: number;
}

export type Reveal = (place: LinePlace) => void;

export function PlaceLink({ place: { path, line }, onReveal }: { place: LinePlace; onReveal: Reveal }): VNode {
  return (
    <button type="button" class="place-link" onClick={() => onReveal({ path, line })}>
      {baseName(path)}:{line}
    </button>
  );
}
