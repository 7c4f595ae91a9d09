// The run-time type of any value, and the tests and casts that depend on it.
import { libraryClasses } from './library';
import { newThrowable } from './throwing';
import { typeInfo, typeInfoOf } from './type-info';
import type { JavaArray, JavaClass, NumericArray, PrimitiveName, Reference, RuntimeType } from './values';

export interface ArrayType {
  readonly arrayOf: RuntimeType;
}

export const NUMERIC_ARRAYS = {
  byte: Int8Array,
  short: Int16Array,
  char: Uint16Array,
  int: Int32Array,
  long: BigInt64Array,
  float: Float32Array,
  double: Float64Array,
};

const NUMERIC_ELEMENTS = new Map<unknown, PrimitiveName>(
  Object.entries(NUMERIC_ARRAYS).map(([name, type]) => [type, name as PrimitiveName]),
);
const DESCRIPTORS = { boolean: 'Z', byte: 'B', short: 'S', char: 'C', int: 'I', long: 'J', float: 'F', double: 'D' };
const SUPERTYPES_OF_ARRAYS = ['java.lang.Object', 'java.lang.Cloneable', 'java.io.Serializable'];

const arrayTypes = new WeakMap<object, ArrayType>();
const primitiveArrayTypes = new Map<PrimitiveName, ArrayType>();

/** Gives the same object for the same element type, so that types can be compared with `===`. */
export function arrayType(element: RuntimeType): ArrayType {
  if (typeof element === 'string') {
    if (!primitiveArrayTypes.has(element)) primitiveArrayTypes.set(element, { arrayOf: element });
    return primitiveArrayTypes.get(element)!;
  }
  const shared = typeof element === 'object' ? arrayType(element.arrayOf) : element;
  if (!arrayTypes.has(shared)) arrayTypes.set(shared, { arrayOf: shared });
  return arrayTypes.get(shared)!;
}

export function libraryClass(binaryName: string): JavaClass {
  const declaration = libraryClasses.get(binaryName);
  if (!declaration) throw new Error(`${binaryName} has not been loaded.`);
  return declaration.implementation;
}

export function isJavaArray(value: unknown): value is JavaArray {
  return Array.isArray(value) || ArrayBuffer.isView(value);
}

export function elementTypeOf(array: JavaArray): RuntimeType {
  if (Array.isArray(array)) return array.elementType ?? libraryClass('java.lang.Object');
  return NUMERIC_ELEMENTS.get((array as NumericArray).constructor)!;
}

/** As `getClass()`. */
export function runtimeTypeOf(value: NonNullable<Reference>): RuntimeType {
  if (typeof value === 'string') return libraryClass('java.lang.String');
  return isJavaArray(value) ? arrayType(elementTypeOf(value)) : typeInfoOf(value).type;
}

/** As `target.isAssignableFrom(source)`. */
export function isSubtype(source: RuntimeType, target: RuntimeType): boolean {
  if (source === target) return true;
  if (typeof source === 'string' || typeof target === 'string') return false;
  if (typeof target === 'object') return typeof source === 'object' && isSubtype(source.arrayOf, target.arrayOf);
  if (typeof source === 'object') return SUPERTYPES_OF_ARRAYS.includes(typeInfo(target).binaryName);
  return typeInfo(source).supertypes.has(target);
}

/** As Java's `instanceof`: it knows interfaces, strings and arrays, and is false for null. */
export function isInstance<Instance>(value: unknown, type: JavaClass<Instance>): value is Instance;
export function isInstance(value: unknown, type: RuntimeType): boolean;
export function isInstance(value: unknown, type: RuntimeType): boolean {
  if (value === null) return false;
  const info = typeof value === 'object' ? typeInfoOf(value) : undefined;
  if (info) return info.type === type || info.supertypes.has(type as JavaClass);
  return isSubtype(runtimeTypeOf(value as NonNullable<Reference>), type);
}

/** As a Java cast: null passes, and a value of another type is a ClassCastException. */
export function cast<Instance>(value: unknown, type: JavaClass<Instance>): Instance;
export function cast(value: unknown, type: RuntimeType): Reference;
export function cast(value: unknown, type: RuntimeType): unknown {
  if (value === null || isInstance(value, type)) return value;
  const actual = runtimeTypeOf(value as NonNullable<Reference>);
  throw newThrowable('ClassCastException', `${readableName(actual)} cannot be cast to ${readableName(type)}`);
}

export function castToString(value: unknown): string {
  return typeof value === 'string' ? value : (cast(value, libraryClass('java.lang.String')) as unknown as string);
}

/** As `Class.getTypeName()`: `java.lang.String[]`. */
export function readableName(type: RuntimeType): string {
  if (typeof type === 'string') return type;
  return typeof type === 'object' ? `${readableName(type.arrayOf)}[]` : typeInfo(type).binaryName;
}

/** As `Class.getName()`: `[Ljava.lang.String;`. */
export function binaryNameOf(type: RuntimeType): string {
  if (typeof type !== 'object') return readableName(type);
  const element = type.arrayOf;
  if (typeof element === 'string') return `[${DESCRIPTORS[element]}`;
  return typeof element === 'object' ? `[${binaryNameOf(element)}` : `[L${binaryNameOf(element)};`;
}
