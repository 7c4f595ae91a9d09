import type { Place } from '../../../diagnostics/diagnostic';
import type { Expression, If, LocalDeclaration, Return, Statement } from '../../check/typed-tree';
import { emitIncrement } from '../expressions/assignments';
import { emitConstructorCall } from '../expressions/creation';
import { emitExpression } from '../expressions/expression';
import { emitNonNull } from '../expressions/operands';
import { braces, lines, sequence, statements, type Code, type Lines } from '../javascript';
import type { Scope } from '../scope';
import { emitSynchronized, emitTry } from './exceptions';
import { emitDoWhile, emitFor, emitForEach, emitWhile } from './loops';
import { emitSwitch } from './switches';

export const LEAVE_FRAME = 'stack.depth = frame';
const KINDS_WITH_OWN_VARIABLES: readonly Statement['kind'][] = ['block', 'for', 'for-each', 'switch', 'try'];

export function emitStatements(nodes: readonly Statement[], scope: Scope): Lines {
  return lines(...nodes.map((node) => emitStatement(node, scope)));
}

/** A block gets no braces of its own, since all variables belong to the function. */
export function emitStatement(node: Statement, scope: Scope): Lines {
  const write = (): Lines => emitByKind(node, scope);
  return KINDS_WITH_OWN_VARIABLES.includes(node.kind) ? scope.block(write) : scope.statement(write);
}

function emitByKind(node: Statement, scope: Scope): Lines {
  switch (node.kind) {
    case 'block':
      return emitStatements(node.statements, scope);
    case 'local-declaration':
      return emitLocalDeclaration(node, scope);
    case 'expression':
      return evaluate(node.place, scope, () => emitForEffect(node.expression, scope));
    case 'constructor-call':
      return evaluate(node.place, scope, () => emitConstructorCall(node, scope));
    case 'if':
      return emitIf(node, scope);
    case 'while':
      return emitWhile(node, scope);
    case 'do-while':
      return emitDoWhile(node, scope);
    case 'for':
      return emitFor(node, scope);
    case 'for-each':
      return emitForEach(node, scope);
    case 'labeled':
      return scope.labeled(node.target, braces(emitStatement(node.body, scope)));
    case 'switch':
      return emitSwitch(node, scope);
    case 'break':
    case 'continue':
      return `${node.kind} ${scope.jumpTo(node.target)};`;
    case 'yield':
      return evaluate(node.place, scope, () => `return ${emitExpression(node.value, scope)}`);
    case 'return':
      return emitReturn(node, scope);
    case 'throw':
      return evaluate(node.place, scope, () => `throw ${emitNonNull(node.exception, NULL_EXCEPTION, scope)}`);
    case 'try':
      return emitTry(node, scope);
    case 'synchronized':
      return emitSynchronized(node, scope);
    // A local class is written with the other classes, and a phone runs with assertions off.
    case 'class':
    case 'assert':
    case 'empty':
      return '';
  }
}

const NULL_EXCEPTION = 'throw with null exception';

/** A statement around one full expression, with its bookkeeping. */
export function evaluate(start: Place, scope: Scope, write: () => Code): Lines {
  const { opening, value } = scope.fullExpression(start, write);
  return statements(opening, value);
}

/** A full expression that holds its own bookkeeping, for where no statement can stand. */
export function evaluateInPlace(start: Place, scope: Scope, write: () => Code): Code {
  const { opening, value } = scope.fullExpression(start, write);
  return sequence(opening, value);
}

export function emitCondition(node: Expression, scope: Scope, start = node.place): Code {
  return evaluateInPlace({ start: start.start, end: start.end }, scope, () => emitExpression(node, scope));
}

export function emitForEffect(node: Expression, scope: Scope): Code {
  if (node.kind === 'increment') return emitIncrement(node, scope, false);
  const code = emitExpression(node, scope);
  return node.kind === 'call' && node.method.library?.notesDroppedResult ? `(${code}).noteDropped()` : code;
}

function emitLocalDeclaration({ variable, initializer, place }: LocalDeclaration, scope: Scope): Lines {
  const name = scope.declare(variable);
  return initializer ? evaluate(place, scope, () => `${name} = ${emitExpression(initializer, scope)}`) : '';
}

function emitIf({ condition, whenTrue, whenFalse, place }: If, scope: Scope): Lines {
  const head = `if (${emitCondition(condition, scope, place)}) ${braces(emitStatement(whenTrue, scope))}`;
  if (!whenFalse) return head;
  const otherwise = emitStatement(whenFalse, scope);
  return `${head} else ${whenFalse.kind === 'if' ? otherwise : braces(otherwise)}`;
}

function emitReturn({ value, place }: Return, scope: Scope): Lines {
  if (!scope.hasFrame) return statements(value ? `return ${emitExpression(value, scope)}` : 'return');
  if (!value) return statements(LEAVE_FRAME, 'return');
  const result = scope.temporary();
  return lines(
    evaluate(place, scope, () => `${result} = ${emitExpression(value, scope)}`),
    statements(LEAVE_FRAME, `return ${result}`),
  );
}
