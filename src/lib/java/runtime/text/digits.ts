// Rounding and grouping decimal digits, for every way of formatting a number.
import { scaledDigits, type DecimalDigits } from '../lang/floating-text';
import { divideRounding, type RoundingMode } from '../math/rounding-mode';

/** Rounds to so many places after the point. Some modes need to know the sign. */
export function roundDigits(
  value: DecimalDigits,
  places: number,
  mode: RoundingMode,
  isNegative = false,
): DecimalDigits {
  const dropped = value.digits.length - value.point - places;
  if (dropped <= 0 || value.digits === '') return value;
  const whole = BigInt(value.digits);
  return scaledDigits(divideRounding(isNegative ? -whole : whole, 10n ** BigInt(dropped), mode), places);
}

export function groupDigits(digits: string, separator: string, size = 3): string {
  const groups: string[] = [];
  for (let end = digits.length; end > 0; end -= size) groups.push(digits.slice(Math.max(0, end - size), end));
  return groups.reverse().join(separator);
}
