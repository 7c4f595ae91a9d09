// The types of value that a Bundle, and so an Intent, can carry. Their many accessors are made from this table.
import { java } from '../../java/runtime/core/declare';
import { arrayType, isInstance } from '../../java/runtime/core/types';
import type { JavaClass, PrimitiveName, Reference, RuntimeType } from '../../java/runtime/core/values';
import { Serializable } from '../../java/runtime/io/serializable';
import { JavaBoolean } from '../../java/runtime/lang/boolean';
import { Byte } from '../../java/runtime/lang/byte';
import { CharSequence } from '../../java/runtime/lang/char-sequence';
import { Character } from '../../java/runtime/lang/character';
import { Double } from '../../java/runtime/lang/double';
import { Float } from '../../java/runtime/lang/float';
import { Integer } from '../../java/runtime/lang/integer';
import { Long } from '../../java/runtime/lang/long';
import { Short } from '../../java/runtime/lang/short';
import { JavaString } from '../../java/runtime/lang/string';
import { ArrayList } from '../../java/runtime/util/array-list';
import { Parcelable } from './parcelable';

export interface CarriedType {
  /** As it appears in `putInt` and `getIntExtra`. */
  readonly name: string;
  /** What a `put` method takes. */
  readonly parameter: string;
  /** What a `get` method returns, with its type parameters. */
  readonly result: string;
  /** What a getter gives for a missing key, unless it is told otherwise. */
  readonly absent: unknown;
  store(value: unknown): Reference;
  /** Gives undefined for null, and for a value of another type. */
  read(stored: Reference): unknown;
}

type Wrapper<Value> = JavaClass<{ value: Value }> & { valueOf(value: Value): Reference };

function primitive<Value>(type: PrimitiveName, wrapper: Wrapper<Value>, absent: Value): CarriedType {
  return {
    name: capitalised(type),
    parameter: type,
    result: type,
    absent,
    store: (value) => wrapper.valueOf(value as Value),
    read: (stored) => (stored instanceof wrapper ? stored.value : undefined),
  };
}

export function reference(name: string, type: RuntimeType, parameter = name, result = parameter): CarriedType {
  return {
    name,
    parameter,
    result,
    absent: null,
    store: (value) => value as Reference,
    read: (stored) => (isInstance(stored, type) ? stored : undefined),
  };
}

function capitalised(word: string): string {
  return word[0].toUpperCase() + word.slice(1);
}

export const PRIMITIVE_TYPES = [
  primitive('boolean', JavaBoolean, false),
  primitive('byte', Byte, 0),
  primitive('char', Character, 0),
  primitive('short', Short, 0),
  primitive('int', Integer, 0),
  primitive('long', Long, 0n),
  primitive('float', Float, 0),
  primitive('double', Double, 0),
];

export const TEXT_TYPES = [reference('String', JavaString), reference('CharSequence', CharSequence)];

export const ARRAY_TYPES = [
  ...PRIMITIVE_TYPES.map(({ name, parameter }) =>
    reference(`${name}Array`, arrayType(parameter as PrimitiveName), `${parameter}[]`),
  ),
  reference('StringArray', arrayType(JavaString), 'String[]'),
  reference('CharSequenceArray', arrayType(CharSequence), 'CharSequence[]'),
  reference('ParcelableArray', arrayType(Parcelable), 'Parcelable[]'),
];

export const OBJECT_TYPES = [
  reference('Serializable', Serializable),
  reference('Parcelable', Parcelable, 'Parcelable', '<T extends Parcelable> T'),
];

export const LIST_TYPES = [
  reference('IntegerArrayList', ArrayList, 'ArrayList<Integer>'),
  reference('StringArrayList', ArrayList, 'ArrayList<String>'),
  reference('CharSequenceArrayList', ArrayList, 'ArrayList<CharSequence>'),
  reference('ParcelableArrayList', ArrayList, 'ArrayList<? extends Parcelable>', '<T extends Parcelable> ArrayList<T>'),
];

/** Adds a method to a class whose own decorator has yet to run. */
export function declareMethod(prototype: object, key: string, signatures: string[], body: object): void {
  Object.defineProperty(prototype, key, { value: body, writable: true, configurable: true });
  for (const signature of signatures) java(signature)(prototype, key);
}
