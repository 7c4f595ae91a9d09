import { java, javaClass } from '../core/declare';
import type { Reference } from '../core/values';
import type { Consumer } from '../function/consumer';
import { UnsupportedOperationException } from '../lang/exceptions';
import { JavaObject } from '../lang/object';
import { requireNonNull } from '../core/nulls';

@javaClass('public interface java.util.Iterator<E>', { abstract: { hasNext: 'boolean hasNext()', next: 'E next()' } })
export abstract class JavaIterator<E = Reference> extends JavaObject {
  abstract hasNext(): boolean;
  abstract next(): E;

  @java('default void remove()')
  remove(): void {
    throw new UnsupportedOperationException('remove');
  }

  @java('default void forEachRemaining(Consumer<? super E> action)')
  forEachRemaining(action: Consumer<E>): void {
    requireNonNull(action);
    while (this.hasNext()) {
      action.accept(this.next());
    }
  }
}

@javaClass('public interface java.util.ListIterator<E> extends Iterator<E>', {
  abstract: {
    hasPrevious: 'boolean hasPrevious()',
    previous: 'E previous()',
    nextIndex: 'int nextIndex()',
    previousIndex: 'int previousIndex()',
    set: 'void set(E e)',
    add: 'void add(E e)',
  },
})
export abstract class ListIterator<E = Reference> extends JavaIterator<E> {
  abstract hasPrevious(): boolean;
  abstract previous(): E;
  abstract nextIndex(): number;
  abstract previousIndex(): number;
  abstract set(element: E): void;
  abstract add(element: E): void;
}

/** Lets TypeScript loop over any Java Iterable: `for (const name of iterate(names))`. */
export function* iterate<E>(iterable: { iterator(): JavaIterator<E> }): Generator<E, void> {
  const iterator = requireNonNull(iterable).iterator();
  while (iterator.hasNext()) yield iterator.next();
}

/** Removes through the iterator, and tells whether anything went. */
export function removeMatching<E>(iterable: { iterator(): JavaIterator<E> }, matches: (element: E) => boolean): boolean {
  let changed = false;
  for (const iterator = iterable.iterator(); iterator.hasNext(); ) {
    if (!matches(iterator.next())) continue;
    iterator.remove();
    changed = true;
  }
  return changed;
}
