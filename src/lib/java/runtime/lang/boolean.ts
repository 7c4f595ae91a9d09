import { constant, java, javaClass } from '../core/declare';
import type { Reference } from '../core/values';
import { classOf } from './class';
import { comparableWith } from './comparable';
import { JavaObject } from './object';

const TRUE_HASH = 1231;
const FALSE_HASH = 1237;

@javaClass('public final class java.lang.Boolean implements Serializable, Comparable<Boolean>')
export class JavaBoolean extends JavaObject {
  @constant static readonly TRUE = new JavaBoolean(true);
  @constant static readonly FALSE = new JavaBoolean(false);
  @java('public static final Class<Boolean> TYPE') static readonly TYPE = classOf('boolean');

  constructor(public value = false) {
    super();
  }

  @java('public Boolean(boolean value)')
  init(value: boolean): void {
    this.value = value;
  }

  @java('public Boolean(String text)')
  initWithText(text: string | null): void {
    this.value = JavaBoolean.parseBoolean(text);
  }

  @java('public static Boolean valueOf(boolean value)')
  static override valueOf(value: boolean): JavaBoolean {
    return value ? JavaBoolean.TRUE : JavaBoolean.FALSE;
  }

  @java('public static Boolean valueOf(String text)')
  static valueOfText(text: string | null): JavaBoolean {
    return JavaBoolean.valueOf(JavaBoolean.parseBoolean(text));
  }

  @java('public static String toString(boolean value)')
  static toText(value: boolean): string {
    return String(value);
  }

  @java('public static int hashCode(boolean value)')
  static hashOf(value: boolean): number {
    return value ? TRUE_HASH : FALSE_HASH;
  }

  @java('public static int compare(boolean x, boolean y)')
  static compare(x: boolean, y: boolean): number {
    return Number(x) - Number(y);
  }

  @java('public int compareTo(Boolean other)')
  compareTo(other: JavaBoolean | null): number {
    return JavaBoolean.compare(this.value, comparableWith(this, other).value);
  }

  @java('public static boolean parseBoolean(String text)')
  static parseBoolean(text: string | null): boolean {
    return text?.toLowerCase() === 'true';
  }

  @java('public static boolean logicalAnd(boolean a, boolean b)')
  static logicalAnd(a: boolean, b: boolean): boolean {
    return a && b;
  }

  @java('public static boolean logicalOr(boolean a, boolean b)')
  static logicalOr(a: boolean, b: boolean): boolean {
    return a || b;
  }

  @java('public static boolean logicalXor(boolean a, boolean b)')
  static logicalXor(a: boolean, b: boolean): boolean {
    return a !== b;
  }

  @java('public boolean booleanValue()')
  booleanValue(): boolean {
    return this.value;
  }

  override equals(other: Reference): boolean {
    return other instanceof JavaBoolean && other.value === this.value;
  }

  override hashCode(): number {
    return JavaBoolean.hashOf(this.value);
  }

  override toString(): string {
    return String(this.value);
  }
}
