// Creating and indexing arrays.
import type * as ast from '../../parse/ast';
import { erroneous, type Scope } from '../names/scope';
import { standIn } from '../names/unsimulated';
import { resolveType } from '../names/written-types';
import { capture } from '../relations/capture';
import { isReifiable } from '../relations/subtyping';
import { upperBoundOf } from '../relations/supertypes';
import { show } from '../type-text';
import type { Expression } from '../typed-tree';
import { INT, UNKNOWN, type Type } from '../types';
import { checkAssigned } from './assignment-context';
import { checkExpression, elementalType } from './expressions';

export function checkArrayAccess(node: ast.ArrayAccess, scope: Scope, isTarget = false): Expression {
  const array = checkExpression(node.array, scope);
  const index = checkAssigned(node.index, INT, scope);
  const type = upperBoundOf(array.type);
  if (type.kind === 'unknown') return standIn(type, [array, index], node);
  if (type.kind !== 'array') return scope.fail(node, 'array-required', show(array.type));
  return { kind: 'array-element', type: isTarget ? type.element : capture(type.element), place: node, array, index };
}

export function checkNewArray(node: ast.NewArray, scope: Scope): Expression {
  const type = resolveType(node.type, scope);
  const dimensions = node.lengths.map((length) => checkAssigned(length, INT, scope));
  if (node.initializer) return checkArrayInitializer(node.initializer, type, node, scope);
  const elemental = elementalType(type);
  if (elemental.kind === 'unknown') return standIn(elemental, dimensions, node);
  if (type.kind !== 'array') return erroneous(node);
  if (!isReifiable(type)) scope.report(node, 'generic-array-creation');
  return { kind: 'new-array', type, place: node, dimensions };
}

/** A variable's initialiser, which alone may be a bare `{…}`. */
export function checkInitializer(node: ast.Expression, type: Type, scope: Scope): Expression {
  if (node.kind !== 'array-initializer') return checkAssigned(node, type, scope);
  return checkArrayInitializer(node, type, node, scope);
}

function checkArrayInitializer(node: ast.ArrayInitializer, type: Type, place: ast.Node, scope: Scope): Expression {
  if (type.kind !== 'array' && type.kind !== 'unknown') scope.report(node, 'illegal-initializer', show(type));
  const elementType = type.kind === 'array' ? type.element : UNKNOWN;
  const elements = node.elements.map((element) => checkInitializer(element, elementType, scope));
  const elemental = elementalType(type);
  if (elemental.kind === 'unknown') return standIn(elemental, elements, place);
  if (type.kind !== 'array') return erroneous(place);
  if (!isReifiable(type)) scope.report(place, 'generic-array-creation');
  return { kind: 'array-literal', type, place, elements };
}
