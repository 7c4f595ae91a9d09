// Floating-point numbers as bits, and the order and hash codes that follow from those.

const scratch = new DataView(new ArrayBuffer(8));

const DOUBLE_NAN_BITS = 0x7ff8000000000000n;
const FLOAT_NAN_BITS = 0x7fc00000;

export function doubleToBits(value: number): bigint {
  if (Number.isNaN(value)) return DOUBLE_NAN_BITS;
  scratch.setFloat64(0, value);
  return scratch.getBigInt64(0);
}

export function bitsToDouble(bits: bigint): number {
  scratch.setBigInt64(0, bits);
  return scratch.getFloat64(0);
}

export function floatToBits(value: number): number {
  if (Number.isNaN(value)) return FLOAT_NAN_BITS;
  scratch.setFloat32(0, value);
  return scratch.getInt32(0);
}

export function bitsToFloat(bits: number): number {
  scratch.setInt32(0, bits);
  return scratch.getFloat32(0);
}

/** A finite magnitude, as `significand * 2 ** exponent` with the significand as it is stored. */
export interface BinaryParts {
  readonly significand: bigint;
  readonly exponent: number;
}

export function doubleParts(value: number): BinaryParts {
  return splitBits(doubleToBits(Math.abs(value)), 52, -1074);
}

export function floatParts(value: number): BinaryParts {
  return splitBits(BigInt(floatToBits(Math.abs(value))), 23, -149);
}

function splitBits(bits: bigint, fractionWidth: number, leastExponent: number): BinaryParts {
  const fraction = BigInt.asUintN(fractionWidth, bits);
  const storedExponent = Number(bits >> BigInt(fractionWidth));
  if (storedExponent === 0) return { significand: fraction, exponent: leastExponent };
  return { significand: fraction | (1n << BigInt(fractionWidth)), exponent: leastExponent + storedExponent - 1 };
}

/** True for negative zero too. */
export function hasMinusSign(value: number): boolean {
  return value < 0 || Object.is(value, -0);
}

/** As `Double.compare` and `Float.compare`: -0.0 comes before 0.0, and NaN last. */
export function compareDoubles(left: number, right: number): number {
  if (left < right) return -1;
  if (left > right) return 1;
  if (Object.is(left, right)) return 0;
  return Number.isNaN(left) || (Object.is(left, 0) && !Number.isNaN(right)) ? 1 : -1;
}

export function longHashCode(value: bigint): number {
  return Number(BigInt.asIntN(32, value ^ (value >> 32n)));
}

export function doubleHashCode(value: number): number {
  return longHashCode(doubleToBits(value));
}

export function floatHashCode(value: number): number {
  return floatToBits(value);
}
