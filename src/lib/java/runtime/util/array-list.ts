import { java, javaClass } from '../core/declare';
import { spendFuel } from '../core/machine';
import { requireNonNull } from '../core/nulls';
import type { Reference } from '../core/values';
import type { Consumer } from '../function/consumer';
import type { UnaryOperator } from '../function/function';
import type { Predicate } from '../function/predicate';
import { IllegalArgumentException } from '../lang/exceptions';
import { elementsOf } from './abstract-collection';
import { AbstractList } from './abstract-list';
import { checkGrowth, checkPosition, checkUnchanged, outOfBounds, reserveElements } from './checks';
import type { Collection } from './collection';
import type { Comparator } from './comparator';
import { sortElements } from './ordering';

const MOVES_PER_UNIT_OF_FUEL = 16;

/** What ArrayList, Vector and CopyOnWriteArrayList share. As in Java, its bulk methods do not call `add` or `remove`. */
export abstract class GrowableList<E extends Reference = Reference> extends AbstractList<E> {
  /** Takes over the array that it is given. */
  constructor(public items: E[] = []) {
    super();
  }

  initWithCapacity(capacity: number): void {
    if (capacity < 0) throw new IllegalArgumentException(`Illegal Capacity: ${capacity}`);
  }

  initFrom(source: Collection<E>): void {
    this.items = [...elementsOf(source)];
  }

  override size(): number {
    return this.items.length;
  }

  get(index: number): E {
    this.checkIndex(index);
    return this.items[index];
  }

  override elementAtIndex(index: number): E {
    return this.items[index];
  }

  override set(index: number, element: E): E {
    this.checkIndex(index);
    const previous = this.items[index];
    this.items[index] = element;
    return previous;
  }

  override add(element: E): boolean {
    this.modCount++;
    checkGrowth(this.items.push(element));
    return true;
  }

  override addAt(index: number, element: E): void {
    checkPosition(index, this.items.length);
    this.noteShiftFrom(index);
    this.items.splice(index, 0, element);
  }

  override addAll(other: Collection<E>): boolean {
    return this.addAllAt(this.items.length, other);
  }

  override addAllAt(index: number, other: Collection<E>): boolean {
    checkPosition(index, this.items.length);
    const added = elementsOf(other);
    this.noteShiftFrom(index);
    for (const element of added.concat(this.items.splice(index))) checkGrowth(this.items.push(element));
    return added.length > 0;
  }

  override removeAt(index: number): E {
    this.checkIndex(index);
    this.noteShiftFrom(index);
    return this.items.splice(index, 1)[0];
  }

  override remove(unwanted: Reference): boolean {
    const index = this.indexOf(unwanted);
    if (index >= 0) this.removeRange(index, index + 1);
    return index >= 0;
  }

  override removeRange(from: number, to: number): void {
    this.noteShiftFrom(to);
    this.items.splice(from, to - from);
  }

  override removeIf(filter: Predicate<E>): boolean {
    requireNonNull(filter);
    return this.removeWhere((element) => filter.test(element));
  }

  override toArray(): E[] {
    spendFuel(this.items.length);
    return this.items.slice();
  }

  override forEach(action: Consumer<E>): void {
    requireNonNull(action);
    const { modCount, items } = this;
    for (let index = 0; index < items.length && this.modCount === modCount; index++) action.accept(items[index]);
    checkUnchanged(this, modCount);
  }

  override replaceAll(operator: UnaryOperator<E>): void {
    requireNonNull(operator);
    this.rewrite((elements) => elements.map((element) => operator.apply(element)));
    this.modCount++;
  }

  override sort(comparator: Comparator<E> | null): void {
    this.rewrite((elements) => sortElements(elements, comparator));
    this.modCount++;
  }

  protected override removeWhere(matches: (element: E) => boolean): boolean {
    const sizeBefore = this.items.length;
    this.rewrite((elements) => elements.filter((element) => !matches(element)));
    if (this.items.length === sizeBefore) return false;
    this.modCount++;
    return true;
  }

  protected checkIndex(index: number): void {
    if (index < 0 || index >= this.items.length) throw outOfBounds(index, this.items.length);
  }

  /** Works on a copy, since `change` runs the app's code, which may look at the list or change it. */
  private rewrite(change: (elements: E[]) => E[]): void {
    const { modCount } = this;
    const changed = change(this.toArray());
    checkUnchanged(this, modCount);
    // In place, for the sake of a `forEach` in progress.
    this.items.length = changed.length;
    changed.forEach((element, index) => (this.items[index] = element));
  }

  private noteShiftFrom(index: number): void {
    this.modCount++;
    spendFuel((this.items.length - index) / MOVES_PER_UNIT_OF_FUEL);
  }
}

@javaClass(
  'public class java.util.ArrayList<E> extends AbstractList<E> implements List<E>, RandomAccess, Cloneable, Serializable',
  { constructors: 'default' },
)
export class ArrayList<E extends Reference = Reference> extends GrowableList<E> {
  @java('public ArrayList(int initialCapacity)')
  override initWithCapacity(capacity: number): void {
    super.initWithCapacity(capacity);
  }

  @java('public ArrayList(Collection<? extends E> c)')
  override initFrom(source: Collection<E>): void {
    super.initFrom(source);
  }

  @java('public void ensureCapacity(int minCapacity)')
  ensureCapacity(capacity: number): void {
    reserveElements(Math.max(capacity, 0));
  }

  /** Spare capacity cannot be seen, so all that shows is that iterators take this for a change. */
  @java('public void trimToSize()')
  trimToSize(): void {
    this.modCount++;
  }

  @java('public Object clone()')
  override clone(): ArrayList<E> {
    return new ArrayList(this.toArray());
  }
}
