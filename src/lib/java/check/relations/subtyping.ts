// Subtyping and sameness (JLS 4.10). Where an inference variable takes part, the answer is yes, and the variable
// gains the bound that makes it so.
import { objectType } from '../library-symbols';
import { isInterface } from '../symbols';
import {
  erasure,
  isObject,
  isReference,
  type BoundKind,
  type ClassType,
  type InferenceVariable,
  type PrimitiveType,
  type Type,
} from '../types';
import { capture, hasWildcards } from './capture';
import { asSuper, inheritsUnknown, isParameterized, isRaw } from './supertypes';

const WIDTHS = ['byte', 'short', 'int', 'long', 'float', 'double'];
const ARRAY_SUPERTYPES = ['java.lang.Object', 'java.lang.Cloneable', 'java.io.Serializable'];
const OPPOSITE = { equal: 'equal', lower: 'upper', upper: 'lower' } as const;

/** Generic classes can be written whose subtyping never ends. Past this depth the answer is yes. */
const MAX_DEPTH = 40;

// Asking twice about one type must give one capture, or an inference variable would be told to equal both.
const captures = new WeakMap<Type, Type>();

function settled(type: Type): Type {
  return type.kind === 'inference' && type.instance ? type.instance : type;
}

export function isSubtype(subtype: Type, supertype: Type, depth = 0): boolean {
  const source = settled(subtype);
  const target = settled(supertype);
  if (source === target || depth > MAX_DEPTH) return true;
  if (source.kind === 'null') return isReference(target);
  if (source.kind === 'inference') return addBound(source, 'upper', target);
  if (target.kind === 'inference') return addBound(target, 'lower', source);
  if (source.kind === 'unknown' || target.kind === 'unknown') return true;
  if (source.kind === 'primitive') return target.kind === 'primitive' && isWidening(source, target);
  if (target.kind === 'intersection') return target.parts.every((part) => isSubtype(source, part, depth + 1));
  if (target.kind === 'variable' && target.lowerBound && isSubtype(source, target.lowerBound, depth + 1)) return true;

  switch (source.kind) {
    case 'variable':
    case 'wildcard':
      return isSubtype(source.upperBound ?? objectType(), target, depth + 1);
    case 'intersection':
      return source.parts.some((part) => isSubtype(part, target, depth + 1));
    case 'array':
      if (target.kind !== 'array') return isArraySupertype(target);
      if (source.element.kind === 'primitive') return isSameType(source.element, target.element);
      return isSubtype(source.element, target.element, depth + 1);
    case 'class':
      return target.kind === 'class' && isSubclassType(source, target, depth + 1);
    default:
      return false;
  }
}

export function isArraySupertype(type: Type): boolean {
  return type.kind === 'class' && ARRAY_SUPERTYPES.includes(type.symbol.binaryName);
}

function isWidening(source: PrimitiveType, target: PrimitiveType): boolean {
  if (source.name === 'boolean') return false;
  return WIDTHS.indexOf(source.name === 'char' ? 'short' : source.name) < WIDTHS.indexOf(target.name);
}

function isSubclassType(source: ClassType, target: ClassType, depth: number): boolean {
  if (hasWildcards(source) && !captures.has(source)) captures.set(source, capture(source));
  const seen = asSuper(captures.get(source) ?? source, target.symbol);
  if (!seen) return mayInheritUnseen(source, target);
  if (!isParameterized(target)) return true;
  if (!isParameterized(seen)) return false;
  if (seen.outer && target.outer && !isSubtype(seen.outer, target.outer, depth)) return false;
  return target.typeArguments.every((argument, index) => contains(argument, seen.typeArguments[index], depth));
}

/** A class with an unknown supertype may be any of the library's. */
function mayInheritUnseen({ symbol: source }: ClassType, { symbol: target }: ClassType): boolean {
  return target.library !== undefined && (isInterface(target) || !target.isFinal) && inheritsUnknown(source);
}

function contains(container: Type, argument: Type | undefined, depth: number): boolean {
  if (!argument) return false;
  if (container.kind !== 'wildcard') return isSameType(argument, container);
  if (container.lowerBound) {
    const lowest = argument.kind === 'wildcard' ? argument.lowerBound : argument;
    return lowest !== undefined && isSubtype(container.lowerBound, lowest, depth);
  }
  const highest = argument.kind === 'wildcard' ? (argument.upperBound ?? objectType()) : argument;
  return !container.upperBound || isSubtype(highest, container.upperBound, depth);
}

export function isSameType(left: Type, right: Type): boolean {
  return matches(left, right, (first, second) => {
    if (first.kind === 'inference') return addBound(first, 'equal', second);
    if (second.kind === 'inference') return addBound(second, 'equal', first);
    return first.kind === 'unknown' || second.kind === 'unknown';
  });
}

/** Sameness that neither infers nor forgives. */
export function isIdentical(left: Type, right: Type): boolean {
  return matches(
    left,
    right,
    (first, second) =>
      first.kind === 'unknown' && second.kind === 'unknown' && first.unsimulated === second.unsimulated,
  );
}

export function areSameTypes(left: readonly Type[], right: readonly Type[]): boolean {
  return left.length === right.length && left.every((type, index) => isSameType(type, right[index]));
}

function matches(left: Type, right: Type, otherwise: (first: Type, second: Type) => boolean): boolean {
  const first = settled(left);
  const second = settled(right);
  if (first === second) return true;
  const allMatch = (these: readonly Type[], those: readonly Type[]): boolean =>
    these.length === those.length && these.every((type, index) => matches(type, those[index], otherwise));

  if (first.kind === 'class' && second.kind === 'class') {
    if (first.symbol !== second.symbol || !allMatch(first.typeArguments, second.typeArguments)) return false;
    return !first.outer || !second.outer || matches(first.outer, second.outer, otherwise);
  }
  if (first.kind === 'array' && second.kind === 'array') return matches(first.element, second.element, otherwise);
  if (first.kind === 'intersection' && second.kind === 'intersection') return allMatch(first.parts, second.parts);
  if (first.kind === 'wildcard' && second.kind === 'wildcard') {
    if (first.lowerBound && second.lowerBound) return matches(first.lowerBound, second.lowerBound, otherwise);
    if (first.lowerBound || second.lowerBound) return false;
    return matches(first.upperBound ?? objectType(), second.upperBound ?? objectType(), otherwise);
  }
  return otherwise(first, second);
}

export function addBound(variable: InferenceVariable, kind: BoundKind, type: Type): boolean {
  if (type.kind === 'wildcard' || (type.kind === 'primitive' && kind !== 'equal')) return false;
  if (type === variable || variable.bounds[kind].some((bound) => isIdentical(bound, type))) return true;
  variable.bounds[kind].push(type);
  variable.agenda.push({ variable, kind, type });
  return type.kind !== 'inference' || addBound(type, OPPOSITE[kind], variable);
}

/** Whether only a raw type's licence lets `source` pass for `target` (JLS 5.1.9). */
export function isUncheckedSubtype(source: Type, target: Type): boolean {
  if (source.kind === 'array' && target.kind === 'array') return isUncheckedSubtype(source.element, target.element);
  if (target.kind !== 'class' || !isParameterized(target)) return false;
  const seen = asSuper(source, target.symbol);
  return seen !== undefined && isRaw(seen);
}

export function isSubtypeOrUnchecked(source: Type, target: Type): boolean {
  return isUncheckedSubtype(settled(source), settled(target)) || isSubtype(source, target);
}

export function isErasedSubtype(source: Type, target: Type): boolean {
  return isSubtype(erasure(source), erasure(target));
}

/** Whether all of the type is there at run time (JLS 4.7). */
export function isReifiable(type: Type): boolean {
  if (type.kind === 'array') return isReifiable(type.element);
  if (type.kind !== 'class') return type.kind !== 'variable' && type.kind !== 'intersection';
  return type.typeArguments.every(isUnbounded) && (!type.outer || isReifiable(type.outer));
}

function isUnbounded(type: Type): boolean {
  return type.kind === 'wildcard' && !type.lowerBound && (!type.upperBound || isObject(type.upperBound));
}
