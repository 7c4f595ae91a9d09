import { checkArrayIndex, checkArrayStore } from '../core/arrays';
import { javaClass } from '../core/declare';
import { spendFuel } from '../core/machine';
import type { ObjectArray, Reference } from '../core/values';
import { AbstractList } from './abstract-list';
import { NoSuchElementException } from './exceptions';
import { JavaIterator } from './iterator';

/** What `Arrays.asList` returns: a list that reads and writes an array. */
@javaClass(
  'private static class java.util.Arrays$ArrayList<E> extends AbstractList<E> implements RandomAccess, Serializable',
)
export class FixedSizeList<E extends Reference = Reference> extends AbstractList<E> {
  constructor(private readonly array: ObjectArray<E>) {
    super();
  }

  override size(): number {
    return this.array.length;
  }

  get(index: number): E {
    checkArrayIndex(this.array, index);
    return this.array[index];
  }

  override set(index: number, element: E): E {
    const previous = this.get(index);
    this.array[index] = checkArrayStore(this.array, element);
    return previous;
  }

  override iterator(): JavaIterator<E> {
    return new ArrayIterator(this.array);
  }

  override toArray(): E[] {
    spendFuel(this.array.length);
    return this.array.slice();
  }
}

/** It keeps the `remove` of `Iterator`, whose exception has a message. That of a list's `remove` has none. */
class ArrayIterator<E extends Reference> extends JavaIterator<E> {
  private cursor = 0;

  constructor(private readonly array: ObjectArray<E>) {
    super();
  }

  hasNext(): boolean {
    return this.cursor < this.array.length;
  }

  next(): E {
    if (!this.hasNext()) throw new NoSuchElementException();
    return this.array[this.cursor++];
  }
}
