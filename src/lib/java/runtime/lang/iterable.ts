import { java, javaClass } from '../core/declare';
import { requireNonNull } from '../core/nulls';
import type { Reference } from '../core/values';
import type { JavaIterator } from '../util/iterator';
import { JavaObject } from './object';

@javaClass('public interface java.lang.Iterable<T>', { abstract: { iterator: 'Iterator<T> iterator()' } })
export abstract class JavaIterable<T extends Reference = Reference> extends JavaObject {
  abstract iterator(): JavaIterator<T>;

  @java('default void forEach(Consumer<? super T> action)')
  forEach(action: { accept(element: T): void } | null): void {
    const consumer = requireNonNull(action);
    for (const iterator = this.iterator(); iterator.hasNext();) consumer.accept(iterator.next());
  }
}

export function elementsOf<T extends Reference>(iterable: JavaIterable<T>): T[] {
  const elements: T[] = [];
  for (const iterator = iterable.iterator(); iterator.hasNext();) elements.push(iterator.next());
  return elements;
}
