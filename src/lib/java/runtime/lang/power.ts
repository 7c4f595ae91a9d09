import { spendFuel } from '../core/machine';
import { doubleParts } from './floating-bits';

const LARGEST_EXACT_EXPONENT = 1100;
const KEPT_BITS = 128;
const SMALLEST_NORMAL = 2 ** -1022;
const FUEL_PER_MULTIPLICATION = 20;

/** As `Math.pow`. JavaScript's may be off in the last digit even for `10 ** -5`, so whole exponents are done exactly. */
export function power(base: number, exponent: number): number {
  const estimate = base ** exponent;
  const isWholeExponent = Number.isInteger(exponent) && Math.abs(exponent) <= LARGEST_EXACT_EXPONENT;
  const isOrdinary = Math.abs(estimate) >= SMALLEST_NORMAL && Number.isFinite(estimate);
  if (exponent === 2) return base * base;
  if (!isWholeExponent || !isOrdinary || exponent === 0) return estimate;
  if (Number.isInteger(base) && exponent > 0 && Math.abs(estimate) < 2 ** 48) return Math.round(estimate);
  return Math.sign(estimate) * exactPower(base, exponent);
}

function exactPower(base: number, exponent: number): number {
  spendFuel(FUEL_PER_MULTIPLICATION * Math.abs(exponent));
  const parts = doubleParts(base);
  const product = parts.significand ** BigInt(Math.abs(exponent));
  const width = product.toString(16).length * 4;
  const shift = exponent > 0 ? width - KEPT_BITS : -(width + KEPT_BITS);
  const leadingBits = exponent > 0 ? product >> BigInt(shift) : (1n << BigInt(-shift)) / product;
  return timesPowerOfTwo(Number(leadingBits), shift + parts.exponent * exponent);
}

/** In two steps, since the power alone may be out of range. */
function timesPowerOfTwo(value: number, exponent: number): number {
  const half = Math.trunc(exponent / 2);
  return value * 2 ** half * 2 ** (exponent - half);
}
