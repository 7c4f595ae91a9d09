import { java, javaClass } from '../core/declare';
import { requireNonNull } from '../core/nulls';
import type { Reference } from '../core/values';
import { AbstractCollection } from './abstract-collection';
import { reserveElements } from './checks';
import type { Collection } from './collection';
import { withDequeMethods } from './deque-methods';

@javaClass(
  'public class java.util.ArrayDeque<E> extends AbstractCollection<E> implements Deque<E>, Cloneable, Serializable',
  { constructors: 'default' },
)
export class ArrayDeque extends withDequeMethods<AbstractCollection>(AbstractCollection) {
  @java('public ArrayDeque(int numElements)')
  initWithCapacity(capacity: number): void {
    reserveElements(Math.max(capacity, 0));
  }

  @java('public ArrayDeque(Collection<? extends E> c)')
  override initFrom(source: Collection): void {
    super.initFrom(source);
  }

  override addAt(index: number, element: Reference): void {
    super.addAt(index, requireNonNull(element));
  }

  @java('public ArrayDeque<E> clone()')
  override clone(): ArrayDeque {
    const copy = new ArrayDeque();
    copy.initFrom(this);
    return copy;
  }
}
