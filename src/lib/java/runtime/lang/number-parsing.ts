import { requireReceiver } from '../core/nulls';
import { digitValue } from './code-points';
import { NumberFormatException } from './exceptions';
import { trim } from './string-operations';

export const MIN_RADIX = 2;
export const MAX_RADIX = 36;

const SMALL_DECIMAL = /^[+-]?\d{1,9}$/;
const FLOATING = /^[+-]?(?:NaN|Infinity|(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?[fFdD]?)$/;
const HEX_FLOATING = /^([+-]?)0x(?=\.?[\da-f])([\da-f]*)\.?([\da-f]*)p([+-]?\d+)[fd]?$/i;

export function parseInteger(text: string | null, radix = 10): number {
  if (radix === 10 && text !== null && SMALL_DECIMAL.test(text)) return Number(text) | 0;
  return Number(parseWhole(text, radix, 32));
}

/** Reads a byte or a short. */
export function parseNarrow(text: string | null, radix: number, bits: number): number {
  const value = parseInteger(text, radix);
  if (value === Number(BigInt.asIntN(bits, BigInt(value)))) return value;
  throw new NumberFormatException(`Value out of range. Value:"${text}" Radix:${radix}`);
}

/** Reads a signed number that must fit in so many bits, if a number is given. */
export function parseWhole(text: string | null, radix: number, bits?: number): bigint {
  if (text === null) throw new NumberFormatException('Cannot parse null string');
  if (radix < MIN_RADIX) throw new NumberFormatException(`radix ${radix} less than Character.MIN_RADIX`);
  if (radix > MAX_RADIX) throw new NumberFormatException(`radix ${radix} greater than Character.MAX_RADIX`);
  const digits = text.replace(/^[+-]/, '');
  if (digits === '') throw badInput(text, radix);
  let magnitude = 0n;
  for (let index = 0; index < digits.length; index++) {
    const digit = digitValue(digits.charCodeAt(index), radix);
    if (digit < 0 || (bits && magnitude >> BigInt(bits) !== 0n)) throw badInput(text, radix);
    magnitude = magnitude * BigInt(radix) + BigInt(digit);
  }
  const value = text.startsWith('-') ? -magnitude : magnitude;
  if (bits && BigInt.asIntN(bits, value) !== value) throw badInput(text, radix);
  return value;
}

/** As `Integer.decode`: a prefix chooses the radix. */
export function decodeWhole(text: string, bits: number): bigint {
  if (text.length === 0) throw new NumberFormatException('Zero length string');
  const [, sign, hexPrefix, octalPrefix, digits] = /^([+-]?)(?:(0[xX]|#)|(0(?=.)))?(.*)$/s.exec(text)!;
  if (/^[+-]/.test(digits)) throw new NumberFormatException('Sign character in wrong position');
  const radix = (hexPrefix && 16) || (octalPrefix && 8) || 10;
  return parseWhole(sign === '-' ? sign + digits : digits, radix, bits);
}

export function parseFloating(text: string | null): number {
  const trimmed = trim(requireReceiver(text, 'java.lang.String java.lang.String.trim()'));
  if (FLOATING.test(trimmed)) return parseFloat(trimmed);
  const hex = HEX_FLOATING.exec(trimmed);
  if (hex) {
    const [, sign, whole, fraction, exponent] = hex;
    return parseInt(sign + whole + fraction, 16) * 2 ** (Number(exponent) - 4 * fraction.length);
  }
  if (trimmed === '') throw new NumberFormatException('empty String');
  if (/^[+-]?\d*\.\d*\./.test(trimmed)) throw new NumberFormatException('multiple points');
  throw badInput(trimmed, 10);
}

/** Printing falls back on decimal where parsing would throw. */
export function usableRadix(radix: number): number {
  return radix >= MIN_RADIX && radix <= MAX_RADIX ? radix : 10;
}

function badInput(text: string, radix: number): NumberFormatException {
  return new NumberFormatException(`For input string: "${text}"${radix === 10 ? '' : ` under radix ${radix}`}`);
}
