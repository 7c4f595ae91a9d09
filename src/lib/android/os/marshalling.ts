// An intent's extras leave the app's process, so the next activity gets copies and not the objects themselves.
import { typeInfoOf } from '../../java/runtime/core/type-info';
import { isInstance } from '../../java/runtime/core/types';
import type { Reference } from '../../java/runtime/core/values';
import { mapArray, NotSerializableException, serialCopy } from '../../java/runtime/io/serial-copy';
import { Serializable } from '../../java/runtime/io/serializable';
import { IllegalArgumentException } from '../../java/runtime/lang/exceptions';
import { JavaObject } from '../../java/runtime/lang/object';
import { ArrayList } from '../../java/runtime/util/array-list';
import { Bundle } from './bundle';
import { BadParcelableException, Parcel } from './parcel';
import { Parcelable } from './parcelable';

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
  const { isApp } = typeInfoOf(value);
  if (isInstance(value, Parcelable)) return isApp ? Parcel.copyOf(value) : value;
  if (isInstance(value, Serializable)) return copyOfSerializable(value);
  if (isApp) throw new IllegalArgumentException(`Parcel: unknown type for value ${value}`);
  return value;
}

function copyOfSerializable(value: JavaObject): Reference {
  try {
    return serialCopy(value) as Reference;
  } catch (caught) {
    if (!(caught instanceof NotSerializableException)) throw caught;
    const name = typeInfoOf(value).binaryName;
    throw new BadParcelableException(
      `Parcelable encountered IOException writing serializable object (name = ${name})`,
      caught,
    );
  }
}
