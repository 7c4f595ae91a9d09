// The look of the scroll bar that lists and scroll views share.
import type { Argb } from '../frame/picture';

export const SCROLL_BAR_THICKNESS = 4;
const COLOR = 0x66808080;
const SHORTEST = 24;

/** Both are from 0 to 1. */
export interface ScrollExtent {
  /** How much of the content is in sight. */
  readonly shown: number;
  /** How far it is from its start to its end. */
  readonly progress: number;
}

/** The bar is to its track as what shows is to all of the content. */
export function barAlong(track: number, { shown, progress }: ScrollExtent): { start: number; length: number } {
  const length = Math.max(SHORTEST, Math.round(track * shown));
  return { start: Math.round((track - length) * progress), length };
}

/** A bar that is switched off is still described, since it tells the page that the view scrolls. */
export function scrollBarColor(isShown: boolean): Argb {
  return isShown ? COLOR : 0;
}
