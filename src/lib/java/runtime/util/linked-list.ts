import { java, javaClass } from '../core/declare';
import type { Reference } from '../core/values';
import { AbstractList } from './abstract-list';
import { checkPosition, outsideList } from './checks';
import type { Collection } from './collection';
import { withDequeMethods } from './deque-methods';

/** Kept in an array, since no program can see the links. */
@javaClass(
  'public class java.util.LinkedList<E> extends AbstractList<E> implements List<E>, Deque<E>, Cloneable, Serializable',
  { constructors: 'default' },
)
export class LinkedList extends withDequeMethods<AbstractList>(AbstractList) {
  @java('public LinkedList(Collection<? extends E> c)')
  override initFrom(source: Collection): void {
    super.initFrom(source);
  }

  override get(index: number): Reference {
    return this.elementAtIndex(this.checked(index));
  }

  override set(index: number, element: Reference): Reference {
    return super.set(this.checked(index), element);
  }

  override addAt(index: number, element: Reference): void {
    checkPosition(index, this.size());
    super.addAt(index, element);
  }

  override addAll(other: Collection): boolean {
    return this.addAllAt(this.size(), other);
  }

  override removeAt(index: number): Reference {
    return super.removeAt(this.checked(index));
  }

  @java('public Object clone()')
  override clone(): LinkedList {
    const copy = new LinkedList();
    copy.initFrom(this);
    return copy;
  }

  private checked(index: number): number {
    if (index < 0 || index >= this.size()) throw outsideList(index, this.size());
    return index;
  }
}
