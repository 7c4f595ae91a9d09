// Unary and binary operators.
import type * as ast from '../../parse/ast';
import { objectType, stringType } from '../library-symbols';
import type { Scope } from '../names/scope';
import { standIn } from '../names/unsimulated';
import { primitiveOf, promoted, unboxed } from '../relations/boxing';
import { isCastable } from '../relations/casting';
import { upperBoundOf } from '../relations/supertypes';
import { show } from '../type-text';
import type { BinaryOperator, Expression } from '../typed-tree';
import { BOOLEAN, isIntegral, isNumeric, isReference, isString, type Type } from '../types';
import { bindingsOf } from './bindings';
import { constantText, foldBinary, foldUnary } from './constants';
import { convert } from './conversions';
import { checkValue } from './expressions';

const SHIFTS: readonly BinaryOperator[] = ['<<', '>>', '>>>'];
const BITWISE: readonly BinaryOperator[] = ['&', '|', '^'];
const LOGICAL: readonly BinaryOperator[] = ['&&', '||'];
const EQUALITIES: readonly BinaryOperator[] = ['==', '!='];
const COMPARISONS: readonly BinaryOperator[] = ['<', '>', '<=', '>=', ...EQUALITIES];

/** What a class file can hold. */
const LONGEST_CONSTANT = 65_535;

export function checkUnary(node: ast.Unary, scope: Scope): Expression {
  const { operator } = node;
  const value = checkValue(node.operand, scope);
  if (value.type.kind === 'unknown') return standIn(value.type, [value], node);
  const primitive = unboxed(value.type);
  const accepts = {
    '!': primitive === BOOLEAN,
    '~': isIntegral(primitive),
    '+': isNumeric(primitive),
    '-': isNumeric(primitive),
  };
  if (!accepts[operator]) return scope.fail(node, 'bad-operand', show(value.type), operator);
  const type = operator === '!' ? BOOLEAN : promoted(primitive);
  const operand = convert(value, type);
  if (operand.kind !== 'constant') return { kind: 'unary', type, place: node, operator, operand };
  return { kind: 'constant', type, place: node, value: foldUnary(operator, operand.value, type) };
}

export function isConcatenation(operator: BinaryOperator, left: Type, right: Type): boolean {
  return operator === '+' && (isString(upperBoundOf(left)) || isString(upperBoundOf(right)));
}

/** The primitive types to which an operator converts its operands. */
export function operandTypes(operator: BinaryOperator, leftType: Type, rightType: Type): [Type, Type] | undefined {
  const left = unboxed(leftType);
  const right = unboxed(rightType);
  if (left === BOOLEAN && right === BOOLEAN) {
    return [...BITWISE, ...LOGICAL, ...EQUALITIES].includes(operator) ? [BOOLEAN, BOOLEAN] : undefined;
  }
  const accepts = SHIFTS.includes(operator) || BITWISE.includes(operator) ? isIntegral : isNumeric;
  if (LOGICAL.includes(operator) || !accepts(left) || !accepts(right)) return undefined;
  if (SHIFTS.includes(operator)) return [promoted(left), promoted(right)];
  return [promoted(left, right), promoted(left, right)];
}

export function checkBinary(node: ast.Binary, scope: Scope): Expression {
  const { operator } = node;
  const left = checkValue(node.left, scope);
  const bindings = LOGICAL.includes(operator) ? bindingsOf(left, operator === '&&') : [];
  const right = checkValue(node.right, scope.withLocals(bindings));
  if (LOGICAL.includes(operator)) checkBindingsDiffer(left, right, operator === '||', node, scope);
  if (isConcatenation(operator, left.type, right.type)) return concatenate(left, right, node, scope);

  const isIdentityTest = EQUALITIES.includes(operator) && isReference(left.type) && isReference(right.type);
  if (isIdentityTest) return compareReferences(left, right, node, scope);
  const [leftType, rightType] = [left, right].map(({ type }) =>
    type.kind === 'unknown' && LOGICAL.includes(operator) ? BOOLEAN : type,
  );
  const unknown = [leftType, rightType].find((type) => type.kind === 'unknown');
  if (unknown) return standIn(unknown, [left, right], node);
  const types = operandTypes(operator, leftType, rightType);
  if (types) return operate(convert(left, types[0]), convert(right, types[1]), node);

  const isIncomparable = EQUALITIES.includes(operator) && primitiveOf(left.type) && primitiveOf(right.type);
  if (isIncomparable) return scope.fail(node, 'incomparable-types', show(left.type), show(right.type));
  return scope.fail(node, 'bad-operands', operator, show(left.type), show(right.type));
}

/** Either side could have decided the outcome, so a variable that both introduce would have two declarations. */
function checkBindingsDiffer(
  left: Expression,
  right: Expression,
  outcome: boolean,
  node: ast.Binary,
  scope: Scope,
): void {
  const names = bindingsOf(left, outcome).map(({ name }) => name);
  if (bindingsOf(right, outcome).some(({ name }) => names.includes(name))) scope.report(node, 'binding-exists');
}

function operate(left: Expression, right: Expression, node: ast.Binary): Expression {
  const { operator } = node;
  const type = COMPARISONS.includes(operator) || LOGICAL.includes(operator) ? BOOLEAN : left.type;
  const areConstant = left.kind === 'constant' && right.kind === 'constant';
  const value = areConstant ? foldBinary(operator, left.value, right.value, left.type) : undefined;
  if (value !== undefined) return { kind: 'constant', type, place: node, value };
  return { kind: 'binary', type, place: node, operator, left, right };
}

function compareReferences(left: Expression, right: Expression, node: ast.Binary, scope: Scope): Expression {
  if (!isCastable(left.type, right.type)) {
    return scope.fail(node, 'incomparable-types', show(left.type), show(right.type));
  }
  const result = operate(convert(left, objectType()), convert(right, objectType()), node);
  if (result.kind !== 'constant' && isString(left.type) && isString(right.type)) scope.report(node, 'string-identity');
  return result;
}

function concatenate(left: Expression, right: Expression, place: ast.Binary, scope: Scope): Expression {
  const type = stringType();
  if (left.kind === 'constant' && right.kind === 'constant') {
    // javac joins neighbouring string literals as it parses, and so reports them at the first.
    const point =
      isString(left.type) && place.right.kind === 'literal' && isString(right.type) ? left.place.point : place.point;
    const value = constantText(left) + constantText(right);
    if (value.length > LONGEST_CONSTANT) return scope.fail(place, 'constant-too-long');
    return { kind: 'constant', type, place: { start: place.start, end: place.end, point }, value };
  }
  return {
    kind: 'concatenation',
    type,
    place,
    parts: [...(left.kind === 'concatenation' ? left.parts : [left]), right],
  };
}
