import { spendFuel } from '../core/machine';
import { typeInfoOf } from '../core/type-info';
import { isInstance } from '../core/types';
import { arrayOf, type ObjectArray } from '../core/values';
import { Enum } from '../lang/enum';
import { throwableClass } from '../lang/throwable-class';
import { IOException } from './exceptions';
import { Serializable } from './serializable';

@throwableClass('public class java.io.NotSerializableException extends IOException')
export class NotSerializableException extends IOException {}

/** Copies all that a value reaches, as writing it to a stream and reading it back would. */
export function serialCopy(root: unknown): unknown {
  const copies = new Map<object, unknown>();

  function copy(value: unknown): unknown {
    if (typeof value !== 'object' || value === null || isShared(value)) return value;
    spendFuel();
    return copies.get(value) ?? copyObject(value);
  }

  function copyObject(value: object): unknown {
    if (ArrayBuffer.isView(value)) return (value as Int8Array).slice();
    if (Array.isArray(value)) return mapArray(value, copy);
    if (value instanceof Map) return new Map(Array.from(value, ([key, entry]) => [copy(key), copy(entry)]));
    if (value instanceof Set) return new Set(Array.from(value, copy));
    checkSerializable(value);
    const result = Object.create(Object.getPrototypeOf(value));
    copies.set(value, result);
    for (const [field, content] of Object.entries(value)) result[field] = copy(content);
    return result;
  }

  return copy(root);
}

export function mapArray(array: ObjectArray<unknown>, copy: (element: unknown) => unknown): ObjectArray<unknown> {
  const elements = array.map(copy);
  return array.elementType ? arrayOf(array.elementType, elements) : elements;
}

function checkSerializable(value: object): void {
  const type = typeInfoOf(value);
  const isChecked = type && (type.isApp || type.binaryName.startsWith('android'));
  if (isChecked && !isInstance(value, Serializable)) throw new NotSerializableException(type.binaryName);
}

/** Constants, and wrappers such as Integer, which cannot change. */
function isShared(value: object): boolean {
  return value instanceof Enum || /^java\.lang\.(?!StringBu)/.test(typeInfoOf(value)?.binaryName ?? '');
}
