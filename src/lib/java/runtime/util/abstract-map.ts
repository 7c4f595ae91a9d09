import { javaClass } from '../core/declare';
import { requireNonNull } from '../core/nulls';
import type { Reference } from '../core/values';
import type { BiConsumer } from '../function/consumer';
import { equals, JavaObject, stringOf } from '../lang/object';
import { isA } from './abstract-collection';
import { unsupported } from './checks';
import type { Collection } from './collection';
import { iterate, type JavaIterator } from './iterator';
import type { JavaMap } from './map';
import type { MapEntry } from './map-entry';
import { KeyView, ValueView } from './map-views';
import type { JavaSet } from './set';

export interface AbstractMap<K extends Reference = Reference, V extends Reference = Reference> extends JavaMap<K, V> {}

/** An app's subclass supplies `entrySet`. The library's own also replace the four methods at the end. */
@javaClass('public abstract class java.util.AbstractMap<K, V> implements Map<K, V>', { constructors: 'default' })
export abstract class AbstractMap<K extends Reference = Reference, V extends Reference = Reference> extends JavaObject {
  size(): number {
    return this.entrySet().size();
  }

  isEmpty(): boolean {
    return this.size() === 0;
  }

  containsKey(key: Reference): boolean {
    return this.findEntry(key) !== null;
  }

  containsValue(value: Reference): boolean {
    return this.entries().some((entry) => equals(value, entry.getValue()));
  }

  get(key: Reference): V | null {
    return this.findEntry(key)?.getValue() ?? null;
  }

  put(_key: K, _value: V): V | null {
    return unsupported();
  }

  putAll(other: JavaMap<K, V>): void {
    for (const entry of iterate(other.entrySet())) this.put(entry.getKey(), entry.getValue());
  }

  remove(key: Reference): V | null {
    return this.takeEntry(key)?.getValue() ?? null;
  }

  clear(): void {
    this.entrySet().clear();
  }

  keySet(): JavaSet<K> {
    return new KeyView(this);
  }

  values(): Collection<V> {
    return new ValueView(this);
  }

  forEach(action: BiConsumer<K, V>): void {
    requireNonNull(action);
    this.forEachEntry((entry) => action.accept(entry.getKey(), entry.getValue()));
  }

  override equals(other: Reference): boolean {
    if (!isA<JavaMap>(other, 'Map') || other.size() !== this.size()) return false;
    return this.entries().every(
      (entry) => other.containsKey(entry.getKey()) && equals(entry.getValue(), other.get(entry.getKey())),
    );
  }

  override hashCode(): number {
    return this.entries().reduce((sum, entry) => (sum + entry.hashCode()) | 0, 0);
  }

  override toString(): string {
    const textOf = (part: Reference): string => (part === this ? '(this Map)' : stringOf(part));
    const texts = this.entries().map((entry) => `${textOf(entry.getKey())}=${textOf(entry.getValue())}`);
    return `{${texts.join(', ')}}`;
  }

  entries(): MapEntry<K, V>[] {
    return [...iterate({ iterator: () => this.entryIterator() })];
  }

  entryIterator(): JavaIterator<MapEntry<K, V>> {
    return this.entrySet().iterator();
  }

  forEachEntry(visit: (entry: MapEntry<K, V>) => void): void {
    for (const iterator = this.entryIterator(); iterator.hasNext();) visit(iterator.next());
  }

  findEntry(key: Reference): MapEntry<K, V> | null {
    return this.entries().find((entry) => equals(key, entry.getKey())) ?? null;
  }

  /** Finds and removes. */
  takeEntry(key: Reference): MapEntry<K, V> | null {
    for (const iterator = this.entryIterator(); iterator.hasNext();) {
      const entry = iterator.next();
      if (!equals(key, entry.getKey())) continue;
      iterator.remove();
      return entry;
    }
    return null;
  }
}
