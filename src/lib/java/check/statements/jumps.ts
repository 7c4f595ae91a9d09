// Labels, and the statements that jump: `break`, `continue`, `yield` and `return`.
import { reasons } from '../../../diagnostics/messages/java-type-reasons';
import type * as ast from '../../parse/ast';
import { checkAssigned } from '../expressions/assignment-context';
import { checkExpression, readOperand } from '../expressions/expressions';
import type { Frame, Scope } from '../names/scope';
import type { JumpTarget, Statement } from '../typed-tree';
import { VOID } from '../types';
import { isLoop } from './completion';
import { checkInSequence, type Sequence } from './statements';

const loopTargets = new WeakMap<ast.Statement, JumpTarget>();

export function targetOfLoop(loop: ast.Statement): JumpTarget {
  if (!loopTargets.has(loop)) loopTargets.set(loop, {});
  return loopTargets.get(loop)!;
}

/** No jump leaves a lambda. */
function reachableFrames(scope: Scope): Frame[] {
  const frames = scope.localFrames();
  const lambda = frames.findIndex((frame) => frame.kind === 'lambda');
  return lambda < 0 ? frames : frames.slice(0, lambda + 1);
}

function withoutLabels(node: ast.Statement): ast.Statement {
  return node.kind === 'labeled' ? withoutLabels(node.body) : node;
}

export function checkLabeled(node: ast.Labeled, scope: Scope): Sequence {
  const label = node.label.text;
  if (reachableFrames(scope).some((frame) => frame.kind === 'label' && frame.target.label === label)) {
    scope.report(node, 'label-in-use', label);
  }
  const target = { label };
  const [body] = checkInSequence(
    node.body,
    scope.with({ kind: 'label', target, statement: withoutLabels(node) }),
  ).statements;
  return { statements: body ? [{ kind: 'labeled', place: node, target, body }] : [], scope };
}

export function checkJump(node: ast.Break | ast.Continue, scope: Scope): Statement {
  const { kind } = node;
  const label = node.label?.text;
  const frames = reachableFrames(scope);
  const index = frames.findIndex((frame) => {
    if (label !== undefined) return frame.kind === 'label' && frame.target.label === label;
    return frame.kind === 'loop' || (frame.kind === 'switch' && kind === 'break');
  });
  const frame: Frame | undefined = frames[index];
  const crossed = index < 0 ? frames : frames.slice(0, index);
  const leavesExpression = crossed.some((each) => each.kind === 'switch-expression');

  if (!frame && label !== undefined) scope.report(node, 'undefined-label', label);
  else if (leavesExpression) scope.report(node, 'leaves-switch-expression', kind);
  else if (!frame) scope.report(node, kind === 'break' ? 'break-outside-loop' : 'continue-outside-loop');
  else if (frame.kind === 'label' && kind === 'continue') {
    if (isLoop(frame.statement)) return { kind, place: node, target: targetOfLoop(frame.statement) };
    scope.report(node, 'not-a-loop-label', label!);
  } else if ('target' in frame) return { kind, place: node, target: frame.target };
  return { kind: 'empty', place: node };
}

export function checkYield(node: ast.Yield, scope: Scope): Statement {
  const frame = reachableFrames(scope).find((each) => each.kind === 'switch-expression');
  if (frame) return frame.results.add('yield', readOperand(node.value, scope), node);
  scope.report(node, 'yield-outside-switch');
  return { kind: 'expression', place: node, expression: checkExpression(node.value, scope) };
}

export function checkReturn(node: ast.Return, scope: Scope): Statement {
  const { value } = node;
  const frame = scope.localFrames().find((each) => each.kind === 'lambda' || each.kind === 'switch-expression');
  const method = scope.member?.method;
  if (frame?.kind === 'lambda') {
    if (value) return frame.results.add('return', readOperand(value, scope), node);
    frame.results.emptyReturns.push(node);
  } else if (frame) {
    scope.report(node, 'leaves-switch-expression', 'return');
  } else if (!method) {
    scope.report(node, 'return-outside-method');
  } else if (scope.member.isCompactConstructor) {
    scope.report(node, 'invalid-canonical-constructor', 'compact', '<init>', reasons.compactReturns);
  } else if (method.returnType === VOID) {
    if (value) scope.report(value, 'incompatible-types', reasons.unexpectedReturnValue);
  } else if (value) {
    return { kind: 'return', place: node, value: checkAssigned(value, method.returnType, scope) };
  } else {
    scope.report(node, 'incompatible-types', reasons.missingReturnValue);
  }
  return { kind: 'return', place: node, value: undefined };
}
