import { javaClass } from '../core/declare';
import type { Reference } from '../core/values';
import { IndexOutOfBoundsException } from '../lang/exceptions';
import { AbstractList } from './abstract-list';
import type { Comparator } from './comparator';
import type { JavaIterator } from './iterator';
import { readOnly } from './unmodifiable';

/** One element, any number of times: `emptyList`, `singletonList` and `nCopies`. */
@javaClass(
  'private static class java.util.Collections$CopiesList<E> extends AbstractList<E> implements RandomAccess, Serializable',
)
export class RepeatedList<E extends Reference> extends AbstractList<E> {
  constructor(
    private readonly count: number,
    private readonly element: E,
    private readonly describeBadIndex: (index: number) => string,
  ) {
    super();
  }

  override size(): number {
    return this.count;
  }

  get(index: number): E {
    if (index < 0 || index >= this.count) throw new IndexOutOfBoundsException(this.describeBadIndex(index));
    return this.element;
  }

  /** A singleton's iterator refuses to remove even before its first element. */
  override iterator(): JavaIterator<E> {
    return this.count === 1 ? readOnly(super.iterator()) : super.iterator();
  }

  /** An empty list or a singleton may be sorted, though it cannot be changed. */
  override sort(comparator: Comparator<E> | null): void {
    if (this.count > 1) super.sort(comparator);
  }
}
