// From a type as it is written to the type that it means.
import type * as ast from '../../parse/ast';
import { objectType } from '../library-symbols';
import { capture } from '../relations/capture';
import { isCastable } from '../relations/casting';
import { intersectionOf, isInterfaceType } from '../relations/common-types';
import { substituteArguments } from '../relations/substitution';
import { isSubtype } from '../relations/subtyping';
import { asSuper, isParameterized } from '../relations/supertypes';
import type { ClassSymbol } from '../symbols';
import { show } from '../type-text';
import {
  arrayType,
  classType,
  erasure,
  isReference,
  PRIMITIVES,
  UNKNOWN,
  VOID,
  type ClassType,
  type Type,
  type TypeVariable,
} from '../types';
import { outward, type Scope } from './scope';
import { selectType, type PackageOrType } from './type-lookup';

export function resolveType(node: ast.TypeNode, scope: Scope): Type {
  switch (node.kind) {
    case 'primitive-type':
      return node.name === 'void' ? VOID : PRIMITIVES[node.name];
    case 'array-type': {
      const element = resolveValueType(node.element, scope);
      return element === UNKNOWN ? UNKNOWN : arrayType(element);
    }
    case 'wildcard-type': {
      const bound = node.bound ? resolveReferenceType(node.bound, scope) : undefined;
      return node.relation === 'super'
        ? { kind: 'wildcard', lowerBound: bound }
        : { kind: 'wildcard', upperBound: bound };
    }
    case 'named-type': {
      const type = resolveNamedType(node, scope);
      if (type.kind === 'unknown' && type.unsimulated) scope.report(node, 'not-simulated', type.unsimulated);
      return type;
    }
    case 'error':
      return UNKNOWN;
  }
}

export function resolveValueType(node: ast.TypeNode, scope: Scope): Type {
  const type = resolveType(node, scope);
  return type === VOID ? scope.fail(node, 'void-not-allowed').type : type;
}

export function resolveReferenceType(node: ast.TypeNode, scope: Scope): Type {
  const type = resolveType(node, scope);
  return isReference(type) ? type : scope.fail(node, 'unexpected-type', 'reference', show(type)).type;
}

/** Says nothing if the class is not simulated. */
export function resolveNamedType(node: ast.NamedTypeNode, scope: Scope): Type {
  const found = resolveName(node, scope, false);
  return found.kind === 'type' ? found.type : UNKNOWN;
}

function resolveName(node: ast.NamedTypeNode, scope: Scope, mayBePackage: boolean): PackageOrType {
  const qualifier = node.qualifier ? resolveName(node.qualifier, scope, true) : undefined;
  const found = selectType(qualifier, node.name, scope, mayBePackage && !node.typeArguments);
  if (found.kind === 'package' || !node.typeArguments?.length) return found;
  const site = qualifier?.kind === 'type' ? qualifier.type : undefined;
  return { kind: 'type', type: applyTypeArguments(found.type, node, site, scope) };
}

/** `site` is the type before the dot, if there is one. */
export function applyTypeArguments(base: Type, node: ast.NamedTypeNode, site: Type | undefined, scope: Scope): Type {
  const nodes = node.typeArguments ?? [];
  const typeArguments = nodes.map((argument) => resolveType(argument, scope));
  if (base.kind === 'unknown') return base;
  if (base.kind !== 'class') return scope.fail(node, 'unexpected-type', 'class', `type parameter ${show(base)}`).type;
  const { symbol } = base;
  const expected = symbol.typeParameters.length;
  if (expected === 0) return scope.fail(node, 'takes-no-type-arguments', show(base)).type;
  if (expected !== nodes.length) return scope.fail(node, 'type-argument-count', String(expected)).type;

  const checked = typeArguments.map((argument, index) => {
    return isReference(argument)
      ? argument
      : scope.fail(nodes[index], 'unexpected-type', 'reference', show(argument)).type;
  });
  const type = classType(symbol, checked, outerTypeOf(symbol, site, scope));
  scope.program.whenDeclared(() => checkBounds(type, nodes, scope));
  return type;
}

/** The parameterised type that an inner class belongs to: the one that is written, or else that of `this`. */
export function outerTypeOf(symbol: ClassSymbol, site: Type | undefined, scope: Scope): ClassType | undefined {
  if (!symbol.type.outer) return undefined;
  const enclosing = [...outward(scope)].flatMap(({ frame }) => (frame.kind === 'class' ? [frame.symbol.type] : []));
  const outer = (site ? [site] : enclosing).map((type) => asSuper(type, symbol.enclosingClass!)).find(Boolean);
  return outer && isParameterized(outer) ? outer : undefined;
}

function checkBounds(type: ClassType, nodes: readonly ast.TypeNode[], scope: Scope): void {
  const captured = capture(type) as ClassType;
  const index = type.symbol.typeParameters.findIndex((parameter, position) => {
    const argument = type.typeArguments[position];
    if (argument.kind !== 'wildcard') {
      return ![type, captured].some((view) => isSubtype(argument, substituteArguments(parameter.upperBound, view)));
    }
    const bound = erasure(parameter.upperBound);
    if (argument.upperBound) return !isCastable(argument.upperBound, bound);
    return argument.lowerBound?.kind === 'class' && !isSubtype(argument.lowerBound, bound);
  });
  if (index < 0) return;
  scope.report(
    nodes[index],
    'not-within-bounds',
    show(type.typeArguments[index]),
    show(type.symbol.typeParameters[index]),
  );
}

/** Their bounds are set apart, by `resolveBounds`. */
export function typeVariablesFor(parameters: readonly ast.TypeParameter[]): TypeVariable[] {
  return parameters.map(({ name }) => ({ kind: 'variable', name: name.text, upperBound: objectType() }));
}

export function resolveBounds(
  nodes: readonly ast.TypeParameter[],
  variables: readonly TypeVariable[],
  owner: string,
  scope: Scope,
): void {
  nodes.forEach((node, index) => {
    const variable = variables[index];
    if (variables.slice(0, index).some(({ name }) => name === variable.name)) {
      scope.report(node, 'already-defined', `type variable ${variable.name}`, owner);
    }
    const bounds = node.bounds.map((bound, position) => {
      const type = resolveType(bound, scope);
      if (type.kind === 'unknown' || isInterfaceType(type)) return type;
      if (position > 0) return scope.fail(bound, 'interface-expected').type;
      if (type.kind === 'class' || type.kind === 'variable') return type;
      return scope.fail(bound, 'unexpected-type', 'class', show(type)).type;
    });
    let reached = bounds[0];
    while (reached?.kind === 'variable' && reached !== variable) reached = reached.upperBound;
    variable.upperBound =
      reached === variable ? scope.fail(node, 'cyclic-inheritance', variable.name).type : intersectionOf(bounds);
  });
}
