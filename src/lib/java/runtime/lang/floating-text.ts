// How Java 17 prints a double or a float. That is mostly, but not always, the shortest text that reads back the same.
import { spendFuel } from '../core/machine';
import { doubleParts, floatParts, hasMinusSign, type BinaryParts } from './floating-bits';

/** The magnitude `0.digits * 10 ** point`. The digits end in no zero, so zero has none. */
export interface DecimalDigits {
  readonly digits: string;
  readonly point: number;
}

const SMALLEST_PLAIN = 1e-3;
const SMALLEST_SCIENTIFIC = 1e7;
const LONG_LIMIT = 2 ** 63;
const FUEL_PER_DIGIT = 100;

export function doubleToString(value: number): string {
  if (!isPlain(value)) return toText(value, doubleDigits);
  return Number.isInteger(value) ? `${value}.0` : String(value);
}

export function floatToString(value: number): string {
  return toText(value, (finite) => digitsOf(finite, floatParts(finite)));
}

/** The digits that `Double.toString` shows, which are also the ones that formatting rounds. */
export function doubleDigits(value: number): DecimalDigits {
  if (!isPlain(value)) return digitsOf(value, doubleParts(value));
  const [mantissa, exponent] = Math.abs(value).toExponential().split('e');
  return { digits: mantissa.replace('.', ''), point: Number(exponent) + 1 };
}

/** The digits of `whole * 10 ** -scale`. */
export function scaledDigits(whole: bigint, scale = 0): DecimalDigits {
  if (whole === 0n) return { digits: '', point: 1 };
  const text = String(whole < 0n ? -whole : whole);
  let end = text.length;
  while (text[end - 1] === '0') end--;
  return { digits: text.slice(0, end), point: text.length - scale };
}

/** The digits before and after the point. Either may be empty. */
export function splitAtPoint({ digits, point }: DecimalDigits): [whole: string, fraction: string] {
  if (digits === '') return ['', ''];
  if (point <= 0) return ['', '0'.repeat(-point) + digits];
  return [digits.slice(0, point).padEnd(point, '0'), digits.slice(point)];
}

function isPlain(value: number): boolean {
  return Math.abs(value) >= SMALLEST_PLAIN && Math.abs(value) < SMALLEST_SCIENTIFIC;
}

function toText(value: number, findDigits: (finite: number) => DecimalDigits): string {
  if (!Number.isFinite(value)) return String(value);
  const sign = hasMinusSign(value) ? '-' : '';
  const decimal = findDigits(value);
  if (value !== 0 && !isPlain(value)) {
    return `${sign}${decimal.digits[0]}.${decimal.digits.slice(1) || '0'}E${decimal.point - 1}`;
  }
  const [whole, fraction] = splitAtPoint(decimal);
  return `${sign}${whole || '0'}.${fraction || '0'}`;
}

function digitsOf(value: number, parts: BinaryParts): DecimalDigits {
  const magnitude = Math.abs(value);
  const isWhole = Number.isInteger(magnitude) && magnitude < LONG_LIMIT;
  return isWhole ? wholeDigits(BigInt(magnitude), parts.exponent) : distinguishingDigits(magnitude, parts);
}

/** A whole number is shown in full, but for the places that are finer than a quarter of the gap to its neighbour. */
function wholeDigits(whole: bigint, gapExponent: number): DecimalDigits {
  const droppedPlaces = Math.max(0, Math.floor((gapExponent - 2) * Math.log10(2)));
  const unit = 10n ** BigInt(droppedPlaces);
  return scaledDigits((whole + unit / 2n) / unit, -droppedPlaces);
}

/** Takes more and more digits until they are nearer to the value than half the gap to its nearest neighbour. */
function distinguishingDigits(magnitude: number, { significand, exponent }: BinaryParts): DecimalDigits {
  const isPowerOfTwo = (significand & (significand - 1n)) === 0n;
  const leadingPlace = Math.floor(Math.log10(magnitude));
  const leastDigits = isPlain(magnitude) ? 1 : 2;
  for (let place = leadingPlace - leastDigits + 1; ; place--) {
    spendFuel(FUEL_PER_DIGIT);
    // All in units that make the value, a quarter of the gap and one step of the last digit whole.
    const quarterGap = positivePower(2n, exponent - 2) * positivePower(10n, -place);
    const step = positivePower(2n, 2 - exponent) * positivePower(10n, place);
    const exact = significand * 4n * quarterGap;
    const tolerance = isPowerOfTwo ? quarterGap : 2n * quarterGap;

    const below = exact / step;
    const shortfall = exact % step;
    const excess = step - shortfall;
    if (shortfall >= tolerance && excess >= tolerance) continue;
    const roundsUp = excess < shortfall || (excess === shortfall && below % 2n === 1n);
    return scaledDigits(roundsUp ? below + 1n : below, -place);
  }
}

function positivePower(base: bigint, exponent: number): bigint {
  return exponent > 0 ? base ** BigInt(exponent) : 1n;
}
