// Seeing a type as one of its supertypes, and a member as it looks from there.
import { objectType } from '../library-symbols';
import { directSupertypes, isSubclass, type ClassSymbol, type FieldSymbol, type MethodSymbol } from '../symbols';
import { erasure, type ClassType, type Type, type TypeVariable } from '../types';
import { substitute, substituteArguments } from './substitution';

/** A method's types, as a member of some type. */
export interface Signature {
  readonly typeParameters: readonly TypeVariable[];
  readonly parameterTypes: readonly Type[];
  readonly returnType: Type;
  readonly thrownTypes: readonly Type[];
}

export function isParameterized(type: ClassType): boolean {
  return type.typeArguments.length > 0 || type.outer !== undefined;
}

export function isRaw(type: Type): boolean {
  return type.kind === 'class' && !isParameterized(type) && isParameterized(type.symbol.type);
}

/** `ArrayList<String>` as a `Collection` is `Collection<String>`. */
export function asSuper(type: Type, ancestor: ClassSymbol): ClassType | undefined {
  if (type.kind !== 'class') {
    return classesOf(type)
      .map((bound) => asSuper(bound, ancestor))
      .find(Boolean);
  }
  if (type.symbol === ancestor) return type;
  if (!isSubclass(type.symbol, ancestor)) return undefined;
  if (!isParameterized(ancestor.type)) return ancestor.type;
  const parent = directSupertypes(type.symbol).find((supertype) => isSubclass(supertype.symbol, ancestor))!;
  return asSuper(isRaw(type) ? erasure(parent) : substituteArguments(parent, type), ancestor);
}

/** The classes and interfaces whose members a value of this type has. */
export function classesOf(type: Type): ClassType[] {
  switch (type.kind) {
    case 'class':
      return [type];
    case 'array':
      return [objectType()];
    case 'variable':
    case 'wildcard':
      return classesOf(type.upperBound ?? objectType());
    case 'intersection':
      return type.parts.flatMap(classesOf);
    default:
      return [];
  }
}

/** A type variable's bound, however many variables lie between. */
export function upperBoundOf(type: Type): Type {
  return type.kind === 'variable' || type.kind === 'wildcard' ? upperBoundOf(type.upperBound ?? objectType()) : type;
}

/** The class itself, then its superclasses, then all their interfaces. An interface's list ends with Object. */
export function ancestorsOf(symbol: ClassSymbol): ClassSymbol[] {
  const found = new Set<ClassSymbol>();
  for (let next: ClassSymbol | undefined = symbol; next; next = next.superclass?.symbol) found.add(next);
  for (const ancestor of found) ancestor.interfaces.forEach((parent) => found.add(parent.symbol));
  return [...found.add(objectType().symbol)];
}

export function inheritsUnknown(symbol: ClassSymbol): boolean {
  return !symbol.library && ancestorsOf(symbol).some((ancestor) => ancestor.hasUnknownSupertype);
}

export function fieldTypeIn(site: Type, field: FieldSymbol): Type {
  const owner = field.isStatic ? undefined : asSuper(site, field.owner);
  if (!owner) return field.type;
  return isRaw(owner) ? erasure(field.type) : substituteArguments(field.type, owner);
}

export function signatureIn(site: Type, method: MethodSymbol): Signature {
  if (method.isStatic || !isParameterized(method.owner.type)) return method;
  const owner = asSuper(site, method.owner);
  if (!owner) return method;
  if (isRaw(owner)) return mapSignature(method, [], erasure);

  const declared = method.typeParameters;
  const areBoundsFixed = declared.every(({ upperBound }) => substituteArguments(upperBound, owner) === upperBound);
  if (areBoundsFixed) return mapSignature(method, declared, (type) => substituteArguments(type, owner));

  const copies = declared.map((variable) => ({ ...variable }));
  const adapt = (type: Type): Type => substituteArguments(substitute(type, declared, copies), owner);
  for (const copy of copies) copy.upperBound = adapt(copy.upperBound);
  return mapSignature(method, copies, adapt);
}

export function mapSignature(
  signature: Signature,
  typeParameters: readonly TypeVariable[],
  map: (type: Type) => Type,
): Signature {
  return {
    typeParameters,
    parameterTypes: signature.parameterTypes.map(map),
    returnType: map(signature.returnType),
    thrownTypes: signature.thrownTypes.map(map),
  };
}

export function withTypeArguments(signature: Signature, typeArguments: readonly Type[]): Signature {
  if (signature.typeParameters.length === 0) return signature;
  return mapSignature(signature, [], (type) => substitute(type, signature.typeParameters, typeArguments));
}
