import { constant, java, javaClass } from '../core/declare';
import { boxCache, BoxedNumber } from './boxed-number';
import { classOf } from './class';
import { comparableWith } from './comparable';
import { parseNarrow } from './number-parsing';

const box = boxCache((value): Short => new Short(value));

@javaClass('public final class java.lang.Short extends Number implements Comparable<Short>')
export class Short extends BoxedNumber {
  @java('public static final short MIN_VALUE') static readonly MIN_VALUE = -32768;
  @java('public static final short MAX_VALUE') static readonly MAX_VALUE = 32767;
  @constant static readonly SIZE = 16;
  @constant static readonly BYTES = 2;
  @java('public static final Class<Short> TYPE') static readonly TYPE = classOf('short');

  @java('public Short(short value)')
  init(value: number): void {
    this.value = value;
  }

  @java('public Short(String text)')
  initWithText(text: string | null): void {
    this.value = Short.parseShort(text);
  }

  @java('public static Short valueOf(short value)')
  static override valueOf(value: number): Short {
    return box(value);
  }

  @java('public static Short valueOf(String text)')
  static valueOfText(text: string | null): Short {
    return Short.valueOf(Short.parseShort(text));
  }

  @java('public static String toString(short value)')
  static toText(value: number): string {
    return String(value);
  }

  @java('public static int hashCode(short value)')
  static hashOf(value: number): number {
    return value;
  }

  @java('public static int compare(short x, short y)')
  static compare(x: number, y: number): number {
    return x - y;
  }

  @java('public int compareTo(Short other)')
  compareTo(other: Short | null): number {
    return Short.compare(this.value, comparableWith(this, other).value);
  }

  @java('public static short parseShort(String text) throws NumberFormatException')
  static parseShort(text: string | null): number {
    return parseNarrow(text, 10, Short.SIZE);
  }

  @java('public static short parseShort(String text, int radix) throws NumberFormatException')
  static parseInRadix(text: string | null, radix: number): number {
    return parseNarrow(text, radix, Short.SIZE);
  }

  @java('public static int toUnsignedInt(short value)')
  static toUnsignedInt(value: number): number {
    return value & 0xffff;
  }
}
