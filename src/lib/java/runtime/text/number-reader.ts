// Reads a number by a pattern of DecimalFormat.
import { Double } from '../lang/double';
import { Long } from '../lang/long';
import { wrapLong } from '../lang/narrowing';
import type { JavaNumber } from '../lang/number';
import { parseDecimal, withoutTrailingZeros } from '../math/decimal';
import type { Separators } from './locale';
import type { NumberPattern } from './number-pattern';

const LONGEST_LONG = 19;

/** Gives a Long where one will do, and undefined if the text does not start with a number. */
export function readNumber(
  text: string,
  pattern: NumberPattern,
  separators: Separators,
  isWholeOnly: boolean,
): JavaNumber | undefined {
  const number = numberExpression(pattern, separators, isWholeOnly);
  const negative = new RegExp(`^${escaped(pattern.negativePrefix)}${number}${escaped(pattern.negativeSuffix)}`).exec(
    text,
  );
  const positive = new RegExp(`^${escaped(pattern.positivePrefix)}${number}${escaped(pattern.positiveSuffix)}`).exec(
    text,
  );
  const isNegative = (negative?.[0].length ?? 0) > (positive?.[0].length ?? 0);
  const [, whole = '', fraction = '', exponent = ''] = (isNegative ? negative : positive) ?? [];
  const digits = whole.replace(/\D/g, '');
  if (digits + fraction === '') return undefined;
  return toNumber(`${isNegative ? '-' : ''}${digits}.${fraction}${exponent}`, pattern.multiplier);
}

function numberExpression({ isGroupingUsed }: NumberPattern, separators: Separators, isWholeOnly: boolean): string {
  const whole = isGroupingUsed ? `((?:${escaped(separators.grouping)}*\\d)*)` : '(\\d*)';
  const fraction = isWholeOnly ? '()' : `(?:${escaped(separators.decimal)}(\\d*))?`;
  return `${whole}${fraction}(E-?\\d{1,9})?`;
}

function toNumber(text: string, multiplier: number): JavaNumber {
  const value = Number(text) / multiplier;
  const { unscaled, places } = withoutTrailingZeros(parseDecimal(text));
  if (places > 0 || places < -LONGEST_LONG || !Number.isInteger(value) || Object.is(value, -0))
    return new Double(value);
  const whole = (unscaled * 10n ** BigInt(-places)) / BigInt(multiplier);
  return wrapLong(whole) === whole ? Long.valueOf(whole) : new Double(value);
}

function escaped(text: string): string {
  return text.replace(/[^\w]/g, '\\$&');
}
