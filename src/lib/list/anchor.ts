// Where a layout starts, and the order in which it fills the screen from there.
import { opposite, type Edge } from './contract';
import type { Strip } from './strip';

export type Anchor =
  /** The first item at the top, or the last at the bottom. */
  | { readonly kind: 'end'; readonly edge: Edge }
  | { readonly kind: 'row'; readonly position: number; readonly top: number }
  /** A grid's setSelection, which puts the line at the edge that the grid stacks from, and fills away from it first. */
  | { readonly kind: 'line'; readonly position: number };

export function fillFrom<Row>(anchor: Anchor, strip: Strip<Row>, itemCount: number, stacksFrom: Edge): void {
  const away = opposite(stacksFrom);
  const clamped = (position: number): number => Math.max(0, Math.min(position, itemCount - 1));

  switch (anchor.kind) {
    case 'end':
      return fillFromEnd(anchor.edge, strip, stacksFrom);
    case 'row':
      strip.begin(clamped(anchor.position), anchor.top);
      strip.extend(stacksFrom);
      strip.settle();
      strip.extend(away);
      return strip.pullBack(away);
    case 'line':
      strip.begin(clamped(anchor.position), strip.paddedEdge('top'));
      strip.slide(stacksFrom, -strip.overhang(stacksFrom));
      strip.extend(away);
      if (strip.isComplete(away)) strip.slide(away, Math.max(0, -strip.overhang(away)));
      strip.extend(stacksFrom);
      return strip.settle();
  }
}

function fillFromEnd<Row>(edge: Edge, strip: Strip<Row>, stacksFrom: Edge): void {
  const hasRoom = strip.visibleEdge('bottom') > strip.visibleEdge('top');
  strip.firstPosition = 0;
  if (!hasRoom) return;
  strip.fillFromEnd(edge);
  if (edge !== stacksFrom) strip.settle();
}
