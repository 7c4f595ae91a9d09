// Casts and `instanceof`.
import { reasons } from '../../../diagnostics/messages/java-type-reasons';
import type * as ast from '../../parse/ast';
import { declareLocal } from '../names/locals';
import type { Scope } from '../names/scope';
import { standIn } from '../names/unsimulated';
import { resolveType } from '../names/written-types';
import { capture } from '../relations/capture';
import { isCastable, isCheckableCast } from '../relations/casting';
import { intersectionOf } from '../relations/common-types';
import { mentionsUnknown } from '../relations/substitution';
import { isErasedSubtype, isSubtype } from '../relations/subtyping';
import { inheritsUnknown } from '../relations/supertypes';
import { show } from '../type-text';
import type { Expression } from '../typed-tree';
import { BOOLEAN, erasure, isReference, isString, type Type } from '../types';
import { assign } from './assignment-context';
import { conversion, convert, withoutErasureCast } from './conversions';
import { checkExpression, elementalType, readOperand } from './expressions';
import { finishAlone } from './operand';

export function checkCast(node: ast.Cast, scope: Scope): Expression {
  const type = intersectionOf([node.type, ...node.additionalBounds].map((part) => resolveType(part, scope)));
  const operand = readOperand(node.operand, scope);
  const elemental = elementalType(erasure(type));
  if (elemental.kind === 'unknown') return standIn(elemental, [operand], node);
  const isFunction = operand.kind === 'pending' && operand.isFunction;
  const value = isFunction ? assign(operand, type, scope) : finishAlone(operand);
  if (!requireCastable(value, type, scope) || value.type.kind === 'unknown') {
    return { ...conversion('unchecked', value, type), place: node };
  }
  if (type.kind === 'primitive' || (value.kind === 'constant' && isString(type))) {
    const converted = convert(value, type);
    if (converted.kind === 'constant') return { ...converted, place: node };
    return { ...(converted === value ? conversion('unchecked', value, type) : converted), place: node };
  }
  const bare = withoutErasureCast(value);
  const known = (value.kind === 'conversion' && value.erasedType) || value.type;
  const isCertain = value.type.kind === 'primitive' || isErasedSubtype(known, type);
  return { ...conversion(isCertain ? 'unchecked' : 'checked', convert(bare, type), capture(type)), place: node };
}

function requireCastable({ type: source, place }: Expression, target: Type, scope: Scope): boolean {
  if (isCastable(source, target)) return true;
  scope.report(place, 'incompatible-types', reasons.inconvertible(show(source), show(target)));
  return false;
}

export function checkInstanceOf(node: ast.InstanceOf, scope: Scope): Expression {
  let operand = checkExpression(node.operand, scope);
  if (!isReference(operand.type))
    operand = scope.fail(operand.place, 'unexpected-type', 'reference', show(operand.type));
  let testedType = resolveType(node.type, scope);
  if (!isReference(testedType))
    testedType = scope.fail(node.type, 'unexpected-type', 'class or array', show(testedType)).type;
  const binding = node.binding ? declareLocal(node.binding, testedType, 'binding', scope) : undefined;

  const source = operand.type;
  const isCertain = !mentionsUnknown(source) && !mentionsUnknown(testedType);
  if (isCertain && requireCastable(operand, testedType, scope)) {
    const isOpaque = source.kind === 'null' || (source.kind === 'class' && inheritsUnknown(source.symbol));
    if (binding && !isOpaque && isSubtype(source, testedType)) {
      scope.report(node, 'pattern-always-matches', show(source), show(testedType));
    } else if (!isCheckableCast(source, testedType)) {
      scope.report(operand.place, 'unsafe-instanceof', show(source), show(testedType));
    }
  }
  const elemental = elementalType(testedType);
  operand = elemental.kind === 'unknown' ? standIn(elemental, [operand], node) : withoutErasureCast(operand);
  return { kind: 'instanceof', type: BOOLEAN, place: node, operand, testedType, binding };
}
