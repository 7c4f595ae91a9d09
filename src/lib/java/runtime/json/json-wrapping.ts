// Turns Java's collections and arrays into JSON's.
import { elementTypeOf, isInstance, isJavaArray } from '../core/types';
import type { JavaArray, Reference } from '../core/values';
import { JavaBoolean } from '../lang/boolean';
import { Byte } from '../lang/byte';
import { Character } from '../lang/character';
import { Double } from '../lang/double';
import { Float } from '../lang/float';
import { Integer } from '../lang/integer';
import { Long } from '../lang/long';
import { getClass, stringOf } from '../lang/object';
import { Short } from '../lang/short';
import { Collection } from '../util/collection';
import { JavaMap } from '../util/map';
import { JsonArray } from './json-array';
import { JsonObject } from './json-object';
import { JSON_NULL } from './json-values';

const WRAPPERS = {
  boolean: JavaBoolean,
  byte: Byte,
  short: Short,
  char: Character,
  int: Integer,
  long: Long,
  float: Float,
  double: Double,
};

/** Null for an object of a class that JSON has no form for, such as the app's own. */
export function wrap(value: Reference): Reference {
  if (value === null || value === JSON_NULL) return JSON_NULL;
  if (value instanceof JsonArray || value instanceof JsonObject) return value;
  if (Object.values(WRAPPERS).some((wrapper) => value instanceof wrapper)) return value;
  if (isJavaArray(value)) return new JsonArray(wrapElements(value));
  if (isInstance(value, Collection)) return new JsonArray(wrapElements(value.toArray()));
  if (isInstance(value, JavaMap)) {
    const object = new JsonObject();
    object.initWithMap(value);
    return object;
  }
  return getClass(value).getName().startsWith('java.') ? stringOf(value) : null;
}

export function wrapElements(array: JavaArray): Reference[] {
  const type = elementTypeOf(array);
  return Array.from(array as unknown[], (element) =>
    typeof type === 'string' ? WRAPPERS[type].valueOf(element as never) : wrap(element as Reference),
  );
}
