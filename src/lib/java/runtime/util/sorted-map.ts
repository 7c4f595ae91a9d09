import { javaClass } from '../core/declare';
import type { Reference } from '../core/values';
import { JavaObject } from '../lang/object';
import type { Comparator } from './comparator';
import type { JavaMap } from './map';
import type { MapEntry } from './map-entry';
import type { NavigableSet } from './sorted-set';

export interface SortedMap<K extends Reference = Reference, V extends Reference = Reference> extends JavaMap<K, V> {}

@javaClass('public interface java.util.SortedMap<K, V> extends Map<K, V>', {
  abstract: {
    comparator: 'Comparator<? super K> comparator()',
    firstKey: 'K firstKey()',
    lastKey: 'K lastKey()',
    subMap: 'SortedMap<K, V> subMap(K fromKey, K toKey)',
    headMap: 'SortedMap<K, V> headMap(K toKey)',
    tailMap: 'SortedMap<K, V> tailMap(K fromKey)',
  },
})
export abstract class SortedMap<K extends Reference = Reference, V extends Reference = Reference> extends JavaObject {
  abstract comparator(): Comparator<K> | null;
  abstract firstKey(): K;
  abstract lastKey(): K;
  abstract subMap(from: K, to: K): SortedMap<K, V>;
  abstract headMap(to: K): SortedMap<K, V>;
  abstract tailMap(from: K): SortedMap<K, V>;
}

@javaClass('public interface java.util.NavigableMap<K, V> extends SortedMap<K, V>', {
  abstract: {
    lowerEntry: 'Map.Entry<K, V> lowerEntry(K key)',
    lowerKey: 'K lowerKey(K key)',
    floorEntry: 'Map.Entry<K, V> floorEntry(K key)',
    floorKey: 'K floorKey(K key)',
    ceilingEntry: 'Map.Entry<K, V> ceilingEntry(K key)',
    ceilingKey: 'K ceilingKey(K key)',
    higherEntry: 'Map.Entry<K, V> higherEntry(K key)',
    higherKey: 'K higherKey(K key)',
    firstEntry: 'Map.Entry<K, V> firstEntry()',
    lastEntry: 'Map.Entry<K, V> lastEntry()',
    pollFirstEntry: 'Map.Entry<K, V> pollFirstEntry()',
    pollLastEntry: 'Map.Entry<K, V> pollLastEntry()',
    descendingMap: 'NavigableMap<K, V> descendingMap()',
    navigableKeySet: 'NavigableSet<K> navigableKeySet()',
    descendingKeySet: 'NavigableSet<K> descendingKeySet()',
    mapBetween: 'NavigableMap<K, V> subMap(K fromKey, boolean fromInclusive, K toKey, boolean toInclusive)',
    mapUpTo: 'NavigableMap<K, V> headMap(K toKey, boolean inclusive)',
    mapFrom: 'NavigableMap<K, V> tailMap(K fromKey, boolean inclusive)',
  },
})
export abstract class NavigableMap<K extends Reference = Reference, V extends Reference = Reference> extends SortedMap<
  K,
  V
> {
  abstract lowerEntry(key: K): MapEntry<K, V> | null;
  abstract lowerKey(key: K): K | null;
  abstract floorEntry(key: K): MapEntry<K, V> | null;
  abstract floorKey(key: K): K | null;
  abstract ceilingEntry(key: K): MapEntry<K, V> | null;
  abstract ceilingKey(key: K): K | null;
  abstract higherEntry(key: K): MapEntry<K, V> | null;
  abstract higherKey(key: K): K | null;
  abstract firstEntry(): MapEntry<K, V> | null;
  abstract lastEntry(): MapEntry<K, V> | null;
  abstract pollFirstEntry(): MapEntry<K, V> | null;
  abstract pollLastEntry(): MapEntry<K, V> | null;
  abstract descendingMap(): NavigableMap<K, V>;
  abstract navigableKeySet(): NavigableSet<K>;
  abstract descendingKeySet(): NavigableSet<K>;
  abstract mapBetween(from: K, includesFrom: boolean, to: K, includesTo: boolean): NavigableMap<K, V>;
  abstract mapUpTo(to: K, inclusive: boolean): NavigableMap<K, V>;
  abstract mapFrom(from: K, inclusive: boolean): NavigableMap<K, V>;
}
