import { java, javaClass } from '../core/declare';
import { requireNonNull } from '../core/nulls';
import type { Reference } from '../core/values';
import { IllegalArgumentException } from '../lang/exceptions';
import { requirePresent } from './checks';
import { Comparator } from './comparator';
import type { JavaMap } from './map';
import { SimpleImmutableEntry, type MapEntry } from './map-entry';
import { NodeMap } from './node-map';
import { SortedEntries, type SortedNode } from './sorted-entries';
import type { SortedMap } from './sorted-map';
import { SortedRange } from './sorted-range';
import { TreeKeyView, type TreeSet } from './tree-set';

/** Its views are TreeMaps too, which look at another range of the same entries. */
@javaClass(
  'public class java.util.TreeMap<K, V> extends AbstractMap<K, V> implements NavigableMap<K, V>, Cloneable, Serializable',
  { constructors: 'default' },
)
export class TreeMap<K extends Reference = Reference, V extends Reference = Reference> extends NodeMap<
  K,
  V,
  SortedNode<K, V>
> {
  constructor(private range = new SortedRange(new SortedEntries<K, V>(null))) {
    super();
  }

  @java('public TreeMap(Comparator<? super K> comparator)')
  initWithComparator(comparator: Comparator<K> | null): void {
    this.range = new SortedRange(new SortedEntries(comparator));
  }

  @java('public TreeMap(Map<? extends K, ? extends V> m)')
  initFrom(source: JavaMap<K, V>): void {
    this.putAll(source);
  }

  @java('public TreeMap(SortedMap<K, ? extends V> m)')
  initFromSorted(source: SortedMap<K, V>): void {
    this.initWithComparator(source.comparator());
    this.putAll(source);
  }

  get modCount(): number {
    return this.range.entries.modCount;
  }

  override size(): number {
    return this.range.isWhole ? this.range.entries.count : this.entries().length;
  }

  override put(key: K, value: V): V | null {
    if (!this.range.includes(key)) throw new IllegalArgumentException('key out of range');
    return this.range.entries.put(key, value);
  }

  override clear(): void {
    for (let node = this.firstNode(); node; node = this.firstNode()) this.deleteNode(node);
  }

  findEntry(key: K): SortedNode<K, V> | null {
    const { entries } = this.range;
    if (!entries.comparator) requireNonNull(key);
    return this.range.includes(key) ? entries.find(key) : null;
  }

  firstNode(): SortedNode<K, V> | null {
    return this.range.first();
  }

  nodeAfter(node: SortedNode<K, V>): SortedNode<K, V> | null {
    return this.range.after(node);
  }

  deleteNode(node: SortedNode<K, V>): void {
    this.range.entries.delete(node);
  }

  comparator(): Comparator<K> | null {
    const { comparator } = this.range.entries;
    return this.range.isDescending ? (comparator?.reversed() ?? Comparator.reverseOrder()) : comparator;
  }

  firstKey(): K {
    return requirePresent(this.firstNode()).key;
  }

  lastKey(): K {
    return this.descendingMap().firstKey();
  }

  firstEntry(): MapEntry<K, V> | null {
    return snapshot(this.firstNode());
  }

  lastEntry(): MapEntry<K, V> | null {
    return this.descendingMap().firstEntry();
  }

  pollFirstEntry(): MapEntry<K, V> | null {
    const node = this.firstNode();
    if (node) this.deleteNode(node);
    return snapshot(node);
  }

  pollLastEntry(): MapEntry<K, V> | null {
    return this.descendingMap().pollFirstEntry();
  }

  lowerEntry(key: K): MapEntry<K, V> | null {
    return snapshot(this.range.reversed().firstFrom(key, false));
  }

  floorEntry(key: K): MapEntry<K, V> | null {
    return snapshot(this.range.reversed().firstFrom(key, true));
  }

  ceilingEntry(key: K): MapEntry<K, V> | null {
    return snapshot(this.range.firstFrom(key, true));
  }

  higherEntry(key: K): MapEntry<K, V> | null {
    return snapshot(this.range.firstFrom(key, false));
  }

  lowerKey(key: K): K | null {
    return this.lowerEntry(key)?.getKey() ?? null;
  }

  floorKey(key: K): K | null {
    return this.floorEntry(key)?.getKey() ?? null;
  }

  ceilingKey(key: K): K | null {
    return this.ceilingEntry(key)?.getKey() ?? null;
  }

  higherKey(key: K): K | null {
    return this.higherEntry(key)?.getKey() ?? null;
  }

  descendingMap(): TreeMap<K, V> {
    return new TreeMap(this.range.reversed());
  }

  override keySet(): TreeSet<K> {
    return this.navigableKeySet();
  }

  navigableKeySet(): TreeSet<K> {
    return new TreeKeyView<K>(this);
  }

  descendingKeySet(): TreeSet<K> {
    return this.descendingMap().navigableKeySet();
  }

  subMap(from: K, to: K): TreeMap<K, V> {
    return this.mapBetween(from, true, to, false);
  }

  headMap(to: K): TreeMap<K, V> {
    return this.mapUpTo(to, false);
  }

  tailMap(from: K): TreeMap<K, V> {
    return this.mapFrom(from, true);
  }

  mapBetween(from: K, includesFrom: boolean, to: K, includesTo: boolean): TreeMap<K, V> {
    return new TreeMap(this.range.narrowed({ key: from, inclusive: includesFrom }, { key: to, inclusive: includesTo }));
  }

  mapUpTo(to: K, inclusive: boolean): TreeMap<K, V> {
    return new TreeMap(this.range.narrowed(undefined, { key: to, inclusive }));
  }

  mapFrom(from: K, inclusive: boolean): TreeMap<K, V> {
    return new TreeMap(this.range.narrowed({ key: from, inclusive }, undefined));
  }

  @java('public Object clone()')
  override clone(): TreeMap<K, V> {
    const copy = new TreeMap<K, V>();
    copy.initFromSorted(this);
    return copy;
  }
}

function snapshot<K extends Reference, V extends Reference>(node: SortedNode<K, V> | null): MapEntry<K, V> | null {
  return node && new SimpleImmutableEntry(node.key, node.value);
}
