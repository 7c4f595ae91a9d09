import { java, javaClass } from '../../java/runtime/core/declare';
import { isInstance } from '../../java/runtime/core/types';
import type { JavaClass, Reference } from '../../java/runtime/core/values';
import type { ClassObject } from '../../java/runtime/lang/class';
import { hashCode, JavaObject, stringOf } from '../../java/runtime/lang/object';
import { LinkedHashSet } from '../../java/runtime/util/hash-set';
import {
  ARRAY_TYPES,
  declareMethod,
  LIST_TYPES,
  OBJECT_TYPES,
  PRIMITIVE_TYPES,
  reference,
  TEXT_TYPES,
  type CarriedType,
} from './bundle-types';

type Key = string | null;

/** The accessors that the framework itself uses. `withAccessors` makes these and the rest. */
export interface Bundle {
  putBoolean(key: Key, value: boolean): void;
  getBoolean(key: Key, fallback?: boolean): boolean;
  putInt(key: Key, value: number): void;
  getInt(key: Key, fallback?: number): number;
  putString(key: Key, value: string | null): void;
  getString(key: Key, fallback?: string | null): string | null;
  putBundle(key: Key, value: Bundle | null): void;
  getBundle(key: Key): Bundle | null;
}

function withAccessors(bundleClass: JavaClass): void {
  const withDefault = [...PRIMITIVE_TYPES, ...TEXT_TYPES];
  for (const type of [
    ...withDefault,
    ...ARRAY_TYPES,
    ...OBJECT_TYPES,
    ...LIST_TYPES,
    reference('Bundle', bundleClass),
  ]) {
    const { name, parameter, result } = type;
    const getters = [`public ${result} get${name}(String key)`];
    if (withDefault.includes(type)) getters.push(`public ${result} get${name}(String key, ${parameter} defaultValue)`);
    declareMethod(bundleClass.prototype, `get${name}`, getters, function (this: Bundle, key: Key, fallback?: unknown) {
      return this.read(type, key, fallback);
    });
    const setter = `public void put${name}(String key, ${parameter} value)`;
    declareMethod(bundleClass.prototype, `put${name}`, [setter], function (this: Bundle, key: Key, value: unknown) {
      this.put(key, type.store(value));
    });
  }
}

@javaClass('public final class android.os.Bundle implements Cloneable, Parcelable')
@withAccessors
export class Bundle extends JavaObject {
  private readonly values = new Map<Key, Reference>();

  /** In Android's order, which is that of the keys' hash codes. */
  get entries(): [Key, Reference][] {
    return [...this.values].sort(([first], [second]) => hashCode(first) - hashCode(second));
  }

  @java('public Bundle()')
  @java('public Bundle(int capacity)')
  init(): void {}

  @java('public Bundle(Bundle other)')
  initAsCopy(other: Bundle): void {
    this.putAll(other);
  }

  @java('public Object clone()')
  override clone(): Bundle {
    const copy = new Bundle();
    copy.putAll(this);
    return copy;
  }

  put(key: Key, value: Reference): void {
    this.values.set(key, value);
  }

  read(type: CarriedType, key: Key, fallback: unknown = type.absent): unknown {
    return type.read(this.get(key)) ?? fallback;
  }

  @java('public Object get(String key)')
  get(key: Key): Reference {
    return this.values.get(key) ?? null;
  }

  @java('public <T> T getParcelable(String key, Class<T> type)')
  @java('public <T extends Serializable> T getSerializable(String key, Class<T> type)')
  getOfClass(key: Key, { type }: ClassObject): Reference {
    return isInstance(this.get(key), type) ? this.get(key) : null;
  }

  @java('public void putAll(Bundle other)')
  putAll(other: Bundle): void {
    for (const [key, value] of other.values) this.put(key, value);
  }

  @java('public boolean containsKey(String key)')
  containsKey(key: Key): boolean {
    return this.values.has(key);
  }

  @java('public void remove(String key)')
  remove(key: Key): void {
    this.values.delete(key);
  }

  @java('public void clear()')
  clear(): void {
    this.values.clear();
  }

  @java('public int size()')
  size(): number {
    return this.values.size;
  }

  @java('public boolean isEmpty()')
  isEmpty(): boolean {
    return this.values.size === 0;
  }

  @java('public Set<String> keySet()')
  keySet(): LinkedHashSet<Key> {
    const keys = new LinkedHashSet<Key>();
    for (const [key] of this.entries) keys.add(key);
    return keys;
  }

  override toString(): string {
    const shown = (value: Reference): string => (value === this ? '(this Map)' : stringOf(value));
    return `Bundle[{${this.entries.map(([key, value]) => `${key}=${shown(value)}`).join(', ')}}]`;
  }
}

/** Only an activity that outlives a reboot gets one, so here it appears only in signatures. */
@javaClass('public final class android.os.PersistableBundle implements Parcelable')
export class PersistableBundle extends JavaObject {}
