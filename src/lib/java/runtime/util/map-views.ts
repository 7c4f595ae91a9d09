// The live collections through which a map shows its keys, values and entries.
import { javaClass } from '../core/declare';
import type { Reference } from '../core/values';
import type { Consumer } from '../function/consumer';
import { equals } from '../lang/object';
import { AbstractCollection, AbstractSet } from './abstract-collection';
import type { AbstractMap } from './abstract-map';
import { unsupported } from './checks';
import { MappedIterator, type JavaIterator } from './iterator';
import { isEntry, type MapEntry } from './map-entry';

/** A set whose elements are a map's keys. */
export abstract class MapBackedSet<
  E extends Reference,
  Backing extends AbstractMap<E> = AbstractMap<E>,
> extends AbstractSet<E> {
  constructor(protected map: Backing) {
    super();
  }

  override size(): number {
    return this.map.size();
  }

  override contains(element: Reference): boolean {
    return this.map.containsKey(element);
  }

  /** Each key maps to the set itself, for want of anything that needs storing. */
  override add(element: E): boolean {
    return this.map.put(element, this) === null;
  }

  override remove(element: Reference): boolean {
    return this.map.takeEntry(element) !== null;
  }

  override clear(): void {
    this.map.clear();
  }

  override iterator(): JavaIterator<E> {
    return new MappedIterator(this.map.entryIterator(), keyOf);
  }
}

@javaClass('private static class java.util.Collections$SetFromMap<E> extends AbstractSet<E>')
export class SetFromMap<E extends Reference> extends MapBackedSet<E> {}

@javaClass('final class java.util.HashMap$KeySet<K> extends AbstractSet<K>')
export class KeyView<K extends Reference> extends MapBackedSet<K> {
  override add(): boolean {
    return unsupported();
  }

  override forEach(action: Consumer<K>): void {
    this.map.forEachEntry((entry) => action.accept(entry.getKey()));
  }
}

@javaClass('final class java.util.HashMap$Values<V> extends AbstractCollection<V>')
export class ValueView<V extends Reference> extends AbstractCollection<V> {
  constructor(private readonly map: AbstractMap<Reference, V>) {
    super();
  }

  override size(): number {
    return this.map.size();
  }

  override clear(): void {
    this.map.clear();
  }

  override iterator(): JavaIterator<V> {
    return new MappedIterator(this.map.entryIterator(), valueOf);
  }

  override forEach(action: Consumer<V>): void {
    this.map.forEachEntry((entry) => action.accept(entry.getValue()));
  }
}

@javaClass('final class java.util.HashMap$EntrySet<K, V> extends AbstractSet<Map.Entry<K, V>>')
export class EntryView<K extends Reference, V extends Reference> extends AbstractSet<MapEntry<K, V>> {
  constructor(private readonly map: AbstractMap<K, V>) {
    super();
  }

  override size(): number {
    return this.map.size();
  }

  override contains(wanted: Reference): boolean {
    return isEntry(wanted) && equals(this.map.findEntry(wanted.getKey()), wanted);
  }

  override clear(): void {
    this.map.clear();
  }

  override iterator(): JavaIterator<MapEntry<K, V>> {
    return this.map.entryIterator();
  }

  override forEach(action: Consumer<MapEntry<K, V>>): void {
    this.map.forEachEntry((entry) => action.accept(entry));
  }
}

function keyOf<K extends Reference>(entry: MapEntry<K>): K {
  return entry.getKey();
}

function valueOf<V extends Reference>(entry: MapEntry<Reference, V>): V {
  return entry.getValue();
}
