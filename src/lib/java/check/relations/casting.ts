// Which casts javac allows (JLS 5.5), and which of them can be checked in full at run time.
import { objectType } from '../library-symbols';
import { isInterface, isSubclass, type ClassSymbol } from '../symbols';
import { BOOLEAN, isReference, type ClassType, type Type } from '../types';
import { boxed, primitiveOf } from './boxing';
import { mentions, substitute } from './substitution';
import { isArraySupertype, isReifiable, isSameType, isSubtype } from './subtyping';
import { ancestorsOf, asSuper, inheritsUnknown, upperBoundOf } from './supertypes';

export function isCastable(source: Type, target: Type): boolean {
  if (source.kind === 'unknown' || target.kind === 'unknown') return true;
  if (source.kind === 'void' || target.kind === 'void') return false;
  if (source.kind === 'primitive') {
    if (target.kind === 'primitive') return (source === BOOLEAN) === (target === BOOLEAN);
    return isSubtype(boxed(source), target);
  }
  if (target.kind !== 'primitive')
    return source.kind === 'null' || target.kind === 'null' || canOverlap(source, target);
  const primitive = primitiveOf(source);
  return primitive ? isSubtype(primitive, target) : isSubtype(boxed(target), upperBoundOf(source));
}

/** Whether one object could have both reference types. */
function canOverlap(first: Type, second: Type): boolean {
  const left = upperBoundOf(first);
  const right = upperBoundOf(second);
  if (left.kind === 'unknown' || right.kind === 'unknown') return true;
  if (left.kind === 'intersection') return left.parts.every((part) => canOverlap(part, right));
  if (right.kind === 'intersection') return canOverlap(right, left);
  if (left.kind === 'array' && right.kind === 'array') {
    const areReferences = isReference(left.element) && isReference(right.element);
    return areReferences ? canOverlap(left.element, right.element) : left.element === right.element;
  }
  if (left.kind !== 'class' || right.kind !== 'class') return isArraySupertype(left) || isArraySupertype(right);
  return canShareSubclass(left.symbol, right.symbol) && !haveDistinctArguments(left, right);
}

function canShareSubclass(left: ClassSymbol, right: ClassSymbol): boolean {
  if (isSubclass(left, right) || isSubclass(right, left)) return true;
  if (inheritsUnknown(left) || inheritsUnknown(right)) return true;
  if (left.isFinal || right.isFinal || (!isInterface(left) && !isInterface(right))) return false;
  if (left.permittedSubclasses) return left.permittedSubclasses.some((child) => isOpenTo(child, left, right));
  return right.permittedSubclasses?.some((child) => isOpenTo(child, right, left)) ?? true;
}

function isOpenTo(child: ClassSymbol, sealed: ClassSymbol, other: ClassSymbol): boolean {
  return child !== sealed && isSubclass(child, sealed) && canShareSubclass(child, other);
}

function haveDistinctArguments(left: ClassType, right: ClassType): boolean {
  return ancestorsOf(left.symbol).some((ancestor) => {
    if (ancestor.typeParameters.length === 0) return false;
    const others = asSuper(right, ancestor)?.typeArguments ?? [];
    const own = asSuper(left, ancestor)!.typeArguments;
    return own.length === others.length && own.some((argument, index) => areDistinct(argument, others[index]));
  });
}

function areDistinct(left: Type, right: Type): boolean {
  const isOpen = (type: Type): boolean => type.kind === 'variable' || type.kind === 'wildcard';
  if (!isOpen(left) && !isOpen(right)) {
    return !isSameType(left, right) && !mentions(left, isVariable) && !mentions(right, isVariable);
  }
  if (!isOpen(left)) return areDistinct(right, left);
  const bound = upperBoundOf(left);
  if (mentions(bound, isVariable) || mentions(upperBoundOf(right), isOpen)) return false;
  if (isOpen(right)) return !canOverlap(bound, right);
  const lowerBound = 'lowerBound' in left ? left.lowerBound : undefined;
  return lowerBound ? !isVariable(lowerBound) && !isSubtype(lowerBound, right) : !isSubtype(right, bound);
}

function isVariable(type: Type): boolean {
  return type.kind === 'variable';
}

/** Whether a test for the erasure of `target` proves all of it, given that the value is a `source`. */
export function isCheckableCast(source: Type, target: Type): boolean {
  if (isReifiable(target) || isSubtype(source, target)) return true;
  if (source.kind === 'array' && target.kind === 'array') return isCheckableCast(source.element, target.element);
  if (source.kind !== 'class' || target.kind !== 'class') return false;
  const { typeParameters, type } = target.symbol;
  const declared = (asSuper(type, source.symbol) ?? objectType()).typeArguments;
  const implied = typeParameters.map(
    (parameter): Type => source.typeArguments[declared.indexOf(parameter)] ?? { kind: 'wildcard' },
  );
  return isSubtype(substitute(type, typeParameters, implied), target);
}
