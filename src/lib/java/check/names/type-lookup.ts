// Finding the class, type variable or package that a name stands for.
import type * as ast from '../../parse/ast';
import { memberClassNamed } from '../members';
import type { Program } from '../program';
import { asSuper, isParameterized } from '../relations/supertypes';
import { directSupertypes, type ClassSymbol } from '../symbols';
import { classKind, qualifiedName, showClass, showWithKind } from '../type-text';
import { classType, UNKNOWN, type ClassType, type Type } from '../types';
import { isClassAccessible, reportInaccessibleClass } from './access';
import { outward, type Scope } from './scope';
import { opaqueSupertype, realClassesOf, unsimulatedClass } from './unsimulated';

export type PackageOrType =
  { readonly kind: 'package'; readonly name: string } | { readonly kind: 'type'; readonly type: Type };

/** The type that a simple name means among those that are simulated, or that an import names. */
export function findSimpleType(name: ast.Name, scope: Scope): Type | undefined {
  for (const { frame, isStatic } of outward(scope)) {
    if (frame.kind === 'local-class' && frame.symbol.name === name.text) return classType(frame.symbol);
    if (frame.kind !== 'class' && frame.kind !== 'type-variables') continue;
    const variables = frame.kind === 'class' ? frame.symbol.typeParameters : frame.variables;
    const variable = variables.find((candidate) => candidate.name === name.text);
    if (variable) return isStatic ? scope.fail(name, 'not-static', `type variable ${name.text}`).type : variable;
    if (frame.kind !== 'class') continue;
    const member = memberClassNamed(frame.symbol, name.text);
    if (member && isClassAccessible(member, scope)) return memberType(frame.symbol.type, member);
  }
  const [first, second] = scope.fileScope.findTypes(name.text);
  if (first?.kind !== 'class' || second?.kind !== 'class') return first;
  return scope.fail(name, 'ambiguous', name.text, showWithPackage(first.symbol), showWithPackage(second.symbol)).type;
}

function showWithPackage(symbol: ClassSymbol): string {
  const owner = symbol.enclosingClass ? showClass(symbol.enclosingClass) : symbol.packageName;
  return `${classKind(symbol)} ${showClass(symbol)} in ${owner}`;
}

/** A real class that the simple name would mean on a phone. */
export function findUnsimulatedType(name: string, scope: Scope): Type | undefined {
  for (const { frame } of outward(scope)) {
    const inherited = frame.kind === 'class' && unsimulatedMemberClass(frame.symbol.type, name, scope.program);
    if (inherited) return inherited;
  }
  return scope.fileScope.findUnsimulatedType(name);
}

/** An unknown supertype of an enclosing class, which could be the source of any name. */
export function opaqueSurrounding(scope: Scope): Type | undefined {
  for (const { frame } of outward(scope)) {
    const opaque = frame.kind === 'class' && opaqueSupertype(frame.symbol.type, scope.program);
    if (opaque) return opaque;
  }
  return undefined;
}

function memberType(site: ClassType, member: ClassSymbol): ClassType {
  const outer = member.hasOuterInstance ? asSuper(site, member.enclosingClass!) : undefined;
  const isComplete = member.typeParameters.length === 0;
  return classType(member, [], outer && isParameterized(outer) && isComplete ? outer : undefined);
}

export function findMemberType(site: Type, name: string, program: Program): Type | undefined {
  if (site.kind === 'unknown') {
    const nested = site.unsimulated && { ...site, unsimulated: `${site.unsimulated}.${name}` };
    return unsimulatedMemberClass(site, name, program) ?? (nested || site);
  }
  if (site.kind !== 'class') return undefined;
  const member = memberClassNamed(site.symbol, name);
  return member ? memberType(site, member) : unsimulatedMemberClass(site, name, program);
}

function unsimulatedMemberClass(site: Type, name: string, program: Program): Type | undefined {
  const real = realClassesOf(site, program)
    .map((owner) => owner.memberClass(name))
    .find(Boolean);
  return real && { kind: 'unknown', unsimulated: real.name };
}

/** `mayBePackage` spares asking the platform about each part of `java.util.List`. */
export function findInPackage(
  packageName: string,
  name: string,
  scope: Scope,
  mayBePackage: boolean,
): Type | undefined {
  const symbol = scope.program.topLevelClass(packageName, name);
  if (symbol) return classType(symbol);
  return mayBePackage && looksLikePackage(name) ? undefined : unsimulatedClass(`${packageName}.${name}`, scope.program);
}

export function looksLikePackage(name: string): boolean {
  return /^[a-z]/.test(name);
}

/** Resolves one more part of a dotted name that must be a type or, if allowed, a package. */
export function selectType(
  qualifier: PackageOrType | undefined,
  name: ast.Name,
  scope: Scope,
  mayBePackage: boolean,
): PackageOrType {
  const type = findType(qualifier, name, scope, mayBePackage);
  scope.mention(name, { qualifier, referent: type && { kind: 'type', type }, mayNeedImport: !type && !qualifier });
  if (type) return { kind: 'type', type: checkTypeAccess(type, name, scope) };
  if (mayBePackage && qualifier?.kind !== 'type') {
    return { kind: 'package', name: qualifier ? `${qualifier.name}.${name.text}` : name.text };
  }
  reportNotFound('class', qualifier, name, scope);
  return { kind: 'type', type: UNKNOWN };
}

function findType(
  qualifier: PackageOrType | undefined,
  name: ast.Name,
  scope: Scope,
  mayBePackage: boolean,
): Type | undefined {
  if (qualifier?.kind === 'package') return findInPackage(qualifier.name, name.text, scope, mayBePackage);
  if (qualifier?.type.kind === 'variable') return scope.fail(name, 'select-from-type-variable').type;
  if (qualifier) {
    return findMemberType(qualifier.type, name.text, scope.program) ?? opaqueSupertype(qualifier.type, scope.program);
  }
  const known = findSimpleType(name, scope);
  if (known || (mayBePackage && looksLikePackage(name.text))) return known;
  const opaque = opaqueSurrounding(scope);
  return findUnsimulatedType(name.text, scope) ?? (opaque === UNKNOWN ? undefined : opaque);
}

export function checkTypeAccess(type: Type, name: ast.Name, scope: Scope): Type {
  if (type.kind !== 'class') return type;
  // javac reads a class's imports and header when a signature first names it, which decides the order of errors.
  const { declaring } = scope.program;
  const isInSignature = declaring !== undefined && scope.frame.kind !== 'file';
  if (isInSignature && (declaring.hasHeader || type.symbol.nesting === 'top-level')) directSupertypes(type.symbol);
  if (isClassAccessible(type.symbol, scope)) return type;
  reportInaccessibleClass(type.symbol, name, scope);
  return UNKNOWN;
}

export function reportNotFound(
  kind: 'class' | 'variable',
  qualifier: PackageOrType | undefined,
  name: ast.Name,
  scope: Scope,
): void {
  if (!name.text) return;
  const symbol = `${kind} ${name.text}`;
  if (!qualifier) scope.report(name, 'cannot-find-symbol', symbol, locationOf(scope));
  else if (qualifier.kind === 'type') scope.report(name, 'cannot-find-symbol', symbol, showWithKind(qualifier.type));
  else if (!scope.program.hasPackage(qualifier.name)) scope.report(name, 'no-such-package', qualifier.name);
  else scope.report(name, 'cannot-find-symbol', symbol, `package ${qualifier.name}`);
}

/** Where javac says that it looked for a simple name. It says nothing of an anonymous class. */
export function locationOf({ enclosingClass }: Scope): string {
  return enclosingClass?.name ? showWithKind(enclosingClass.type) : '';
}

/** An import's name, which begins with a package whatever else is in scope. */
export function resolveCanonicalName(parts: readonly ast.Name[], scope: Scope, mayBePackage: boolean): PackageOrType {
  let found: PackageOrType = { kind: 'package', name: parts[0]?.text ?? '' };
  for (let index = 1; index < parts.length; index++) {
    const owner: PackageOrType = found;
    found = selectType(owner, parts[index], scope, mayBePackage || index < parts.length - 1);
    if (owner.kind === 'type' && owner.type.kind === 'class' && found.kind === 'type' && found.type.kind === 'class') {
      const { symbol } = found.type;
      const isInherited = symbol.enclosingClass !== owner.type.symbol;
      if (isInherited) scope.report(parts[index], 'import-not-canonical', qualifiedName(symbol));
    }
  }
  if (found.kind === 'type' || mayBePackage) return found;
  if (parts.length > 0) reportNotFound('class', undefined, parts[0], scope);
  return { kind: 'type', type: UNKNOWN };
}
