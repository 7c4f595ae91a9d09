// Assignment, compound assignment, `++` and `--`.
import { reasons } from '../../../diagnostics/messages/java-type-reasons';
import type * as ast from '../../parse/ast';
import type { SourceField } from '../declarations/source-members';
import { stringType } from '../library-symbols';
import { erroneous, type Scope } from '../names/scope';
import { standIn } from '../names/unsimulated';
import { primitiveOf } from '../relations/boxing';
import { capture } from '../relations/capture';
import { isCastable } from '../relations/casting';
import type { LocalSymbol } from '../symbols';
import { show } from '../type-text';
import type { Expression, FieldAccess, Variable } from '../typed-tree';
import { isNumeric } from '../types';
import { checkArrayAccess } from './arrays';
import { checkAssigned } from './assignment-context';
import { convert } from './conversions';
import { checkExpression, checkValue, withoutParentheses } from './expressions';
import { isConcatenation, operandTypes } from './operators';
import { checkName } from './variables';

export function checkAssignment(node: ast.Assignment, scope: Scope): Expression {
  const { operator } = node;
  const target = checkTarget(node.target, scope);
  if (operator) return checkCompound(node, operator, target, scope);
  const value = checkAssigned(node.value, target.type, scope);
  return { kind: 'assignment', type: capture(target.type), place: node, target, value };
}

function checkCompound(
  node: ast.Assignment,
  operator: ast.CompoundOperator,
  target: Variable,
  scope: Scope,
): Expression {
  const { type } = target;
  const written = checkValue(node.value, scope);
  const isAppending = isConcatenation(operator, type, written.type);
  const unknown = [type, written.type].find((each) => each.kind === 'unknown');
  if (unknown && (unknown === type || !isAppending)) return standIn(unknown, [target, written], node);

  const types = isAppending ? [stringType(), written.type] : operandTypes(operator, type, written.type);
  if (!types) return scope.fail(node, 'bad-operands', operator, show(type), show(written.type));
  const [operationType, valueType] = types;
  if (!isCastable(operationType, type)) {
    return scope.fail(node.value, 'incompatible-types', reasons.inconvertible(show(operationType), show(type)));
  }
  const value = convert(written, valueType);
  return { kind: 'compound-assignment', type, place: node, operator, target, value, operationType };
}

export function checkIncrement(node: ast.Increment, scope: Scope): Expression {
  const { operator, isPrefix } = node;
  const target = checkTarget(node.operand, scope);
  const { type } = target;
  if (type.kind === 'unknown') return standIn(type, [target], node);
  const operationType = primitiveOf(type);
  if (!operationType || !isNumeric(operationType)) return scope.fail(node, 'bad-operand', show(type), operator);
  return { kind: 'increment', type, place: node, operator, isPrefix, target, operationType };
}

function checkTarget(written: ast.Expression, scope: Scope): Variable {
  const node = withoutParentheses(written);
  if (node.kind === 'this' && !node.qualifier) return scope.fail(node, 'assigns-this');
  const target = readTarget(node, scope);
  switch (target.kind) {
    case 'local':
      if (target.variable.role === 'resource') return scope.fail(node, 'assigns-resource', target.variable.name);
      return isAssignableLocal(target.variable, scope)
        ? target
        : scope.fail(node, 'assigns-final', target.variable.name);
    case 'field':
      return isAssignableField(target, scope) ? target : scope.fail(node, 'assigns-final', target.field.name);
    case 'array-length':
      return scope.fail(node, 'assigns-final', 'length');
    case 'array-element':
    case 'not-simulated':
      return target;
    default:
      return target.type.kind === 'unknown'
        ? erroneous(node)
        : scope.fail(node, 'unexpected-type', 'variable', 'value');
  }
}

function readTarget(node: ast.Expression, scope: Scope): Expression {
  if (node.kind === 'identifier' || node.kind === 'member-access') return checkName(node, scope, true);
  return node.kind === 'array-access' ? checkArrayAccess(node, scope, true) : checkExpression(node, scope);
}

/** Whether a blank final is assigned just once is for flow analysis to say. */
function isAssignableLocal(variable: LocalSymbol, scope: Scope): boolean {
  if (!variable.isFinal) return true;
  const isOwn = scope.localFrames().some((frame) => frame.kind === 'local' && frame.variable === variable);
  return isOwn && !variable.hasInitializer && variable.role !== 'binding';
}

function isAssignableField({ field, isSimple }: FieldAccess, { member, currentClass }: Scope): boolean {
  if (!field.isFinal) return true;
  if (field.owner !== currentClass || !isSimple || field.isStatic !== member?.isStatic) return false;
  const { node } = field as SourceField;
  const isBlank = node.kind === 'variable' && !node.initializer;
  return isBlank && member.method?.kind !== 'method' && !member.isCompactConstructor;
}
