import { constant, java, javaClass } from '../core/declare';
import { BoxedNumber } from './boxed-number';
import { classOf } from './class';
import { comparableWith } from './comparable';
import { bitsToDouble, compareDoubles, doubleHashCode, doubleToBits } from './floating-bits';
import { doubleToString } from './floating-text';
import { parseFloating } from './number-parsing';

@javaClass('public final class java.lang.Double extends Number implements Comparable<Double>')
export class Double extends BoxedNumber {
  @java('public static final double MIN_VALUE') static readonly MIN_VALUE = Number.MIN_VALUE;
  @java('public static final double MIN_NORMAL') static readonly MIN_NORMAL = 2 ** -1022;
  @java('public static final double MAX_VALUE') static readonly MAX_VALUE = Number.MAX_VALUE;
  @java('public static final double POSITIVE_INFINITY') static readonly POSITIVE_INFINITY = Infinity;
  @java('public static final double NEGATIVE_INFINITY') static readonly NEGATIVE_INFINITY = -Infinity;
  @java('public static final double NaN') static readonly NaN = NaN;
  @constant static readonly SIZE = 64;
  @constant static readonly BYTES = 8;
  @java('public static final Class<Double> TYPE') static readonly TYPE = classOf('double');

  @java('public Double(double value)')
  init(value: number): void {
    this.value = value;
  }

  @java('public Double(String text)')
  initWithText(text: string | null): void {
    this.value = Double.parseDouble(text);
  }

  @java('public static Double valueOf(double value)')
  static override valueOf(value: number): Double {
    return new Double(value);
  }

  @java('public static Double valueOf(String text)')
  static valueOfText(text: string | null): Double {
    return Double.valueOf(Double.parseDouble(text));
  }

  @java('public static String toString(double value)')
  static toText(value: number): string {
    return doubleToString(value);
  }

  @java('public static int hashCode(double value)')
  static hashOf(value: number): number {
    return doubleHashCode(value);
  }

  @java('public static int compare(double x, double y)')
  static compare(x: number, y: number): number {
    return compareDoubles(x, y);
  }

  @java('public int compareTo(Double other)')
  compareTo(other: Double | null): number {
    return Double.compare(this.value, comparableWith(this, other).value);
  }

  @java('public static double parseDouble(String text) throws NumberFormatException')
  static parseDouble(text: string | null): number {
    return parseFloating(text);
  }

  @java('public static boolean isNaN(double value)')
  static isNaN(value: number): boolean {
    return Number.isNaN(value);
  }

  @java('public static boolean isInfinite(double value)')
  static isInfinite(value: number): boolean {
    return Math.abs(value) === Infinity;
  }

  @java('public static boolean isFinite(double value)')
  static isFinite(value: number): boolean {
    return Number.isFinite(value);
  }

  @java('public static double sum(double a, double b)')
  static sum(a: number, b: number): number {
    return a + b;
  }

  @java('public static double max(double a, double b)')
  static max(a: number, b: number): number {
    return Math.max(a, b);
  }

  @java('public static double min(double a, double b)')
  static min(a: number, b: number): number {
    return Math.min(a, b);
  }

  @java('public static long doubleToLongBits(double value)')
  static doubleToLongBits(value: number): bigint {
    return doubleToBits(value);
  }

  @java('public static long doubleToRawLongBits(double value)')
  static doubleToRawLongBits(value: number): bigint {
    return doubleToBits(value);
  }

  @java('public static double longBitsToDouble(long bits)')
  static longBitsToDouble(bits: bigint): number {
    return bitsToDouble(bits);
  }

  @java('public boolean isNaN()')
  isNaN(): boolean {
    return Number.isNaN(this.value);
  }

  @java('public boolean isInfinite()')
  isInfinite(): boolean {
    return Double.isInfinite(this.value);
  }

  override hashCode(): number {
    return doubleHashCode(this.value);
  }

  override toString(): string {
    return doubleToString(this.value);
  }
}
