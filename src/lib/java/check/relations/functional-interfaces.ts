// The one abstract method that a lambda or a method reference implements (JLS 9.8 and 9.9).
import { reasons } from '../../../diagnostics/messages/java-type-reasons';
import { objectType } from '../library-symbols';
import { allMethods, isPublicObjectMethod } from '../members';
import type { ClassSymbol, MethodSymbol } from '../symbols';
import { classKind, showClass } from '../type-text';
import { classType, isObject, type ClassType, type Type } from '../types';
import { hasWildcards } from './capture';
import { intersect } from './common-types';
import { isProper, mentions } from './substitution';
import { signatureIn, type Signature } from './supertypes';

export interface FunctionType extends Signature {
  /** The interface, without wildcards. */
  readonly type: ClassType;
  readonly method: MethodSymbol;
}

const abstractMethodCache = new WeakMap<ClassSymbol, MethodSymbol[]>();

function abstractMethods(symbol: ClassSymbol): MethodSymbol[] {
  if (symbol.kind !== 'interface' || symbol.permittedSubclasses) return [];
  if (!abstractMethodCache.has(symbol)) {
    const methods = allMethods(symbol).filter((method) => method.isAbstract && !isPublicObjectMethod(method));
    abstractMethodCache.set(symbol, methods);
  }
  return abstractMethodCache.get(symbol)!;
}

export function functionalMethod(symbol: ClassSymbol): MethodSymbol | undefined {
  const methods = abstractMethods(symbol);
  return methods.length === 1 ? methods[0] : undefined;
}

export function whyNotFunctional(symbol: ClassSymbol): string {
  const name = showClass(symbol);
  if (symbol.kind !== 'interface' || symbol.permittedSubclasses) return reasons.notFunctional(name);
  const detail = abstractMethods(symbol).length === 0 ? reasons.noAbstractMethod : reasons.severalAbstractMethods;
  return reasons.notFunctional(name, detail(classKind(symbol), name));
}

/** `writtenParameters` are those of a lambda that gives their types, which then decide what wildcards stand for. */
export function functionTypeOf(target: Type, writtenParameters?: readonly Type[]): FunctionType | undefined {
  if (target.kind === 'intersection') {
    const functional = target.parts.flatMap((part) => functionTypeOf(part, writtenParameters) ?? []);
    return functional.length === 1 ? functional[0] : undefined;
  }
  const method = target.kind === 'class' ? functionalMethod(target.symbol) : undefined;
  if (!method || target.kind !== 'class') return undefined;
  const type = hasWildcards(target) ? withoutWildcards(target, method, writtenParameters) : target;
  const { typeParameters, parameterTypes, returnType, thrownTypes } = signatureIn(type, method);
  return { type, method, typeParameters, parameterTypes, returnType, thrownTypes };
}

function withoutWildcards(target: ClassType, method: MethodSymbol, writtenParameters: readonly Type[] = []): ClassType {
  const { typeParameters, type: declaredType } = target.symbol;
  const declaredParameters = signatureIn(declaredType, method).parameterTypes;
  const typeArguments = target.typeArguments.map((argument, index): Type => {
    if (argument.kind !== 'wildcard') return argument;
    const written = writtenParameters[declaredParameters.indexOf(typeParameters[index])];
    if (written && written.kind !== 'primitive') return written;
    if (argument.lowerBound) return argument.lowerBound;
    const declared = typeParameters[index].upperBound;
    const upperBound = argument.upperBound ?? objectType();
    const isUsable = !isObject(declared) && !mentions(declared, (part) => part.kind === 'variable');
    return (isUsable && isProper(upperBound) && intersect([upperBound, declared])) || upperBound;
  });
  return classType(target.symbol, typeArguments, target.outer);
}
