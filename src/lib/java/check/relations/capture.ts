// Turning wildcards into type variables (JLS 5.1.10), and back again for `var` (JLS 4.10.5).
import { objectType } from '../library-symbols';
import { arrayType, classType, isObject, type Type, type TypeVariable } from '../types';
import { intersect } from './common-types';
import { isProper, mentions, substituteArguments } from './substitution';

export function hasWildcards(type: Type): boolean {
  return type.kind === 'class' && type.typeArguments.some((argument) => argument.kind === 'wildcard');
}

export function isCapture(type: Type): type is TypeVariable & Required<Pick<TypeVariable, 'captured'>> {
  return type.kind === 'variable' && type.captured !== undefined;
}

export function capture(type: Type): Type {
  if (type.kind !== 'class' || !hasWildcards(type)) return type;
  const typeArguments = type.typeArguments.map((argument): Type => {
    if (argument.kind !== 'wildcard') return argument;
    const { upperBound = objectType(), lowerBound } = argument;
    return { kind: 'variable', name: 'capture', upperBound, lowerBound, captured: argument };
  });
  const captured = classType(type.symbol, typeArguments, type.outer);
  typeArguments.forEach((argument, index) => {
    if (argument === type.typeArguments[index] || argument.kind !== 'variable') return;
    const declared = substituteArguments(type.symbol.typeParameters[index].upperBound, captured);
    if (isObject(declared) || !isProper(argument.upperBound)) return;
    argument.upperBound = intersect([argument.upperBound, declared]) ?? argument.upperBound;
  });
  return captured;
}

/** The nearest supertype that mentions no capture. */
export function withoutCaptures(type: Type, open: readonly Type[] = []): Type {
  if (!mentions(type, isCapture)) return type;
  switch (type.kind) {
    case 'variable':
      return open.includes(type) ? objectType() : withoutCaptures(type.upperBound, [...open, type]);
    case 'array':
      return arrayType(withoutCaptures(type.element, open));
    case 'intersection':
      return { kind: 'intersection', parts: type.parts.map((part) => withoutCaptures(part, open)) };
    case 'class': {
      const typeArguments = type.typeArguments.map((argument) => argumentWithoutCaptures(argument, open));
      return classType(type.symbol, typeArguments, type.outer);
    }
    default:
      return type;
  }
}

function argumentWithoutCaptures(argument: Type, open: readonly Type[]): Type {
  if (!mentions(argument, isCapture)) return argument;
  const written = argument.kind === 'wildcard' ? argument.upperBound : argument;
  const upperBound = written && withoutCaptures(written, open);
  if (upperBound && !isObject(upperBound)) return { kind: 'wildcard', upperBound };
  const lowerBound = 'lowerBound' in argument ? argument.lowerBound : undefined;
  return lowerBound && !mentions(lowerBound, isCapture) ? { kind: 'wildcard', lowerBound } : { kind: 'wildcard' };
}
