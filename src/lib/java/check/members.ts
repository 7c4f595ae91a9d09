// Which members a class has once inheritance and overriding are counted.
import { countStep } from './effort';
import { objectType } from './library-symbols';
import { substitute } from './relations/substitution';
import { areSameTypes, isErasedSubtype, isIdentical } from './relations/subtyping';
import { ancestorsOf, classesOf, signatureIn, type Signature } from './relations/supertypes';
import {
  directSupertypes,
  isInterface,
  isSubclass,
  type ClassSymbol,
  type FieldSymbol,
  type MethodSymbol,
} from './symbols';
import { erasure, type Type } from './types';

const methodCache = new WeakMap<ClassSymbol, Map<string, MethodSymbol[]>>();

/** The fields that a name could mean. More than one makes it ambiguous. They may be inaccessible. */
export function fieldsNamed(symbol: ClassSymbol, name: string): FieldSymbol[] {
  countStep();
  const own = symbol.fields.find((field) => field.name === name);
  if (own) return [own];
  const inherited = new Set(directSupertypes(symbol).flatMap((parent) => fieldsNamed(parent.symbol, name)));
  const visible = [...inherited].filter((field) => field.access !== 'private');
  return visible.length > 0 ? visible : [...inherited];
}

export function memberClassNamed(symbol: ClassSymbol, name: string): ClassSymbol | undefined {
  countStep();
  const own = symbol.memberClasses.get(name);
  if (own) return own;
  const inherited = directSupertypes(symbol).flatMap((parent) => memberClassNamed(parent.symbol, name) ?? []);
  return inherited.find((member) => member.access !== 'private') ?? inherited[0];
}

/** The overloads that a value of this type has. */
export function methodsOf(type: Type, name: string): MethodSymbol[] {
  const classes = classesOf(type);
  if (classes.length === 1) return methodsNamed(classes[0].symbol, name);
  return withoutOverridden(
    type,
    classes.flatMap(({ symbol }) => methodsNamed(symbol, name)),
  );
}

/** Own and inherited, nearest first. */
export function methodsNamed(symbol: ClassSymbol, name: string): MethodSymbol[] {
  const byName = methodCache.get(symbol) ?? new Map<string, MethodSymbol[]>();
  methodCache.set(symbol, byName);
  if (!byName.has(name)) {
    const declared = ancestorsOf(symbol).flatMap((ancestor) =>
      ancestor.methods.filter((method) => method.name === name && isMemberOf(method, symbol)),
    );
    byName.set(name, withoutOverridden(symbol.type, declared));
  }
  return byName.get(name)!;
}

export function allMethods(symbol: ClassSymbol): MethodSymbol[] {
  const names = new Set(ancestorsOf(symbol).flatMap((ancestor) => ancestor.methods.map((method) => method.name)));
  return [...names].flatMap((name) => methodsNamed(symbol, name));
}

export function isMemberOf(method: MethodSymbol, symbol: ClassSymbol): boolean {
  if (method.owner === symbol) return true;
  if (method.access === 'private' || (method.isStatic && isInterface(method.owner))) return false;
  return method.access !== 'package' || method.owner.packageName === symbol.packageName;
}

function withoutOverridden(site: Type, methods: readonly MethodSymbol[]): MethodSymbol[] {
  const kept: MethodSymbol[] = [];
  for (const method of methods) {
    const index = kept.findIndex((other) => other === method || areOverrideEquivalent(site, other, method));
    if (index < 0) kept.push(method);
    else if (supersedes(method, kept[index])) kept[index] = method;
  }
  return kept;
}

export function areOverrideEquivalent(site: Type, first: MethodSymbol, second: MethodSymbol): boolean {
  if (first.owner === second.owner || first.parameterTypes.length !== second.parameterTypes.length) return false;
  if (overridesByOwnView(first, second) || overridesByOwnView(second, first)) return true;
  const [left, right] = [signatureIn(site, first), signatureIn(site, second)];
  return isSubsignature(left, right) || isSubsignature(right, left);
}

function overridesByOwnView(method: MethodSymbol, other: MethodSymbol): boolean {
  return isSubclass(method.owner, other.owner) && isSubsignature(method, signatureIn(method.owner.type, other));
}

/** Of two methods with one signature, whether the later found is the one that counts. */
function supersedes(later: MethodSymbol, earlier: MethodSymbol): boolean {
  if (!isInterface(earlier.owner) && !earlier.isAbstract) return false;
  if (isSubclass(earlier.owner, later.owner)) return false;
  if (isSubclass(later.owner, earlier.owner)) return true;
  return later.isAbstract && earlier.isAbstract && !isErasedSubtype(earlier.returnType, later.returnType);
}

/** Whether a method with the first signature would override one with the second (JLS 8.4.2). */
export function isSubsignature(own: Signature, inherited: Signature): boolean {
  if (own.parameterTypes.length !== inherited.parameterTypes.length) return false;
  const matches = (types: readonly Type[]): boolean =>
    types.every((type, index) => isSameParameter(type, own.parameterTypes[index]));
  if (own.typeParameters.length === inherited.typeParameters.length) {
    const adapt = (type: Type): Type => substitute(type, inherited.typeParameters, own.typeParameters);
    const ownBounds = own.typeParameters.map(({ upperBound }) => upperBound);
    const inheritedBounds = inherited.typeParameters.map(({ upperBound }) => adapt(upperBound));
    if (areSameTypes(ownBounds, inheritedBounds) && matches(inherited.parameterTypes.map(adapt))) return true;
  }
  return own.typeParameters.length === 0 && matches(inherited.parameterTypes.map(erasure));
}

/** A class that is not simulated is still not any class that is. */
function isSameParameter(left: Type, right: Type): boolean {
  const isUnsimulated = (type: Type): boolean => type.kind === 'unknown' && type.unsimulated !== undefined;
  if (isUnsimulated(left) || isUnsimulated(right)) return left.kind === right.kind;
  return areSameTypes([left], [right]);
}

export function haveSameErasure(first: MethodSymbol, second: MethodSymbol): boolean {
  const others = second.parameterTypes;
  if (first.parameterTypes.length !== others.length) return false;
  return first.parameterTypes.every((type, index) => isIdentical(erasure(type), erasure(others[index])));
}

/** The supertypes' methods of that name that a class would inherit if nothing overrode them, nearest first. */
export function inheritableMethods(symbol: ClassSymbol, name: string): MethodSymbol[] {
  return ancestorsOf(symbol)
    .filter((ancestor) => ancestor !== symbol)
    .flatMap((ancestor) => ancestor.methods.filter((method) => method.name === name && isMemberOf(method, symbol)));
}

/** The methods of all supertypes that have this one's signature, static ones included. */
export function replacedMethods(method: MethodSymbol): MethodSymbol[] {
  if (method.kind === 'constructor') return [];
  return inheritableMethods(method.owner, method.name).filter(
    (other) =>
      (other.access === 'public' || !isInterface(method.owner)) &&
      isSubsignature(method, signatureIn(method.owner.type, other)),
  );
}

/** Every method that this one overrides or implements, nearest first. */
export function overriddenMethods(method: MethodSymbol): MethodSymbol[] {
  return method.isStatic ? [] : replacedMethods(method).filter((other) => !other.isStatic);
}

export function isPublicObjectMethod(method: MethodSymbol): boolean {
  return methodsNamed(objectType().symbol, method.name).some(
    (other) => other.access === 'public' && haveSameErasure(method, other),
  );
}
