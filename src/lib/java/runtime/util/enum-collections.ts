import { java, javaClass } from '../core/declare';
import { requireNonNull } from '../core/nulls';
import { cast, isInstance } from '../core/types';
import { typeInfoOf } from '../core/type-info';
import type { JavaClass, Reference } from '../core/values';
import { classOf, type ClassObject } from '../lang/class';
import { Enum } from '../lang/enum';
import { IllegalArgumentException } from '../lang/exceptions';
import { AbstractMap } from './abstract-map';
import type { Collection } from './collection';
import { SnapshotIterator, type JavaIterator } from './iterator';
import type { JavaMap } from './map';
import { Mapping, type MapEntry } from './map-entry';
import { EntryView, MapBackedSet } from './map-views';
import type { JavaSet } from './set';

@javaClass(
  'public class java.util.EnumMap<K extends Enum<K>, V> extends AbstractMap<K, V> implements Cloneable, Serializable',
)
export class EnumMap<V extends Reference = Reference> extends AbstractMap<Enum, V> {
  private byOrdinal: (Mapping<Enum, V> | undefined)[] = [];

  constructor(public keyType: JavaClass = Enum) {
    super();
  }

  @java('public EnumMap(Class<K> keyType)')
  initWithKeyType(keyClass: ClassObject): void {
    this.keyType = keyClass.type as JavaClass;
  }

  @java('public EnumMap(Map<K, ? extends V> m)')
  initFrom(source: JavaMap<Enum, V>): void {
    this.keyType =
      source instanceof EnumMap ? source.keyType : enumTypeOfFirst(source.keySet(), 'Specified map is empty');
    this.putAll(source);
  }

  override size(): number {
    return this.entries().length;
  }

  override put(key: Enum, value: V): V | null {
    cast(requireNonNull(key), this.keyType);
    return (this.byOrdinal[key.ordinal()] ??= new Mapping<Enum, V>(key)).setValue(value);
  }

  override clear(): void {
    this.byOrdinal = [];
  }

  override entrySet(): JavaSet<MapEntry<Enum, V>> {
    return new EntryView(this);
  }

  override entries(): MapEntry<Enum, V>[] {
    return this.byOrdinal.filter((entry) => entry !== undefined);
  }

  override entryIterator(): JavaIterator<MapEntry<Enum, V>> {
    return new SnapshotIterator(this.entries(), (entry) => this.takeEntry(entry.getKey()));
  }

  override findEntry(key: Reference): MapEntry<Enum, V> | null {
    return isInstance(key, this.keyType) ? (this.byOrdinal[(key as Enum).ordinal()] ?? null) : null;
  }

  override takeEntry(key: Reference): MapEntry<Enum, V> | null {
    const entry = this.findEntry(key);
    if (entry) this.byOrdinal[entry.getKey().ordinal()] = undefined;
    return entry;
  }

  @java('public EnumMap<K, V> clone()')
  override clone(): EnumMap<V> {
    const copy = new EnumMap<V>();
    copy.initFrom(this);
    return copy;
  }
}

const FACTORY = 'public static <E extends Enum<E>> EnumSet<E>';

@javaClass(
  'public abstract class java.util.EnumSet<E extends Enum<E>> extends AbstractSet<E> implements Cloneable, Serializable',
)
export class EnumSet extends MapBackedSet<Enum, EnumMap> {
  @java(`${FACTORY} noneOf(Class<E> elementType)`)
  static noneOf(elementClass: ClassObject): EnumSet {
    return enumSetOf(elementClass.type as JavaClass, []);
  }

  @java(`${FACTORY} allOf(Class<E> elementType)`)
  static allOf(elementClass: ClassObject): EnumSet {
    return constantsWhere(elementClass.type as JavaClass, () => true);
  }

  @java(`${FACTORY} of(E first, E... rest)`)
  static of(first: Enum, rest: Enum[]): EnumSet {
    return enumSetOf(enumTypeOf(first), [first, ...requireNonNull(rest)]);
  }

  @java(`${FACTORY} range(E from, E to)`)
  static range(from: Enum, to: Enum): EnumSet {
    if (from.compareTo(to) > 0) throw new IllegalArgumentException(`${from} > ${to}`);
    return constantsWhere(enumTypeOf(from), (constant) => constant.compareTo(from) >= 0 && constant.compareTo(to) <= 0);
  }

  @java(`${FACTORY} complementOf(EnumSet<E> s)`)
  static complementOf(excluded: EnumSet): EnumSet {
    return constantsWhere(excluded.map.keyType, (constant) => !excluded.contains(constant));
  }

  @java(`${FACTORY} copyOf(Collection<E> c)`)
  static copyOf(source: Collection<Enum>): EnumSet {
    return source instanceof EnumSet
      ? source.clone()
      : enumSetOf(enumTypeOfFirst(source, 'Collection is empty'), source.toArray());
  }

  @java('public EnumSet<E> clone()')
  override clone(): EnumSet {
    return new EnumSet(this.map.clone());
  }
}

function enumSetOf(type: JavaClass, constants: readonly Enum[]): EnumSet {
  const set = new EnumSet(new EnumMap(type));
  for (const constant of constants) set.add(constant);
  return set;
}

function constantsWhere(type: JavaClass, isWanted: (constant: Enum) => boolean): EnumSet {
  return enumSetOf(type, (classOf(type).getEnumConstants() as Enum[]).filter(isWanted));
}

/** A constant with a body is of a subclass of its enum. */
function enumTypeOf(constant: Enum): JavaClass {
  const { type, superclass } = typeInfoOf(constant);
  return superclass === Enum ? type : superclass!;
}

function enumTypeOfFirst(constants: Collection<Enum>, messageIfEmpty: string): JavaClass {
  if (constants.isEmpty()) throw new IllegalArgumentException(messageIfEmpty);
  return enumTypeOf(constants.iterator().next());
}
