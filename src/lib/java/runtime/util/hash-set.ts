import { java, javaClass } from '../core/declare';
import { requireReceiver } from '../core/nulls';
import type { Reference } from '../core/values';
import { DEFAULT_CAPACITY, DEFAULT_LOAD_FACTOR } from './bucket-map';
import type { Collection } from './collection';
import { HashMap } from './hash-map';
import { LinkedHashMap } from './linked-hash-map';
import { MapBackedSet } from './map-views';

@javaClass('public class java.util.HashSet<E> extends AbstractSet<E> implements Set<E>, Cloneable, Serializable', {
  constructors: 'default',
})
export class HashSet<E extends Reference = Reference> extends MapBackedSet<E, HashMap<E>> {
  constructor(map = new HashMap<E>()) {
    super(map);
  }

  @java('public HashSet(int initialCapacity)')
  @java('public HashSet(int initialCapacity, float loadFactor)')
  initWithCapacity(capacity: number, loadFactor?: number): void {
    this.map.initWithCapacity(capacity, loadFactor);
  }

  @java('public HashSet(Collection<? extends E> c)')
  initFrom(source: Collection<E>): void {
    const size = requireReceiver(source, 'int java.util.Collection.size()', 'interface').size();
    this.map.initWithCapacity(Math.max(Math.trunc(size / DEFAULT_LOAD_FACTOR) + 1, DEFAULT_CAPACITY));
    this.addAll(source);
  }

  @java('public Object clone()')
  override clone(): HashSet<E> {
    return new HashSet(this.map.clone());
  }
}

@javaClass('public class java.util.LinkedHashSet<E> extends HashSet<E> implements Set<E>, Cloneable, Serializable', {
  constructors: 'inherited',
})
export class LinkedHashSet<E extends Reference = Reference> extends HashSet<E> {
  constructor(map: HashMap<E> = new LinkedHashMap<E>()) {
    super(map);
  }

  override clone(): LinkedHashSet<E> {
    return new LinkedHashSet(this.map.clone());
  }
}
