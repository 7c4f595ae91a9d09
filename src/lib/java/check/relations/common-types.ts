// The least upper bound (JLS 4.10.4) and the greatest lower bound (JLS 5.1.10) of reference types.
import { libraryClass, objectType } from '../library-symbols';
import { isInterface, isSubclass, type ClassSymbol } from '../symbols';
import { arrayType, classType, isObject, isReference, NULL, type ClassType, type Type } from '../types';
import { isProper } from './substitution';
import { isErasedSubtype, isIdentical, isSubtype } from './subtyping';
import { ancestorsOf, asSuper, classesOf, isParameterized } from './supertypes';

/** Integer and String have an endless bound, `Comparable<? extends Comparable<…>>`, which is cut off here. */
const MAX_NESTING = 2;

export function leastUpperBound(allTypes: readonly Type[], nesting = 0): Type {
  const types = allTypes.filter((type) => type.kind !== 'null');
  if (types.length === 0) return NULL;
  const unknown = types.find((type) => type.kind === 'unknown');
  const widest = unknown ?? types.find((candidate) => types.every((type) => isSubtype(type, candidate)));
  if (widest) return widest;

  const elements = types.flatMap((type) => (type.kind === 'array' && isReference(type.element) ? [type.element] : []));
  if (elements.length === types.length) return arrayType(leastUpperBound(elements, nesting));

  const shared = types.map(erasedSupertypes).reduce((left, right) => left.filter((symbol) => right.includes(symbol)));
  const nearest = shared.filter((symbol) => !shared.some((other) => other !== symbol && isSubclass(other, symbol)));
  const parts = nearest.map((symbol) => sharedParameterization(symbol, types, nesting));
  return intersectionOf(parts);
}

function erasedSupertypes(type: Type): ClassSymbol[] {
  const ancestors = classesOf(type).flatMap(({ symbol }) => ancestorsOf(symbol));
  const serializable = type.kind === 'array' && libraryClass('java.io.Serializable');
  return [...new Set(serializable ? [...ancestors, serializable] : ancestors)];
}

function sharedParameterization(symbol: ClassSymbol, types: readonly Type[], nesting: number): ClassType {
  const views = types.map((type) => asSuper(type, symbol) ?? classType(symbol));
  if (!views.every(isParameterized)) return classType(symbol);
  const typeArguments = views[0].typeArguments.map((_, index) =>
    containingArgument(
      views.map((view) => view.typeArguments[index]),
      nesting,
    ),
  );
  return classType(symbol, typeArguments, views[0].outer);
}

function containingArgument(typeArguments: readonly Type[], nesting: number): Type {
  if (typeArguments.every((argument) => isIdentical(argument, typeArguments[0]))) return typeArguments[0];
  if (nesting >= MAX_NESTING) return { kind: 'wildcard' };
  const bounds = typeArguments.map((type) => (type.kind === 'wildcard' ? (type.upperBound ?? objectType()) : type));
  const upperBound = leastUpperBound(bounds, nesting + 1);
  return isObject(upperBound) ? { kind: 'wildcard' } : { kind: 'wildcard', upperBound };
}

/** The greatest lower bound. There is none for two unrelated classes. */
export function intersect(types: readonly Type[]): Type | undefined {
  let parts: Type[] = [];
  for (const type of types.flatMap((each) => (each.kind === 'intersection' ? each.parts : [each]))) {
    if (type.kind === 'unknown') return type;
    if (parts.some((part) => implies(part, type))) continue;
    const kept = parts.filter((part) => !implies(type, part));
    const isRedundant = kept.some((part) => type.kind === 'class' && isErasedSubtype(part, type));
    parts = isRedundant ? kept : [...kept, type];
  }
  const classes = parts.filter((part) => !isInterfaceType(part));
  if (classes.length < 2) return intersectionOf(parts);
  const lowered = parts.map((part) => (part.kind === 'variable' && part.lowerBound) || part);
  return lowered.some((part, index) => part !== parts[index]) ? intersect(lowered) : undefined;
}

function implies(narrower: Type, wider: Type): boolean {
  if (isProper(narrower) && isProper(wider) && isSubtype(narrower, wider)) return true;
  if (wider.kind !== 'class' || (narrower.kind === 'class' && narrower.symbol === wider.symbol)) return false;
  return isErasedSubtype(narrower, wider);
}

export function isInterfaceType(type: Type): boolean {
  return type.kind === 'class' && isInterface(type.symbol);
}

export function intersectionOf(types: readonly Type[]): Type {
  if (types.length < 2) return types[0] ?? objectType();
  const parts = [...types.filter((type) => !isInterfaceType(type)), ...types.filter(isInterfaceType)];
  return { kind: 'intersection', parts };
}
