import { constant, java, javaClass } from '../core/declare';
import { arrayOf, type ObjectArray, type Reference } from '../core/values';
import { comparableWith } from '../lang/comparable';
import { ArithmeticException, NumberFormatException } from '../lang/exceptions';
import { compareWhole, longToInt, wrapLong } from '../lang/narrowing';
import { JavaNumber } from '../lang/number';
import { parseWhole, usableRadix } from '../lang/number-parsing';
import { magnitudeOf } from './rounding-mode';
import * as whole from './whole-numbers';

@javaClass('public class java.math.BigInteger extends Number implements Comparable<BigInteger>')
export class BigInteger extends JavaNumber {
  @constant static readonly ZERO = new BigInteger(0n);
  @constant static readonly ONE = new BigInteger(1n);
  @constant static readonly TWO = new BigInteger(2n);
  @constant static readonly TEN = new BigInteger(10n);

  constructor(public value = 0n) {
    super();
  }

  @java('public BigInteger(String text)')
  init(text: string): void {
    this.initWithRadix(text, 10);
  }

  @java('public BigInteger(String text, int radix)')
  initWithRadix(text: string, radix: number): void {
    if (/^[+-]?$/.test(text)) throw new NumberFormatException('Zero length BigInteger');
    whole.reserveBits(text.length * Math.log2(usableRadix(radix)));
    this.value = radix === 10 && /^[+-]?\d+$/.test(text) ? BigInt(text) : parseWhole(text, radix);
  }

  @java('public static BigInteger valueOf(long value)')
  static override valueOf(value: bigint): BigInteger {
    return new BigInteger(value);
  }

  @java('public BigInteger add(BigInteger other)')
  add(other: BigInteger): BigInteger {
    return new BigInteger(this.value + other.value);
  }

  @java('public BigInteger subtract(BigInteger other)')
  subtract(other: BigInteger): BigInteger {
    return new BigInteger(this.value - other.value);
  }

  @java('public BigInteger multiply(BigInteger other)')
  multiply(other: BigInteger): BigInteger {
    return new BigInteger(whole.multiply(this.value, other.value));
  }

  @java('public BigInteger divide(BigInteger other)')
  divide(other: BigInteger): BigInteger {
    return new BigInteger(this.value / divisor(other));
  }

  @java('public BigInteger remainder(BigInteger other)')
  remainder(other: BigInteger): BigInteger {
    return new BigInteger(this.value % divisor(other));
  }

  @java('public BigInteger mod(BigInteger other)')
  mod(other: BigInteger): BigInteger {
    return new BigInteger(whole.modulo(this.value, modulusOf(other)));
  }

  @java('public BigInteger gcd(BigInteger other)')
  gcd(other: BigInteger): BigInteger {
    return new BigInteger(whole.greatestCommonDivisor(this.value, other.value));
  }

  @java('public BigInteger and(BigInteger other)')
  and(other: BigInteger): BigInteger {
    return new BigInteger(this.value & other.value);
  }

  @java('public BigInteger or(BigInteger other)')
  or(other: BigInteger): BigInteger {
    return new BigInteger(this.value | other.value);
  }

  @java('public BigInteger xor(BigInteger other)')
  xor(other: BigInteger): BigInteger {
    return new BigInteger(this.value ^ other.value);
  }

  @java('public BigInteger[] divideAndRemainder(BigInteger other)')
  divideAndRemainder(other: BigInteger): ObjectArray<BigInteger> {
    return arrayOf(BigInteger, [this.divide(other), this.remainder(other)]);
  }

  @java('public BigInteger pow(int exponent)')
  pow(exponent: number): BigInteger {
    if (exponent < 0) throw new ArithmeticException('Negative exponent');
    return new BigInteger(whole.raise(this.value, exponent));
  }

  @java('public BigInteger modPow(BigInteger exponent, BigInteger modulus)')
  modPow(exponent: BigInteger, modulus: BigInteger): BigInteger {
    const base = exponent.value < 0n ? this.modInverse(modulus) : this;
    return new BigInteger(whole.modularPower(base.value, magnitudeOf(exponent.value), modulusOf(modulus)));
  }

  @java('public BigInteger modInverse(BigInteger modulus)')
  modInverse(modulus: BigInteger): BigInteger {
    const inverse = whole.modularInverse(this.value, modulusOf(modulus));
    if (inverse === undefined) throw new ArithmeticException('BigInteger not invertible.');
    return new BigInteger(inverse);
  }

  @java('public BigInteger sqrt()')
  sqrt(): BigInteger {
    if (this.value < 0n) throw new ArithmeticException('Negative BigInteger');
    return new BigInteger(whole.squareRoot(this.value));
  }

  @java('public BigInteger negate()')
  negate(): BigInteger {
    return new BigInteger(-this.value);
  }

  @java('public BigInteger abs()')
  abs(): BigInteger {
    return new BigInteger(magnitudeOf(this.value));
  }

  @java('public BigInteger not()')
  not(): BigInteger {
    return new BigInteger(~this.value);
  }

  @java('public BigInteger shiftLeft(int distance)')
  shiftLeft(distance: number): BigInteger {
    whole.reserveBits(Math.max(0, this.bitLength() + distance));
    return new BigInteger(this.value << BigInt(distance));
  }

  @java('public BigInteger shiftRight(int distance)')
  shiftRight(distance: number): BigInteger {
    return this.shiftLeft(-distance);
  }

  @java('public boolean testBit(int index)')
  testBit(index: number): boolean {
    if (index < 0) throw new ArithmeticException('Negative bit address');
    return ((this.value >> BigInt(index)) & 1n) === 1n;
  }

  @java('public int bitLength()')
  bitLength(): number {
    return whole.bitLength(this.value);
  }

  @java('public int bitCount()')
  bitCount(): number {
    return (this.value < 0n ? ~this.value : this.value).toString(2).replaceAll('0', '').length;
  }

  @java('public boolean isProbablePrime(int certainty)')
  isProbablePrime(certainty: number): boolean {
    return certainty <= 0 || whole.isProbablePrime(magnitudeOf(this.value));
  }

  @java('public BigInteger nextProbablePrime()')
  nextProbablePrime(): BigInteger {
    if (this.value < 0n) throw new ArithmeticException(`start < 0: ${this}`);
    let candidate = this.value + 1n;
    while (!whole.isProbablePrime(candidate)) candidate++;
    return new BigInteger(candidate);
  }

  @java('public int signum()')
  signum(): number {
    return compareWhole(this.value, 0n);
  }

  @java('public BigInteger min(BigInteger other)')
  min(other: BigInteger): BigInteger {
    return this.value < other.value ? this : other;
  }

  @java('public BigInteger max(BigInteger other)')
  max(other: BigInteger): BigInteger {
    return this.value > other.value ? this : other;
  }

  @java('public int compareTo(BigInteger other)')
  compareTo(other: Reference): number {
    return compareWhole(this.value, comparableWith(this, other).value);
  }

  @java('public int intValueExact()')
  intValueExact(): number {
    if (this.bitLength() >= 32) throw new ArithmeticException('BigInteger out of int range');
    return this.intValue();
  }

  @java('public long longValueExact()')
  longValueExact(): bigint {
    if (this.bitLength() >= 64) throw new ArithmeticException('BigInteger out of long range');
    return this.value;
  }

  @java('public String toString(int radix)')
  toStringInRadix(radix: number): string {
    return this.value.toString(usableRadix(radix));
  }

  intValue(): number {
    return longToInt(this.value);
  }

  longValue(): bigint {
    return wrapLong(this.value);
  }

  floatValue(): number {
    return Math.fround(Number(this.value));
  }

  doubleValue(): number {
    return Number(this.value);
  }

  override equals(other: Reference): boolean {
    return other instanceof BigInteger && other.value === this.value;
  }

  override hashCode(): number {
    let hash = 0;
    for (let word = Math.floor(this.abs().bitLength() / 32); word >= 0; word--) {
      hash = Math.imul(hash, 31) + longToInt(magnitudeOf(this.value) >> BigInt(word * 32));
    }
    return Math.imul(hash, this.signum());
  }

  override toString(): string {
    return String(this.value);
  }
}

function divisor({ value }: BigInteger): bigint {
  if (value === 0n) throw new ArithmeticException('BigInteger divide by zero');
  return value;
}

function modulusOf({ value }: BigInteger): bigint {
  if (value <= 0n) throw new ArithmeticException('BigInteger: modulus not positive');
  return value;
}
