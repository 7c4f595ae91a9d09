import { java, javaClass } from '../core/declare';
import type { Reference } from '../core/values';
import type { BiConsumer } from '../function/consumer';
import type { BiFunction, JavaFunction } from '../function/function';
import { equals, JavaObject } from '../lang/object';
import type { Collection } from './collection';
import { iterate } from './iterator';
import { SimpleImmutableEntry, type MapEntry } from './map-entry';
import { requireNonNull } from '../core/nulls';
import type { JavaSet } from './set';
import { immutableMap } from './immutable';
import { overloads } from './overloads';

/** `Map.of` takes no more than this. */
const MOST_PAIRS = 10;

@javaClass('public interface java.util.Map<K, V>', {
  abstract: {
    size: 'int size()',
    isEmpty: 'boolean isEmpty()',
    containsKey: 'boolean containsKey(Object key)',
    containsValue: 'boolean containsValue(Object value)',
    get: 'V get(Object key)',
    put: 'V put(K key, V value)',
    remove: 'V remove(Object key)',
    putAll: 'void putAll(Map<? extends K, ? extends V> m)',
    clear: 'void clear()',
    keySet: 'Set<K> keySet()',
    values: 'Collection<V> values()',
    entrySet: 'Set<Map.Entry<K, V>> entrySet()',
  },
})
export abstract class JavaMap<K extends Reference = Reference, V extends Reference = Reference> extends JavaObject {
  abstract size(): number;
  abstract isEmpty(): boolean;
  abstract containsKey(key: Reference): boolean;
  abstract containsValue(value: Reference): boolean;
  abstract get(key: Reference): V | null;
  abstract put(key: K, value: V): V | null;
  abstract remove(key: Reference): V | null;
  abstract putAll(other: JavaMap<K, V>): void;
  abstract clear(): void;
  abstract keySet(): JavaSet<K>;
  abstract values(): Collection<V>;
  abstract entrySet(): JavaSet<MapEntry<K, V>>;

  @java('default V getOrDefault(Object key, V defaultValue)')
  getOrDefault(key: Reference, defaultValue: V): V | null {
    return this.get(key) ?? (this.containsKey(key) ? null : defaultValue);
  }

  @java('default void forEach(BiConsumer<? super K, ? super V> action)')
  forEach(action: BiConsumer<K, V>): void {
    requireNonNull(action);
    for (const entry of iterate(this.entrySet())) action.accept(entry.getKey(), entry.getValue());
  }

  @java('default void replaceAll(BiFunction<? super K, ? super V, ? extends V> function)')
  replaceAll(replacer: BiFunction<K, V, V>): void {
    requireNonNull(replacer);
    for (const entry of iterate(this.entrySet())) entry.setValue(replacer.apply(entry.getKey(), entry.getValue()));
  }

  @java('default V putIfAbsent(K key, V value)')
  putIfAbsent(key: K, value: V): V | null {
    return this.get(key) ?? this.put(key, value);
  }

  @java('default boolean remove(Object key, Object value)')
  removeMapping(key: Reference, value: Reference): boolean {
    if (!hasMapping(this, key, value)) return false;
    this.remove(key);
    return true;
  }

  @java('default V replace(K key, V value)')
  replace(key: K, value: V): V | null {
    return this.containsKey(key) ? this.put(key, value) : null;
  }

  @java('default boolean replace(K key, V oldValue, V newValue)')
  replaceMapping(key: K, oldValue: V, newValue: V): boolean {
    if (!hasMapping(this, key, oldValue)) return false;
    this.put(key, newValue);
    return true;
  }

  @java('default V computeIfAbsent(K key, Function<? super K, ? extends V> mappingFunction)')
  computeIfAbsent(key: K, mapping: JavaFunction<K, V>): V | null {
    requireNonNull(mapping);
    const present = this.get(key);
    if (present !== null) return present;
    const value = mapping.apply(key);
    if (value !== null) this.put(key, value);
    return value;
  }

  @java('default V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> remappingFunction)')
  computeIfPresent(key: K, remapping: BiFunction<K, V, V>): V | null {
    requireNonNull(remapping);
    const present = this.get(key);
    return present === null ? null : putOrRemove(this, key, remapping.apply(key, present));
  }

  @java('default V compute(K key, BiFunction<? super K, ? super V, ? extends V> remappingFunction)')
  compute(key: K, remapping: BiFunction<K, V | null, V>): V | null {
    return putOrRemove(this, key, requireNonNull(remapping).apply(key, this.get(key)));
  }

  @java('default V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> remappingFunction)')
  merge(key: K, value: V, remapping: BiFunction<V, V, V>): V | null {
    requireNonNull(value);
    requireNonNull(remapping);
    const present = this.get(key);
    return putOrRemove(this, key, present === null ? value : remapping.apply(present, value));
  }

  @overloads(
    Array.from({ length: MOST_PAIRS + 1 }, (_, pairs) => `static <K, V> Map<K, V> of(${pairParameters(pairs)})`),
  )
  static of(...keysAndValues: Reference[]): JavaMap {
    const keys = keysAndValues.filter((_, index) => index % 2 === 0);
    return immutableMap(keys.map((key, index) => JavaMap.entry(key, keysAndValues[index * 2 + 1])));
  }

  @java('static <K, V> Map<K, V> ofEntries(Map.Entry<? extends K, ? extends V>... entries)')
  static ofEntries(entries: MapEntry[]): JavaMap {
    return immutableMap(entries);
  }

  @java('static <K, V> Map.Entry<K, V> entry(K k, V v)')
  static entry(key: Reference, value: Reference): MapEntry {
    return new SimpleImmutableEntry(requireNonNull(key), requireNonNull(value));
  }

  @java('static <K, V> Map<K, V> copyOf(Map<? extends K, ? extends V> map)')
  static copyOf(source: JavaMap): JavaMap {
    return immutableMap(source.entrySet().toArray());
  }
}

function hasMapping(map: JavaMap, key: Reference, value: Reference): boolean {
  return equals(map.get(key), value) && (value !== null || map.containsKey(key));
}

function putOrRemove<K extends Reference, V extends Reference>(map: JavaMap<K, V>, key: K, value: V): V {
  if (value === null) map.remove(key);
  else map.put(key, value);
  return value;
}

function pairParameters(pairs: number): string {
  return Array.from({ length: pairs }, (_, index) => `K k${index + 1}, V v${index + 1}`).join(', ');
}
