import { java, javaClass } from '../core/declare';
import { lambda } from '../core/lambda';
import { spendFuel } from '../core/machine';
import type { Reference } from '../core/values';
import type { Consumer } from '../function/consumer';
import { IllegalStateException, UnsupportedOperationException } from '../lang/exceptions';
import { JavaObject } from '../lang/object';
import { requireNonNull } from '../core/nulls';
import { unsupported } from './checks';
import { NoSuchElementException } from './exceptions';

const FUEL_PER_ELEMENT = 4;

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
  while (iterator.hasNext()) {
    spendFuel(FUEL_PER_ELEMENT);
    yield iterator.next();
  }
}

/** Removes through the iterator, and tells whether anything went. */
export function removeMatching<E>(
  iterable: { iterator(): JavaIterator<E> },
  matches: (element: E) => boolean,
): boolean {
  let changed = false;
  for (const iterator = iterable.iterator(); iterator.hasNext();) {
    if (!matches(iterator.next())) continue;
    iterator.remove();
    changed = true;
  }
  return changed;
}

@javaClass('public interface java.util.Enumeration<E>', {
  abstract: { hasMoreElements: 'boolean hasMoreElements()', nextElement: 'E nextElement()' },
})
export abstract class Enumeration<E = Reference> extends JavaObject {
  abstract hasMoreElements(): boolean;
  abstract nextElement(): E;
}

export function enumerationOf<E>(iterator: JavaIterator<E>): Enumeration<E> {
  const enumeration = lambda(Enumeration<E>, 'nextElement', () => iterator.next());
  enumeration.hasMoreElements = () => iterator.hasNext();
  return enumeration;
}

/** Shows each element of another iterator as something else. */
export class MappedIterator<Source, E> extends JavaIterator<E> {
  constructor(
    private readonly source: JavaIterator<Source>,
    private readonly convert: (element: Source) => E,
  ) {
    super();
  }

  hasNext(): boolean {
    return this.source.hasNext();
  }

  next(): E {
    return this.convert(this.source.next());
  }

  override remove(): void {
    this.source.remove();
  }
}

/** Goes through a copy of a collection's elements, and so never minds what happens to the collection. */
export class SnapshotIterator<E> extends JavaIterator<E> {
  private cursor = 0;
  private canRemove = false;

  constructor(
    private readonly elements: ArrayLike<E>,
    private readonly removeElement: (element: E) => void = unsupported,
  ) {
    super();
  }

  hasNext(): boolean {
    return this.cursor < this.elements.length;
  }

  next(): E {
    if (!this.hasNext()) throw new NoSuchElementException();
    this.canRemove = true;
    return this.elements[this.cursor++];
  }

  override remove(): void {
    if (!this.canRemove) throw new IllegalStateException();
    this.canRemove = false;
    this.removeElement(this.elements[this.cursor - 1]);
  }
}
