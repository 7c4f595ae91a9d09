// Arithmetic on whole numbers of any size.
import { spendFuel } from '../core/machine';
import { reserveMemory } from '../core/memory';
import { magnitudeOf } from './rounding-mode';

const FUEL_PER_STEP = 20;
/** One call into the engine cannot be stopped, so a number may not grow beyond what it handles in a moment. */
const COST_PER_BIT = 64;
const WITNESSES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n, 41n];

/** As `BigInteger.bitLength`. */
export function bitLength(value: bigint): number {
  const hex = (value < 0n ? ~value : value).toString(16);
  return (hex.length - 1) * 4 + (32 - Math.clz32(parseInt(hex[0], 16)));
}

export function reserveBits(bits: number): void {
  if (bits > 2 ** 20) reserveMemory(bits * COST_PER_BIT);
  else spendFuel(FUEL_PER_STEP + bits / COST_PER_BIT);
}

export function multiply(left: bigint, right: bigint): bigint {
  reserveBits(bitLength(left) + bitLength(right));
  return left * right;
}

export function raise(base: bigint, exponent: number): bigint {
  if (magnitudeOf(base) > 1n) reserveBits(bitLength(base) * exponent);
  return base ** BigInt(exponent);
}

export function greatestCommonDivisor(first: bigint, second: bigint): bigint {
  let [larger, smaller] = [magnitudeOf(first), magnitudeOf(second)];
  while (smaller !== 0n) {
    spendFuel(FUEL_PER_STEP);
    [larger, smaller] = [smaller, larger % smaller];
  }
  return larger;
}

export function modulo(value: bigint, modulus: bigint): bigint {
  return ((value % modulus) + modulus) % modulus;
}

export function modularPower(base: bigint, exponent: bigint, modulus: bigint): bigint {
  let result = 1n % modulus;
  for (const bit of exponent.toString(2)) {
    result = modulo(multiply(result, result) * (bit === '1' ? base : 1n), modulus);
  }
  return result;
}

/** Undefined if there is none. */
export function modularInverse(value: bigint, modulus: bigint): bigint | undefined {
  let [remainder, nextRemainder] = [modulus, modulo(value, modulus)];
  let [factor, nextFactor] = [0n, 1n];
  while (nextRemainder !== 0n) {
    const quotient = remainder / nextRemainder;
    [remainder, nextRemainder] = [nextRemainder, remainder % nextRemainder];
    [factor, nextFactor] = [nextFactor, factor - multiply(quotient, nextFactor)];
  }
  return remainder === 1n ? modulo(factor, modulus) : undefined;
}

/** Rounded down. */
export function squareRoot(value: bigint): bigint {
  let root = 1n << BigInt(Math.ceil(bitLength(value) / 2));
  while (multiply(root, root) > value) root = (root + value / root) / 2n;
  return root;
}

/** The Miller-Rabin test. With these witnesses it is certain up to 24 digits. */
export function isProbablePrime(value: bigint): boolean {
  if (value < 2n || WITNESSES.some((witness) => value % witness === 0n)) return WITNESSES.includes(value);
  return WITNESSES.every((witness) => {
    for (let exponent = value - 1n; ; exponent /= 2n) {
      const residue = modularPower(witness, exponent, value);
      if (residue !== 1n) return residue === value - 1n && exponent !== value - 1n;
      if (exponent % 2n === 1n) return true;
    }
  });
}
