// The values that JSON holds, and how Android bends one to the type that is asked for.
import { javaClass } from '../core/declare';
import type { Reference } from '../core/values';
import { JavaBoolean } from '../lang/boolean';
import { Double } from '../lang/double';
import { NumberFormatException } from '../lang/exceptions';
import { doubleToString } from '../lang/floating-text';
import { JavaNumber } from '../lang/number';
import { parseFloating } from '../lang/number-parsing';
import { getClass, JavaObject, stringOf } from '../lang/object';
import { JsonException } from './json-exception';

@javaClass('final class org.json.JSONObject$1')
class JsonNull extends JavaObject {
  override equals(other: Reference): boolean {
    return other === this || other === null;
  }

  override hashCode(): number {
    return 0;
  }

  override toString(): string {
    return 'null';
  }
}

export const JSON_NULL: JavaObject = new JsonNull();

/** Each gives undefined where the value cannot be had as that type. */
export function asBoolean(value: Reference): boolean | undefined {
  if (value instanceof JavaBoolean) return value.value;
  return typeof value === 'string' && /^(true|false)$/i.test(value) ? JavaBoolean.parseBoolean(value) : undefined;
}

export function asNumber(value: Reference): JavaNumber | undefined {
  if (value instanceof JavaNumber) return value;
  if (typeof value !== 'string') return undefined;
  try {
    return new Double(parseFloating(value));
  } catch (caught) {
    if (caught instanceof NumberFormatException) return undefined;
    throw caught;
  }
}

export function asString(value: Reference): string | undefined {
  return value === null ? undefined : stringOf(value);
}

/** `place` is the name or index under which the value was found, if any. */
export function mismatch(value: Reference, wanted: string, place?: string | number | null): never {
  const where = place === undefined ? '' : ` at ${place}`;
  if (value === null) throw new JsonException(`Value${where} is null.`);
  const type = getClass(value).getName();
  throw new JsonException(`Value ${stringOf(value)}${where} of type ${type} cannot be converted to ${wanted}`);
}

/** Refuses the numbers that JSON cannot write. */
export function storable<Value extends Reference>(value: Value): Value {
  if (value instanceof JavaNumber && !Number.isFinite(value.doubleValue())) {
    throw new JsonException(`Forbidden numeric value: ${doubleToString(value.doubleValue())}`);
  }
  return value;
}
