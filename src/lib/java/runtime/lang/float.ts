import { constant, java, javaClass } from '../core/declare';
import { BoxedNumber } from './boxed-number';
import { classOf } from './class';
import { comparableWith } from './comparable';
import { bitsToFloat, compareDoubles, floatHashCode, floatToBits } from './floating-bits';
import { floatToString } from './floating-text';
import { parseFloating } from './number-parsing';

@javaClass('public final class java.lang.Float extends Number implements Comparable<Float>')
export class Float extends BoxedNumber {
  @java('public static final float MIN_VALUE') static readonly MIN_VALUE = 2 ** -149;
  @java('public static final float MIN_NORMAL') static readonly MIN_NORMAL = 2 ** -126;
  @java('public static final float MAX_VALUE') static readonly MAX_VALUE = (2 - 2 ** -23) * 2 ** 127;
  @java('public static final float POSITIVE_INFINITY') static readonly POSITIVE_INFINITY = Infinity;
  @java('public static final float NEGATIVE_INFINITY') static readonly NEGATIVE_INFINITY = -Infinity;
  @java('public static final float NaN') static readonly NaN = NaN;
  @constant static readonly SIZE = 32;
  @constant static readonly BYTES = 4;
  @java('public static final Class<Float> TYPE') static readonly TYPE = classOf('float');

  @java('public Float(double value)')
  initWithDouble(value: number): void {
    this.value = Math.fround(value);
  }

  @java('public Float(float value)')
  init(value: number): void {
    this.value = value;
  }

  @java('public Float(String text)')
  initWithText(text: string | null): void {
    this.value = Float.parseFloat(text);
  }

  @java('public static Float valueOf(float value)')
  static override valueOf(value: number): Float {
    return new Float(value);
  }

  @java('public static Float valueOf(String text)')
  static valueOfText(text: string | null): Float {
    return Float.valueOf(Float.parseFloat(text));
  }

  @java('public static String toString(float value)')
  static toText(value: number): string {
    return floatToString(value);
  }

  @java('public static int hashCode(float value)')
  static hashOf(value: number): number {
    return floatHashCode(value);
  }

  @java('public static int compare(float x, float y)')
  static compare(x: number, y: number): number {
    return compareDoubles(x, y);
  }

  @java('public int compareTo(Float other)')
  compareTo(other: Float | null): number {
    return Float.compare(this.value, comparableWith(this, other).value);
  }

  @java('public static float parseFloat(String text) throws NumberFormatException')
  static parseFloat(text: string | null): number {
    return Math.fround(parseFloating(text));
  }

  @java('public static boolean isNaN(float value)')
  static isNaN(value: number): boolean {
    return Number.isNaN(value);
  }

  @java('public static boolean isInfinite(float value)')
  static isInfinite(value: number): boolean {
    return Math.abs(value) === Infinity;
  }

  @java('public static boolean isFinite(float value)')
  static isFinite(value: number): boolean {
    return Number.isFinite(value);
  }

  @java('public static float sum(float a, float b)')
  static sum(a: number, b: number): number {
    return Math.fround(a + b);
  }

  @java('public static float max(float a, float b)')
  static max(a: number, b: number): number {
    return Math.max(a, b);
  }

  @java('public static float min(float a, float b)')
  static min(a: number, b: number): number {
    return Math.min(a, b);
  }

  @java('public static int floatToIntBits(float value)')
  static floatToIntBits(value: number): number {
    return floatToBits(value);
  }

  @java('public static int floatToRawIntBits(float value)')
  static floatToRawIntBits(value: number): number {
    return floatToBits(value);
  }

  @java('public static float intBitsToFloat(int bits)')
  static intBitsToFloat(bits: number): number {
    return bitsToFloat(bits);
  }

  @java('public boolean isNaN()')
  isNaN(): boolean {
    return Number.isNaN(this.value);
  }

  @java('public boolean isInfinite()')
  isInfinite(): boolean {
    return Float.isInfinite(this.value);
  }

  override hashCode(): number {
    return floatHashCode(this.value);
  }

  override toString(): string {
    return floatToString(this.value);
  }
}
