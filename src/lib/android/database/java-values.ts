// From the objects that an app passes to the values that SQLite holds.
import type { Reference } from '../../java/runtime/core/values';
import { JavaBoolean } from '../../java/runtime/lang/boolean';
import { Byte } from '../../java/runtime/lang/byte';
import { Double } from '../../java/runtime/lang/double';
import { Float } from '../../java/runtime/lang/float';
import { Integer } from '../../java/runtime/lang/integer';
import { Long } from '../../java/runtime/lang/long';
import { stringOf } from '../../java/runtime/lang/object';
import { Short } from '../../java/runtime/lang/short';
import type { Cell } from './cell';

/** Whatever is neither a primitive number nor a byte array is text. */
export function plainCellOf(value: Reference): Cell {
  if (value === null || typeof value === 'string' || value instanceof Int8Array) return value;
  if (value instanceof Double || value instanceof Float) return value.doubleValue();
  const isWhole = value instanceof Integer || value instanceof Long || value instanceof Short || value instanceof Byte;
  return isWhole ? value.longValue() : stringOf(value);
}

/** A statement takes a Boolean as 1 or 0. */
export function boundCellOf(value: Reference): Cell {
  return value instanceof JavaBoolean ? BigInt(value.value) : plainCellOf(value);
}
