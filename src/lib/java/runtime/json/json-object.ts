import { java, javaClass } from '../core/declare';
import { requireNonNull } from '../core/nulls';
import { castToString } from '../core/types';
import type { Reference } from '../core/values';
import { JavaBoolean } from '../lang/boolean';
import { Double } from '../lang/double';
import { Integer } from '../lang/integer';
import { Long } from '../lang/long';
import type { JavaNumber } from '../lang/number';
import { JavaObject } from '../lang/object';
import { iterate, type JavaIterator } from '../util/iterator';
import { LinkedHashMap } from '../util/linked-hash-map';
import type { JavaMap } from '../util/map';
import { JsonArray } from './json-array';
import { JsonException } from './json-exception';
import { jsonText, jsonTextOrNull, numberText, quote } from './json-text';
import { JsonTokener } from './json-tokener';
import { asBoolean, asNumber, asString, JSON_NULL, mismatch, storable } from './json-values';
import { wrap } from './json-wrapping';

type Name = string | null;

@javaClass('public class org.json.JSONObject')
export class JsonObject extends JavaObject {
  @java('public static final Object NULL') static readonly NULL = JSON_NULL;

  private members = new LinkedHashMap<string, Reference>();

  @java('public JSONObject()')
  init(): void {}

  @java('public JSONObject(String json) throws JSONException')
  initWithText(json: string | null): void {
    this.initWithTokener(JsonTokener.over(json));
  }

  @java('public JSONObject(JSONTokener readFrom) throws JSONException')
  initWithTokener(readFrom: JsonTokener): void {
    const value = readFrom.nextValue();
    this.members = value instanceof JsonObject ? value.members : mismatch(value, 'JSONObject');
  }

  @java('public JSONObject(Map copyFrom)')
  initWithMap(copyFrom: JavaMap): void {
    for (const entry of iterate(copyFrom.entrySet())) {
      this.members.put(requireNonNull(castToString(entry.getKey()), 'key == null'), wrap(entry.getValue()));
    }
  }

  @java('public JSONObject(JSONObject copyFrom, String[] names) throws JSONException')
  initWithSome(copyFrom: JsonObject, names: Name[]): void {
    for (const name of requireNonNull(names)) this.putOpt(name, copyFrom.opt(name));
  }

  @java('public static String quote(String data)')
  static quote(data: string | null): string {
    return quote(data ?? '');
  }

  @java('public static String numberToString(Number number) throws JSONException')
  static numberToString(number: JavaNumber | null): string {
    if (number === null) throw new JsonException('Number must be non-null');
    return numberText(number);
  }

  @java('public static Object wrap(Object value)')
  static wrap(value: Reference): Reference {
    return wrap(value);
  }

  entries(): [string, Reference][] {
    return Array.from(iterate(this.members.keySet()), (name) => [name, this.opt(name)]);
  }

  @java('public int length()')
  length(): number {
    return this.members.size();
  }

  @java('public boolean has(String name)')
  has(name: Name): boolean {
    return this.members.containsKey(name);
  }

  @java('public Iterator<String> keys()')
  keys(): JavaIterator<string> {
    return this.members.keySet().iterator();
  }

  @java('public JSONArray names()')
  names(): JsonArray | null {
    return this.length() === 0 ? null : new JsonArray([...iterate(this.members.keySet())]);
  }

  @java('public JSONObject put(String name, Object value) throws JSONException')
  put(name: Name, value: Reference): this {
    if (value === null) this.remove(name);
    else if (name === null) throw new JsonException('Names must be non-null');
    else this.members.put(name, storable(value));
    return this;
  }

  @java('public JSONObject put(String name, boolean value) throws JSONException')
  putBoolean(name: Name, value: boolean): this {
    return this.put(name, JavaBoolean.valueOf(value));
  }

  @java('public JSONObject put(String name, double value) throws JSONException')
  putDouble(name: Name, value: number): this {
    return this.put(name, Double.valueOf(value));
  }

  @java('public JSONObject put(String name, int value) throws JSONException')
  putInt(name: Name, value: number): this {
    return this.put(name, Integer.valueOf(value));
  }

  @java('public JSONObject put(String name, long value) throws JSONException')
  putLong(name: Name, value: bigint): this {
    return this.put(name, Long.valueOf(value));
  }

  @java('public JSONObject putOpt(String name, Object value) throws JSONException')
  putOpt(name: Name, value: Reference): this {
    return name === null || value === null ? this : this.put(name, value);
  }

  @java('public JSONObject accumulate(String name, Object value) throws JSONException')
  accumulate(name: Name, value: Reference): this {
    const earlier = this.opt(name);
    if (earlier === null) return this.put(name, value);
    const array = earlier instanceof JsonArray ? earlier : new JsonArray([earlier]);
    return this.put(name, array.put(storable(value)));
  }

  @java('public Object remove(String name)')
  remove(name: Name): Reference {
    return this.members.remove(name);
  }

  @java('public Object get(String name) throws JSONException')
  get(name: Name): Reference {
    const value = this.opt(name);
    if (value === null) throw new JsonException(`No value for ${name}`);
    return value;
  }

  @java('public Object opt(String name)')
  opt(name: Name): Reference {
    return this.members.get(name);
  }

  @java('public boolean getBoolean(String name) throws JSONException')
  getBoolean(name: Name): boolean {
    return asBoolean(this.get(name)) ?? mismatch(this.get(name), 'boolean', name);
  }

  @java('public boolean optBoolean(String name)')
  optBoolean(name: Name): boolean {
    return this.optBooleanOr(name, false);
  }

  @java('public boolean optBoolean(String name, boolean fallback)')
  optBooleanOr(name: Name, fallback: boolean): boolean {
    return asBoolean(this.opt(name)) ?? fallback;
  }

  @java('public double getDouble(String name) throws JSONException')
  getDouble(name: Name): number {
    return asNumber(this.get(name))?.doubleValue() ?? mismatch(this.get(name), 'double', name);
  }

  @java('public double optDouble(String name)')
  optDouble(name: Name): number {
    return this.optDoubleOr(name, NaN);
  }

  @java('public double optDouble(String name, double fallback)')
  optDoubleOr(name: Name, fallback: number): number {
    return asNumber(this.opt(name))?.doubleValue() ?? fallback;
  }

  @java('public int getInt(String name) throws JSONException')
  getInt(name: Name): number {
    return asNumber(this.get(name))?.intValue() ?? mismatch(this.get(name), 'int', name);
  }

  @java('public int optInt(String name)')
  optInt(name: Name): number {
    return this.optIntOr(name, 0);
  }

  @java('public int optInt(String name, int fallback)')
  optIntOr(name: Name, fallback: number): number {
    return asNumber(this.opt(name))?.intValue() ?? fallback;
  }

  @java('public long getLong(String name) throws JSONException')
  getLong(name: Name): bigint {
    return asNumber(this.get(name))?.longValue() ?? mismatch(this.get(name), 'long', name);
  }

  @java('public long optLong(String name)')
  optLong(name: Name): bigint {
    return this.optLongOr(name, 0n);
  }

  @java('public long optLong(String name, long fallback)')
  optLongOr(name: Name, fallback: bigint): bigint {
    return asNumber(this.opt(name))?.longValue() ?? fallback;
  }

  @java('public String getString(String name) throws JSONException')
  getString(name: Name): string {
    return asString(this.get(name)) ?? mismatch(this.get(name), 'String', name);
  }

  @java('public String optString(String name)')
  optString(name: Name): string {
    return this.optStringOr(name, '');
  }

  @java('public String optString(String name, String fallback)')
  optStringOr(name: Name, fallback: string): string {
    return asString(this.opt(name)) ?? fallback;
  }

  @java('public JSONArray getJSONArray(String name) throws JSONException')
  getJSONArray(name: Name): JsonArray {
    return this.optJSONArray(name) ?? mismatch(this.get(name), 'JSONArray', name);
  }

  @java('public JSONArray optJSONArray(String name)')
  optJSONArray(name: Name): JsonArray | null {
    const value = this.opt(name);
    return value instanceof JsonArray ? value : null;
  }

  @java('public JSONObject getJSONObject(String name) throws JSONException')
  getJSONObject(name: Name): JsonObject {
    return this.optJSONObject(name) ?? mismatch(this.get(name), 'JSONObject', name);
  }

  @java('public JSONObject optJSONObject(String name)')
  optJSONObject(name: Name): JsonObject | null {
    const value = this.opt(name);
    return value instanceof JsonObject ? value : null;
  }

  @java('public boolean isNull(String name)')
  isNull(name: Name): boolean {
    return (this.opt(name) ?? JSON_NULL) === JSON_NULL;
  }

  @java('public String toString(int indentSpaces) throws JSONException')
  toIndentedString(indentSpaces: number): string {
    return jsonText(this, indentSpaces);
  }

  override toString(): string {
    return jsonTextOrNull(this);
  }
}
