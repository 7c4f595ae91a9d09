// An intent's extras leave the app's process, so the next activity gets copies and not the objects themselves.
import { spendFuel } from '../../java/runtime/core/machine';
import { typeInfoOf } from '../../java/runtime/core/type-info';
import { isInstance } from '../../java/runtime/core/types';
import { arrayOf, type ObjectArray, type Reference } from '../../java/runtime/core/values';
import { IOException } from '../../java/runtime/io/exceptions';
import { Serializable } from '../../java/runtime/io/serializable';
import { Enum } from '../../java/runtime/lang/enum';
import { IllegalArgumentException } from '../../java/runtime/lang/exceptions';
import { JavaObject } from '../../java/runtime/lang/object';
import { throwableClass } from '../../java/runtime/lang/throwable-class';
import { ArrayList } from '../../java/runtime/util/array-list';
import { Bundle } from './bundle';
import { BadParcelableException, Parcel } from './parcel';
import { Parcelable } from './parcelable';

@throwableClass('public class java.io.NotSerializableException extends IOException')
class NotSerializableException extends IOException {}

export function marshalledCopy(bundle: Bundle): Bundle {
  const copy = new Bundle();
  for (const [key, value] of bundle.entries) copy.put(key, copyOfValue(value));
  return copy;
}

function copyOfValue(value: Reference): Reference {
  if (value === null || typeof value === 'string') return value;
  if (value instanceof Bundle) return marshalledCopy(value);
  if (value instanceof ArrayList) return new ArrayList(value.items.map(copyOfValue));
  if (Array.isArray(value))
    return mapArray(value, (element) => (element instanceof Object ? copyOfValue(element as Reference) : element));
  if (!(value instanceof JavaObject)) return value.slice();
  const { isApp, binaryName } = typeInfoOf(value);
  if (isInstance(value, Parcelable)) return isApp ? Parcel.copyOf(value) : value;
  if (isInstance(value, Serializable)) return new Serializer(binaryName).copy(value) as Reference;
  if (isApp) throw new IllegalArgumentException(`Parcel: unknown type for value ${value}`);
  return value;
}

function mapArray(array: ObjectArray<unknown>, copy: (element: unknown) => unknown): ObjectArray<unknown> {
  const elements = array.map(copy);
  return array.elementType ? arrayOf(array.elementType, elements) : elements;
}

/** Copies all that an object reaches, as writing it to a stream and reading it back would. */
class Serializer {
  private readonly copies = new Map<object, unknown>();

  constructor(private readonly rootName: string) {}

  copy(value: unknown): unknown {
    if (typeof value !== 'object' || value === null || isShared(value)) return value;
    spendFuel();
    return this.copies.get(value) ?? this.copyObject(value);
  }

  private copyObject(value: object): unknown {
    if (ArrayBuffer.isView(value)) return (value as Int8Array).slice();
    if (Array.isArray(value)) return mapArray(value, (element) => this.copy(element));
    if (value instanceof Map) return new Map(Array.from(value, ([key, entry]) => [this.copy(key), this.copy(entry)]));
    if (value instanceof Set) return new Set(Array.from(value, (element) => this.copy(element)));
    this.checkSerializable(value);
    const copy = Object.create(Object.getPrototypeOf(value));
    this.copies.set(value, copy);
    for (const [field, content] of Object.entries(value)) copy[field] = this.copy(content);
    return copy;
  }

  private checkSerializable(value: object): void {
    const type = typeInfoOf(value);
    const isChecked = type && (type.isApp || type.binaryName.startsWith('android'));
    if (!isChecked || isInstance(value, Serializable)) return;
    const message = `Parcelable encountered IOException writing serializable object (name = ${this.rootName})`;
    throw new BadParcelableException(message, new NotSerializableException(type.binaryName));
  }
}

/** Constants, and wrappers such as Integer, which cannot change. */
function isShared(value: object): boolean {
  return value instanceof Enum || /^java\.lang\.(?!StringBu)/.test(typeInfoOf(value)?.binaryName ?? '');
}
