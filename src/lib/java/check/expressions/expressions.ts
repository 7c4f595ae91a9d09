// Hands each kind of expression to the module that checks it.
import type * as ast from '../../parse/ast';
import { readCreation } from '../calls/creation';
import { readCall } from '../calls/method-calls';
import { libraryType, stringType } from '../library-symbols';
import { instanceOf } from '../names/instances';
import { erroneous, type Scope } from '../names/scope';
import { standIn } from '../names/unsimulated';
import { resolveType } from '../names/written-types';
import { boxed } from '../relations/boxing';
import { readSwitchExpression } from '../statements/switches';
import type { Expression } from '../typed-tree';
import { erasure, NULL, PRIMITIVES, VOID, type Type } from '../types';
import { readConditional } from './alternatives';
import { checkArrayAccess, checkNewArray } from './arrays';
import { checkAssignment, checkIncrement } from './assignments';
import { checkCast, checkInstanceOf } from './casts';
import { PendingLambda } from './lambdas';
import { readMethodReference } from './method-references';
import { finishAlone, type Operand } from './operand';
import { checkBinary, checkUnary } from './operators';
import { checkName } from './variables';

/** An expression that has no target type. It may be a call that returns nothing. */
export function checkExpression(node: ast.Expression, scope: Scope): Expression {
  return finishAlone(readOperand(node, scope));
}

export function requireValue<Checked extends Operand>(operand: Checked, scope: Scope): Checked | Expression {
  return operand.kind !== 'pending' && operand.type === VOID ? scope.fail(operand.place, 'void-not-allowed') : operand;
}

export function checkValue(node: ast.Expression, scope: Scope): Expression {
  return requireValue(checkExpression(node, scope), scope);
}

export function readOperand(node: ast.Expression, scope: Scope): Operand {
  switch (node.kind) {
    case 'literal':
      return checkLiteral(node);
    case 'identifier':
    case 'member-access':
      return checkName(node, scope);
    case 'this':
    case 'super':
      return checkThis(node, scope);
    case 'class-literal':
      return checkClassLiteral(node, scope);
    case 'parenthesized':
      return readOperand(node.expression, scope);
    case 'array-access':
      return checkArrayAccess(node, scope);
    case 'call':
      return readCall(node, scope);
    case 'constructor-call':
      return scope.fail(node, 'constructor-call-not-first', node.callee);
    case 'new':
      return readCreation(node, scope);
    case 'new-array':
      return checkNewArray(node, scope);
    case 'unary':
      return checkUnary(node, scope);
    case 'increment':
      return checkIncrement(node, scope);
    case 'binary':
      return checkBinary(node, scope);
    case 'assignment':
      return checkAssignment(node, scope);
    case 'conditional':
      return readConditional(node, scope);
    case 'cast':
      return checkCast(node, scope);
    case 'instanceof':
      return checkInstanceOf(node, scope);
    case 'lambda':
      return new PendingLambda(node, scope);
    case 'method-reference':
      return readMethodReference(node, scope);
    case 'switch-expression':
      return readSwitchExpression(node, scope);
    case 'array-initializer':
    case 'error':
      return erroneous(node);
  }
}

export function withoutParentheses(node: ast.Expression): ast.Expression {
  return node.kind === 'parenthesized' ? withoutParentheses(node.expression) : node;
}

function checkLiteral(node: ast.Literal): Expression {
  if (node.type === 'null') return { kind: 'null', type: NULL, place: node };
  const type = node.type === 'string' ? stringType() : PRIMITIVES[node.type];
  return { kind: 'constant', type, place: node, value: node.value };
}

function checkThis(node: ast.This | ast.Super, scope: Scope): Expression {
  const type = node.qualifier ? resolveType(node.qualifier, scope) : scope.currentClass.type;
  if (type.kind === 'class') return instanceOf(type.symbol, node.kind, node, scope);
  return type.kind === 'unknown' ? standIn(type, [], node) : scope.fail(node, 'select-from-type-variable');
}

export function elementalType(type: Type): Type {
  return type.kind === 'array' ? elementalType(type.element) : type;
}

function checkClassLiteral(node: ast.ClassLiteral, scope: Scope): Expression {
  const written = resolveType(node.type, scope);
  const elemental = elementalType(written);
  if (elemental.kind === 'unknown') return standIn(elemental, [], node);
  if (elemental.kind === 'variable') return scope.fail(node, 'select-from-type-variable');
  const operand = erasure(written);
  return { kind: 'class-literal', type: libraryType('java.lang.Class', boxed(operand)), place: node, operand };
}
