import type { ViewFrame } from '../../../frame/view-frame';
import { SCROLL_BAR_THICKNESS } from '../../lists/scroll-bar';
import { HORIZONTAL, VERTICAL } from '../axis';
import type { ScrollingLayout } from './scrolling-layout';

const COLOR = 0x66808080;
const SHORTEST = 24;

/** The bar is to its track as what shows is to all of the content. */
export function describeScrollBar(layout: ScrollingLayout, isShown: boolean): ViewFrame['scrollBar'] {
  const { axis, offset, scrollRange } = layout;
  const across = axis === VERTICAL ? HORIZONTAL : VERTICAL;
  const track = axis.size(layout) - axis.padding(layout);
  const length = Math.max(SHORTEST, Math.round((track * track) / Math.max(track + scrollRange, 1)));
  const start = axis.startPadding(layout) + Math.round(((track - length) * offset) / scrollRange);
  const farSide = across.startPadding(layout) + across.size(layout) - across.padding(layout);
  const [left, top] = axis.pair(start, farSide - SCROLL_BAR_THICKNESS);
  const [width, height] = axis.pair(length, SCROLL_BAR_THICKNESS);
  return { left, top, width, height, color: isShown ? COLOR : 0 };
}
