// Live views that let a collection be read and refuse every change, even one that would change nothing.
import { javaClass } from '../core/declare';
import type { Reference } from '../core/values';
import { AbstractCollection, AbstractSet } from './abstract-collection';
import { AbstractList } from './abstract-list';
import { AbstractMap } from './abstract-map';
import { unsupported } from './checks';
import type { Collection } from './collection';
import { MappedIterator, type JavaIterator, type ListIterator } from './iterator';
import type { List } from './list';
import type { JavaMap } from './map';
import { SimpleImmutableEntry, type MapEntry } from './map-entry';
import type { JavaSet } from './set';

const COLLECTION_CHANGES = ['add', 'addAll', 'remove', 'removeAll', 'removeIf', 'retainAll', 'clear'];
const LIST_CHANGES = [...COLLECTION_CHANGES, 'set', 'addAt', 'addAllAt', 'removeAt', 'replaceAll', 'sort'];
const MAP_CHANGES = [
  ...['put', 'putAll', 'putIfAbsent', 'remove', 'removeMapping', 'clear', 'replace', 'replaceMapping', 'replaceAll'],
  ...['compute', 'computeIfAbsent', 'computeIfPresent', 'merge'],
];

function refuses(keys: readonly string[]): (type: { prototype: object }) => void {
  return ({ prototype }) => {
    for (const key of keys) Reflect.set(prototype, key, unsupported);
  };
}

/** Takes away an iterator's means of changing its collection. The iterator must be one that nobody else holds. */
export function readOnly<Iterator extends JavaIterator<unknown>>(iterator: Iterator): Iterator {
  return Object.assign(iterator, { remove: unsupported, set: unsupported, add: unsupported });
}

@javaClass(
  'static class java.util.Collections$UnmodifiableCollection<E> extends AbstractCollection<E> implements Serializable',
)
@refuses(COLLECTION_CHANGES)
export class UnmodifiableCollection<E extends Reference = Reference> extends AbstractCollection<E> {
  constructor(private readonly source: Collection<E>) {
    super();
  }

  override size(): number {
    return this.source.size();
  }

  override iterator(): JavaIterator<E> {
    return readOnly(this.source.iterator());
  }
}

@javaClass('static class java.util.Collections$UnmodifiableSet<E> extends AbstractSet<E> implements Serializable')
@refuses(COLLECTION_CHANGES)
export class UnmodifiableSet<E extends Reference = Reference> extends AbstractSet<E> {
  constructor(
    private readonly source: Collection<E>,
    private readonly protect = (element: E): E => element,
  ) {
    super();
  }

  override size(): number {
    return this.source.size();
  }

  override contains(element: Reference): boolean {
    return this.source.contains(element);
  }

  override iterator(): JavaIterator<E> {
    return readOnly(new MappedIterator(this.source.iterator(), this.protect));
  }
}

@javaClass(
  'static class java.util.Collections$UnmodifiableList<E> extends AbstractList<E> implements RandomAccess, Serializable',
)
@refuses(LIST_CHANGES)
export class UnmodifiableList<E extends Reference = Reference> extends AbstractList<E> {
  constructor(private readonly source: List<E>) {
    super();
  }

  override size(): number {
    return this.source.size();
  }

  get(index: number): E {
    return this.source.get(index);
  }

  override toArray(): E[] {
    return this.source.toArray();
  }

  override iterator(): JavaIterator<E> {
    return readOnly(this.source.iterator());
  }

  override listIteratorAt(index: number): ListIterator<E> {
    return readOnly(this.source.listIteratorAt(index));
  }

  override subList(from: number, to: number): List<E> {
    return new UnmodifiableList(this.source.subList(from, to));
  }
}

@javaClass('static class java.util.Collections$UnmodifiableMap<K, V> extends AbstractMap<K, V> implements Serializable')
@refuses(MAP_CHANGES)
export class UnmodifiableMap<K extends Reference = Reference, V extends Reference = Reference> extends AbstractMap<
  K,
  V
> {
  constructor(private readonly source: JavaMap<K, V>) {
    super();
  }

  override size(): number {
    return this.source.size();
  }

  override containsKey(key: Reference): boolean {
    return this.source.containsKey(key);
  }

  override get(key: Reference): V | null {
    return this.source.get(key);
  }

  override keySet(): JavaSet<K> {
    return new UnmodifiableSet(this.source.keySet());
  }

  override values(): Collection<V> {
    return new UnmodifiableCollection(this.source.values());
  }

  override entrySet(): JavaSet<MapEntry<K, V>> {
    return new UnmodifiableSet(
      this.source.entrySet(),
      (entry) => new SimpleImmutableEntry(entry.getKey(), entry.getValue()),
    );
  }
}
