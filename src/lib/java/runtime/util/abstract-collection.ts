import { checkArrayStore, newArray } from '../core/arrays';
import { javaClass } from '../core/declare';
import { requireNonNull, requireReceiver } from '../core/nulls';
import { elementTypeOf, isInstance, libraryClass } from '../core/types';
import type { ObjectArray, Reference } from '../core/values';
import { equals, hashCode, JavaObject, stringOf } from '../lang/object';
import { unsupported } from './checks';
import type { Collection } from './collection';
import { iterate, removeMatching } from './iterator';

export interface AbstractCollection<E extends Reference = Reference> extends Collection<E> {}

@javaClass('public abstract class java.util.AbstractCollection<E> implements Collection<E>', {
  constructors: 'default',
})
export abstract class AbstractCollection<E extends Reference = Reference> extends JavaObject {
  isEmpty(): boolean {
    return this.size() === 0;
  }

  contains(wanted: Reference): boolean {
    for (const element of iterate(this)) if (equals(wanted, element)) return true;
    return false;
  }

  toArray(): E[] {
    return [...iterate(this)];
  }

  toArrayLike(array: ObjectArray): ObjectArray {
    const elements = this.toArray();
    const fits = array.length >= elements.length;
    const target = fits ? array : (newArray(elementTypeOf(array), elements.length) as ObjectArray);
    elements.forEach((element, index) => (target[index] = checkArrayStore(target, element)));
    if (target.length > elements.length) target[elements.length] = null;
    return target;
  }

  add(_element: E): boolean {
    return unsupported();
  }

  remove(unwanted: Reference): boolean {
    for (const iterator = this.iterator(); iterator.hasNext();) {
      if (!equals(unwanted, iterator.next())) continue;
      iterator.remove();
      return true;
    }
    return false;
  }

  containsAll(other: Collection): boolean {
    return elementsOf(other).every((element) => this.contains(element));
  }

  addAll(other: Collection<E>): boolean {
    let changed = false;
    for (const element of iterate(other)) changed = this.add(element) || changed;
    return changed;
  }

  removeAll(other: Collection): boolean {
    requireNonNull(other);
    return this.removeWhere((element) => other.contains(element));
  }

  retainAll(other: Collection): boolean {
    requireNonNull(other);
    return this.removeWhere((element) => !other.contains(element));
  }

  clear(): void {
    this.removeWhere(() => true);
  }

  override toString(): string {
    const texts = this.toArray().map((element) =>
      element === (this as Reference) ? '(this Collection)' : stringOf(element),
    );
    return `[${texts.join(', ')}]`;
  }

  protected removeWhere(matches: (element: E) => boolean): boolean {
    return removeMatching(this, matches);
  }
}

@javaClass('public abstract class java.util.AbstractSet<E> extends AbstractCollection<E> implements Set<E>', {
  constructors: 'default',
})
export abstract class AbstractSet<E extends Reference = Reference> extends AbstractCollection<E> {
  /** Goes through the smaller of the two, which decides whose idea of equality counts. */
  override removeAll(other: Collection): boolean {
    if (this.size() <= other.size()) return super.removeAll(other);
    return other.toArray().filter((element) => this.remove(element)).length > 0;
  }

  override equals(other: Reference): boolean {
    if (!isA<Collection>(other, 'Set')) return false;
    return other.size() === this.size() && this.containsAll(other);
  }

  override hashCode(): number {
    return this.toArray().reduce((sum, element) => (sum + hashCode(element)) | 0, 0);
  }
}

/** The elements of a collection that the app passed in, which may be null. */
export function elementsOf<E extends Reference>(collection: Collection<E> | null): E[] {
  return requireReceiver(collection, 'java.lang.Object[] java.util.Collection.toArray()', 'interface').toArray();
}

/** Tests for an interface by name: a base class cannot import one whose factories make its subclasses. */
export function isA<Instance extends Reference>(
  value: Reference,
  name: 'List' | 'Set' | 'Map' | 'SortedSet' | 'SortedMap',
): value is Instance {
  return isInstance(value, libraryClass(`java.util.${name}`));
}
