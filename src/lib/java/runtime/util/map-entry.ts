import { java, javaClass } from '../core/declare';
import { isInstance } from '../core/types';
import type { Reference } from '../core/values';
import { UnsupportedOperationException } from '../lang/exceptions';
import { equals, hashCode, JavaObject, stringOf } from '../lang/object';
import { Comparator, comparatorOf } from './comparator';
import { requireNonNull } from '../core/nulls';

@javaClass('public interface java.util.Map$Entry<K, V>', {
  abstract: { getKey: 'K getKey()', getValue: 'V getValue()', setValue: 'V setValue(V value)' },
})
export abstract class MapEntry<K extends Reference = Reference, V extends Reference = Reference> extends JavaObject {
  abstract getKey(): K;
  abstract getValue(): V;
  abstract setValue(value: V): V;

  @java('static <K extends Comparable<? super K>, V> Comparator<Map.Entry<K, V>> comparingByKey()')
  @java('static <K, V> Comparator<Map.Entry<K, V>> comparingByKey(Comparator<? super K> cmp)')
  static comparingByKey(order = Comparator.naturalOrder()): Comparator<MapEntry> {
    requireNonNull(order);
    return comparatorOf((left, right) => order.compare(requireNonNull(left).getKey(), requireNonNull(right).getKey()));
  }

  @java('static <K, V extends Comparable<? super V>> Comparator<Map.Entry<K, V>> comparingByValue()')
  @java('static <K, V> Comparator<Map.Entry<K, V>> comparingByValue(Comparator<? super V> cmp)')
  static comparingByValue(order = Comparator.naturalOrder()): Comparator<MapEntry> {
    requireNonNull(order);
    return comparatorOf((left, right) =>
      order.compare(requireNonNull(left).getValue(), requireNonNull(right).getValue()),
    );
  }
}

/** The entry that the library's maps hold and hand out. */
@javaClass('class java.util.Mapping<K, V> implements Map.Entry<K, V>')
export class Mapping<K extends Reference = Reference, V extends Reference = Reference> extends MapEntry<K, V> {
  declare key: K;
  declare value: V;

  constructor(key = null as K, value = null as V) {
    super();
    this.key = key;
    this.value = value;
  }

  getKey(): K {
    return this.key;
  }

  getValue(): V {
    return this.value;
  }

  setValue(value: V): V {
    const previous = this.value;
    this.value = value;
    return previous;
  }

  override equals(other: Reference): boolean {
    return isEntry(other) && equals(this.key, other.getKey()) && equals(this.value, other.getValue());
  }

  override hashCode(): number {
    return hashCode(this.key) ^ hashCode(this.value);
  }

  override toString(): string {
    return `${stringOf(this.key)}=${stringOf(this.value)}`;
  }
}

@javaClass('public static class java.util.AbstractMap$SimpleEntry<K, V> implements Map.Entry<K, V>, Serializable')
export class SimpleEntry<K extends Reference = Reference, V extends Reference = Reference> extends Mapping<K, V> {
  @java('public SimpleEntry(K key, V value)')
  init(key: K, value: V): void {
    this.key = key;
    this.value = value;
  }

  @java('public SimpleEntry(Map.Entry<? extends K, ? extends V> entry)')
  initFrom(entry: MapEntry<K, V>): void {
    this.init(requireNonNull(entry).getKey(), entry.getValue());
  }
}

@javaClass(
  'public static class java.util.AbstractMap$SimpleImmutableEntry<K, V> implements Map.Entry<K, V>, Serializable',
)
export class SimpleImmutableEntry<K extends Reference = Reference, V extends Reference = Reference> extends SimpleEntry<
  K,
  V
> {
  @java('public SimpleImmutableEntry(K key, V value)')
  override init(key: K, value: V): void {
    super.init(key, value);
  }

  @java('public SimpleImmutableEntry(Map.Entry<? extends K, ? extends V> entry)')
  override initFrom(entry: MapEntry<K, V>): void {
    super.initFrom(entry);
  }

  override setValue(): V {
    throw new UnsupportedOperationException();
  }
}

export function isEntry(value: Reference): value is MapEntry {
  return isInstance(value, MapEntry);
}
