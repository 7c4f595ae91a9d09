import { checkArrayStore, newArray } from '../core/arrays';
import { java, javaClass } from '../core/declare';
import { spendFuel } from '../core/machine';
import { requireArray, requireNonNull } from '../core/nulls';
import { elementTypeOf, type ArrayType } from '../core/types';
import type { JavaArray, ObjectArray, Reference } from '../core/values';
import {
  NUMBER_NAMES,
  type IntFunction,
  type ToDoubleFunction,
  type ToIntFunction,
  type ToLongFunction,
} from '../function/primitive';
import type { ClassObject } from '../lang/class';
import { compareTo } from '../lang/comparable';
import { ArrayIndexOutOfBoundsException, IllegalArgumentException } from '../lang/exceptions';
import { equals, JavaObject } from '../lang/object';
import type { BaseStream } from '../stream/base-stream';
import { streams } from '../stream/parts';
import { arrayHash, arraysEqual, arrayText, boxedElements, deepEquals, deepHash, deepText } from './array-elements';
import type { Comparator } from './comparator';
import { FixedSizeList } from './fixed-size-list';
import type { List } from './list';
import { binarySearch, compareNumbers, orderOf, sortElements, spendOnSorting, type Order } from './ordering';
import { overloads } from './overloads';

const NUMBERS = ['byte', 'short', 'char', 'int', 'long', 'float', 'double'];
const PRIMITIVES = [...NUMBERS, 'boolean'];
const SORTABLE = [...NUMBERS, 'Object'];
const ALL = [...PRIMITIVES, 'Object'];
const RANGE = 'int fromIndex, int toIndex';

/** Declares a static method once for each element type, which takes the place of `#` in the signature. */
function forArraysOf(types: readonly string[], signature: string): ReturnType<typeof java> {
  return overloads(types.map((type) => `public static ${signature.replaceAll('#', type)}`));
}

@javaClass('public class java.util.Arrays')
export class Arrays extends JavaObject {
  @java('public static <T> List<T> asList(T... a)')
  static asList<E extends Reference>(array: ObjectArray<E>): List<E> {
    return new FixedSizeList(requireNonNull(array));
  }

  @forArraysOf(ALL, 'String toString(#[] a)')
  static textOf(array: JavaArray | null): string {
    return arrayText(array);
  }

  @forArraysOf(ALL, 'int hashCode(#[] a)')
  static hashOf(array: JavaArray | null): number {
    return arrayHash(array);
  }

  @forArraysOf(ALL, 'boolean equals(#[] a, #[] a2)')
  static areEqual(left: JavaArray | null, right: JavaArray | null): boolean {
    return arraysEqual(left, right);
  }

  @java('public static String deepToString(Object[] a)')
  static deepToString(array: JavaArray | null): string {
    return deepText(array);
  }

  @java('public static int deepHashCode(Object[] a)')
  static deepHashCode(array: JavaArray | null): number {
    return deepHash(array);
  }

  @java('public static boolean deepEquals(Object[] a1, Object[] a2)')
  static deepEquals(left: JavaArray | null, right: JavaArray | null): boolean {
    return deepEquals(left, right);
  }

  @forArraysOf(PRIMITIVES, 'int compare(#[] a, #[] b)')
  @java('public static <T extends Comparable<? super T>> int compare(T[] a, T[] b)')
  static compare(left: JavaArray, right: JavaArray): number {
    const index = Arrays.mismatch(left, right);
    if (index < 0 || index === Math.min(left.length, right.length)) return left.length - right.length;
    return compareTo(boxedElements(left)[index], boxedElements(right)[index]);
  }

  @forArraysOf(ALL, 'int mismatch(#[] a, #[] b)')
  static mismatch(left: JavaArray, right: JavaArray): number {
    const [longer, shorter] = (left.length > right.length ? [left, right] : [right, left]).map(boxedElements);
    return longer.findIndex((element, index) => index >= shorter.length || !equals(element, shorter[index]));
  }

  @forArraysOf(SORTABLE, 'void sort(#[] a)')
  @java('public static <T> void sort(T[] a, Comparator<? super T> c)')
  static sort(array: JavaArray, comparator: Comparator | null = null): void {
    Arrays.sortRange(array, 0, requireArray(array).length, comparator);
  }

  @forArraysOf(SORTABLE, `void sort(#[] a, ${RANGE})`)
  @java(`public static <T> void sort(T[] a, ${RANGE}, Comparator<? super T> c)`)
  static sortRange(array: JavaArray, from: number, to: number, comparator: Comparator | null = null): void {
    checkRange(array, from, to);
    if (Array.isArray(array)) {
      const sorted = sortElements(array.slice(from, to) as Reference[], comparator);
      sorted.forEach((element, offset) => (array[from + offset] = element));
    } else {
      spendOnSorting(to - from);
      array.subarray(from, to).sort();
    }
  }

  @forArraysOf(SORTABLE, 'int binarySearch(#[] a, # key)')
  @java('public static <T> int binarySearch(T[] a, T key, Comparator<? super T> c)')
  static binarySearch(array: JavaArray, key: unknown, comparator: Comparator | null = null): number {
    return Arrays.binarySearchRange(array, 0, requireArray(array).length, key, comparator);
  }

  @forArraysOf(SORTABLE, `int binarySearch(#[] a, ${RANGE}, # key)`)
  @java(`public static <T> int binarySearch(T[] a, ${RANGE}, T key, Comparator<? super T> c)`)
  static binarySearchRange(
    array: JavaArray,
    from: number,
    to: number,
    key: unknown,
    comparator: Comparator | null = null,
  ): number {
    checkRange(array, from, to);
    const order = (Array.isArray(array) ? orderOf(comparator) : compareNumbers) as Order<unknown>;
    return binarySearch(from, to, (index) => order(array[index], key));
  }

  @forArraysOf(ALL, 'void fill(#[] a, # val)')
  static fill(array: JavaArray, value: unknown): void {
    Arrays.fillRange(array, 0, requireArray(array).length, value);
  }

  @forArraysOf(ALL, `void fill(#[] a, ${RANGE}, # val)`)
  static fillRange(array: JavaArray, from: number, to: number, value: unknown): void {
    checkRange(array, from, to);
    spendFuel(to - from);
    if (Array.isArray(array) && typeof value !== 'boolean') checkArrayStore(array, value as Reference);
    (array as unknown[]).fill(value, from, to);
  }

  @java('public static <T> void setAll(T[] array, IntFunction<? extends T> generator)')
  static setAll(array: ObjectArray, generator: IntFunction<Reference>): void {
    array.forEach((_, index) => (array[index] = checkArrayStore(array, generator.apply(index))));
  }

  @java('public static void setAll(int[] array, IntUnaryOperator generator)')
  static setAllInts(array: Int32Array, generator: ToIntFunction<number>): void {
    array.forEach((_, index) => (array[index] = generator.applyAsInt(index)));
  }

  @java('public static void setAll(long[] array, IntToLongFunction generator)')
  static setAllLongs(array: BigInt64Array, generator: ToLongFunction<number>): void {
    array.forEach((_, index) => (array[index] = generator.applyAsLong(index)));
  }

  @java('public static void setAll(double[] array, IntToDoubleFunction generator)')
  static setAllDoubles(array: Float64Array, generator: ToDoubleFunction<number>): void {
    array.forEach((_, index) => (array[index] = generator.applyAsDouble(index)));
  }

  @forArraysOf(PRIMITIVES, '#[] copyOf(#[] original, int newLength)')
  @java('public static <T> T[] copyOf(T[] original, int newLength)')
  static copyOf(original: JavaArray, length: number): JavaArray {
    return copyInto(newArray(elementTypeOf(requireArray(original)), length), original, 0);
  }

  @java('public static <T, U> T[] copyOf(U[] original, int newLength, Class<? extends T[]> newType)')
  static copyAs(original: ObjectArray, length: number, arrayClass: ClassObject): JavaArray {
    const copy = newArray((arrayClass.type as ArrayType).arrayOf, length) as ObjectArray;
    original.slice(0, length).forEach((element, index) => (copy[index] = checkArrayStore(copy, element)));
    return copy;
  }

  @forArraysOf(PRIMITIVES, '#[] copyOfRange(#[] original, int from, int to)')
  @java('public static <T> T[] copyOfRange(T[] original, int from, int to)')
  static copyOfRange(original: JavaArray, from: number, to: number): JavaArray {
    if (from > to) throw new IllegalArgumentException(`${from} > ${to}`);
    checkRange(original, from, from);
    return copyInto(newArray(elementTypeOf(original), to - from), original, from);
  }

  @overloads(streamSignatures(''))
  @overloads(streamSignatures(', int startInclusive, int endExclusive'))
  static stream(array: JavaArray, from = 0, to = requireArray(array).length): BaseStream<unknown> {
    checkRange(array, from, to);
    return streams.loaded.streamOfArray(array, from, to);
  }
}

function streamSignatures(range: string): string[] {
  const ofNumbers = NUMBER_NAMES.map((name) => `${name}Stream stream(${name.toLowerCase()}[] array${range})`);
  return [...ofNumbers, `<T> Stream<T> stream(T[] array${range})`].map((signature) => `public static ${signature}`);
}

function copyInto(copy: JavaArray, original: JavaArray, from: number): JavaArray {
  const count = Math.min(copy.length, original.length - from);
  for (let index = 0; index < count; index++) copy[index] = original[from + index];
  return copy;
}

function checkRange(array: JavaArray, from: number, to: number): void {
  if (from > to) throw new IllegalArgumentException(`fromIndex(${from}) > toIndex(${to})`);
  if (from < 0 || to > requireArray(array).length) {
    throw new ArrayIndexOutOfBoundsException(`Array index out of range: ${from < 0 ? from : to}`);
  }
}
