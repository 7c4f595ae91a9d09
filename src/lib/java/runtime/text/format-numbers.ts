// The numeric conversions of a format string. Each gives undefined for a value of the wrong type.
import type { Reference } from '../core/values';
import { unsignedText } from '../lang/bits';
import { Byte } from '../lang/byte';
import { Double } from '../lang/double';
import { Float } from '../lang/float';
import { hasMinusSign } from '../lang/floating-bits';
import { doubleDigits, scaledDigits, splitAtPoint, type DecimalDigits } from '../lang/floating-text';
import { Integer } from '../lang/integer';
import { isInstanceNamed } from '../lang/late-binding';
import { Long } from '../lang/long';
import { Short } from '../lang/short';
import type { BigDecimal } from '../math/big-decimal';
import type { BigInteger } from '../math/big-integer';
import { RoundingMode } from '../math/rounding-mode';
import { groupDigits, roundDigits } from './digits';
import { refuseFlags, type Specifier } from './format-specifier';
import type { Locale } from './locale';

const DEFAULT_PRECISION = 6;
const LEAST_PLAIN_POINT = -3;

/** Undefined for all but the four wrappers of whole numbers. */
export function widthInBits(value: Reference): number | undefined {
  return [Integer, Long, Short, Byte].find((type) => value instanceof type)?.SIZE;
}

export function formatWhole(specifier: Specifier, value: Reference, locale: Locale): string | undefined {
  const bits = widthInBits(value);
  if (bits === undefined && !isInstanceNamed<BigInteger>(value, 'java.math.BigInteger')) return undefined;
  const whole = (value as Integer | Long | BigInteger).value;
  const magnitude = whole < 0 ? -whole : whole;
  if (specifier.conversion === 'd') return signed(specifier, whole < 0, grouped(specifier, String(magnitude), locale));

  const [radix, marker] = specifier.conversion === 'x' ? [16, '0x'] : [8, '0'];
  const prefix = specifier.flags.includes('#') ? marker : '';
  if (bits === undefined) return signed(specifier, whole < 0, magnitude.toString(radix), prefix);
  refuseFlags(specifier, '( +');
  return signed(specifier, false, unsignedText(whole, bits, radix), prefix);
}

export function formatFloating(specifier: Specifier, value: Reference, locale: Locale): string | undefined {
  if (isInstanceNamed<BigDecimal>(value, 'java.math.BigDecimal')) {
    return signed(
      specifier,
      value.signum() < 0,
      decimal(specifier, scaledDigits(value.unscaled, value.scale()), locale),
    );
  }
  if (!(value instanceof Double || value instanceof Float)) return undefined;
  const number = value.value;
  if (Number.isNaN(number)) return 'NaN';
  if (!Number.isFinite(number)) return signed({ ...specifier, width: 0 }, number < 0, 'Infinity');
  return signed(specifier, hasMinusSign(number), decimal(specifier, doubleDigits(number), locale));
}

function decimal(specifier: Specifier, value: DecimalDigits, locale: Locale): string {
  const { conversion, precision = DEFAULT_PRECISION } = specifier;
  if (conversion === 'f') return plain(specifier, value, precision, locale);
  const significant = conversion === 'e' ? precision + 1 : Math.max(1, precision);
  const { digits, point } = roundDigits(value, significant - value.point, RoundingMode.HALF_UP);
  if (conversion === 'g' && point >= LEAST_PLAIN_POINT && point <= significant) {
    return plain(specifier, { digits, point }, significant - point, locale);
  }
  const exponent = `${point < 1 ? '-' : '+'}${String(Math.abs(point - 1)).padStart(2, '0')}`;
  return `${plain(specifier, { digits, point: 1 }, significant - 1, locale)}e${exponent}`;
}

function plain(specifier: Specifier, value: DecimalDigits, places: number, locale: Locale): string {
  const [whole, fraction] = splitAtPoint(roundDigits(value, places, RoundingMode.HALF_UP));
  const point = places > 0 || specifier.flags.includes('#') ? locale.separators().decimal : '';
  return grouped(specifier, whole || '0', locale) + point + fraction.padEnd(places, '0');
}

function grouped({ flags }: Specifier, digits: string, locale: Locale): string {
  locale.requireWesternDigits();
  return flags.includes(',') ? groupDigits(digits, locale.separators().grouping) : digits;
}

/** Adds the sign, and the zeros that go between it and the digits. */
function signed({ flags, width = 0 }: Specifier, isNegative: boolean, digits: string, prefix = ''): string {
  const negativeMarks = flags.includes('(') ? ['(', ')'] : ['-', ''];
  const [before, after] = isNegative ? negativeMarks : [flags.replace(/[^+ ]/g, ''), ''];
  const room = flags.includes('0') ? width - (before + prefix + after).length : 0;
  return before + prefix + digits.padStart(room, '0') + after;
}
