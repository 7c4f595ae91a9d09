import { constant, java, javaClass } from '../../java/runtime/core/declare';
import type { Reference } from '../../java/runtime/core/values';
import { JavaBoolean } from '../../java/runtime/lang/boolean';
import { Byte } from '../../java/runtime/lang/byte';
import { Double } from '../../java/runtime/lang/double';
import { NumberFormatException } from '../../java/runtime/lang/exceptions';
import { Float } from '../../java/runtime/lang/float';
import { Integer } from '../../java/runtime/lang/integer';
import { Long } from '../../java/runtime/lang/long';
import { JavaNumber } from '../../java/runtime/lang/number';
import { equals, hashCode, JavaObject, stringOf } from '../../java/runtime/lang/object';
import { Short } from '../../java/runtime/lang/short';
import { LinkedHashMap } from '../../java/runtime/util/linked-hash-map';

type Key = string | null;

/** The values of one row, by column. */
@javaClass('public final class android.content.ContentValues')
export class ContentValues extends JavaObject {
  /** Android Studio offers to import this for an undefined `TAG`, so many apps log with it. */
  @constant static readonly TAG = 'ContentValues';

  private readonly values = new Map<Key, Reference>();

  /** In the order of their keys' hash codes, which shows in the SQL that is made of them. */
  get entries(): [Key, Reference][] {
    return [...this.values].sort(([left], [right]) => hashCode(left) - hashCode(right));
  }

  @java('public ContentValues()')
  @java('public ContentValues(int size)')
  init(): void {}

  @java('public ContentValues(ContentValues from)')
  initWithValues(other: ContentValues): void {
    this.putAll(other);
  }

  @java('public void put(String key, String value)')
  @java('public void put(String key, Byte value)')
  @java('public void put(String key, Short value)')
  @java('public void put(String key, Integer value)')
  @java('public void put(String key, Long value)')
  @java('public void put(String key, Float value)')
  @java('public void put(String key, Double value)')
  @java('public void put(String key, Boolean value)')
  @java('public void put(String key, byte[] value)')
  @java('public void putNull(String key)')
  put(key: Key, value: Reference = null): void {
    this.values.set(key, value);
  }

  @java('public void putAll(ContentValues other)')
  putAll(other: ContentValues): void {
    for (const [key, value] of other.values) this.values.set(key, value);
  }

  @java('public int size()')
  size(): number {
    return this.values.size;
  }

  @java('public boolean isEmpty()')
  isEmpty(): boolean {
    return this.values.size === 0;
  }

  @java('public void remove(String key)')
  remove(key: Key): void {
    this.values.delete(key);
  }

  @java('public void clear()')
  clear(): void {
    this.values.clear();
  }

  @java('public boolean containsKey(String key)')
  containsKey(key: Key): boolean {
    return this.values.has(key);
  }

  @java('public Object get(String key)')
  get(key: Key): Reference {
    return this.values.get(key) ?? null;
  }

  @java('public String getAsString(String key)')
  getAsString(key: Key): string | null {
    const value = this.get(key);
    return value === null ? null : stringOf(value);
  }

  @java('public Long getAsLong(String key)')
  getAsLong(key: Key): Long | null {
    return this.getAsNumber(key, (number) => Long.valueOf(number.longValue()), Long.valueOfText);
  }

  @java('public Integer getAsInteger(String key)')
  getAsInteger(key: Key): Integer | null {
    return this.getAsNumber(key, (number) => Integer.valueOf(number.intValue()), Integer.valueOfText);
  }

  @java('public Short getAsShort(String key)')
  getAsShort(key: Key): Short | null {
    return this.getAsNumber(key, (number) => Short.valueOf(number.shortValue()), Short.valueOfText);
  }

  @java('public Byte getAsByte(String key)')
  getAsByte(key: Key): Byte | null {
    return this.getAsNumber(key, (number) => Byte.valueOf(number.byteValue()), Byte.valueOfText);
  }

  @java('public Double getAsDouble(String key)')
  getAsDouble(key: Key): Double | null {
    return this.getAsNumber(key, (number) => Double.valueOf(number.doubleValue()), Double.valueOfText);
  }

  @java('public Float getAsFloat(String key)')
  getAsFloat(key: Key): Float | null {
    return this.getAsNumber(key, (number) => Float.valueOf(number.floatValue()), Float.valueOfText);
  }

  @java('public Boolean getAsBoolean(String key)')
  getAsBoolean(key: Key): JavaBoolean | null {
    const value = this.get(key);
    if (value instanceof JavaNumber) return JavaBoolean.valueOf(value.intValue() !== 0);
    if (typeof value === 'string') return JavaBoolean.valueOf(value === '1' || JavaBoolean.parseBoolean(value));
    return value instanceof JavaBoolean ? value : null;
  }

  @java('public byte[] getAsByteArray(String key)')
  getAsByteArray(key: Key): Int8Array | null {
    const value = this.get(key);
    return value instanceof Int8Array ? value : null;
  }

  @java('public Set<String> keySet()')
  keySet(): JavaObject {
    return this.asMap().keySet();
  }

  @java('public Set<Map.Entry<String, Object>> valueSet()')
  valueSet(): JavaObject {
    return this.asMap().entrySet();
  }

  override equals(other: Reference): boolean {
    return other instanceof ContentValues && equals(this.asMap(), other.asMap());
  }

  override hashCode(): number {
    return this.asMap().hashCode();
  }

  override toString(): string {
    return this.entries.map(([key, value]) => `${key}=${stringOf(value)}`).join(' ');
  }

  private asMap(): LinkedHashMap {
    const map = new LinkedHashMap();
    for (const [key, value] of this.entries) map.put(key, value);
    return map;
  }

  /** What is not a number, and does not read as one, gives null. */
  private getAsNumber<Box>(key: Key, convert: (number: JavaNumber) => Box, parse: (text: string) => Box): Box | null {
    const value = this.get(key);
    if (value instanceof JavaNumber) return convert(value);
    try {
      return typeof value === 'string' ? parse(value) : null;
    } catch (error) {
      if (error instanceof NumberFormatException) return null;
      throw error;
    }
  }
}
