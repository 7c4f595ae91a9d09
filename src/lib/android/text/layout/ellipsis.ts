import { TruncateAt } from '../text-utils';
import type { TextLayout } from './text-layout';

export const ELLIPSIS = '…';

/** How much of the room goes to the end of the text. */
const TAIL_SHARES = new Map<TruncateAt | null, number>([
  [TruncateAt.START, 1],
  [TruncateAt.MIDDLE, 0.5],
]);

/** The characters that an ellipsis stands for. */
export interface Omission {
  readonly start: number;
  readonly end: number;
}

/**
 * What to leave out of a line so that the rest and an ellipsis fit in the layout's width.
 * A `singleLine` text also leaves out the spaces next to its ellipsis.
 */
export function omit({ measured, width, options }: TextLayout, start: number, end: number): Omission {
  const room = width - measured.paint.measureText(ELLIPSIS);
  const isSpare = (index: number): boolean => !options.wraps && measured.text[index] === ' ';
  const tailRoom = room * (TAIL_SHARES.get(options.ellipsize) ?? 0);

  let tail = end;
  for (let index = end - 1; tailRoom > 0 && index >= start && measured.widthOf(index, end) <= tailRoom; index--) {
    if (measured.startsGlyph(index) && !isSpare(index)) tail = index;
  }
  const headRoom = options.ellipsize === TruncateAt.START ? 0 : room - measured.widthOf(tail, end);
  let head = start;
  while (head < tail && measured.widthOf(start, head + 1) <= headRoom) head++;
  while (head > start && isSpare(head - 1)) head--;
  return { start: head, end: tail };
}
