// How Java's values look in JavaScript. docs/java-library.md has the whole table.
import type { JavaObject } from '../lang/object';

/** A Java reference. A String is a JavaScript string; Integer, Boolean and the other wrappers are objects. */
export type Reference = JavaObject | string | JavaArray | null;

/** A UTF-16 code unit. */
export type Char = number;

export type PrimitiveName = 'boolean' | 'byte' | 'short' | 'char' | 'int' | 'long' | 'float' | 'double';

/** The JavaScript class behind a Java class or interface. */
export type JavaClass<Instance = JavaObject> = abstract new (...values: never[]) => Instance;

/** A type as it is known at run time, after erasure. */
export type RuntimeType = JavaClass | PrimitiveName | { readonly arrayOf: RuntimeType };

export type NumericArray =
  Int8Array | Int16Array | Uint16Array | Int32Array | BigInt64Array | Float32Array | Float64Array;

/** An array of references or of booleans. With no `elementType` it is an Object[]. */
export type ObjectArray<Element = Reference> = Element[] & { elementType?: RuntimeType };

export type JavaArray = NumericArray | ObjectArray<unknown>;

/** Marks `elements` as a Java array of that type, in place. */
export function arrayOf<Element>(elementType: RuntimeType, elements: Element[]): ObjectArray<Element> {
  const array: ObjectArray<Element> = elements;
  array.elementType = elementType;
  return array;
}
