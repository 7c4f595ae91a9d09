import type { Box } from '../../frame/picture';
import type { AbsListView } from './abs-list-view';

export const SCROLL_BAR_THICKNESS = 4;
const SHORTEST = 24;

/** A list does not know the height of rows that it has not built, so the bar is measured in items. */
export function scrollBarOf(list: AbsListView, columns: number): Box | undefined {
  const { strip, itemCount } = list.engine;
  if (!list.canScrollList(1) && !list.canScrollList(-1)) return undefined;
  const rows = list.children;
  const hiddenShare = (overhang: number, index: number): number =>
    Math.max(0, Math.min(1, overhang / (rows[index].getHeight() || 1)));

  const lineCount = Math.ceil(itemCount / columns);
  const linesAbove = strip.firstPosition / columns + hiddenShare(strip.overhang('top'), 0);
  const linesThroughLast = Math.ceil((strip.firstPosition + rows.length) / columns);
  const linesBelow = Math.max(0, lineCount - linesThroughLast + hiddenShare(strip.overhang('bottom'), rows.length - 1));
  const hiddenLines = linesAbove + linesBelow;

  const track = list.getHeight() - list.verticalPadding;
  const height = Math.max(SHORTEST, Math.round(track * (1 - hiddenLines / Math.max(lineCount, 1))));
  const top = list.padding.top + Math.round(((track - height) * linesAbove) / (hiddenLines || 1));
  return { left: list.getWidth() - list.padding.right - SCROLL_BAR_THICKNESS, top, width: SCROLL_BAR_THICKNESS, height };
}
