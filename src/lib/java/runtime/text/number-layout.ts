// Writes a number's digits by a pattern of DecimalFormat.
import { reserveMemory } from '../core/memory';
import { splitAtPoint, type DecimalDigits } from '../lang/floating-text';
import { groupDigits } from './digits';
import type { Separators } from './locale';
import type { NumberPattern } from './number-pattern';

/** Gives the number's digits, rounded to so many places after the point. */
export type Rounder = (places: number) => DecimalDigits;

export function layOutPlain(round: Rounder, pattern: NumberPattern, separators: Separators): string {
  const [digits, fractionDigits] = splitAtPoint(round(pattern.maximumFractionDigits));
  reserveMemory(pattern.minimumIntegerDigits + pattern.minimumFractionDigits);
  const kept = digits.slice(Math.max(0, digits.length - pattern.maximumIntegerDigits));
  const fraction = fractionDigits.padEnd(pattern.minimumFractionDigits, '0');
  const whole = kept.padStart(pattern.minimumIntegerDigits, '0') || (fraction === '' ? '0' : '');
  const isGrouped = pattern.isGroupingUsed && pattern.groupingSize > 0;
  const point = fraction !== '' || pattern.isPointAlwaysShown ? separators.decimal : '';
  return (isGrouped ? groupDigits(whole, separators.grouping, pattern.groupingSize) : whole) + point + fraction;
}

/** `point` is where the point stands before rounding. */
export function layOutScientific(
  round: Rounder,
  point: number,
  pattern: NumberPattern,
  separators: Separators,
): string {
  const { minimumIntegerDigits: least, maximumIntegerDigits: most } = pattern;
  const rounded = round(most + pattern.maximumFractionDigits - point);
  const isEngineering = most > 1 && most > least;
  const ownExponent = isEngineering ? Math.floor((rounded.point - 1) / most) * most : rounded.point - least;
  const exponent = rounded.digits === '' ? 0 : ownExponent;
  const wholeLength = Math.max(least, isEngineering ? rounded.point - exponent : 0);
  const mantissa = layOutPlain(
    () => ({ digits: rounded.digits, point: rounded.point - exponent }),
    { ...pattern, minimumFractionDigits: pattern.minimumFractionDigits + least - wholeLength, isGroupingUsed: false },
    separators,
  );
  return `${mantissa}E${exponent < 0 ? '-' : ''}${String(Math.abs(exponent)).padStart(pattern.exponentDigits, '0')}`;
}
