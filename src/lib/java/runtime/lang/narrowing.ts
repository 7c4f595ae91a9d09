// Java's casts between kinds of number.

export const MIN_INT = -0x80000000;
export const MAX_INT = 0x7fffffff;
export const MIN_LONG = -(2n ** 63n);
export const MAX_LONG = 2n ** 63n - 1n;

export function doubleToInt(value: number): number {
  return Math.max(MIN_INT, Math.min(MAX_INT, value)) | 0;
}

export function doubleToLong(value: number): bigint {
  if (Number.isNaN(value)) return 0n;
  if (value >= MAX_LONG) return MAX_LONG;
  return value <= MIN_LONG ? MIN_LONG : BigInt(Math.trunc(value));
}

export function longToInt(value: bigint): number {
  return Number(BigInt.asIntN(32, value));
}

export function wrapLong(value: bigint): bigint {
  return BigInt.asIntN(64, value);
}

/** As `Integer.compare` and `Long.compare`. */
export function compareWhole<Whole extends number | bigint>(left: Whole, right: Whole): number {
  return Number(left > right) - Number(left < right);
}
