import type { CSSProperties } from 'preact';

const FIRST_HUE = 20;
/** A screenful of rows makes one rainbow. A step that does not divide 360 keeps the next one from repeating it. */
const HUE_STEP = 29;

/** The colour that a row view keeps for life, for an element of the class `tinted`. */
export function rowTint(number: number): CSSProperties {
  return { '--hue': (FIRST_HUE + (number - 1) * HUE_STEP) % 360 };
}
