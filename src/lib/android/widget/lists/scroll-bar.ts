import type { ViewFrame } from '../../frame/view-frame';
import { barAlong, SCROLL_BAR_THICKNESS, scrollBarColor, type ScrollExtent } from '../scroll-bar';
import type { AbsListView } from './abs-list-view';

/** A list does not know the height of rows that it has not built, so this is measured in items. */
export function scrollExtentOf(list: AbsListView): ScrollExtent | undefined {
  const { strip, itemCount } = list.engine;
  if (!list.canScrollList(1) && !list.canScrollList(-1)) return undefined;
  const { children: rows, columns } = list;
  const hiddenShare = (overhang: number, index: number): number =>
    Math.max(0, Math.min(1, overhang / (rows[index].getHeight() || 1)));

  const lineCount = Math.ceil(itemCount / columns);
  const linesAbove = strip.firstPosition / columns + hiddenShare(strip.overhang('top'), 0);
  const linesThroughLast = Math.ceil((strip.firstPosition + rows.length) / columns);
  const linesBelow = Math.max(0, lineCount - linesThroughLast + hiddenShare(strip.overhang('bottom'), rows.length - 1));
  const hiddenLines = linesAbove + linesBelow;
  return { shown: 1 - hiddenLines / Math.max(lineCount, 1), progress: linesAbove / (hiddenLines || 1) };
}

export function describeScrollBar(list: AbsListView, isShown: boolean): ViewFrame['scrollBar'] {
  const extent = scrollExtentOf(list);
  if (!extent) return undefined;
  const { start, length } = barAlong(list.getHeight() - list.verticalPadding, extent);
  return {
    left: list.getWidth() - list.padding.right - SCROLL_BAR_THICKNESS,
    top: list.padding.top + start,
    width: SCROLL_BAR_THICKNESS,
    height: length,
    color: scrollBarColor(isShown),
  };
}
