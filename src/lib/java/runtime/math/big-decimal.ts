import { constant, java, javaClass } from '../core/declare';
import { requireNonNull } from '../core/nulls';
import { arrayOf, type ObjectArray, type Reference } from '../core/values';
import { comparableWith } from '../lang/comparable';
import { ArithmeticException, IllegalArgumentException, NumberFormatException } from '../lang/exceptions';
import { doubleToString } from '../lang/floating-text';
import { compareWhole } from '../lang/narrowing';
import { JavaNumber } from '../lang/number';
import { BigInteger } from './big-integer';
import * as decimal from './decimal';
import type { MathContext } from './math-context';
import { RoundingMode } from './rounding-mode';
import { multiply, raise } from './whole-numbers';

@javaClass('public class java.math.BigDecimal extends Number implements Comparable<BigDecimal>')
export class BigDecimal extends JavaNumber {
  @constant static readonly ZERO = new BigDecimal(0n);
  @constant static readonly ONE = new BigDecimal(1n);
  @constant static readonly TEN = new BigDecimal(10n);
  @constant static readonly ROUND_UP = 0;
  @constant static readonly ROUND_DOWN = 1;
  @constant static readonly ROUND_CEILING = 2;
  @constant static readonly ROUND_FLOOR = 3;
  @constant static readonly ROUND_HALF_UP = 4;
  @constant static readonly ROUND_HALF_DOWN = 5;
  @constant static readonly ROUND_HALF_EVEN = 6;
  @constant static readonly ROUND_UNNECESSARY = 7;

  constructor(
    public unscaled = 0n,
    public places = 0,
  ) {
    super();
  }

  @java('public BigDecimal(String text)')
  init(text: string | null): void {
    Object.assign(this, decimal.parseDecimal(requireNonNull(text)));
  }

  @java('public BigDecimal(double value)')
  initWithDouble(value: number): void {
    if (!Number.isFinite(value)) throw new NumberFormatException('Infinite or NaN');
    Object.assign(this, decimal.exactDecimal(value));
  }

  @java('public BigDecimal(int value)')
  initWithInt(value: number): void {
    this.unscaled = BigInt(value);
  }

  @java('public BigDecimal(long value)')
  initWithLong(value: bigint): void {
    this.unscaled = value;
  }

  @java('public BigDecimal(BigInteger value)')
  initWithBigInteger(value: BigInteger): void {
    this.unscaled = value.value;
  }

  @java('public BigDecimal(BigInteger unscaledValue, int scale)')
  initWithScale(unscaledValue: BigInteger, scale: number): void {
    this.unscaled = unscaledValue.value;
    this.places = scale;
  }

  @java('public static BigDecimal valueOf(long value)')
  static override valueOf(value: bigint): BigDecimal {
    return new BigDecimal(value);
  }

  @java('public static BigDecimal valueOf(long unscaledValue, int scale)')
  static valueOfScaled(unscaledValue: bigint, scale: number): BigDecimal {
    return new BigDecimal(unscaledValue, scale);
  }

  @java('public static BigDecimal valueOf(double value)')
  static valueOfDouble(value: number): BigDecimal {
    return wrap(decimal.parseDecimal(doubleToString(value)));
  }

  @java('public BigDecimal add(BigDecimal augend)')
  add(augend: BigDecimal): BigDecimal {
    return wrap(decimal.add(this, augend));
  }

  @java('public BigDecimal add(BigDecimal augend, MathContext context)')
  addInContext(augend: BigDecimal, context: MathContext): BigDecimal {
    return this.add(augend).round(context);
  }

  @java('public BigDecimal subtract(BigDecimal subtrahend)')
  subtract(subtrahend: BigDecimal): BigDecimal {
    return this.add(subtrahend.negate());
  }

  @java('public BigDecimal subtract(BigDecimal subtrahend, MathContext context)')
  subtractInContext(subtrahend: BigDecimal, context: MathContext): BigDecimal {
    return this.subtract(subtrahend).round(context);
  }

  @java('public BigDecimal multiply(BigDecimal multiplicand)')
  multiply(multiplicand: BigDecimal): BigDecimal {
    return new BigDecimal(multiply(this.unscaled, multiplicand.unscaled), this.places + multiplicand.places);
  }

  @java('public BigDecimal multiply(BigDecimal multiplicand, MathContext context)')
  multiplyInContext(multiplicand: BigDecimal, context: MathContext): BigDecimal {
    return this.multiply(multiplicand).round(context);
  }

  @java('public BigDecimal divide(BigDecimal divisor)')
  divide(divisor: BigDecimal): BigDecimal {
    return wrap(decimal.divideExactly(this, divisor));
  }

  @java('public BigDecimal divide(BigDecimal divisor, MathContext context)')
  divideInContext(divisor: BigDecimal, context: MathContext): BigDecimal {
    return wrap(decimal.divideToPrecision(this, divisor, context));
  }

  @java('public BigDecimal divide(BigDecimal divisor, RoundingMode roundingMode)')
  divideRounding(divisor: BigDecimal, roundingMode: RoundingMode): BigDecimal {
    return this.divideToScale(divisor, this.places, roundingMode);
  }

  @java('public BigDecimal divide(BigDecimal divisor, int scale, RoundingMode roundingMode)')
  divideToScale(divisor: BigDecimal, scale: number, roundingMode: RoundingMode): BigDecimal {
    return wrap(decimal.divideToPlaces(this, divisor, scale, roundingMode));
  }

  @java('public BigDecimal divide(BigDecimal divisor, int scale, int roundingMode)')
  divideToScaleByNumber(divisor: BigDecimal, scale: number, roundingMode: number): BigDecimal {
    return this.divideToScale(divisor, scale, modeNumbered(roundingMode));
  }

  @java('public BigDecimal divideToIntegralValue(BigDecimal divisor)')
  divideToIntegralValue(divisor: BigDecimal): BigDecimal {
    return wrap(decimal.wholeQuotient(this, divisor));
  }

  @java('public BigDecimal remainder(BigDecimal divisor)')
  remainder(divisor: BigDecimal): BigDecimal {
    return this.subtract(this.divideToIntegralValue(divisor).multiply(divisor));
  }

  @java('public BigDecimal[] divideAndRemainder(BigDecimal divisor)')
  divideAndRemainder(divisor: BigDecimal): ObjectArray<BigDecimal> {
    return arrayOf(BigDecimal, [this.divideToIntegralValue(divisor), this.remainder(divisor)]);
  }

  @java('public BigDecimal pow(int exponent)')
  pow(exponent: number): BigDecimal {
    if (exponent < 0) throw new ArithmeticException('Invalid operation');
    return new BigDecimal(raise(this.unscaled, exponent), (this.places * exponent) | 0);
  }

  @java('public BigDecimal negate()')
  negate(): BigDecimal {
    return new BigDecimal(-this.unscaled, this.places);
  }

  @java('public BigDecimal abs()')
  abs(): BigDecimal {
    return this.unscaled < 0n ? this.negate() : this;
  }

  @java('public BigDecimal min(BigDecimal other)')
  min(other: BigDecimal): BigDecimal {
    return this.compareTo(other) <= 0 ? this : other;
  }

  @java('public BigDecimal max(BigDecimal other)')
  max(other: BigDecimal): BigDecimal {
    return this.compareTo(other) >= 0 ? this : other;
  }

  @java('public BigDecimal round(MathContext context)')
  round(context: MathContext): BigDecimal {
    return wrap(decimal.round(this, context));
  }

  @java('public BigDecimal setScale(int newScale)')
  setScale(newScale: number): BigDecimal {
    return wrap(decimal.rescale(this, newScale));
  }

  @java('public BigDecimal setScale(int newScale, RoundingMode roundingMode)')
  setScaleRounding(newScale: number, roundingMode: RoundingMode): BigDecimal {
    return wrap(decimal.rescale(this, newScale, roundingMode));
  }

  @java('public BigDecimal setScale(int newScale, int roundingMode)')
  setScaleByNumber(newScale: number, roundingMode: number): BigDecimal {
    return this.setScaleRounding(newScale, modeNumbered(roundingMode));
  }

  @java('public BigDecimal movePointLeft(int places)')
  movePointLeft(places: number): BigDecimal {
    const moved = new BigDecimal(this.unscaled, this.places + places);
    return moved.places < 0 ? moved.setScale(0) : moved;
  }

  @java('public BigDecimal movePointRight(int places)')
  movePointRight(places: number): BigDecimal {
    return this.movePointLeft(-places);
  }

  @java('public BigDecimal stripTrailingZeros()')
  stripTrailingZeros(): BigDecimal {
    return wrap(decimal.withoutTrailingZeros(this));
  }

  @java('public int signum()')
  signum(): number {
    return compareWhole(this.unscaled, 0n);
  }

  @java('public int scale()')
  scale(): number {
    return this.places;
  }

  @java('public int precision()')
  precision(): number {
    return decimal.precisionOf(this);
  }

  @java('public BigInteger unscaledValue()')
  unscaledValue(): BigInteger {
    return new BigInteger(this.unscaled);
  }

  @java('public BigInteger toBigInteger()')
  toBigInteger(): BigInteger {
    return this.setScaleRounding(0, RoundingMode.DOWN).unscaledValue();
  }

  @java('public int compareTo(BigDecimal other)')
  compareTo(other: Reference): number {
    return this.subtract(comparableWith(this, other)).signum();
  }

  @java('public String toPlainString()')
  toPlainString(): string {
    return decimal.plainText(this);
  }

  @java('public int intValueExact()')
  intValueExact(): number {
    return Number(this.exactWhole(32));
  }

  @java('public long longValueExact()')
  longValueExact(): bigint {
    return this.exactWhole(64);
  }

  intValue(): number {
    return this.toBigInteger().intValue();
  }

  longValue(): bigint {
    return this.toBigInteger().longValue();
  }

  floatValue(): number {
    return Math.fround(this.doubleValue());
  }

  doubleValue(): number {
    return Number(this.toString());
  }

  override equals(other: Reference): boolean {
    return other instanceof BigDecimal && other.unscaled === this.unscaled && other.places === this.places;
  }

  override hashCode(): number {
    return (Math.imul(this.unscaledValue().hashCode(), 31) + this.places) | 0;
  }

  override toString(): string {
    return decimal.canonicalText(this);
  }

  private exactWhole(bits: number): bigint {
    const { unscaled } = this.setScale(0);
    if (BigInt.asIntN(bits, unscaled) !== unscaled) throw new ArithmeticException('Overflow');
    return unscaled;
  }
}

function wrap({ unscaled, places }: decimal.Decimal): BigDecimal {
  return new BigDecimal(unscaled, places);
}

function modeNumbered(number: number): RoundingMode {
  const mode = RoundingMode.values()[number];
  if (!mode) throw new IllegalArgumentException('Invalid rounding mode');
  return mode;
}
