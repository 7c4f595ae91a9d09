// Whether control can reach the end of a statement, judged from its syntax alone. The checker needs this before
// flow analysis runs: for the shape of a lambda's body, and for the scope of pattern variables.
import type * as ast from '../../parse/ast';
import { withoutParentheses } from '../expressions/expressions';

function childrenOf(node: ast.Statement): readonly ast.Statement[] {
  switch (node.kind) {
    case 'block':
      return node.statements;
    case 'if':
      return node.whenFalse ? [node.whenTrue, node.whenFalse] : [node.whenTrue];
    case 'while':
    case 'do-while':
    case 'for':
    case 'for-each':
    case 'labeled':
    case 'synchronized':
      return [node.body];
    case 'switch':
      return node.cases.flatMap(({ body }) => body);
    case 'try':
      return [node.body, ...node.catches.map(({ body }) => body), ...(node.finalizer ? [node.finalizer] : [])];
    default:
      return [];
  }
}

export function returnsIn(node: ast.Statement): ast.Return[] {
  return node.kind === 'return' ? [node] : childrenOf(node).flatMap(returnsIn);
}

export function isLoop({ kind }: ast.Statement): boolean {
  return kind === 'while' || kind === 'do-while' || kind === 'for' || kind === 'for-each';
}

/** Whether a `break` within the statement leaves it: one with that label, or else one with none. */
export function isLeftByBreak(statement: ast.Statement, label?: string): boolean {
  return childrenOf(statement).some((child) => {
    if (child.kind === 'break') return child.label?.text === label;
    const takesOwnBreaks = label === undefined && (isLoop(child) || child.kind === 'switch');
    return !takesOwnBreaks && isLeftByBreak(child, label);
  });
}

function hasContinue(statement: ast.Statement): boolean {
  return childrenOf(statement).some((child) => child.kind === 'continue' || (!isLoop(child) && hasContinue(child)));
}

function isAlwaysTrue(condition: ast.Expression | null): boolean {
  const bare = condition && withoutParentheses(condition);
  return !bare || (bare.kind === 'literal' && bare.value === true);
}

export function canCompleteNormally(node: ast.Statement): boolean {
  switch (node.kind) {
    case 'return':
    case 'throw':
    case 'break':
    case 'continue':
    case 'yield':
      return false;
    case 'block':
    case 'synchronized':
      return childrenOf(node).every(canCompleteNormally);
    case 'if':
      return !node.whenFalse || childrenOf(node).some(canCompleteNormally);
    case 'while':
    case 'for':
      return !isAlwaysTrue(node.condition) || isLeftByBreak(node);
    case 'do-while':
      return (
        ((canCompleteNormally(node.body) || hasContinue(node)) && !isAlwaysTrue(node.condition)) || isLeftByBreak(node)
      );
    case 'labeled':
      return canCompleteNormally(node.body) || isLeftByBreak(node, node.label.text);
    case 'switch':
      return canSwitchComplete(node);
    case 'try': {
      const canGetThrough = [node.body, ...node.catches.map(({ body }) => body)].some(canCompleteNormally);
      return canGetThrough && (!node.finalizer || canCompleteNormally(node.finalizer));
    }
    default:
      return true;
  }
}

function canSwitchComplete(node: ast.Switch): boolean {
  const { cases } = node;
  if (!cases.some(({ labels }) => labels.length === 0) || isLeftByBreak(node)) return true;
  const exits = cases[0].isArrow ? cases : cases.slice(-1);
  return exits.some(({ body }) => body.every(canCompleteNormally));
}
