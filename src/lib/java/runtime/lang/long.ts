import { constant, java, javaClass } from '../core/declare';
import type { Reference } from '../core/values';
import { bitCount, leadingZeros, reverseBits, trailingZeros, unsignedText } from './bits';
import { boxCache } from './boxed-number';
import { classOf } from './class';
import { comparableWith } from './comparable';
import { longHashCode } from './floating-bits';
import { compareWhole, longToInt, MAX_LONG, MIN_LONG, wrapLong } from './narrowing';
import { JavaNumber } from './number';
import { decodeWhole, parseWhole, usableRadix } from './number-parsing';

const boxSmall = boxCache((value): Long => new Long(BigInt(value)));

@javaClass('public final class java.lang.Long extends Number implements Comparable<Long>')
export class Long extends JavaNumber {
  @constant static readonly MIN_VALUE = MIN_LONG;
  @constant static readonly MAX_VALUE = MAX_LONG;
  @constant static readonly SIZE = 64;
  @constant static readonly BYTES = 8;
  @java('public static final Class<Long> TYPE') static readonly TYPE = classOf('long');

  constructor(public value = 0n) {
    super();
  }

  @java('public Long(long value)')
  init(value: bigint): void {
    this.value = value;
  }

  @java('public Long(String text)')
  initWithText(text: string | null): void {
    this.value = Long.parseLong(text);
  }

  @java('public static Long valueOf(long value)')
  static override valueOf(value: bigint): Long {
    return BigInt.asIntN(8, value) === value ? boxSmall(Number(value)) : new Long(value);
  }

  @java('public static Long valueOf(String text)')
  static valueOfText(text: string | null): Long {
    return Long.valueOf(Long.parseLong(text));
  }

  @java('public static String toString(long value)')
  static toText(value: bigint): string {
    return String(value);
  }

  @java('public static int hashCode(long value)')
  static hashOf(value: bigint): number {
    return longHashCode(value);
  }

  @java('public static int compare(long x, long y)')
  static compare(x: bigint, y: bigint): number {
    return compareWhole(x, y);
  }

  @java('public int compareTo(Long other)')
  compareTo(other: Long | null): number {
    return Long.compare(this.value, comparableWith(this, other).value);
  }

  @java('public static long parseLong(String text) throws NumberFormatException')
  static parseLong(text: string | null): bigint {
    return parseWhole(text, 10, Long.SIZE);
  }

  @java('public static long parseLong(String text, int radix) throws NumberFormatException')
  static parseInRadix(text: string | null, radix: number): bigint {
    return parseWhole(text, radix, Long.SIZE);
  }

  @java('public static Long decode(String text) throws NumberFormatException')
  static decode(text: string): Long {
    return Long.valueOf(decodeWhole(text, Long.SIZE));
  }

  @java('public static Long valueOf(String text, int radix)')
  static valueOfInRadix(text: string | null, radix: number): Long {
    return Long.valueOf(Long.parseInRadix(text, radix));
  }

  @java('public static String toString(long value, int radix)')
  static toTextInRadix(value: bigint, radix: number): string {
    return value.toString(usableRadix(radix));
  }

  @java('public static String toBinaryString(long value)')
  static toBinaryString(value: bigint): string {
    return unsignedText(value, Long.SIZE, 2);
  }

  @java('public static String toOctalString(long value)')
  static toOctalString(value: bigint): string {
    return unsignedText(value, Long.SIZE, 8);
  }

  @java('public static String toHexString(long value)')
  static toHexString(value: bigint): string {
    return unsignedText(value, Long.SIZE, 16);
  }

  @java('public static String toUnsignedString(long value)')
  static toUnsignedString(value: bigint): string {
    return unsignedText(value, Long.SIZE, 10);
  }

  @java('public static int bitCount(long value)')
  static bitCount(value: bigint): number {
    return bitCount(value, Long.SIZE);
  }

  @java('public static int numberOfTrailingZeros(long value)')
  static numberOfTrailingZeros(value: bigint): number {
    return trailingZeros(value, Long.SIZE);
  }

  @java('public static int numberOfLeadingZeros(long value)')
  static numberOfLeadingZeros(value: bigint): number {
    return leadingZeros(value, Long.SIZE);
  }

  @java('public static long highestOneBit(long value)')
  static highestOneBit(value: bigint): bigint {
    return wrapLong(1n << BigInt(Long.SIZE - 1 - leadingZeros(value, Long.SIZE)));
  }

  @java('public static long lowestOneBit(long value)')
  static lowestOneBit(value: bigint): bigint {
    return wrapLong(value & -value);
  }

  @java('public static long reverse(long value)')
  static reverse(value: bigint): bigint {
    return reverseBits(value, Long.SIZE);
  }

  @java('public static long rotateLeft(long value, int distance)')
  static rotateLeft(value: bigint, distance: number): bigint {
    const shifted = BigInt.asUintN(Long.SIZE, value) << BigInt(distance & (Long.SIZE - 1));
    return wrapLong(shifted | (shifted >> BigInt(Long.SIZE)));
  }

  @java('public static long rotateRight(long value, int distance)')
  static rotateRight(value: bigint, distance: number): bigint {
    return Long.rotateLeft(value, -distance);
  }

  @java('public static int signum(long value)')
  static signum(value: bigint): number {
    return compareWhole(value, 0n);
  }

  @java('public static long sum(long a, long b)')
  static sum(a: bigint, b: bigint): bigint {
    return wrapLong(a + b);
  }

  @java('public static long max(long a, long b)')
  static max(a: bigint, b: bigint): bigint {
    return a > b ? a : b;
  }

  @java('public static long min(long a, long b)')
  static min(a: bigint, b: bigint): bigint {
    return a < b ? a : b;
  }

  @java('public static int compareUnsigned(long x, long y)')
  static compareUnsigned(x: bigint, y: bigint): number {
    return compareWhole(BigInt.asUintN(Long.SIZE, x), BigInt.asUintN(Long.SIZE, y));
  }

  intValue(): number {
    return longToInt(this.value);
  }

  longValue(): bigint {
    return this.value;
  }

  floatValue(): number {
    return Math.fround(Number(this.value));
  }

  doubleValue(): number {
    return Number(this.value);
  }

  override equals(other: Reference): boolean {
    return other instanceof Long && other.value === this.value;
  }

  override hashCode(): number {
    return longHashCode(this.value);
  }

  override toString(): string {
    return String(this.value);
  }
}
