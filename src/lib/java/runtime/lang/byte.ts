import { constant, java, javaClass } from '../core/declare';
import { boxCache, BoxedNumber } from './boxed-number';
import { classOf } from './class';
import { comparableWith } from './comparable';
import { parseNarrow } from './number-parsing';

const box = boxCache((value): Byte => new Byte(value));

@javaClass('public final class java.lang.Byte extends Number implements Comparable<Byte>')
export class Byte extends BoxedNumber {
  @java('public static final byte MIN_VALUE') static readonly MIN_VALUE = -128;
  @java('public static final byte MAX_VALUE') static readonly MAX_VALUE = 127;
  @constant static readonly SIZE = 8;
  @constant static readonly BYTES = 1;
  @java('public static final Class<Byte> TYPE') static readonly TYPE = classOf('byte');

  @java('public Byte(byte value)')
  init(value: number): void {
    this.value = value;
  }

  @java('public Byte(String text)')
  initWithText(text: string | null): void {
    this.value = Byte.parseByte(text);
  }

  @java('public static Byte valueOf(byte value)')
  static override valueOf(value: number): Byte {
    return box(value);
  }

  @java('public static Byte valueOf(String text)')
  static valueOfText(text: string | null): Byte {
    return Byte.valueOf(Byte.parseByte(text));
  }

  @java('public static String toString(byte value)')
  static toText(value: number): string {
    return String(value);
  }

  @java('public static int hashCode(byte value)')
  static hashOf(value: number): number {
    return value;
  }

  @java('public static int compare(byte x, byte y)')
  static compare(x: number, y: number): number {
    return x - y;
  }

  @java('public int compareTo(Byte other)')
  compareTo(other: Byte | null): number {
    return Byte.compare(this.value, comparableWith(this, other).value);
  }

  @java('public static byte parseByte(String text) throws NumberFormatException')
  static parseByte(text: string | null): number {
    return parseNarrow(text, 10, Byte.SIZE);
  }

  @java('public static byte parseByte(String text, int radix) throws NumberFormatException')
  static parseInRadix(text: string | null, radix: number): number {
    return parseNarrow(text, radix, Byte.SIZE);
  }

  @java('public static int toUnsignedInt(byte value)')
  static toUnsignedInt(value: number): number {
    return value & 0xff;
  }
}
