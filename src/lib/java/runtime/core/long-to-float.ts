/** A double holds any long exactly once this many of its low bits are zero. */
const INEXACT_BITS = 11n;

/** Going through a double would round twice, so the bits that it drops are first folded into one that it keeps. */
export function longToFloat(value: bigint): number {
  if (Number.isSafeInteger(Number(value))) return Math.fround(Number(value));
  const kept = value >> INEXACT_BITS;
  const isExact = kept << INEXACT_BITS === value;
  return Math.fround(Number((isExact ? kept : kept | 1n) << INEXACT_BITS));
}
