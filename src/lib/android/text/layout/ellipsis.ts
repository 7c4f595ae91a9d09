import { TruncateAt } from '../text-utils';
import type { MeasuredText } from './measured-text';

export const ELLIPSIS = '…';

/** The characters that an ellipsis stands for. */
export interface Omission {
  readonly start: number;
  readonly end: number;
}

/** What to leave out of a line so that the rest and an ellipsis fit in `width`. */
export function omit(measured: MeasuredText, start: number, end: number, width: number, where: TruncateAt): Omission {
  const room = width - measured.paint.measureText(ELLIPSIS);
  const tailRoom =
    new Map([
      [TruncateAt.START, room],
      [TruncateAt.MIDDLE, room / 2],
    ]).get(where) ?? 0;

  let tail = end;
  for (let index = end - 1; tailRoom > 0 && index >= start && measured.widthOf(index, end) <= tailRoom; index--) {
    if (measured.startsGlyph(index)) tail = index;
  }
  const headRoom = where === TruncateAt.START ? 0 : room - measured.widthOf(tail, end);
  let head = start;
  while (head < tail && measured.widthOf(start, head + 1) <= headRoom) head++;
  return { start: head, end: tail };
}
