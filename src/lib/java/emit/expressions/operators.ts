// Java's arithmetic on JavaScript's numbers and bigints.
import type { ArithmeticOperator, Binary, Expression, Unary } from '../../check/typed-tree';
import { BOOLEAN, FLOAT, INT, LONG, type Type } from '../../check/types';
import { call, literal, type Code } from '../javascript';
import type { Scope } from '../scope';
import { emitExpression } from './expression';

const COMPARISONS_AND_LOGIC = {
  '==': '===',
  '!=': '!==',
  '<': '<',
  '>': '>',
  '<=': '<=',
  '>=': '>=',
  '&&': '&&',
  '||': '||',
};
const LONG_SHIFT_MASK = 63n;

export function emitUnary({ operator, operand, type }: Unary, scope: Scope): Code {
  const value = emitExpression(operand, scope);
  if (operator === '+') return value;
  if (operator === '-' && type === INT) return `(-${value} | 0)`;
  if (operator === '-' && type === LONG) return wrapLong(`-${value}`);
  return `(${operator}${value})`;
}

export function emitBinary(node: Binary, scope: Scope): Code {
  const { operator } = node;
  const left = emitExpression(node.left, scope);
  if (!isArithmetic(operator)) {
    return `(${left} ${COMPARISONS_AND_LOGIC[operator]} ${emitExpression(node.right, scope)})`;
  }
  return arithmetic(operator, node.type, left, emitRightOperand(operator, node.type, node.right, scope));
}

function isArithmetic(operator: Binary['operator']): operator is ArithmeticOperator {
  return !(operator in COMPARISONS_AND_LOGIC);
}

/** Makes the operand fit for `arithmetic`: a divisor is checked, and a shift's distance is brought into range. */
export function emitRightOperand(
  operator: ArithmeticOperator,
  operationType: Type,
  operand: Expression,
  scope: Scope,
): Code {
  if (operator === '<<' || operator === '>>' || operator === '>>>') return emitDistance(operationType, operand, scope);
  const value = emitExpression(operand, scope);
  const isDivision = (operator === '/' || operator === '%') && (operationType === INT || operationType === LONG);
  if (!isDivision || (operand.kind === 'constant' && operand.value)) return value;
  scope.mayThrow();
  return `(${value} || throwDivisionByZero())`;
}

function emitDistance(operationType: Type, distance: Expression, scope: Scope): Code {
  const value = emitExpression(distance, scope);
  if (operationType !== LONG) return distance.type === LONG ? `Number(${value} & 31n)` : value;
  if (distance.kind === 'constant') return literal(BigInt(distance.value) & LONG_SHIFT_MASK);
  return `(BigInt(${value}) & ${literal(LONG_SHIFT_MASK)})`;
}

export function arithmetic(operator: ArithmeticOperator, type: Type, left: Code, right: Code): Code {
  const plain = `${left} ${operator} ${right}`;
  switch (type) {
    case BOOLEAN:
      return `((${plain}) === 1)`;
    case INT:
      return operator === '*' ? call('Math.imul', left, right) : `((${plain}) | 0)`;
    case LONG:
      return wrapLong(operator === '>>>' ? `BigInt.asUintN(64, ${left}) >> ${right}` : plain);
    case FLOAT:
      return call('Math.fround', plain);
    default:
      return `(${plain})`;
  }
}

function wrapLong(value: Code): Code {
  return `BigInt.asIntN(64, ${value})`;
}
