// Blocks, and the statements that need no module of their own.
import type { Place } from '../../../diagnostics/diagnostic';
import type * as ast from '../../parse/ast';
import { checkClass } from '../declarations/class-bodies';
import { completeClass, enterLocalClass } from '../declarations/enter-classes';
import { checkCondition, requireSubtype } from '../expressions/assignment-context';
import { bindingsOf } from '../expressions/bindings';
import { withoutErasureCast } from '../expressions/conversions';
import { checkExpression, checkValue } from '../expressions/expressions';
import { noteThrown } from '../expressions/function-targets';
import type { Scope } from '../names/scope';
import { throwableType } from '../relations/exceptions';
import { show } from '../type-text';
import type { Block, ExpressionStatement, Statement } from '../typed-tree';
import { isReference } from '../types';
import { canCompleteNormally } from './completion';
import { checkJump, checkLabeled, checkReturn, checkYield } from './jumps';
import { checkLocalVariable } from './local-variables';
import { checkLoop } from './loops';
import { checkSwitch } from './switches';
import { checkTry } from './try';

/** Checked statements, and the scope of those that follow them in their block. */
export interface Sequence {
  readonly statements: readonly Statement[];
  readonly scope: Scope;
}

export function closingBrace({ end }: ast.Node): Place {
  return { start: end - 1, end };
}

export function checkBlock(node: ast.Block, scope: Scope): Block {
  const { statements } = checkSequence(node.statements, scope);
  return { kind: 'block', place: node, statements, endPlace: closingBrace(node) };
}

export function checkSequence(nodes: readonly ast.Statement[], start: Scope): Sequence {
  const statements: Statement[] = [];
  let scope = start;
  for (const node of nodes) {
    const checked = checkInSequence(node, scope);
    statements.push(...checked.statements);
    scope = checked.scope;
  }
  return { statements, scope };
}

/** The body of an `if` or a loop, whose declarations reach no further. */
export function checkStatement(node: ast.Statement, scope: Scope): Statement {
  const { statements } = checkInSequence(node, scope);
  return statements.length === 1 ? statements[0] : { kind: 'block', place: node, statements, endPlace: node };
}

export function checkInSequence(node: ast.Statement, scope: Scope): Sequence {
  switch (node.kind) {
    case 'local-variables':
      return checkLocalVariables(node, scope);
    case 'class': {
      const symbol = enterLocalClass(node, scope);
      completeClass(symbol);
      return { statements: [checkClass(symbol)], scope: symbol.scope };
    }
    case 'if':
      return checkIf(node, scope);
    case 'while':
    case 'do-while':
    case 'for':
    case 'for-each':
      return checkLoop(node, scope);
    case 'labeled':
      return checkLabeled(node, scope);
    default:
      return { statements: [checkPlainStatement(node, scope)], scope };
  }
}

function checkPlainStatement(node: ast.Statement, scope: Scope): Statement {
  switch (node.kind) {
    case 'block':
      return checkBlock(node, scope);
    case 'expression-statement':
      return checkExpressionStatement(node, scope);
    case 'switch':
      return checkSwitch(node, scope);
    case 'break':
    case 'continue':
      return checkJump(node, scope);
    case 'yield':
      return checkYield(node, scope);
    case 'return':
      return checkReturn(node, scope);
    case 'throw':
      return checkThrow(node, scope);
    case 'try':
      return checkTry(node, scope);
    case 'synchronized': {
      const lock = checkExpression(node.lock, scope);
      if (!isReference(lock.type) || lock.kind === 'null')
        scope.report(node, 'unexpected-type', 'reference', show(lock.type));
      return { kind: 'synchronized', place: node, lock, body: checkBlock(node.body, scope) };
    }
    case 'assert': {
      const condition = checkCondition(node.condition, scope);
      return {
        kind: 'assert',
        place: node,
        condition,
        detail: node.detail ? checkValue(node.detail, scope) : undefined,
      };
    }
    default:
      return { kind: 'empty', place: node };
  }
}

export function checkExpressionStatement(node: ast.ExpressionStatement, scope: Scope): ExpressionStatement {
  return { kind: 'expression', place: node, expression: withoutErasureCast(checkExpression(node.expression, scope)) };
}

function checkLocalVariables(node: ast.LocalVariables, start: Scope): Sequence {
  let scope = start;
  const statements = node.variables.map((variable) => {
    const declaration = checkLocalVariable(variable, 'variable', scope);
    scope = scope.withLocals([declaration.variable]);
    return declaration;
  });
  return { statements, scope };
}

function checkIf(node: ast.If, scope: Scope): Sequence {
  const condition = checkCondition(node.condition, scope);
  const [trueScope, falseScope] = [true, false].map((outcome) => scope.withLocals(bindingsOf(condition, outcome)));
  const whenTrue = checkStatement(node.whenTrue, trueScope);
  const whenFalse = node.whenFalse ? checkStatement(node.whenFalse, falseScope) : undefined;
  const statements: Statement[] = [{ kind: 'if', place: node, condition, whenTrue, whenFalse }];
  if (trueScope === falseScope) return { statements, scope };

  // If only one branch can get through, what its condition matched stays in scope.
  const trueCompletes = canCompleteNormally(node.whenTrue);
  const falseCompletes = !node.whenFalse || canCompleteNormally(node.whenFalse);
  if (trueCompletes === falseCompletes) return { statements, scope };
  return { statements, scope: trueCompletes ? trueScope : falseScope };
}

function checkThrow(node: ast.Throw, scope: Scope): Statement {
  const exception = checkExpression(node.value, scope);
  if (requireSubtype(exception.type, throwableType(), node, scope)) noteThrown([exception.type], scope);
  return { kind: 'throw', place: node, exception };
}
