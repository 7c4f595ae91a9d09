import { java, javaClass } from '../core/declare';
import type { Reference } from '../core/values';
import type { UnaryOperator } from '../function/function';
import { JavaObject } from '../lang/object';
import type { Collection } from './collection';
import type { Comparator } from './comparator';
import type { ListIterator } from './iterator';
import { requireNonNull } from '../core/nulls';
import { sortElements } from './ordering';
import { immutableList } from './immutable';

export interface List<E extends Reference = Reference> extends Collection<E> {}

@javaClass('public interface java.util.List<E> extends Collection<E>', {
  abstract: {
    get: 'E get(int index)',
    set: 'E set(int index, E element)',
    addAt: 'void add(int index, E element)',
    addAllAt: 'boolean addAll(int index, Collection<? extends E> c)',
    removeAt: 'E remove(int index)',
    indexOf: 'int indexOf(Object o)',
    lastIndexOf: 'int lastIndexOf(Object o)',
    listIterator: 'ListIterator<E> listIterator()',
    listIteratorAt: 'ListIterator<E> listIterator(int index)',
    subList: 'List<E> subList(int fromIndex, int toIndex)',
  },
})
export abstract class List<E extends Reference = Reference> extends JavaObject {
  abstract get(index: number): E;
  abstract set(index: number, element: E): E;
  abstract addAt(index: number, element: E): void;
  abstract addAllAt(index: number, other: Collection<E>): boolean;
  abstract removeAt(index: number): E;
  abstract indexOf(element: Reference): number;
  abstract lastIndexOf(element: Reference): number;
  abstract listIterator(): ListIterator<E>;
  abstract listIteratorAt(index: number): ListIterator<E>;
  abstract subList(from: number, to: number): List<E>;

  @java('default void replaceAll(UnaryOperator<E> operator)')
  replaceAll(operator: UnaryOperator<E>): void {
    requireNonNull(operator);
    for (const iterator = this.listIterator(); iterator.hasNext();) iterator.set(operator.apply(iterator.next()));
  }

  @java('default void sort(Comparator<? super E> c)')
  sort(comparator: Comparator<E> | null): void {
    const iterator = this.listIterator();
    for (const element of sortElements(this.toArray(), comparator)) {
      iterator.next();
      iterator.set(element);
    }
  }

  @java('static <E> List<E> of(E... elements)')
  static of<E extends Reference>(elements: readonly E[]): List<E> {
    return immutableList(elements);
  }

  @java('static <E> List<E> copyOf(Collection<? extends E> coll)')
  static copyOf<E extends Reference>(source: Collection<E>): List<E> {
    return immutableList(source.toArray());
  }
}
