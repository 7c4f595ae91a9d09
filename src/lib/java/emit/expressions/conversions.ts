// Casts, boxing and tests of type.
import type { Conversion } from '../../check/typed-tree';
import { erasure, isClassNamed, isObject, isString, type PrimitiveType, type Type } from '../../check/types';
import { isInterface } from '../../check/symbols';
import type { PrimitiveName } from '../../runtime/core/values';
import { COSTS } from '../bookkeeping';
import { call, sequence, type Code } from '../javascript';
import type { Scope } from '../scope';
import { emitLambda } from './creation';
import { emitExpression } from './expression';
import { orThrowAsReceiver } from './operands';

const WRAPPERS: Record<PrimitiveName, string> = {
  boolean: 'java.lang.Boolean',
  byte: 'java.lang.Byte',
  short: 'java.lang.Short',
  char: 'java.lang.Character',
  int: 'java.lang.Integer',
  long: 'java.lang.Long',
  float: 'java.lang.Float',
  double: 'java.lang.Double',
};

const INDEX_TYPES: readonly PrimitiveName[] = ['int', 'short', 'byte', 'char'];

export function emitConversion({ conversion, operand, type, place }: Conversion, scope: Scope): Code {
  const isFunctional = operand.kind === 'lambda' || operand.kind === 'method-reference';
  if (isFunctional && type.kind === 'intersection') return emitLambda(operand, scope, type.parts);
  const value = emitExpression(operand, scope);
  switch (conversion) {
    case 'primitive':
      return convertNumber(value, operand.type as PrimitiveType, type as PrimitiveType);
    case 'box':
      return box(value, operand.type as PrimitiveType, scope);
    case 'unbox':
      return unbox(scope.reachAfter(value, place), type as PrimitiveType, scope);
    case 'checked':
      return checkedCast(value, type, scope);
    case 'unchecked':
      return value;
  }
}

export function unboxedName(type: Type): PrimitiveName | undefined {
  return (Object.keys(WRAPPERS) as PrimitiveName[]).find((name) => isClassNamed(type, WRAPPERS[name]));
}

export function box(value: Code, { name }: PrimitiveType, scope: Scope): Code {
  scope.charge(COSTS.libraryCall);
  return call(`${scope.output.libraryClass(WRAPPERS[name])}.valueOf`, value);
}

export function unbox(value: Code, { name }: PrimitiveType, scope: Scope): Code {
  const content = `${orThrowAsReceiver(value, `${name} ${WRAPPERS[name]}.${name}Value()`, scope)}.value`;
  // A raw collection can put another object where a box is expected. What serves as an index must still be a number.
  return INDEX_TYPES.includes(name) ? `(${content} | 0)` : content;
}

export function convertNumber(value: Code, { name: from }: PrimitiveType, { name: to }: PrimitiveType): Code {
  if (from === to) return value;
  switch (to) {
    case 'double':
      return from === 'long' ? call('Number', value) : value;
    case 'float':
      return call(from === 'long' ? 'longToFloat' : 'Math.fround', value);
    case 'long':
      return call(isFloating(from) ? 'doubleToLong' : 'BigInt', value);
    case 'char':
      return `(${toInt(value, from)} & 0xffff)`;
    case 'short':
      return `(${toInt(value, from)} << 16 >> 16)`;
    case 'byte':
      return `(${toInt(value, from)} << 24 >> 24)`;
    default:
      return toInt(value, from);
  }
}

function toInt(value: Code, from: PrimitiveName): Code {
  if (from === 'long') return `Number(BigInt.asIntN(32, ${value}))`;
  return isFloating(from) ? call('doubleToInt', value) : value;
}

function isFloating(name: PrimitiveName): boolean {
  return name === 'float' || name === 'double';
}

export function checkedCast(value: Code, type: Type, scope: Scope): Code {
  if (type.kind === 'intersection') return type.parts.reduce((cast, part) => checkedCast(cast, part, scope), value);
  const erased = erasure(type);
  if (erased.kind === 'unknown' || erased.kind === 'null' || isObject(erased)) return value;
  scope.mayThrow();
  const target = scope.output.runtimeType(erased);
  if (erased.kind !== 'class' || isInterface(erased.symbol)) return call('cast', value, target);
  // The usual case is decided in place, where the engine sees few types and can make it fast.
  const held = scope.temporary();
  const stored = `(${held} = ${value})`;
  const ofClass = erased.symbol.isFinal ? `${stored}?.constructor === ${target}` : `${stored} instanceof ${target}`;
  const passes = isString(erased) ? `typeof ${stored} === "string"` : ofClass;
  return `(${passes} ? ${held} : ${call('cast', held, target)})`;
}

/** Nothing is an instance of a class that is not simulated. */
export function typeTest(value: Code, erased: Type, scope: Scope): Code {
  if (erased.kind === 'unknown') return sequence(value, 'false');
  if (isString(erased)) return `(typeof ${value} === "string")`;
  const target = scope.output.runtimeType(erased);
  const isAppClass = erased.kind === 'class' && !erased.symbol.library && !isInterface(erased.symbol);
  return isAppClass ? `(${value} instanceof ${target})` : call('isInstance', value, target);
}
