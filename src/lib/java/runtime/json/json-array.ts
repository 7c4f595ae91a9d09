import { java, javaClass } from '../core/declare';
import { reserveMemory } from '../core/memory';
import { isJavaArray } from '../core/types';
import type { Reference } from '../core/values';
import { JavaBoolean } from '../lang/boolean';
import { Double } from '../lang/double';
import { ArrayIndexOutOfBoundsException } from '../lang/exceptions';
import { Integer } from '../lang/integer';
import { Long } from '../lang/long';
import { equals, getClass, hashCode, JavaObject } from '../lang/object';
import type { Collection } from '../util/collection';
import { JsonException } from './json-exception';
import { JsonObject } from './json-object';
import { jsonText, jsonTextOrNull } from './json-text';
import { JsonTokener } from './json-tokener';
import { asBoolean, asNumber, asString, JSON_NULL, mismatch, storable } from './json-values';
import { wrapElements } from './json-wrapping';

const BYTES_PER_ELEMENT = 8;

@javaClass('public class org.json.JSONArray')
export class JsonArray extends JavaObject {
  constructor(public elements: Reference[] = []) {
    super();
  }

  @java('public JSONArray()')
  init(): void {}

  @java('public JSONArray(String json) throws JSONException')
  initWithText(json: string | null): void {
    this.initWithTokener(JsonTokener.over(json));
  }

  @java('public JSONArray(JSONTokener readFrom) throws JSONException')
  initWithTokener(readFrom: JsonTokener): void {
    const value = readFrom.nextValue();
    this.elements = value instanceof JsonArray ? value.elements : mismatch(value, 'JSONArray');
  }

  @java('public JSONArray(Collection copyFrom)')
  initWithCollection(copyFrom: Collection | null): void {
    if (copyFrom) this.elements = wrapElements(copyFrom.toArray());
  }

  @java('public JSONArray(Object array) throws JSONException')
  initWithArray(array: NonNullable<Reference>): void {
    if (!isJavaArray(array)) throw new JsonException(`Not a primitive array: ${getClass(array)}`);
    this.elements = wrapElements(array);
  }

  @java('public int length()')
  length(): number {
    return this.elements.length;
  }

  @java('public JSONArray put(Object value)')
  put(value: Reference): this {
    return this.store(this.elements.length, value);
  }

  @java('public JSONArray put(boolean value)')
  putBoolean(value: boolean): this {
    return this.put(JavaBoolean.valueOf(value));
  }

  @java('public JSONArray put(double value) throws JSONException')
  putDouble(value: number): this {
    return this.put(storable(Double.valueOf(value)));
  }

  @java('public JSONArray put(int value)')
  putInt(value: number): this {
    return this.put(Integer.valueOf(value));
  }

  @java('public JSONArray put(long value)')
  putLong(value: bigint): this {
    return this.put(Long.valueOf(value));
  }

  @java('public JSONArray put(int index, Object value) throws JSONException')
  putAt(index: number, value: Reference): this {
    return this.store(index, storable(value));
  }

  @java('public JSONArray put(int index, boolean value) throws JSONException')
  putBooleanAt(index: number, value: boolean): this {
    return this.putAt(index, JavaBoolean.valueOf(value));
  }

  @java('public JSONArray put(int index, double value) throws JSONException')
  putDoubleAt(index: number, value: number): this {
    return this.putAt(index, Double.valueOf(value));
  }

  @java('public JSONArray put(int index, int value) throws JSONException')
  putIntAt(index: number, value: number): this {
    return this.putAt(index, Integer.valueOf(value));
  }

  @java('public JSONArray put(int index, long value) throws JSONException')
  putLongAt(index: number, value: bigint): this {
    return this.putAt(index, Long.valueOf(value));
  }

  @java('public Object remove(int index)')
  remove(index: number): Reference {
    return index in this.elements ? this.elements.splice(index, 1)[0] : null;
  }

  @java('public Object get(int index) throws JSONException')
  get(index: number): Reference {
    if (!(index in this.elements)) throw new JsonException(`Index ${index} out of range [0..${this.elements.length})`);
    if (this.elements[index] === null) throw new JsonException(`Value at ${index} is null.`);
    return this.elements[index];
  }

  @java('public Object opt(int index)')
  opt(index: number): Reference {
    return this.elements[index] ?? null;
  }

  @java('public boolean getBoolean(int index) throws JSONException')
  getBoolean(index: number): boolean {
    return asBoolean(this.get(index)) ?? mismatch(this.get(index), 'boolean', index);
  }

  @java('public boolean optBoolean(int index)')
  optBoolean(index: number): boolean {
    return this.optBooleanOr(index, false);
  }

  @java('public boolean optBoolean(int index, boolean fallback)')
  optBooleanOr(index: number, fallback: boolean): boolean {
    return asBoolean(this.opt(index)) ?? fallback;
  }

  @java('public double getDouble(int index) throws JSONException')
  getDouble(index: number): number {
    return asNumber(this.get(index))?.doubleValue() ?? mismatch(this.get(index), 'double', index);
  }

  @java('public double optDouble(int index)')
  optDouble(index: number): number {
    return this.optDoubleOr(index, NaN);
  }

  @java('public double optDouble(int index, double fallback)')
  optDoubleOr(index: number, fallback: number): number {
    return asNumber(this.opt(index))?.doubleValue() ?? fallback;
  }

  @java('public int getInt(int index) throws JSONException')
  getInt(index: number): number {
    return asNumber(this.get(index))?.intValue() ?? mismatch(this.get(index), 'int', index);
  }

  @java('public int optInt(int index)')
  optInt(index: number): number {
    return this.optIntOr(index, 0);
  }

  @java('public int optInt(int index, int fallback)')
  optIntOr(index: number, fallback: number): number {
    return asNumber(this.opt(index))?.intValue() ?? fallback;
  }

  @java('public long getLong(int index) throws JSONException')
  getLong(index: number): bigint {
    return asNumber(this.get(index))?.longValue() ?? mismatch(this.get(index), 'long', index);
  }

  @java('public long optLong(int index)')
  optLong(index: number): bigint {
    return this.optLongOr(index, 0n);
  }

  @java('public long optLong(int index, long fallback)')
  optLongOr(index: number, fallback: bigint): bigint {
    return asNumber(this.opt(index))?.longValue() ?? fallback;
  }

  @java('public String getString(int index) throws JSONException')
  getString(index: number): string {
    return asString(this.get(index)) ?? mismatch(this.get(index), 'String', index);
  }

  @java('public String optString(int index)')
  optString(index: number): string {
    return this.optStringOr(index, '');
  }

  @java('public String optString(int index, String fallback)')
  optStringOr(index: number, fallback: string): string {
    return asString(this.opt(index)) ?? fallback;
  }

  @java('public JSONArray getJSONArray(int index) throws JSONException')
  getJSONArray(index: number): JsonArray {
    return this.optJSONArray(index) ?? mismatch(this.get(index), 'JSONArray', index);
  }

  @java('public JSONArray optJSONArray(int index)')
  optJSONArray(index: number): JsonArray | null {
    const value = this.opt(index);
    return value instanceof JsonArray ? value : null;
  }

  @java('public JSONObject getJSONObject(int index) throws JSONException')
  getJSONObject(index: number): JsonObject {
    return this.optJSONObject(index) ?? mismatch(this.get(index), 'JSONObject', index);
  }

  @java('public JSONObject optJSONObject(int index)')
  optJSONObject(index: number): JsonObject | null {
    const value = this.opt(index);
    return value instanceof JsonObject ? value : null;
  }

  @java('public boolean isNull(int index)')
  isNull(index: number): boolean {
    return (this.opt(index) ?? JSON_NULL) === JSON_NULL;
  }

  @java('public String join(String separator) throws JSONException')
  join(separator: string): string {
    return this.elements.map((element) => jsonText(element)).join(separator);
  }

  @java('public String toString(int indentSpaces) throws JSONException')
  toIndentedString(indentSpaces: number): string {
    return jsonText(this, indentSpaces);
  }

  override toString(): string {
    return jsonTextOrNull(this);
  }

  override equals(other: Reference): boolean {
    if (!(other instanceof JsonArray) || other.length() !== this.length()) return false;
    return this.elements.every((element, index) => equals(element, other.elements[index]));
  }

  override hashCode(): number {
    return this.elements.reduce((hash: number, element) => (Math.imul(hash, 31) + hashCode(element)) | 0, 1);
  }

  private store(index: number, value: Reference): this {
    const { elements } = this;
    if (index < 0) throw new ArrayIndexOutOfBoundsException(`length=${elements.length}; index=${index}`);
    const isDoubling = (index & (index - 1)) === 0;
    if (isDoubling || index > elements.length) reserveMemory(2 * index * BYTES_PER_ELEMENT);
    while (elements.length < index) elements.push(null);
    elements[index] = value;
    return this;
  }
}
