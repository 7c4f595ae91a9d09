// `this(…)` and `super(…)`, written or implied.
import type { Place } from '../../../diagnostics/diagnostic';
import type * as ast from '../../parse/ast';
import { checkAssigned } from '../expressions/assignment-context';
import { finishAlone, type Operand } from '../expressions/operand';
import { impliedOuterInstance } from '../names/instances';
import type { Scope } from '../names/scope';
import { standIn } from '../names/unsimulated';
import { resolveReferenceType } from '../names/written-types';
import { showClass } from '../type-text';
import type { Expression, Statement } from '../typed-tree';
import { classType, type ClassType, type Type } from '../types';
import { constructorCandidates } from './creation';
import { invoke } from './invocation';
import { readArguments, resolveCall } from './resolution';

interface Delegation {
  readonly target: 'this' | 'super';
  readonly operands: readonly Operand[];
  readonly typeArguments: readonly Type[];
  readonly outer: ast.Expression | null;
  readonly place: Place;
  /** Where a constructor that does not fit is reported, if the call is written. */
  readonly keyword?: Place;
}

export function checkConstructorCall(node: ast.ConstructorCall, outer: Scope): Statement[] {
  const scope = outer.with({ kind: 'before-super' });
  const operands = readArguments(node.arguments, scope);
  const typeArguments = node.typeArguments.map((argument) => resolveReferenceType(argument, scope));
  if (node.callee === 'super' && scope.currentClass.kind === 'enum') {
    scope.report(node, 'super-in-enum');
    return [];
  }
  const keyword = { start: node.start, end: node.point };
  return delegate({ target: node.callee, operands, typeArguments, outer: node.outer, place: node, keyword }, scope);
}

export function impliedSuperCall(place: Place, scope: Scope): Statement[] {
  if (scope.currentClass.kind !== 'class') return [];
  const delegation = { target: 'super', operands: [], typeArguments: [], outer: null, place } as const;
  return delegate(delegation, scope.with({ kind: 'before-super' }));
}

function delegate(delegation: Delegation, scope: Scope): Statement[] {
  const { target, operands, typeArguments, place } = delegation;
  const { header, type: ownType } = scope.currentClass;
  const asStatement = (expression: Expression): Statement[] => [{ kind: 'expression', place, expression }];
  if (target === 'super' && header.unknownSuperclass)
    return asStatement(standIn(header.unknownSuperclass, operands, place));
  const type = target === 'this' ? ownType : header.superclass;
  if (!type) return [];

  const outerInstance = target === 'super' ? outerInstanceFor(type, delegation, scope) : undefined;
  const candidates = constructorCandidates(type, false, undefined, scope);
  const { name } = type.symbol;
  const choice = resolveCall(
    {
      kind: 'constructor',
      name,
      candidates,
      operands,
      typeArguments,
      place: delegation.keyword ?? place,
      sites: [type],
    },
    scope,
  );
  if (choice.kind !== 'chosen') return asStatement(choice);
  const call = finishAlone(
    invoke(choice, operands, place, scope, (invocation) => ({
      ...invocation,
      kind: 'new',
      type,
      place,
      outerInstance,
    })),
  );
  if (call.kind !== 'new') return asStatement(call);
  const { method, thrownTypes } = call;
  return [{ kind: 'constructor-call', place, target, method, arguments: call.arguments, thrownTypes, outerInstance }];
}

function outerInstanceFor({ symbol }: ClassType, { outer, place }: Delegation, scope: Scope): Expression | undefined {
  if (!outer) return impliedOuterInstance(symbol, place, scope, true);
  if (!symbol.hasOuterInstance) return scope.fail(outer, 'qualifier-of-no-inner-class', showClass(symbol));
  return checkAssigned(outer, classType(symbol.enclosingClass!), scope);
}
