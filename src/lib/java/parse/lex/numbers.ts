import type { LiteralValue } from '../ast';
import { invalid, matchAt, type Complaint, type Scanned } from './token';

const HEXADECIMAL = /0x(?<whole>[\da-f_]*)(?<fraction>\.[\da-f_]*)?(?:(?<exponent>p[+-]?[\d_]*)(?<suffix>[fd])?)?/iy;
const BINARY = /0b(?<whole>[01_]*)/iy;
/** javac ends an octal integer before an 8 or a 9, so `09` is two numbers. */
const OCTAL_BEFORE_BAD_DIGIT = /(?<whole>0[0-7_]*)(?=[89][\d_]*(?![\d_.efd]))/iy;
const DECIMAL = /(?<whole>[\d_]*)(?<fraction>\.[\d_]*)?(?<exponent>e[+-]?[\d_]*)?(?<suffix>[fd])?/iy;

/** Underscores may stand only between digits. */
const STRAY_UNDERSCORE = /(?<![\d_])_|_(?![\d_])/;
const STRAY_HEXADECIMAL_UNDERSCORE = /(?<![\da-f_])_|_(?![\da-f_])/i;

const BITS = { int: 32, long: 64 };
const BITS_PER_HEXADECIMAL_DIGIT = 4;

interface Parts {
  readonly whole: string;
  readonly fraction?: string;
  readonly exponent?: string;
  readonly suffix?: string;
}

export function scanNumber(text: string, start: number): Scanned {
  const match =
    matchAt(HEXADECIMAL, text, start) ??
    matchAt(BINARY, text, start) ??
    matchAt(OCTAL_BEFORE_BAD_DIGIT, text, start) ??
    matchAt(DECIMAL, text, start)!;
  const parts = match.groups as unknown as Parts;
  const isFloating = Boolean(parts.fraction ?? parts.exponent ?? parts.suffix);
  const digitsEnd = start + match[0].length;
  const isLong = !isFloating && text[digitsEnd]?.toLowerCase() === 'l';
  const end = isLong ? digitsEnd + 1 : digitsEnd;

  const written = match[0].toLowerCase();
  const complaint = checkForm(written, parts);
  if (complaint) return invalid(end, start, ...complaint);

  const digits = written.replaceAll('_', '');
  const value = isFloating ? floatingValue(digits, parts) : integerValue(digits, isLong ? 'long' : 'int');
  return Array.isArray(value) ? invalid(end, start, ...value) : { kind: 'literal', end, literal: value };
}

function checkForm(written: string, { whole, fraction, exponent }: Parts): Complaint | null {
  const isHexadecimal = written.startsWith('0x');
  const isBinary = written.startsWith('0b');
  const strayUnderscore = isHexadecimal ? STRAY_HEXADECIMAL_UNDERSCORE : STRAY_UNDERSCORE;
  if (strayUnderscore.test(written)) return ['illegal-underscore'];
  if (isHexadecimal && whole === '' && (fraction ?? '.') === '.') return ['no-digits', 'hexadecimal'];
  if (isBinary && whole === '') return ['no-digits', 'binary'];
  const isExponentMissing = exponent === undefined ? isHexadecimal && fraction !== undefined : !/\d/.test(exponent);
  return isExponentMissing ? ['malformed-floating-point'] : null;
}

export function isDecimalInteger(written: string): boolean {
  return /^[1-9][\d_]*l?$/i.test(written);
}

/**
 * A decimal may be one more than the largest value, and then wraps to the smallest.
 * The parser accepts that one only after a minus.
 */
function integerValue(digits: string, type: 'int' | 'long'): LiteralValue | Complaint {
  const isOctal = /^0\d/.test(digits);
  const magnitude = BigInt(isOctal ? `0o${digits}` : digits);
  const range = 1n << BigInt(BITS[type]);
  const largest = isDecimalInteger(digits) ? range / 2n : range - 1n;
  if (magnitude > largest) return ['integer-too-large'];
  const value = BigInt.asIntN(BITS[type], magnitude);
  return type === 'long' ? { type, value } : { type, value: Number(value) };
}

function floatingValue(digits: string, parts: Parts): LiteralValue | Complaint {
  const type = parts.suffix?.toLowerCase() === 'f' ? 'float' : 'double';
  const exact = digits.startsWith('0x') ? hexadecimalFloatingValue(parts) : parseFloat(digits);
  const value = type === 'float' ? Math.fround(exact) : exact;
  if (value === Infinity) return ['floating-point-too-large'];
  if (value === 0 && /[1-9a-f]/i.test(parts.whole + (parts.fraction ?? ''))) return ['floating-point-too-small'];
  return { type, value };
}

function hexadecimalFloatingValue({ whole, fraction = '.', exponent = 'p0' }: Parts): number {
  const fractionDigits = fraction.slice(1).replaceAll('_', '');
  const mantissa = Number(BigInt(`0x${whole.replaceAll('_', '')}${fractionDigits}`));
  if (mantissa === 0) return 0;
  const power = Number(exponent.slice(1).replaceAll('_', '')) - fractionDigits.length * BITS_PER_HEXADECIMAL_DIGIT;
  // In two halves, since the power alone may be out of range when the product is not.
  const half = Math.trunc(power / 2);
  return mantissa * 2 ** half * 2 ** (power - half);
}
