// All that compiled code can reach, beside the library's classes. It sees each of these as a variable.
import { classOf } from '../lang/class';
import { Enum } from '../lang/enum';
import { doubleToString, floatToString } from '../lang/floating-text';
import { doubleToInt, doubleToLong } from '../lang/narrowing';
import { equals, hashCode, JavaObject, stringOf } from '../lang/object';
import { enterMonitor, exitMonitor } from '../threads/monitors';
import { hasSpunLong } from '../threads/spinning';
import { byIntKey } from '../util/int-keys';
import { checkArrayStore, cloneArray, newArray, newNestedArray } from './arrays';
import { MAX_CALL_DEPTH } from './call-stack';
import * as failures from './failures';
import { Halt, notSimulated } from './halt';
import { libraryClasses, type MemberOptions } from './library';
import { longToFloat } from './long-to-float';
import type { Machine } from './machine';
import { joinedText, keptText } from './memory';
import { StaticInitializer } from './static-initializer';
import { callSuspendable } from './suspension';
import { newThrowable, STACK_OVERFLOW_MESSAGE, toThrowable } from './throwing';
import { defineType } from './type-info';
import { arrayType, cast, isInstance, libraryClass } from './types';
import { arrayOf, type JavaClass, type ObjectArray, type Reference } from './values';

const FUEL_PER_CALL = 2;

export function supportFor({ stack, fuel, lineWatcher }: Machine): Record<string, unknown> {
  const { reached } = stack;

  /** Begins a call, and gives the index of its frame. */
  function enter(site: number): number {
    const frame = stack.depth;
    if (frame === MAX_CALL_DEPTH) throw newThrowable('StackOverflowError', STACK_OVERFLOW_MESSAGE);
    reached[frame] = site;
    stack.depth = frame + 1;
    if ((fuel.left -= FUEL_PER_CALL) < 0) fuel.refill();
    return frame;
  }

  function refuel(frame: number, site: number): void {
    reached[frame] = site;
    fuel.refill();
  }

  return { stack, reached, fuel, lineWatcher, enter, refuel, ...SHARED };
}

const SHARED = {
  ...failures,
  ...{ libraryClass, dispatcher, defineLambda, StaticInitializer },
  ...{ arrayType, cast, classOf, isInstance },
  ...{ arrayOf, checkArrayStore, cloneArray, newArray, newNestedArray },
  ...{ doubleToInt, doubleToLong, longToFloat, doubleToString, floatToString, stringOf, joinedText, keptText },
  ...{ enumValueOf, enumValues, equals, recordHashCode, byIntKey },
  ...{ Halt, notSimulated, toThrowable, callSuspendable, enterMonitor, exitMonitor, hasSpunLong },
};

function dispatcher(binaryName: string, key: string): MemberOptions['dispatch'] {
  return libraryClasses.get(binaryName)?.members.find((member) => member.key === key)?.dispatch;
}

function defineLambda(type: JavaClass, binaryName: string, interfaces: readonly JavaClass[]): void {
  const simpleName = binaryName.slice(binaryName.lastIndexOf('.') + 1);
  defineType(type, { binaryName, simpleName, kind: 'class', isApp: true, superclass: JavaObject, interfaces });
}

function enumValues(type: JavaClass): ObjectArray<Enum> {
  return classOf(type).getEnumConstants()!;
}

function enumValueOf(type: JavaClass, name: string | null): Enum {
  return Enum.constantOf(classOf(type), name);
}

function recordHashCode(components: readonly Reference[]): number {
  return components.reduce<number>((hash, component) => (Math.imul(hash, 31) + hashCode(component)) | 0, 0);
}
