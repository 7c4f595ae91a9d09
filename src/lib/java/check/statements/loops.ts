// The four loops.
import type * as ast from '../../parse/ast';
import { assign, checkCondition } from '../expressions/assignment-context';
import { bindingsOf } from '../expressions/bindings';
import { withErasureCast } from '../expressions/conversions';
import { checkValue } from '../expressions/expressions';
import { libraryClass, objectType } from '../library-symbols';
import { declareLocal, readLocal, syntheticLocal } from '../names/locals';
import type { Scope } from '../names/scope';
import { notSimulated, realClassesOf, standIn, unknownSupertypes } from '../names/unsimulated';
import { resolveValueType } from '../names/written-types';
import { capture, withoutCaptures } from '../relations/capture';
import { asSuper, upperBoundOf } from '../relations/supertypes';
import { show, typeText } from '../type-text';
import type { Expression, ForEach, JumpTarget, Statement } from '../typed-tree';
import type { Type } from '../types';
import { isLeftByBreak } from './completion';
import { targetOfLoop } from './jumps';
import { checkExpressionStatement, checkSequence, checkStatement, type Sequence } from './statements';

type Loop = ast.While | ast.DoWhile | ast.For | ast.ForEach;

export function checkLoop(node: Loop, scope: Scope): Sequence {
  const target = targetOfLoop(node);
  if (node.kind === 'for-each') return { statements: [checkForEach(node, target, scope)], scope };
  const loop = checkConditionalLoop(node, target, scope);
  const matched = bindingsOf(loop.condition, false);
  return { statements: [loop], scope: matched.length === 0 || isLeftByBreak(node) ? scope : scope.withLocals(matched) };
}

function checkConditionalLoop(
  node: Exclude<Loop, ast.ForEach>,
  target: JumpTarget,
  scope: Scope,
): Extract<Statement, { kind: 'while' | 'do-while' | 'for' }> {
  const checkBody = (outer: Scope): Statement => checkStatement(node.body, outer.with({ kind: 'loop', target }));
  if (node.kind === 'do-while') {
    const body = checkBody(scope);
    return { kind: 'do-while', place: node, target, body, condition: checkCondition(node.condition, scope) };
  }
  if (node.kind === 'while') {
    const condition = checkCondition(node.condition, scope);
    return {
      kind: 'while',
      place: node,
      target,
      condition,
      body: checkBody(scope.withLocals(bindingsOf(condition, true))),
    };
  }
  const { statements: initializers, scope: header } = checkSequence(node.initializers, scope);
  const condition = node.condition ? checkCondition(node.condition, header) : undefined;
  const inner = header.withLocals(bindingsOf(condition, true));
  const updates = node.updates.map((update) => checkExpressionStatement(update, inner));
  return { kind: 'for', place: node, target, initializers, condition, updates, body: checkBody(inner) };
}

function checkForEach(node: ast.ForEach, target: JumpTarget, scope: Scope): ForEach {
  const written = checkValue(node.iterable, scope);
  const knownType = elementTypeOf(written.type);
  const iterable = knownType ? written : explainNotIterable(written, scope);
  const elementType = knownType ?? iterable.type;
  const type = node.variable.type ? resolveValueType(node.variable.type, scope) : withoutCaptures(elementType);
  const variable = declareLocal(node.variable, type, 'variable', scope);
  const element = syntheticLocal('element', elementType, variable.place);
  const isArray = upperBoundOf(iterable.type).kind === 'array';
  const fetched = withErasureCast(readLocal(element, iterable.place), isArray ? elementType : objectType());
  const value = assign(fetched, type, scope);
  const body = checkStatement(node.body, scope.withLocals([variable]).with({ kind: 'loop', target }));
  return { kind: 'for-each', place: node, target, variable, iterable, element, value, body };
}

function elementTypeOf(type: Type): Type | undefined {
  const bound = capture(upperBoundOf(type));
  if (bound.kind === 'array') return bound.element;
  const iterable = asSuper(bound, libraryClass('java.lang.Iterable')!);
  return iterable && (iterable.typeArguments[0] ?? objectType());
}

function explainNotIterable(value: Expression, scope: Scope): Expression {
  const { type, place } = value;
  const [unknown] = unknownSupertypes(type);
  if (unknown) return standIn(unknown, [value], place);
  const lineage = realClassesOf(type, scope.program).flatMap((real) => real.lineage());
  if (!lineage.some(({ name }) => name === 'java.lang.Iterable')) return scope.fail(place, 'not-iterable', show(type));
  return notSimulated(`A loop over ${typeText(type)}`, [value], place, scope);
}
