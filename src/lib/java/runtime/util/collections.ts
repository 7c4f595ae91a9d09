import { java, javaClass } from '../core/declare';
import { spendFuel } from '../core/machine';
import { requireNonNull, requireReceiver } from '../core/nulls';
import type { Reference } from '../core/values';
import { IllegalArgumentException, IndexOutOfBoundsException } from '../lang/exceptions';
import { equals, JavaObject } from '../lang/object';
import { ArrayList } from './array-list';
import { reserveElements } from './checks';
import type { Collection } from './collection';
import { Comparator } from './comparator';
import { NoSuchElementException } from './exceptions';
import { HashSet } from './hash-set';
import { enumerationOf, SnapshotIterator, type Enumeration, type JavaIterator } from './iterator';
import type { List } from './list';
import type { JavaMap } from './map';
import { HashMap } from './hash-map';
import { binarySearch, orderOf } from './ordering';
import { sharedRandom, type Random } from './random';
import { RepeatedList } from './repeated-list';
import type { JavaSet } from './set';
import { UnmodifiableCollection, UnmodifiableList, UnmodifiableMap, UnmodifiableSet } from './unmodifiable';

const NATURALLY = 'public static <T extends Object & Comparable<? super T>>';

@javaClass('public class java.util.Collections')
export class Collections extends JavaObject {
  @java('public static <T extends Comparable<? super T>> void sort(List<T> list)')
  @java('public static <T> void sort(List<T> list, Comparator<? super T> c)')
  static sort<E extends Reference>(list: List<E>, comparator: Comparator<E> | null = null): void {
    requireReceiver(list, 'void java.util.List.sort(java.util.Comparator)', 'interface').sort(comparator);
  }

  @java('public static <T> int binarySearch(List<? extends Comparable<? super T>> list, T key)')
  @java('public static <T> int binarySearch(List<? extends T> list, T key, Comparator<? super T> c)')
  static binarySearch(list: List, key: Reference, comparator: Comparator | null = null): number {
    const order = orderOf(comparator);
    return binarySearch(0, list.size(), (index) => order(list.get(index), key));
  }

  @java('public static void reverse(List<?> list)')
  static reverse(list: List): void {
    overwrite(list, list.toArray().reverse());
  }

  @java('public static void shuffle(List<?> list)')
  @java('public static void shuffle(List<?> list, Random rnd)')
  static shuffle(list: List, random: Random = sharedRandom()): void {
    spendFuel(list.size());
    for (let last = list.size() - 1; last > 0; last--) Collections.swap(list, last, random.nextIntBelow(last + 1));
  }

  @java('public static void swap(List<?> list, int i, int j)')
  static swap(list: List, first: number, second: number): void {
    list.set(first, list.set(second, list.get(first)));
  }

  @java('public static void rotate(List<?> list, int distance)')
  static rotate(list: List, distance: number): void {
    const elements = list.toArray();
    overwrite(
      list,
      elements.map((_, index) => elements.at((index - distance) % elements.length) as Reference),
    );
  }

  @java('public static <T> void fill(List<? super T> list, T obj)')
  static fill(list: List, element: Reference): void {
    overwrite(list, list.toArray().fill(element));
  }

  @java('public static <T> void copy(List<? super T> dest, List<? extends T> src)')
  static copy(destination: List, source: List): void {
    if (source.size() > destination.size()) throw new IndexOutOfBoundsException('Source does not fit in dest');
    overwrite(destination, source.toArray());
  }

  @java('public static <T> boolean replaceAll(List<T> list, T oldVal, T newVal)')
  static replaceAll(list: List, oldValue: Reference, newValue: Reference): boolean {
    const indices = list.toArray().flatMap((element, index) => (equals(oldValue, element) ? [index] : []));
    for (const index of indices) list.set(index, newValue);
    return indices.length > 0;
  }

  @java('public static <T> boolean addAll(Collection<? super T> c, T... elements)')
  static addAll(collection: Collection, elements: Reference[]): boolean {
    return elements.filter((element) => collection.add(element)).length > 0;
  }

  @java(`${NATURALLY} T min(Collection<? extends T> coll)`)
  @java('public static <T> T min(Collection<? extends T> coll, Comparator<? super T> comp)')
  static min(collection: Collection, comparator: Comparator | null = null): Reference {
    return extreme(collection, comparator, -1);
  }

  @java(`${NATURALLY} T max(Collection<? extends T> coll)`)
  @java('public static <T> T max(Collection<? extends T> coll, Comparator<? super T> comp)')
  static max(collection: Collection, comparator: Comparator | null = null): Reference {
    return extreme(collection, comparator, 1);
  }

  @java('public static int frequency(Collection<?> c, Object o)')
  static frequency(collection: Collection, wanted: Reference): number {
    return collection.toArray().filter((element) => equals(wanted, element)).length;
  }

  @java('public static boolean disjoint(Collection<?> c1, Collection<?> c2)')
  static disjoint(first: Collection, second: Collection): boolean {
    return !first.toArray().some((element) => second.contains(element));
  }

  @java('public static int indexOfSubList(List<?> source, List<?> target)')
  static indexOfSubList(source: List, target: List): number {
    return startsOf(target, source).at(0) ?? -1;
  }

  @java('public static int lastIndexOfSubList(List<?> source, List<?> target)')
  static lastIndexOfSubList(source: List, target: List): number {
    return startsOf(target, source).at(-1) ?? -1;
  }

  @java('public static <T> Comparator<T> reverseOrder()')
  @java('public static <T> Comparator<T> reverseOrder(Comparator<T> cmp)')
  static reverseOrder(comparator: Comparator | null = null): Comparator {
    return comparator?.reversed() ?? Comparator.reverseOrder();
  }

  @java('public static <T> List<T> emptyList()')
  static emptyList<E extends Reference>(): List<E> {
    return new RepeatedList(0, null as E, (index) => `Index: ${index}`);
  }

  @java('public static <T> Set<T> emptySet()')
  static emptySet<E extends Reference>(): JavaSet<E> {
    return new UnmodifiableSet(new HashSet());
  }

  @java('public static <K, V> Map<K, V> emptyMap()')
  static emptyMap<K extends Reference, V extends Reference>(): JavaMap<K, V> {
    return new UnmodifiableMap(new HashMap());
  }

  @java('public static <T> Iterator<T> emptyIterator()')
  static emptyIterator(): JavaIterator {
    return new SnapshotIterator([]);
  }

  @java('public static <T> List<T> singletonList(T o)')
  static singletonList<E extends Reference>(element: E): List<E> {
    return Collections.nCopies(1, element);
  }

  @java('public static <T> Set<T> singleton(T o)')
  static singleton(element: Reference): JavaSet {
    return new UnmodifiableSet(Collections.singletonList(element));
  }

  @java('public static <K, V> Map<K, V> singletonMap(K key, V value)')
  static singletonMap(key: Reference, value: Reference): JavaMap {
    const map = new HashMap();
    map.put(key, value);
    return new UnmodifiableMap(map);
  }

  @java('public static <T> List<T> nCopies(int n, T o)')
  static nCopies<E extends Reference>(count: number, element: E): List<E> {
    if (count < 0) throw new IllegalArgumentException(`List length = ${count}`);
    reserveElements(count);
    return new RepeatedList(count, element, (index) => `Index: ${index}, Size: ${count}`);
  }

  @java('public static <T> Collection<T> unmodifiableCollection(Collection<? extends T> c)')
  static unmodifiableCollection(source: Collection): Collection {
    return new UnmodifiableCollection(requireNonNull(source));
  }

  @java('public static <T> List<T> unmodifiableList(List<? extends T> list)')
  static unmodifiableList<E extends Reference>(source: List<E>): List<E> {
    return new UnmodifiableList(requireNonNull(source));
  }

  @java('public static <T> Set<T> unmodifiableSet(Set<? extends T> s)')
  static unmodifiableSet<E extends Reference>(source: JavaSet<E>): JavaSet<E> {
    return new UnmodifiableSet(requireNonNull(source));
  }

  @java('public static <K, V> Map<K, V> unmodifiableMap(Map<? extends K, ? extends V> m)')
  static unmodifiableMap(source: JavaMap): JavaMap {
    return new UnmodifiableMap(requireNonNull(source));
  }

  /** Threads here take turns only where they block, so every collection is as good as synchronized already. */
  @java('public static <T> Collection<T> synchronizedCollection(Collection<T> c)')
  @java('public static <T> List<T> synchronizedList(List<T> list)')
  @java('public static <T> Set<T> synchronizedSet(Set<T> s)')
  @java('public static <T> SortedSet<T> synchronizedSortedSet(SortedSet<T> s)')
  @java('public static <K, V> Map<K, V> synchronizedMap(Map<K, V> m)')
  @java('public static <K, V> SortedMap<K, V> synchronizedSortedMap(SortedMap<K, V> m)')
  static synchronized(source: Collection | JavaMap): Collection | JavaMap {
    return requireNonNull(source);
  }

  @java('public static <T> Enumeration<T> enumeration(Collection<T> c)')
  static enumeration(collection: Collection): Enumeration {
    return enumerationOf(collection.iterator());
  }

  @java('public static <T> ArrayList<T> list(Enumeration<T> e)')
  static list(enumeration: Enumeration): ArrayList {
    const list = new ArrayList();
    while (enumeration.hasMoreElements()) list.add(enumeration.nextElement());
    return list;
  }
}

function overwrite(list: List, elements: readonly Reference[]): void {
  elements.forEach((element, index) => list.set(index, element));
}

/** Of equal elements the first wins. */
function extreme(collection: Collection, comparator: Comparator | null, direction: -1 | 1): Reference {
  if (collection.isEmpty()) throw new NoSuchElementException();
  const order = orderOf(comparator);
  return collection.toArray().reduce((best, element) => (order(element, best) * direction > 0 ? element : best));
}

function startsOf(part: List, whole: List): number[] {
  const candidates = Array.from({ length: whole.size() - part.size() + 1 }, (_, index) => index);
  return candidates.filter((start) => whole.subList(start, start + part.size()).equals(part));
}
