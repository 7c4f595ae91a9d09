import { java, javaClass } from '../core/declare';
import type { Reference } from '../core/values';
import { unsupported } from './checks';
import type { Collection } from './collection';
import type { Comparator } from './comparator';
import type { JavaIterator } from './iterator';
import { MapBackedSet } from './map-views';
import type { SortedSet } from './sorted-set';
import { TreeMap } from './tree-map';

@javaClass(
  'public class java.util.TreeSet<E> extends AbstractSet<E> implements NavigableSet<E>, Cloneable, Serializable',
  { constructors: 'default' },
)
export class TreeSet<E extends Reference = Reference> extends MapBackedSet<E, TreeMap<E>> {
  constructor(map = new TreeMap<E>()) {
    super(map);
  }

  @java('public TreeSet(Comparator<? super E> comparator)')
  initWithComparator(comparator: Comparator<E> | null): void {
    this.map.initWithComparator(comparator);
  }

  @java('public TreeSet(Collection<? extends E> c)')
  initFrom(source: Collection<E>): void {
    this.addAll(source);
  }

  @java('public TreeSet(SortedSet<E> s)')
  initFromSorted(source: SortedSet<E>): void {
    this.initWithComparator(source.comparator());
    this.addAll(source);
  }

  comparator(): Comparator<E> | null {
    return this.map.comparator();
  }

  first(): E {
    return this.map.firstKey();
  }

  last(): E {
    return this.map.lastKey();
  }

  lower(element: E): E | null {
    return this.map.lowerKey(element);
  }

  floor(element: E): E | null {
    return this.map.floorKey(element);
  }

  ceiling(element: E): E | null {
    return this.map.ceilingKey(element);
  }

  higher(element: E): E | null {
    return this.map.higherKey(element);
  }

  pollFirst(): E | null {
    return this.map.pollFirstEntry()?.getKey() ?? null;
  }

  pollLast(): E | null {
    return this.map.pollLastEntry()?.getKey() ?? null;
  }

  descendingSet(): TreeSet<E> {
    return this.viewOf(this.map.descendingMap());
  }

  descendingIterator(): JavaIterator<E> {
    return this.descendingSet().iterator();
  }

  subSet(from: E, to: E): TreeSet<E> {
    return this.setBetween(from, true, to, false);
  }

  headSet(to: E): TreeSet<E> {
    return this.setUpTo(to, false);
  }

  tailSet(from: E): TreeSet<E> {
    return this.setFrom(from, true);
  }

  setBetween(from: E, includesFrom: boolean, to: E, includesTo: boolean): TreeSet<E> {
    return this.viewOf(this.map.mapBetween(from, includesFrom, to, includesTo));
  }

  setUpTo(to: E, inclusive: boolean): TreeSet<E> {
    return this.viewOf(this.map.mapUpTo(to, inclusive));
  }

  setFrom(from: E, inclusive: boolean): TreeSet<E> {
    return this.viewOf(this.map.mapFrom(from, inclusive));
  }

  @java('public Object clone()')
  override clone(): TreeSet<E> {
    return new TreeSet(this.map.clone());
  }

  protected viewOf(map: TreeMap<E>): TreeSet<E> {
    return new TreeSet(map);
  }
}

/** A TreeMap's keys. Nothing can be added, since there would be no value for it. */
export class TreeKeyView<E extends Reference> extends TreeSet<E> {
  override add(): boolean {
    return unsupported();
  }

  protected override viewOf(map: TreeMap<E>): TreeSet<E> {
    return new TreeKeyView(map);
  }
}
