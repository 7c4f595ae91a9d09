// Spells out, as nodes, the conversions that Java makes silently.
import { boxed, primitiveOf } from '../relations/boxing';
import { isErasedSubtype } from '../relations/subtyping';
import type { Conversion, Expression } from '../typed-tree';
import { erasure, isReference, type PrimitiveType, type Type } from '../types';
import { convertConstant } from './constants';

/** The conversion must be a legal one. */
export function convert(value: Expression, target: Type): Expression {
  const source = value.type;
  if (source.kind === 'unknown' || source.kind === 'void' || target.kind === 'void') return value;
  if (target.kind === 'primitive') return convertPrimitive(unbox(value, target), target);
  if (source.kind !== 'primitive') return withoutNeedlessCast(value, target);
  const primitive = primitiveOf(target) ?? source;
  return conversion('box', convertPrimitive(value, primitive), boxed(primitive));
}

export function conversion(kind: Conversion['conversion'], operand: Expression, type: Type): Conversion {
  return { kind: 'conversion', conversion: kind, type, place: operand.place, operand };
}

function unbox(value: Expression, wanted: PrimitiveType): Expression {
  if (value.type.kind === 'primitive') return value;
  const primitive = primitiveOf(value.type);
  if (primitive) return conversion('unbox', value, primitive);
  return conversion('unbox', conversion('checked', value, boxed(wanted)), wanted);
}

function convertPrimitive(value: Expression, type: PrimitiveType): Expression {
  if (value.type === type) return value;
  if (value.kind === 'constant') return { ...value, type, value: convertConstant(value.value, type) };
  return conversion('primitive', value, type);
}

/** A member whose declared type is a type variable may hold anything at run time, so its reader casts. */
export function withErasureCast(value: Expression, declaredType: Type): Expression {
  const { type } = value;
  const isUncertain = isReference(type) && erasure(type).kind !== 'unknown' && !isErasedSubtype(declaredType, type);
  return isUncertain ? { ...conversion('checked', value, type), erasedType: erasure(declaredType) } : value;
}

/** As in javac, the cast is made only if the user of the value needs it. */
function withoutNeedlessCast(value: Expression, target: Type): Expression {
  const isNeedless = value.kind === 'conversion' && value.erasedType && isErasedSubtype(value.erasedType, target);
  return isNeedless ? value.operand : value;
}

export function withoutErasureCast(value: Expression): Expression {
  return value.kind === 'conversion' && value.erasedType ? value.operand : value;
}
