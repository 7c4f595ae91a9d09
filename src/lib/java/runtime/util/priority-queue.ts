import { java, javaClass } from '../core/declare';
import { requireNonNull } from '../core/nulls';
import { cast } from '../core/types';
import type { Reference } from '../core/values';
import type { Predicate } from '../function/predicate';
import { Comparable } from '../lang/comparable';
import { IllegalArgumentException } from '../lang/exceptions';
import { equals } from '../lang/object';
import { elementsOf, isA } from './abstract-collection';
import { checkGrowth, checkUnchanged } from './checks';
import type { Collection } from './collection';
import type { Comparator } from './comparator';
import { MappedIterator, SnapshotIterator, type JavaIterator } from './iterator';
import { orderOf, type Order } from './ordering';
import { AbstractQueue } from './queue';
import type { SortedSet } from './sorted-set';

/** A binary heap. Printing or iterating shows the heap's array, which is not in sorted order. */
@javaClass('public class java.util.PriorityQueue<E> extends AbstractQueue<E> implements Serializable', {
  constructors: 'default',
})
export class PriorityQueue<E extends Reference = Reference> extends AbstractQueue<E> {
  modCount = 0;
  private heap: E[] = [];
  private givenComparator: Comparator<E> | null = null;
  private order: Order<E> = orderOf(null);

  @java('public PriorityQueue(Comparator<? super E> comparator)')
  initWithComparator(comparator: Comparator<E> | null): void {
    this.givenComparator = comparator;
    this.order = orderOf(comparator);
  }

  @java('public PriorityQueue(int initialCapacity)')
  @java('public PriorityQueue(int initialCapacity, Comparator<? super E> comparator)')
  initWithCapacity(capacity: number, comparator: Comparator<E> | null = null): void {
    if (capacity < 1) throw new IllegalArgumentException();
    this.initWithComparator(comparator);
  }

  @java('public PriorityQueue(Collection<? extends E> c)')
  initFrom(source: Collection<E>): void {
    this.heap = elementsOf(source).map((element) => requireNonNull(element));
    if (source instanceof PriorityQueue || isA<SortedSet<E>>(source, 'SortedSet'))
      this.initWithComparator(source.comparator());
    this.restoreHeap();
  }

  @java('public Comparator<? super E> comparator()')
  comparator(): Comparator<E> | null {
    return this.givenComparator;
  }

  override size(): number {
    return this.heap.length;
  }

  offer(element: E): boolean {
    requireNonNull(element);
    if (!this.givenComparator) cast(element, Comparable);
    this.modCount++;
    this.raise(element, this.heap.length);
    checkGrowth(this.heap.length);
    return true;
  }

  peek(): E | null {
    return this.heap[0] ?? null;
  }

  poll(): E | null {
    const least = this.peek();
    if (least !== null) this.removeFromHeap(0);
    return least;
  }

  override remove(unwanted: Reference): boolean {
    const index = this.heap.findIndex((element) => equals(unwanted, element));
    if (index >= 0) this.removeFromHeap(index);
    return index >= 0;
  }

  override removeIf(filter: Predicate<E>): boolean {
    requireNonNull(filter);
    return this.removeWhere((element) => filter.test(element));
  }

  override iterator(): JavaIterator<E> {
    let { modCount } = this;
    const elements = new SnapshotIterator(this.heap.slice(), (element) => {
      checkUnchanged(this, modCount);
      this.removeFromHeap(this.heap.indexOf(element));
      modCount = this.modCount;
    });
    return new MappedIterator(elements, (element) => {
      checkUnchanged(this, modCount);
      return element;
    });
  }

  protected override removeWhere(matches: (element: E) => boolean): boolean {
    const kept = this.heap.filter((element) => !matches(element));
    if (kept.length === this.heap.length) return false;
    this.modCount++;
    this.heap = kept;
    this.restoreHeap();
    return true;
  }

  private restoreHeap(): void {
    for (let index = (this.heap.length >>> 1) - 1; index >= 0; index--) this.sink(this.heap[index], index);
  }

  private removeFromHeap(index: number): void {
    this.modCount++;
    const last = this.heap.pop()!;
    if (index < this.heap.length && this.sink(last, index) === index) this.raise(last, index);
  }

  /** Puts the element at `start` or above it. */
  private raise(element: E, start: number): void {
    let index = start;
    while (index > 0 && this.order(element, this.heap[parentOf(index)]) < 0) {
      this.heap[index] = this.heap[parentOf(index)];
      index = parentOf(index);
    }
    this.heap[index] = element;
  }

  /** Puts the element at `start` or below it, and tells where. */
  private sink(element: E, start: number): number {
    let index = start;
    for (
      let child = this.lesserChild(index);
      child && this.order(element, this.heap[child]) > 0;
      child = this.lesserChild(index)
    ) {
      this.heap[index] = this.heap[child];
      index = child;
    }
    this.heap[index] = element;
    return index;
  }

  private lesserChild(index: number): number | null {
    const left = index * 2 + 1;
    const right = left + 1;
    if (left >= this.heap.length) return null;
    return right < this.heap.length && this.order(this.heap[left], this.heap[right]) > 0 ? right : left;
  }
}

function parentOf(index: number): number {
  return (index - 1) >>> 1;
}
