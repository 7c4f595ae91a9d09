import { constant, javaClass } from '../../java/runtime/core/declare';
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

  abstract describeContents(): number;
  abstract writeToParcel(destination: Parcel, flags: number): void;
}

@javaClass('public interface android.os.Parcelable$Creator<T>', {
  abstract: { createFromParcel: 'T createFromParcel(Parcel source)', newArray: 'T[] newArray(int size)' },
})
export abstract class ParcelableCreator extends JavaObject {
  abstract createFromParcel(source: Parcel): Reference;
  abstract newArray(size: number): ObjectArray;
}
