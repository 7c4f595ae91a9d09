import { java, javaClass } from '../core/declare';
import type { Reference } from '../core/values';
import { JavaObject } from '../lang/object';
import type { Collection } from './collection';
import { immutableSet } from './immutable';

export interface JavaSet<E extends Reference = Reference> extends Collection<E> {}

@javaClass('public interface java.util.Set<E> extends Collection<E>')
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- The merged interface uses E.
export abstract class JavaSet<E extends Reference = Reference> extends JavaObject {
  @java('static <E> Set<E> of(E... elements)')
  static of<E extends Reference>(elements: readonly E[]): JavaSet<E> {
    return immutableSet(elements, 'refuse');
  }

  @java('static <E> Set<E> copyOf(Collection<? extends E> coll)')
  static copyOf<E extends Reference>(source: Collection<E>): JavaSet<E> {
    return immutableSet(source.toArray(), 'drop');
  }
}
