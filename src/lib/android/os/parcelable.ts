import { constant, javaClass } from '../../java/runtime/core/declare';
import { notSimulated } from '../../java/runtime/core/halt';
import { typeInfoOf } from '../../java/runtime/core/type-info';
import type { ObjectArray, Reference } from '../../java/runtime/core/values';
import { JavaObject } from '../../java/runtime/lang/object';
import type { Parcel } from './parcel';

@javaClass('public interface android.os.Parcelable', {
  abstract: {
    describeContents: 'int describeContents()',
    writeToParcel: 'void writeToParcel(Parcel destination, int flags)',
  },
})
export abstract class Parcelable extends JavaObject {
  @constant static readonly PARCELABLE_WRITE_RETURN_VALUE = 1;

  // An app must write both. These serve the framework's own classes, which a parcel holds as they are.
  describeContents(): number {
    return 0;
  }

  writeToParcel(_destination: Parcel, _flags: number): void {
    notSimulated(`${typeInfoOf(this).binaryName}.writeToParcel`);
  }
}

@javaClass('public interface android.os.Parcelable$Creator<T>', {
  abstract: { createFromParcel: 'T createFromParcel(Parcel source)', newArray: 'T[] newArray(int size)' },
})
export abstract class ParcelableCreator extends JavaObject {
  abstract createFromParcel(source: Parcel): Reference;
  abstract newArray(size: number): ObjectArray;
}
