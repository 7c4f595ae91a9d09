// Java's arithmetic on compile-time constants (JLS 15.29).
import { doubleToString, floatToString } from '../../runtime/lang/floating-text';
import type { ConstantValue } from '../symbols';
import type { BinaryOperator, Constant, Unary } from '../typed-tree';
import { CHAR, DOUBLE, FLOAT, INT, LONG, type PrimitiveType, type Type } from '../types';

const BITS = { byte: 8, short: 16, char: 16, int: 32, long: 64 } as const;

export function convertConstant(value: ConstantValue, { name }: PrimitiveType): ConstantValue {
  if (name === 'boolean' || typeof value === 'boolean' || typeof value === 'string') return value;
  if (name === 'double') return Number(value);
  if (name === 'float') return Math.fround(Number(value));
  const whole = typeof value === 'bigint' ? value : truncate(value, name === 'long' ? BITS.long : BITS.int);
  const wrapped = name === 'char' ? BigInt.asUintN(BITS.char, whole) : BigInt.asIntN(BITS[name], whole);
  return name === 'long' ? wrapped : Number(wrapped);
}

/** A floating-point number that is too large becomes the largest whole one, and does not wrap. */
function truncate(value: number, bits: number): bigint {
  const limit = 1n << BigInt(bits - 1);
  if (Number.isNaN(value)) return 0n;
  if (value >= limit) return limit - 1n;
  return value <= -limit ? -limit : BigInt(Math.trunc(value));
}

export function constantText({ type, value }: Constant): string {
  if (type === CHAR) return String.fromCharCode(value as number);
  if (type === DOUBLE) return doubleToString(value as number);
  return type === FLOAT ? floatToString(value as number) : String(value);
}

export function foldUnary(operator: Unary['operator'], value: ConstantValue, type: PrimitiveType): ConstantValue {
  if (operator === '!') return !value;
  if (operator === '+') return value;
  if (type === DOUBLE || type === FLOAT) return -(value as number);
  return convertConstant(operator === '-' ? -BigInt(value) : ~BigInt(value), type);
}

/** `type` is that of the left operand. Dividing a whole number by zero is no constant: it throws at run time. */
export function foldBinary(
  operator: BinaryOperator,
  left: ConstantValue,
  right: ConstantValue,
  type: Type,
): ConstantValue | undefined {
  const compared = compare(operator, left, right);
  if (compared !== undefined || type.kind !== 'primitive') return compared;
  if (typeof left === 'boolean') return foldLogic(operator, left, right as boolean);
  const result =
    type === INT || type === LONG
      ? foldWhole(operator, BigInt(left), BigInt(right), type === INT ? BITS.int : BITS.long)
      : foldFloating(operator, left as number, right as number);
  return result === undefined ? undefined : convertConstant(result, type);
}

function compare(operator: BinaryOperator, left: ConstantValue, right: ConstantValue): boolean | undefined {
  const results: Partial<Record<BinaryOperator, boolean>> = {
    '==': left === right,
    '!=': left !== right,
    '<': left < right,
    '>': left > right,
    '<=': left <= right,
    '>=': left >= right,
  };
  return results[operator];
}

function foldLogic(operator: BinaryOperator, left: boolean, right: boolean): boolean {
  if (operator === '^') return left !== right;
  return operator === '&' || operator === '&&' ? left && right : left || right;
}

function foldWhole(operator: BinaryOperator, left: bigint, right: bigint, bits: number): bigint | undefined {
  const distance = right & BigInt(bits - 1);
  const results: Partial<Record<BinaryOperator, bigint>> = {
    '+': left + right,
    '-': left - right,
    '*': left * right,
    '/': right === 0n ? undefined : left / right,
    '%': right === 0n ? undefined : left % right,
    '&': left & right,
    '|': left | right,
    '^': left ^ right,
    '<<': left << distance,
    '>>': left >> distance,
    '>>>': BigInt.asUintN(bits, left) >> distance,
  };
  return results[operator];
}

function foldFloating(operator: BinaryOperator, left: number, right: number): number | undefined {
  const results: Partial<Record<BinaryOperator, number>> = {
    '+': left + right,
    '-': left - right,
    '*': left * right,
    '/': left / right,
    '%': left % right,
  };
  return results[operator];
}
