import { java, javaClass } from '../../java/runtime/core/declare';
import { currentMachine } from '../../java/runtime/core/machine';
import { typeInfoOf } from '../../java/runtime/core/type-info';
import { isInstance } from '../../java/runtime/core/types';
import type { ObjectArray, Reference } from '../../java/runtime/core/values';
import { mapArray } from '../../java/runtime/io/serial-copy';
import { RuntimeException } from '../../java/runtime/lang/exceptions';
import { JavaObject } from '../../java/runtime/lang/object';
import { throwableClass } from '../../java/runtime/lang/throwable-class';
import { ArrayList } from '../../java/runtime/util/array-list';
import { iterate } from '../../java/runtime/util/iterator';
import type { List } from '../../java/runtime/util/list';
import { ParcelableCreator, Parcelable } from './parcelable';

@throwableClass('public class android.os.BadParcelableException extends RuntimeException', {
  initWithMessage: 'String message',
})
export class BadParcelableException extends RuntimeException {}

/** Holds values rather than bytes. One that is read as another type than it was written gives zero or null. */
@javaClass('public final class android.os.Parcel')
export class Parcel extends JavaObject {
  private readonly values: unknown[] = [];
  private position = 0;

  @java('public static Parcel obtain()')
  static obtain(): Parcel {
    return new Parcel();
  }

  /** Sends one of the app's objects through its own `writeToParcel` and `CREATOR`. */
  static copyOf(original: Parcelable): Reference {
    const parcel = new Parcel();
    original.writeToParcel(parcel, 0);
    parcel.position = 0;
    return creatorOf(original).createFromParcel(parcel);
  }

  @java('public void writeBoolean(boolean value)')
  @java('public void writeByte(byte value)')
  @java('public void writeInt(int value)')
  @java('public void writeLong(long value)')
  @java('public void writeFloat(float value)')
  @java('public void writeDouble(double value)')
  @java('public void writeString(String value)')
  @java('public void writeValue(Object value)')
  @java('public void writeBundle(Bundle value)')
  @java('public void writeSerializable(Serializable value)')
  @java('public void writeBooleanArray(boolean[] values)')
  @java('public void writeByteArray(byte[] values)')
  @java('public void writeIntArray(int[] values)')
  @java('public void writeLongArray(long[] values)')
  @java('public void writeFloatArray(float[] values)')
  @java('public void writeDoubleArray(double[] values)')
  @java('public void writeStringArray(String[] values)')
  write(value: unknown): void {
    this.values[this.position++] = value;
  }

  @java('public void writeParcelable(Parcelable value, int flags)')
  writeParcelable(value: Parcelable | null): void {
    this.write(flattened(value));
  }

  @java('public <T extends Parcelable> void writeParcelableArray(T[] values, int flags)')
  @java('public <T extends Parcelable> void writeTypedArray(T[] values, int flags)')
  writeTypedArray(values: ObjectArray | null): void {
    this.write(values && mapArray(values, (value) => flattened(value as Reference)));
  }

  @java('public void writeList(List values)')
  @java('public void writeStringList(List<String> values)')
  @java('public <T extends Parcelable> void writeTypedList(List<T> values)')
  writeList(values: List<Reference> | null): void {
    this.write(values && new ArrayList(Array.from(iterate(values), flattened)));
  }

  @java('public void readList(List into, ClassLoader loader)')
  appendList(into: List<Reference>): void {
    const values = this.readObject();
    if (values instanceof ArrayList) into.addAll(values);
  }

  @java('public boolean readBoolean()')
  readBoolean(): boolean {
    return Boolean(this.values[this.position++]);
  }

  @java('public byte readByte()')
  @java('public int readInt()')
  readInt(): number {
    return this.readDouble() | 0;
  }

  @java('public long readLong()')
  readLong(): bigint {
    const value = this.values[this.position++];
    return typeof value === 'bigint' ? value : 0n;
  }

  @java('public float readFloat()')
  @java('public double readDouble()')
  readDouble(): number {
    const value = this.values[this.position++];
    return typeof value === 'number' ? value : 0;
  }

  @java('public String readString()')
  readString(): string | null {
    const value = this.values[this.position++];
    return typeof value === 'string' ? value : null;
  }

  @java('public Object readValue(ClassLoader loader)')
  @java('public Bundle readBundle()')
  @java('public Serializable readSerializable()')
  @java('public <T extends Parcelable> T readParcelable(ClassLoader loader)')
  @java('public boolean[] createBooleanArray()')
  @java('public byte[] createByteArray()')
  @java('public int[] createIntArray()')
  @java('public long[] createLongArray()')
  @java('public float[] createFloatArray()')
  @java('public double[] createDoubleArray()')
  @java('public Bundle readBundle(ClassLoader loader)')
  @java('public ArrayList readArrayList(ClassLoader loader)')
  @java('public Parcelable[] readParcelableArray(ClassLoader loader)')
  @java('public <T> T[] createTypedArray(Parcelable.Creator<T> creator)')
  @java('public String[] createStringArray()')
  @java('public ArrayList<String> createStringArrayList()')
  @java('public <T> ArrayList<T> createTypedArrayList(Parcelable.Creator<T> creator)')
  readObject(): Reference {
    const value = this.values[this.position++];
    return typeof value === 'object' || typeof value === 'string' ? (value as Reference) : null;
  }

  @java('public void readStringList(List<String> into)')
  @java('public <T> void readTypedList(List<T> into, Parcelable.Creator<T> creator)')
  readList(into: List<Reference>): void {
    into.clear();
    this.appendList(into);
  }

  @java('public void readBooleanArray(boolean[] into)')
  @java('public void readByteArray(byte[] into)')
  @java('public void readIntArray(int[] into)')
  @java('public void readLongArray(long[] into)')
  @java('public void readFloatArray(float[] into)')
  @java('public void readDoubleArray(double[] into)')
  @java('public void readStringArray(String[] into)')
  readArray(into: unknown[]): void {
    const values = this.readObject() as unknown[] | null;
    if (values?.length !== into.length) throw new RuntimeException('bad array lengths');
    values.forEach((value, index) => (into[index] = value));
  }

  @java('public void recycle()')
  recycle(): void {
    this.values.length = this.position = 0;
  }
}

/** The framework's own objects are held as they are. */
function flattened(value: Reference): Reference {
  return isInstance(value, Parcelable) && typeInfoOf(value).isApp ? Parcel.copyOf(value) : value;
}

function creatorOf(value: Parcelable): ParcelableCreator {
  const { binaryName } = typeInfoOf(value);
  const creator = currentMachine().program!.findClass(binaryName)?.readStaticField('CREATOR') ?? null;
  if (isInstance(creator, ParcelableCreator)) return creator;
  throw new BadParcelableException(
    `Parcelable protocol requires a Parcelable.Creator object called CREATOR on class ${binaryName}`,
  );
}
