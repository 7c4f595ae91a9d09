import { UNITS_PER_EM } from './face-data';
import type { Extent } from './other-scripts';

/** Distances from the baseline in whole px, all positive. `top` and `bottom` leave room for the tallest glyphs. */
export interface LineMetrics {
  readonly top: number;
  readonly ascent: number;
  readonly descent: number;
  readonly bottom: number;
}

const ROBOTO: LineMetrics = { top: 2163, ascent: 1900, descent: 500, bottom: 555 };

export function lineMetricsOf(size: number): LineMetrics {
  const scale = size / UNITS_PER_EM;
  return {
    top: Math.ceil(ROBOTO.top * scale),
    ascent: Math.round(ROBOTO.ascent * scale),
    descent: Math.round(ROBOTO.descent * scale),
    bottom: Math.ceil(ROBOTO.bottom * scale),
  };
}

/** Android rounds outward for a text of one plain line, and to the nearest px for any other. */
export function scriptMetricsOf(extent: Extent, size: number, isPlainLine: boolean): LineMetrics {
  const ascent = Math.round(extent.ascent * size);
  const descent = Math.round(extent.descent * size);
  if (!isPlainLine) return { top: ascent, ascent, descent, bottom: descent };
  return { top: Math.ceil(extent.ascent * size), ascent, descent, bottom: Math.ceil(extent.descent * size) };
}

export function tallerOf(first: LineMetrics, second: LineMetrics): LineMetrics {
  return {
    top: Math.max(first.top, second.top),
    ascent: Math.max(first.ascent, second.ascent),
    descent: Math.max(first.descent, second.descent),
    bottom: Math.max(first.bottom, second.bottom),
  };
}
