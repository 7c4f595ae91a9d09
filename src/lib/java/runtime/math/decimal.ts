// The arithmetic and the text of BigDecimal, on plain values.
import { ArithmeticException, NumberFormatException } from '../lang/exceptions';
import { doubleParts } from '../lang/floating-bits';
import { repeat } from '../lang/string-operations';
import type { MathContext } from './math-context';
import { divideRounding, magnitudeOf, RoundingMode } from './rounding-mode';
import { bitLength, multiply, raise } from './whole-numbers';

/** The number `unscaled * 10 ** -places`. */
export interface Decimal {
  readonly unscaled: bigint;
  readonly places: number;
}

const LEAST_PLAIN_EXPONENT = -6;

export function parseDecimal(text: string): Decimal {
  const match = /^([+-]?)(?=\.?\d)(\d*)\.?(\d*)(?:[eE]([+-]?\d{1,9}))?$/.exec(text);
  if (!match) throw new NumberFormatException(complaintAbout(text));
  const [, sign, whole, fraction, exponent = '0'] = match;
  return { unscaled: BigInt(sign + whole + fraction), places: fraction.length - Number(exponent) };
}

function complaintAbout(text: string): string | null {
  const offender = /^[+-]?\d*\.?\d*(.?)/s.exec(text)![1];
  if (text === '' || /e/i.test(offender)) return null;
  if (offender === '') return 'No digits found.';
  if (offender === '.') return 'Character array contains more than one decimal point.';
  return `Character ${offender} is neither a decimal digit number, decimal point, nor "e" notation exponential mark.`;
}

/** Every digit of a finite double: 0.1 has 55. */
export function exactDecimal(value: number): Decimal {
  const { significand, exponent } = doubleParts(value);
  const signed = value < 0 ? -significand : significand;
  if (exponent >= 0) return { unscaled: signed << BigInt(exponent), places: 0 };
  return withoutTrailingZeros({ unscaled: signed * 5n ** BigInt(-exponent), places: -exponent }, 0);
}

export function precisionOf({ unscaled }: Decimal): number {
  return String(magnitudeOf(unscaled)).length;
}

export function rescale(value: Decimal, places: number, mode = RoundingMode.UNNECESSARY): Decimal {
  return places === value.places ? value : divideToPlaces(value, { unscaled: 1n, places: 0 }, places, mode);
}

export function add(left: Decimal, right: Decimal): Decimal {
  const places = Math.max(left.places, right.places);
  return { unscaled: rescale(left, places).unscaled + rescale(right, places).unscaled, places };
}

export function round(value: Decimal, context: MathContext): Decimal {
  const excess = precisionOf(value) - context.getPrecision();
  if (context.getPrecision() === 0 || excess <= 0) return value;
  // Rounding 999 up makes a digit more.
  return round(rescale(value, value.places - excess, context.getRoundingMode()), context);
}

export function divideToPlaces(dividend: Decimal, divisor: Decimal, places: number, mode: RoundingMode): Decimal {
  const [numerator, denominator] = fractionAt(dividend, divisor, places);
  return { unscaled: divideRounding(numerator, denominator, mode), places };
}

export function divideExactly(dividend: Decimal, divisor: Decimal): Decimal {
  refuseZero(dividend, divisor);
  const preferred = dividend.places - divisor.places;
  // Each factor of 2 or 5 in the divisor adds at most one place.
  const places = preferred + bitLength(divisor.unscaled) + 1;
  const [numerator, denominator] = fractionAt(dividend, divisor, places);
  if (numerator % denominator !== 0n) {
    throw new ArithmeticException('Non-terminating decimal expansion; no exact representable decimal result.');
  }
  return withoutTrailingZeros({ unscaled: numerator / denominator, places }, preferred);
}

export function divideToPrecision(dividend: Decimal, divisor: Decimal, context: MathContext): Decimal {
  if (context.getPrecision() === 0) return divideExactly(dividend, divisor);
  refuseZero(dividend, divisor);
  const preferred = dividend.places - divisor.places;
  const places = preferred + context.getPrecision() + precisionOf(divisor) + 1;
  const [numerator, denominator] = fractionAt(dividend, divisor, places);
  const truncated = numerator / denominator;
  if (numerator % denominator === 0n) {
    return round(withoutTrailingZeros({ unscaled: truncated, places }, preferred), context);
  }
  // One more digit stands for all that was cut off.
  return round({ unscaled: truncated * 10n + (truncated < 0n ? -1n : 1n), places: places + 1 }, context);
}

export function wholeQuotient(dividend: Decimal, divisor: Decimal): Decimal {
  refuseZero(dividend, divisor);
  const preferred = dividend.places - divisor.places;
  const quotient = divideToPlaces(dividend, divisor, 0, RoundingMode.DOWN);
  return preferred > 0 ? rescale(quotient, preferred) : withoutTrailingZeros(quotient, preferred);
}

function refuseZero(dividend: Decimal, divisor: Decimal): void {
  if (divisor.unscaled !== 0n) return;
  throw new ArithmeticException(dividend.unscaled === 0n ? 'Division undefined' : 'Division by zero');
}

/** Whole numbers whose quotient is the unscaled value of the decimals' quotient. */
function fractionAt(dividend: Decimal, divisor: Decimal, places: number): [bigint, bigint] {
  if (divisor.unscaled === 0n) throw new ArithmeticException('divide by zero');
  const shift = places - dividend.places + divisor.places;
  const factor = raise(10n, Math.abs(shift));
  if (shift >= 0) return [multiply(dividend.unscaled, factor), divisor.unscaled];
  return [dividend.unscaled, multiply(divisor.unscaled, factor)];
}

export function withoutTrailingZeros({ unscaled, places }: Decimal, leastPlaces = -Infinity): Decimal {
  if (unscaled === 0n) return { unscaled, places: Number.isFinite(leastPlaces) ? leastPlaces : 0 };
  const digits = String(unscaled);
  let dropped = 0;
  while (places - dropped > leastPlaces && digits.at(-1 - dropped) === '0') dropped++;
  return { unscaled: unscaled / 10n ** BigInt(dropped), places: places - dropped };
}

export function plainText({ unscaled, places }: Decimal): string {
  if (places <= 0) return unscaled === 0n ? '0' : unscaled + repeat('0', -places);
  const digits = String(magnitudeOf(unscaled));
  const padded = repeat('0', Math.max(0, places + 1 - digits.length)) + digits;
  return `${unscaled < 0n ? '-' : ''}${padded.slice(0, -places)}.${padded.slice(-places)}`;
}

export function canonicalText(value: Decimal): string {
  const fractionLength = precisionOf(value) - 1;
  const exponent = fractionLength - value.places;
  if (value.places >= 0 && exponent >= LEAST_PLAIN_EXPONENT) return plainText(value);
  return `${plainText({ unscaled: value.unscaled, places: fractionLength })}E${exponent > 0 ? '+' : ''}${exponent}`;
}
