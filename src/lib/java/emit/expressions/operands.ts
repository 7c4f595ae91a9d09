// Operands that the emitted code must mention more than once, or check for null.
import type { Expression } from '../../check/typed-tree';
import { nullReceiverMessage } from '../../runtime/core/nulls';
import { call, literal, type Code } from '../javascript';
import type { Scope } from '../scope';
import { emitExpression } from './expression';

export interface HeldOperands {
  /** Evaluates the operands, in order. */
  readonly steps: readonly Code[];
  /** May be repeated freely after the steps. */
  readonly values: readonly Code[];
}

/** Whether evaluating it is cheap, changes nothing and cannot throw. */
export function isPlain({ kind }: Expression): boolean {
  return kind === 'constant' || kind === 'null' || kind === 'this' || kind === 'local';
}

export function holdOperands(nodes: readonly Expression[], scope: Scope): HeldOperands {
  const steps: Code[] = [];
  const values = nodes.map((node, index) => {
    const value = emitExpression(node, scope);
    // A later operand could assign to a local: `row[i] = i++`.
    const isSteady = node.kind === 'local' ? nodes.slice(index + 1).every(isPlain) : isPlain(node);
    if (isSteady) return value;
    const held = scope.temporary();
    steps.push(`${held} = ${value}`);
    return held;
  });
  return { steps, values };
}

const NEVER_NULL = new Set<Expression['kind']>([
  'this',
  'constant',
  'class-literal',
  'new',
  'new-array',
  'array-literal',
  'concatenation',
  'lambda',
  'method-reference',
]);

export function mayBeNull(node: Expression): boolean {
  return !NEVER_NULL.has(node.kind);
}

/** The value, or at once a NullPointerException. */
export function orThrow(value: Code, message: string | null, scope: Scope): Code {
  scope.mayThrow();
  return `(${value} ?? ${call('throwNull', literal(message))})`;
}

/** For where Java calls a method unseen, such as `int java.lang.Integer.intValue()`. */
export function orThrowAsReceiver(value: Code, method: string, scope: Scope): Code {
  return orThrow(value, nullReceiverMessage(method, 'virtual'), scope);
}

/** The value, or an object that throws when it is used. Java evaluates a call's arguments before it finds the null. */
export function orThrowOnUse(value: Code, message: string, scope: Scope): Code {
  scope.mayThrow();
  return `(${value} ?? ${call('nullStandIn', literal(message))})`;
}

export function emitNonNull(node: Expression, message: string | null, scope: Scope): Code {
  const value = emitExpression(node, scope);
  return mayBeNull(node) ? orThrow(value, message, scope) : value;
}
