// Making, copying and checking Java arrays.
import { checkAllocation, reserveMemory } from './memory';
import { newThrowable } from './throwing';
import { elementTypeOf, isInstance, NUMERIC_ARRAYS, readableName, runtimeTypeOf } from './types';
import { arrayOf, type JavaArray, type ObjectArray, type Reference, type RuntimeType } from './values';

const BYTES_PER_REFERENCE = 8;
/** What a typed array takes beside its elements. */
const BYTES_PER_NUMERIC_ARRAY = 96;

/** As `new T[length]`: it is filled with zeros, false or null. */
export function newArray(elementType: RuntimeType, length: number): JavaArray {
  if (length < 0) throw newThrowable('NegativeArraySizeException', String(length));
  if (typeof elementType === 'string' && elementType !== 'boolean') {
    const type = NUMERIC_ARRAYS[elementType];
    reserveMemory(BYTES_PER_NUMERIC_ARRAY + length * type.BYTES_PER_ELEMENT);
    return new type(length);
  }
  reserveMemory(length * BYTES_PER_REFERENCE);
  return arrayOf(elementType, new Array(length).fill(elementType === 'boolean' ? false : null));
}

/** As `new int[2][3]`, whose `type` is that of the whole: `int[][]`. */
export function newNestedArray(type: RuntimeType, lengths: readonly number[]): JavaArray {
  const negative = lengths.find((length) => length < 0);
  if (negative !== undefined) throw newThrowable('NegativeArraySizeException', String(negative));
  checkAllocation(lengths.reduce((product, length) => product * length));
  const elementType = (type as { arrayOf: RuntimeType }).arrayOf;
  const [length, ...inner] = lengths;
  const array = newArray(elementType, length);
  if (inner.length === 0) return array;
  for (let index = 0; index < length; index++) array[index] = newNestedArray(elementType, inner);
  return array;
}

/** As `array.clone()`. */
export function cloneArray<Elements extends JavaArray>(array: Elements): Elements {
  const isNumeric = ArrayBuffer.isView(array);
  reserveMemory(isNumeric ? array.byteLength : array.length * BYTES_PER_REFERENCE);
  return (isNumeric ? array.slice() : arrayOf(elementTypeOf(array), array.slice() as unknown[])) as Elements;
}

export function checkArrayIndex(array: JavaArray, index: number): void {
  if (index >= 0 && index < array.length) return;
  throw newThrowable('ArrayIndexOutOfBoundsException', `length=${array.length}; index=${index}`);
}

/** Returns the value, unless the array is of a type that cannot hold it. */
export function checkArrayStore<Value extends Reference>(array: ObjectArray<unknown>, value: Value): Value {
  const { elementType } = array;
  if (value === null || elementType === undefined || isInstance(value, elementType)) return value;
  const [valueName, arrayName] = [value, array].map((each) => readableName(runtimeTypeOf(each)));
  throw newThrowable('ArrayStoreException', `${valueName} cannot be stored in an array of type ${arrayName}`);
}
