import { java, javaClass } from '../core/declare';
import type { Reference } from '../core/values';
import type { Consumer } from '../function/consumer';
import { GrowableList } from './array-list';
import type { Collection } from './collection';
import { FixedSizeList } from './fixed-size-list';
import type { JavaIterator, ListIterator } from './iterator';
import { readOnly } from './unmodifiable';

/** It copies when it is iterated rather than when it is written, which looks the same from outside. */
@javaClass(
  'public class java.util.concurrent.CopyOnWriteArrayList<E> extends AbstractList<E> implements List<E>, RandomAccess, Serializable',
  { constructors: 'default' },
)
export class CopyOnWriteArrayList<E extends Reference = Reference> extends GrowableList<E> {
  @java('public CopyOnWriteArrayList(Collection<? extends E> c)')
  override initFrom(source: Collection<E>): void {
    super.initFrom(source);
  }

  @java('public CopyOnWriteArrayList(E[] toCopyIn)')
  initFromArray(elements: E[]): void {
    this.items = elements.slice();
  }

  @java('public boolean addIfAbsent(E e)')
  addIfAbsent(element: E): boolean {
    return !this.contains(element) && this.add(element);
  }

  @java('public int addAllAbsent(Collection<? extends E> c)')
  addAllAbsent(other: Collection<E>): number {
    return other.toArray().filter((element) => this.addIfAbsent(element)).length;
  }

  override forEach(action: Consumer<E>): void {
    this.iterator().forEachRemaining(action);
  }

  override iterator(): JavaIterator<E> {
    return this.listIteratorAt(0);
  }

  override listIteratorAt(index: number): ListIterator<E> {
    return readOnly(new FixedSizeList(this.toArray()).listIteratorAt(index));
  }
}
