import { constant, java, javaClass } from '../core/declare';
import { bitCount, reverseBits, trailingZeros, unsignedText } from './bits';
import { BoxedNumber, isCached, LEAST_CACHED, smallBoxes } from './boxed-number';
import { classOf } from './class';
import { comparableWith } from './comparable';
import { ArithmeticException, NumberFormatException } from './exceptions';
import { compareWhole, longToInt, MAX_INT, MIN_INT } from './narrowing';
import { decodeWhole, parseInteger, parseWhole, usableRadix } from './number-parsing';

@javaClass('public final class java.lang.Integer extends Number implements Comparable<Integer>')
export class Integer extends BoxedNumber {
  @constant static readonly MIN_VALUE = MIN_INT;
  @constant static readonly MAX_VALUE = MAX_INT;
  @constant static readonly SIZE = 32;
  @constant static readonly BYTES = 4;
  @java('public static final Class<Integer> TYPE') static readonly TYPE = classOf('int');

  @java('public Integer(int value)')
  init(value: number): void {
    this.value = value;
  }

  @java('public Integer(String text)')
  initWithText(text: string | null): void {
    this.value = Integer.parseInt(text);
  }

  @java('public static Integer valueOf(int value)')
  static override valueOf(value: number): Integer {
    return isCached(value) ? SMALL_INTEGERS[value - LEAST_CACHED] : new Integer(value);
  }

  @java('public static Integer valueOf(String text)')
  static valueOfText(text: string | null): Integer {
    return Integer.valueOf(Integer.parseInt(text));
  }

  @java('public static String toString(int value)')
  static toText(value: number): string {
    return String(value);
  }

  @java('public static int hashCode(int value)')
  static hashOf(value: number): number {
    return value;
  }

  @java('public static int compare(int x, int y)')
  static compare(x: number, y: number): number {
    return compareWhole(x, y);
  }

  @java('public int compareTo(Integer other)')
  compareTo(other: Integer | null): number {
    return Integer.compare(this.value, comparableWith(this, other).value);
  }

  @java('public static int parseInt(String text) throws NumberFormatException')
  static parseInt(text: string | null): number {
    return parseInteger(text);
  }

  @java('public static int parseInt(String text, int radix) throws NumberFormatException')
  static parseInRadix(text: string | null, radix: number): number {
    return parseInteger(text, radix);
  }

  @java('public static int parseUnsignedInt(String text) throws NumberFormatException')
  static parseUnsignedInt(text: string | null): number {
    return Integer.parseUnsignedInRadix(text, 10);
  }

  @java('public static int parseUnsignedInt(String text, int radix) throws NumberFormatException')
  static parseUnsignedInRadix(text: string | null, radix: number): number {
    if (text?.startsWith('-'))
      throw new NumberFormatException(`Illegal leading minus sign on unsigned string ${text}.`);
    const value = parseWhole(text, radix, 64);
    if (value === BigInt.asUintN(Integer.SIZE, value)) return longToInt(value);
    throw new NumberFormatException(`String value ${text} exceeds range of unsigned int.`);
  }

  @java('public static Integer decode(String text) throws NumberFormatException')
  static decode(text: string): Integer {
    return Integer.valueOf(Number(decodeWhole(text, Integer.SIZE)));
  }

  @java('public static Integer valueOf(String text, int radix)')
  static valueOfInRadix(text: string | null, radix: number): Integer {
    return Integer.valueOf(Integer.parseInRadix(text, radix));
  }

  @java('public static String toString(int value, int radix)')
  static toTextInRadix(value: number, radix: number): string {
    return value.toString(usableRadix(radix));
  }

  @java('public static String toBinaryString(int value)')
  static toBinaryString(value: number): string {
    return unsignedText(value, Integer.SIZE, 2);
  }

  @java('public static String toOctalString(int value)')
  static toOctalString(value: number): string {
    return unsignedText(value, Integer.SIZE, 8);
  }

  @java('public static String toHexString(int value)')
  static toHexString(value: number): string {
    return unsignedText(value, Integer.SIZE, 16);
  }

  @java('public static String toUnsignedString(int value)')
  static toUnsignedString(value: number): string {
    return unsignedText(value, Integer.SIZE, 10);
  }

  @java('public static int bitCount(int value)')
  static bitCount(value: number): number {
    return bitCount(value, Integer.SIZE);
  }

  @java('public static int numberOfTrailingZeros(int value)')
  static numberOfTrailingZeros(value: number): number {
    return trailingZeros(value, Integer.SIZE);
  }

  @java('public static int numberOfLeadingZeros(int value)')
  static numberOfLeadingZeros(value: number): number {
    return Math.clz32(value);
  }

  @java('public static int highestOneBit(int value)')
  static highestOneBit(value: number): number {
    return value === 0 ? 0 : 1 << (Integer.SIZE - 1 - Math.clz32(value));
  }

  @java('public static int lowestOneBit(int value)')
  static lowestOneBit(value: number): number {
    return value & -value;
  }

  @java('public static int reverse(int value)')
  static reverse(value: number): number {
    return Number(reverseBits(value, Integer.SIZE));
  }

  @java('public static int reverseBytes(int value)')
  static reverseBytes(value: number): number {
    return (value << 24) | ((value & 0xff00) << 8) | ((value >>> 8) & 0xff00) | (value >>> 24);
  }

  @java('public static int rotateLeft(int value, int distance)')
  static rotateLeft(value: number, distance: number): number {
    return (value << distance) | (value >>> -distance);
  }

  @java('public static int rotateRight(int value, int distance)')
  static rotateRight(value: number, distance: number): number {
    return Integer.rotateLeft(value, -distance);
  }

  @java('public static int signum(int value)')
  static signum(value: number): number {
    return Math.sign(value);
  }

  @java('public static int sum(int a, int b)')
  static sum(a: number, b: number): number {
    return (a + b) | 0;
  }

  @java('public static int max(int a, int b)')
  static max(a: number, b: number): number {
    return Math.max(a, b);
  }

  @java('public static int min(int a, int b)')
  static min(a: number, b: number): number {
    return Math.min(a, b);
  }

  @java('public static long toUnsignedLong(int value)')
  static toUnsignedLong(value: number): bigint {
    return BigInt(value >>> 0);
  }

  @java('public static int compareUnsigned(int x, int y)')
  static compareUnsigned(x: number, y: number): number {
    return compareWhole(x >>> 0, y >>> 0);
  }

  @java('public static int divideUnsigned(int dividend, int divisor)')
  static divideUnsigned(dividend: number, divisor: number): number {
    if (divisor === 0) throw new ArithmeticException('divide by zero');
    return ((dividend >>> 0) / (divisor >>> 0)) | 0;
  }

  @java('public static int remainderUnsigned(int dividend, int divisor)')
  static remainderUnsigned(dividend: number, divisor: number): number {
    return (dividend - Math.imul(Integer.divideUnsigned(dividend, divisor), divisor)) | 0;
  }
}

const SMALL_INTEGERS = smallBoxes((value) => new Integer(value));
