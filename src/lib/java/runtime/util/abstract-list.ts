import { java, javaClass } from '../core/declare';
import { spendFuel } from '../core/machine';
import type { Reference } from '../core/values';
import type { UnaryOperator } from '../function/function';
import { IllegalArgumentException, IndexOutOfBoundsException } from '../lang/exceptions';
import { equals, hashCode, JavaObject } from '../lang/object';
import { AbstractCollection, elementsOf, isA } from './abstract-collection';
import { checkPosition, checkUnchanged, outOfBounds, unsupported } from './checks';
import type { Collection } from './collection';
import type { Comparator } from './comparator';
import { IndexIterator } from './index-iterator';
import type { JavaIterator, ListIterator } from './iterator';
import type { List } from './list';

@javaClass('public interface java.util.RandomAccess')
export abstract class RandomAccess extends JavaObject {}

export interface AbstractList<E extends Reference = Reference> {
  sort(comparator: Comparator<E> | null): void;
  replaceAll(operator: UnaryOperator<E>): void;
}

@javaClass('public abstract class java.util.AbstractList<E> extends AbstractCollection<E> implements List<E>', {
  constructors: 'default',
  abstract: { get: 'public abstract E get(int index)' },
})
export abstract class AbstractList<E extends Reference = Reference> extends AbstractCollection<E> {
  @java('protected int modCount')
  modCount = 0;

  abstract get(index: number): E;

  elementAtIndex(index: number): E {
    return this.get(index);
  }

  set(_index: number, _element: E): E {
    return unsupported();
  }

  override add(element: E): boolean {
    this.addAt(this.size(), element);
    return true;
  }

  addAt(_index: number, _element: E): void {
    unsupported();
  }

  addAllAt(index: number, other: Collection<E>): boolean {
    checkPosition(index, this.size());
    const added = elementsOf(other);
    added.forEach((element, offset) => this.addAt(index + offset, element));
    return added.length > 0;
  }

  removeAt(_index: number): E {
    return unsupported();
  }

  @java('protected void removeRange(int fromIndex, int toIndex)')
  removeRange(from: number, to: number): void {
    for (let index = to - 1; index >= from; index--) this.removeAt(index);
  }

  override clear(): void {
    this.removeRange(0, this.size());
  }

  override contains(wanted: Reference): boolean {
    return this.indexOf(wanted) >= 0;
  }

  indexOf(wanted: Reference): number {
    const size = this.size();
    let index = 0;
    while (index < size && !equals(wanted, this.elementAtIndex(index))) index++;
    spendFuel(index);
    return index < size ? index : -1;
  }

  lastIndexOf(wanted: Reference): number {
    return this.toArray().findLastIndex((element) => equals(wanted, element));
  }

  override iterator(): JavaIterator<E> {
    return new IndexIterator(this, 0);
  }

  listIterator(): ListIterator<E> {
    return this.listIteratorAt(0);
  }

  listIteratorAt(index: number): ListIterator<E> {
    checkPosition(index, this.size());
    return new IndexIterator(this, index);
  }

  subList(from: number, to: number): List<E> {
    if (from < 0) throw new IndexOutOfBoundsException(`fromIndex = ${from}`);
    if (to > this.size()) throw new IndexOutOfBoundsException(`toIndex = ${to}`);
    if (from > to) throw new IllegalArgumentException(`fromIndex(${from}) > toIndex(${to})`);
    return new SubList(this, from, to - from);
  }

  override equals(other: Reference): boolean {
    if (!isA<List>(other, 'List') || other.size() !== this.size()) return false;
    const theirs = other.toArray();
    return this.toArray().every((element, index) => equals(element, theirs[index]));
  }

  override hashCode(): number {
    return combineHashes(this.toArray().map(hashCode));
  }
}

/** The hash of a list or an array, given those of its elements. */
export function combineHashes(hashes: readonly number[]): number {
  return hashes.reduce((combined, hash) => (Math.imul(combined, 31) + hash) | 0, 1);
}

/** A live window on a list. It fails once the list has been resized by other means. */
@javaClass('private static class java.util.AbstractList$SubList<E> extends AbstractList<E>')
class SubList<E extends Reference> extends AbstractList<E> {
  constructor(
    private readonly parent: AbstractList<E>,
    private readonly offset: number,
    private length: number,
  ) {
    super();
    this.modCount = parent.modCount;
  }

  override size(): number {
    this.parent.size(); // A window on a window is stale when its parent is.
    checkUnchanged(this.parent, this.modCount);
    return this.length;
  }

  get(index: number): E {
    return this.parent.get(this.indexInParent(index));
  }

  override set(index: number, element: E): E {
    return this.parent.set(this.indexInParent(index), element);
  }

  override addAt(index: number, element: E): void {
    checkPosition(index, this.size());
    this.parent.addAt(this.offset + index, element);
    this.resizeBy(1);
  }

  override removeAt(index: number): E {
    const removed = this.parent.removeAt(this.indexInParent(index));
    this.resizeBy(-1);
    return removed;
  }

  override removeRange(from: number, to: number): void {
    this.parent.removeRange(this.offset + from, this.offset + to);
    this.resizeBy(from - to);
  }

  private indexInParent(index: number): number {
    if (index < 0 || index >= this.size()) throw outOfBounds(index, this.length);
    return this.offset + index;
  }

  private resizeBy(change: number): void {
    this.length += change;
    this.modCount = this.parent.modCount;
  }
}
