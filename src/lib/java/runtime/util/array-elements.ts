// How the elements of any kind of array are printed, compared and hashed.
import { spendFuel } from '../core/machine';
import { elementTypeOf, isJavaArray } from '../core/types';
import type { JavaArray, PrimitiveName, Reference } from '../core/values';
import { JavaBoolean } from '../lang/boolean';
import { Byte } from '../lang/byte';
import { Character } from '../lang/character';
import { Double } from '../lang/double';
import { Float } from '../lang/float';
import { Integer } from '../lang/integer';
import { Long } from '../lang/long';
import { equals, hashCode, stringOf } from '../lang/object';
import { Short } from '../lang/short';
import { combineHashes } from './abstract-list';

function wrapperOf(type: PrimitiveName): { valueOf(value: never): Reference } {
  return {
    boolean: JavaBoolean,
    byte: Byte,
    short: Short,
    char: Character,
    int: Integer,
    long: Long,
    float: Float,
    double: Double,
  }[type];
}

/** A primitive is printed, compared and hashed as its wrapper is, so boxing lets one method serve all arrays. */
export function boxedElements(array: JavaArray): Reference[] {
  spendFuel(array.length);
  const type = elementTypeOf(array);
  if (typeof type !== 'string') return array as Reference[];
  const wrapper = wrapperOf(type);
  return Array.from(array as ArrayLike<unknown>, (value) => wrapper.valueOf(value as never));
}

export function arrayText(array: JavaArray | null, textOf = stringOf): string {
  return array
    ? `[${boxedElements(array)
        .map((element) => textOf(element))
        .join(', ')}]`
    : 'null';
}

export function arrayHash(array: JavaArray | null, hashOf = hashCode): number {
  return array ? combineHashes(boxedElements(array).map((element) => hashOf(element))) : 0;
}

export function arraysEqual(left: JavaArray | null, right: JavaArray | null, areEqual = equals): boolean {
  if (left === right) return true;
  if (!left || !right || left.length !== right.length) return false;
  const rights = boxedElements(right);
  return boxedElements(left).every((element, index) => areEqual(element, rights[index]));
}

export function deepText(value: Reference, enclosing: readonly Reference[] = []): string {
  if (!isJavaArray(value)) return stringOf(value);
  return enclosing.includes(value) ? '[...]' : arrayText(value, (element) => deepText(element, [...enclosing, value]));
}

export function deepHash(value: Reference): number {
  return isJavaArray(value) ? arrayHash(value, deepHash) : hashCode(value);
}

export function deepEquals(left: Reference, right: Reference): boolean {
  return isJavaArray(left) && isJavaArray(right) ? arraysEqual(left, right, deepEquals) : equals(left, right);
}
