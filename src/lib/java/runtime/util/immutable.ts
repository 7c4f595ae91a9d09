// What `List.of`, `Set.of` and `Map.of` return. They hold no null, and refuse even to look for one.
import { requireNonNull } from '../core/nulls';
import type { Reference } from '../core/values';
import { IllegalArgumentException, IndexOutOfBoundsException } from '../lang/exceptions';
import { stringOf } from '../lang/object';
import { FixedSizeList } from './fixed-size-list';
import { HashMap } from './hash-map';
import { HashSet } from './hash-set';
import type { List } from './list';
import type { JavaMap } from './map';
import type { MapEntry } from './map-entry';
import type { JavaSet } from './set';
import { UnmodifiableList, UnmodifiableMap, UnmodifiableSet } from './unmodifiable';

class ImmutableList<E extends Reference> extends UnmodifiableList<E> {
  /** Java keeps one or two elements in fields rather than in an array, and words a bad index differently then. */
  override get(index: number): E {
    const size = this.size();
    const isBad = index < 0 || index >= size;
    if (isBad && (size === 1 || size === 2)) throw new IndexOutOfBoundsException(`Index: ${index} Size: ${size}`);
    return super.get(index);
  }

  override indexOf(wanted: Reference): number {
    return super.indexOf(requireNonNull(wanted));
  }
}

class NullRefusingMap<K extends Reference, V extends Reference> extends HashMap<K, V> {
  protected override hashOf(key: Reference): number {
    return super.hashOf(requireNonNull(key));
  }
}

export function immutableList<E extends Reference>(elements: readonly E[]): List<E> {
  return new ImmutableList(new FixedSizeList(elements.map((element) => requireNonNull(element))));
}

export function immutableSet<E extends Reference>(elements: readonly E[], duplicates: 'refuse' | 'drop'): JavaSet<E> {
  const set = new HashSet<E>(new NullRefusingMap());
  for (const element of requireNonNull(elements)) {
    const isNew = set.add(element);
    if (!isNew && duplicates === 'refuse')
      throw new IllegalArgumentException(`duplicate element: ${stringOf(element)}`);
  }
  return new UnmodifiableSet(set);
}

export function immutableMap(entries: readonly MapEntry[]): JavaMap {
  const map = new NullRefusingMap();
  for (const entry of requireNonNull(entries)) {
    const previous = map.put(entry.getKey(), requireNonNull(entry.getValue()));
    if (previous !== null) throw new IllegalArgumentException(`duplicate key: ${stringOf(entry.getKey())}`);
  }
  return new UnmodifiableMap(map);
}
