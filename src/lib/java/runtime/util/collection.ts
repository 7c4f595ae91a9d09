import { java, javaClass } from '../core/declare';
import type { ObjectArray, Reference } from '../core/values';
import type { Predicate } from '../function/predicate';
import type { IntFunction } from '../function/primitive';
import type { JavaIterable } from '../lang/iterable';
import { JavaObject } from '../lang/object';
import { streams } from '../stream/parts';
import type { Stream } from '../stream/stream';
import { removeMatching } from './iterator';
import { requireNonNull } from '../core/nulls';

// The collection interfaces and classes refer to each other in circles. So that any of them can be loaded first,
// an interface extends only JavaObject, and takes on its parent's methods as a class does.
export interface Collection<E extends Reference = Reference> extends JavaIterable<E> {}

@javaClass('public interface java.util.Collection<E> extends Iterable<E>', {
  abstract: {
    size: 'int size()',
    isEmpty: 'boolean isEmpty()',
    contains: 'boolean contains(Object o)',
    toArray: 'Object[] toArray()',
    toArrayLike: '<T> T[] toArray(T[] a)',
    add: 'boolean add(E e)',
    remove: 'boolean remove(Object o)',
    containsAll: 'boolean containsAll(Collection<?> c)',
    addAll: 'boolean addAll(Collection<? extends E> c)',
    removeAll: 'boolean removeAll(Collection<?> c)',
    retainAll: 'boolean retainAll(Collection<?> c)',
    clear: 'void clear()',
  },
})
export abstract class Collection<E extends Reference = Reference> extends JavaObject {
  abstract size(): number;
  abstract isEmpty(): boolean;
  abstract contains(element: Reference): boolean;
  /** A fresh array, which the caller may keep. */
  abstract toArray(): E[];
  abstract toArrayLike(array: ObjectArray): ObjectArray;
  abstract add(element: E): boolean;
  abstract remove(element: Reference): boolean;
  abstract containsAll(other: Collection): boolean;
  abstract addAll(other: Collection<E>): boolean;
  abstract removeAll(other: Collection): boolean;
  abstract retainAll(other: Collection): boolean;
  abstract clear(): void;

  @java('default <T> T[] toArray(IntFunction<T[]> generator)')
  toArrayMadeBy(generator: IntFunction<ObjectArray>): ObjectArray {
    return this.toArrayLike(requireNonNull(generator).apply(0));
  }

  @java('default boolean removeIf(Predicate<? super E> filter)')
  removeIf(filter: Predicate<E>): boolean {
    requireNonNull(filter);
    return removeMatching(this, (element) => filter.test(element));
  }

  @java('default Stream<E> stream()')
  stream(): Stream<E> {
    return streams.loaded.streamOfCollection(this);
  }

  @java('default Stream<E> parallelStream()')
  parallelStream(): Stream<E> {
    return this.stream();
  }
}
