import type { ViewFrame } from '../../../frame/view-frame';
import { barAlong, SCROLL_BAR_THICKNESS, scrollBarColor } from '../../scroll-bar';
import { HORIZONTAL, VERTICAL } from '../axis';
import type { ScrollingLayout } from './scrolling-layout';

export function describeScrollBar(layout: ScrollingLayout, isShown: boolean): ViewFrame['scrollBar'] {
  const { axis, offset, scrollRange } = layout;
  const across = axis === VERTICAL ? HORIZONTAL : VERTICAL;
  const track = axis.size(layout) - axis.padding(layout);
  const { start, length } = barAlong(track, {
    shown: track / Math.max(track + scrollRange, 1),
    progress: offset / scrollRange,
  });
  const farSide = across.startPadding(layout) + across.size(layout) - across.padding(layout);
  const [left, top] = axis.pair(axis.startPadding(layout) + start, farSide - SCROLL_BAR_THICKNESS);
  const [width, height] = axis.pair(length, SCROLL_BAR_THICKNESS);
  return { left, top, width, height, color: scrollBarColor(isShown) };
}
