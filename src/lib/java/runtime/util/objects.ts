import { java, javaClass } from '../core/declare';
import { requireNonNull } from '../core/nulls';
import type { ObjectArray, Reference } from '../core/values';
import type { Supplier } from '../function/supplier';
import { equals, hashCode, JavaObject, stringOf } from '../lang/object';
import { arrayHash, deepEquals } from './array-elements';
import { outOfBounds } from './checks';
import type { Comparator } from './comparator';

@javaClass('public final class java.util.Objects')
export class Objects extends JavaObject {
  @java('public static boolean equals(Object a, Object b)')
  static areEqual(left: Reference, right: Reference): boolean {
    return left === right || equals(left, right);
  }

  @java('public static boolean deepEquals(Object a, Object b)')
  static deepEquals(left: Reference, right: Reference): boolean {
    return deepEquals(left, right);
  }

  @java('public static int hashCode(Object o)')
  static hashOf(value: Reference): number {
    return hashCode(value);
  }

  @java('public static int hash(Object... values)')
  static hash(values: ObjectArray | null): number {
    return arrayHash(values);
  }

  @java('public static String toString(Object o)')
  @java('public static String toString(Object o, String nullDefault)')
  static textOf(value: Reference, textIfNull: string | null = 'null'): string | null {
    return value === null ? textIfNull : stringOf(value);
  }

  @java('public static <T> int compare(T a, T b, Comparator<? super T> c)')
  static compare(left: Reference, right: Reference, comparator: Comparator): number {
    return left === right ? 0 : comparator.compare(left, right);
  }

  @java('public static boolean isNull(Object obj)')
  static isNull(value: Reference): boolean {
    return value === null;
  }

  @java('public static boolean nonNull(Object obj)')
  static nonNull(value: Reference): boolean {
    return value !== null;
  }

  @java('public static <T> T requireNonNull(T obj)')
  @java('public static <T> T requireNonNull(T obj, String message)')
  static requireNonNull(value: Reference, message: string | null = null): Reference {
    return requireNonNull(value, message);
  }

  @java('public static <T> T requireNonNull(T obj, Supplier<String> messageSupplier)')
  static requireNonNullOrExplain(value: Reference, message: Supplier<string> | null): Reference {
    return value ?? requireNonNull(value, message?.get());
  }

  @java('public static <T> T requireNonNullElse(T obj, T defaultObj)')
  static requireNonNullElse(value: Reference, fallback: Reference): Reference {
    return value ?? requireNonNull(fallback, 'defaultObj');
  }

  @java('public static <T> T requireNonNullElseGet(T obj, Supplier<? extends T> supplier)')
  static requireNonNullElseGet(value: Reference, fallback: Supplier): Reference {
    return value ?? requireNonNull(requireNonNull(fallback, 'supplier').get(), 'supplier.get()');
  }

  @java('public static int checkIndex(int index, int length)')
  static checkIndex(index: number, length: number): number {
    if (index < 0 || index >= length) throw outOfBounds(index, length);
    return index;
  }
}
