import { javaClass } from '../core/declare';
import type { Reference } from '../core/values';
import { JavaObject } from '../lang/object';
import type { Comparator } from './comparator';
import type { JavaIterator } from './iterator';
import type { JavaSet } from './set';

export interface SortedSet<E extends Reference = Reference> extends JavaSet<E> {}

@javaClass('public interface java.util.SortedSet<E> extends Set<E>', {
  abstract: {
    comparator: 'Comparator<? super E> comparator()',
    first: 'E first()',
    last: 'E last()',
    subSet: 'SortedSet<E> subSet(E fromElement, E toElement)',
    headSet: 'SortedSet<E> headSet(E toElement)',
    tailSet: 'SortedSet<E> tailSet(E fromElement)',
  },
})
export abstract class SortedSet<E extends Reference = Reference> extends JavaObject {
  abstract comparator(): Comparator<E> | null;
  abstract first(): E;
  abstract last(): E;
  abstract subSet(from: E, to: E): SortedSet<E>;
  abstract headSet(to: E): SortedSet<E>;
  abstract tailSet(from: E): SortedSet<E>;
}

@javaClass('public interface java.util.NavigableSet<E> extends SortedSet<E>', {
  abstract: {
    lower: 'E lower(E e)',
    floor: 'E floor(E e)',
    ceiling: 'E ceiling(E e)',
    higher: 'E higher(E e)',
    pollFirst: 'E pollFirst()',
    pollLast: 'E pollLast()',
    descendingSet: 'NavigableSet<E> descendingSet()',
    descendingIterator: 'Iterator<E> descendingIterator()',
    setBetween: 'NavigableSet<E> subSet(E fromElement, boolean fromInclusive, E toElement, boolean toInclusive)',
    setUpTo: 'NavigableSet<E> headSet(E toElement, boolean inclusive)',
    setFrom: 'NavigableSet<E> tailSet(E fromElement, boolean inclusive)',
  },
})
export abstract class NavigableSet<E extends Reference = Reference> extends SortedSet<E> {
  abstract lower(element: E): E | null;
  abstract floor(element: E): E | null;
  abstract ceiling(element: E): E | null;
  abstract higher(element: E): E | null;
  abstract pollFirst(): E | null;
  abstract pollLast(): E | null;
  abstract descendingSet(): NavigableSet<E>;
  abstract descendingIterator(): JavaIterator<E>;
  abstract setBetween(from: E, includesFrom: boolean, to: E, includesTo: boolean): NavigableSet<E>;
  abstract setUpTo(to: E, inclusive: boolean): NavigableSet<E>;
  abstract setFrom(from: E, inclusive: boolean): NavigableSet<E>;
}
