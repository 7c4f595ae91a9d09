import type { CSSProperties } from 'preact';

const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
const FIRST_HUE = 20;
/** A screenful of rows makes one rainbow. A step that does not divide 360 keeps the next one from repeating it. */
const HUE_STEP = 29;

/** A, B, … Z, AA, AB: letters, so that nobody takes a view's name for a position. */
export function rowName(number: number): string {
  if (number <= 0) return '';
  return rowName(Math.floor((number - 1) / LETTERS.length)) + LETTERS[(number - 1) % LETTERS.length];
}

/** The colour that a row view keeps for life, for an element of the class `tinted`. */
export function rowTint(number: number): CSSProperties {
  return { '--hue': (FIRST_HUE + (number - 1) * HUE_STEP) % 360 };
}
