// `try`, with its resources and its `catch` clauses.
import { reasons } from '../../../diagnostics/messages/java-type-reasons';
import type * as ast from '../../parse/ast';
import { requireSubtype } from '../expressions/assignment-context';
import { checkExpression } from '../expressions/expressions';
import { libraryType } from '../library-symbols';
import { methodsOf } from '../members';
import { declareLocal, readLocal, syntheticLocal } from '../names/locals';
import type { Scope } from '../names/scope';
import { resolveType } from '../names/written-types';

import { leastUpperBound } from '../relations/common-types';
import { throwableType } from '../relations/exceptions';
import { isSubtype } from '../relations/subtyping';
import { signatureIn } from '../relations/supertypes';
import type { LocalSymbol } from '../symbols';
import { show } from '../type-text';
import type { Call, Catch, Resource, Try } from '../typed-tree';
import { UNKNOWN, VOID, type Type } from '../types';
import { checkLocalVariable } from './local-variables';
import { checkBlock } from './statements';

export function checkTry(node: ast.Try, outer: Scope): Try {
  const caughtTypes = (): Type[] =>
    outer.program.quietly(() => node.catches.flatMap(({ types }) => types.map((type) => resolveType(type, outer))));
  let scope = outer.with({ kind: 'try', caughtTypes });
  const resources = node.resources.map((written) => {
    const resource = checkResource(written, scope);
    if (resource.isDeclaration) scope = scope.withLocals([resource.variable]);
    return resource;
  });
  const body = checkBlock(node.body, scope);
  const catches = node.catches.map((clause) => checkCatch(clause, outer));
  const finalizer = node.finalizer ? checkBlock(node.finalizer, outer) : undefined;
  return { kind: 'try', place: node, resources, body, catches, finalizer };
}

function checkResource(node: ast.Variable | ast.Expression, scope: Scope): Resource {
  if (node.kind === 'variable') {
    const { variable, initializer, place } = checkLocalVariable(node, 'resource', scope);
    const value = initializer ?? readLocal(variable, place);
    return { place, variable, initializer: value, isDeclaration: true, close: closeCall(variable, scope) };
  }
  const initializer = checkExpression(node, scope);
  const name = 'name' in node ? node.name.text : 'resource';
  const variable = syntheticLocal(name, initializer.type, node);
  return { place: node, variable, initializer, isDeclaration: false, close: closeCall(variable, scope) };
}

function closeCall(variable: LocalSymbol, scope: Scope): Call | undefined {
  const { type, place } = variable;
  const closeable = libraryType('java.lang.AutoCloseable');
  if (!isSubtype(type, closeable)) {
    scope.report(place, 'incompatible-types', reasons.notAResource(reasons.inconvertible(show(type), show(closeable))));
    return undefined;
  }
  const method = methodsOf(type, 'close').find(({ parameterTypes }) => parameterTypes.length === 0);
  if (!method) return undefined;
  const { thrownTypes } = signatureIn(type, method);
  return { kind: 'call', type: VOID, place, method, arguments: [], thrownTypes, receiver: readLocal(variable, place) };
}

function checkCatch(node: ast.Catch, scope: Scope): Catch {
  const alternatives = node.types.map((place) => ({ type: checkCaughtType(place, scope), place }));
  for (const { type, place } of alternatives) {
    const wider = alternatives.find(
      (other) =>
        other.place !== place && type.kind === 'class' && other.type.kind === 'class' && isSubtype(type, other.type),
    );
    if (wider) scope.report(place, 'related-alternatives', show(type), show(wider.type));
  }
  const types = alternatives.map(({ type }) => type);
  const known = types.filter((type) => type.kind !== 'unknown');
  const role = alternatives.length > 1 ? 'multi-catch-parameter' : 'catch-parameter';
  const parameter = declareLocal(
    node.parameter,
    known.length > 0 ? leastUpperBound(known) : (types[0] ?? UNKNOWN),
    role,
    scope,
  );
  return { place: node, parameter, alternatives, body: checkBlock(node.body, scope.withLocals([parameter])) };
}

function checkCaughtType(node: ast.TypeNode, scope: Scope): Type {
  const type = resolveType(node, scope);
  if (type.kind === 'unknown') return type;
  if (type.kind === 'class') return requireSubtype(type, throwableType(), node, scope) ? type : UNKNOWN;
  return scope.fail(
    node,
    'unexpected-type',
    'class',
    type.kind === 'variable' ? `type parameter ${show(type)}` : show(type),
  ).type;
}
