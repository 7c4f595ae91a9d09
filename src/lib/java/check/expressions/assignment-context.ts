// Expressions that must be of a given type: initialisers, assigned and returned values, conditions.
import type { Place } from '../../../diagnostics/diagnostic';
import { reasons } from '../../../diagnostics/messages/java-type-reasons';
import type * as ast from '../../parse/ast';
import { Inference } from '../inference/inference';
import { erroneous, type Scope } from '../names/scope';
import { isSubtype } from '../relations/subtyping';
import { show } from '../type-text';
import type { Expression } from '../typed-tree';
import { BOOLEAN, type Type } from '../types';
import { readOperand } from './expressions';
import { constrain, finishAs, recover, type Demand, type Operand } from './operand';

export function assignmentDemand(): Demand {
  return { inference: new Inference(), conversion: 'assignment', isChoosing: false };
}

export function checkAssigned(node: ast.Expression, target: Type, scope: Scope): Expression {
  return assign(readOperand(node, scope), target, scope);
}

export function checkCondition(node: ast.Expression, scope: Scope): Expression {
  return checkAssigned(node, BOOLEAN, scope);
}

export function assign(operand: Operand, target: Type, scope: Scope): Expression {
  if (target.kind === 'unknown') return recover(operand, target);
  const mismatch = constrain(operand, target, assignmentDemand());
  if (!mismatch) return finishAs(operand, target);
  scope.report(mismatch.place ?? operand.place, 'incompatible-types', mismatch.reason);
  recover(operand);
  return erroneous(operand.place);
}

export function requireSubtype(type: Type, supertype: Type, place: Place, scope: Scope): boolean {
  if (isSubtype(type, supertype)) return true;
  scope.report(place, 'incompatible-types', reasons.inconvertible(show(type), show(supertype)));
  return false;
}
