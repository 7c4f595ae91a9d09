// What may follow a dot or `::`.
import { allMethods } from '../check/members';
import { isAccessible, isClassAccessible } from '../check/names/access';
import { classLevels } from '../check/names/instances';
import type { Scope } from '../check/names/scope';
import { capture } from '../check/relations/capture';
import { ancestorsOf, classesOf, upperBoundOf } from '../check/relations/supertypes';
import { isInterface, type ClassSymbol, type FieldSymbol, type MethodSymbol } from '../check/symbols';
import type { Type } from '../check/types';
import type { Completion } from './answers';
import { knownClasses } from './known-classes';
import { classOption, distinctBy, keywordOption, memberOption } from './options';

type Member = FieldSymbol | MethodSymbol;

const ARRAY_LENGTH: Completion = { label: 'length', kind: 'field', detail: 'int' };

/** The fields and methods, own and inherited, that code in `scope` may use. */
export function accessibleMembers(site: Type, scope: Scope, isSuper = false): Member[] {
  const symbols = classesOf(site).map(({ symbol }) => symbol);
  const fields = symbols.flatMap(ancestorsOf).flatMap((ancestor) => ancestor.fields);
  const members = [...distinctBy(fields, ({ name }) => name), ...new Set(symbols.flatMap(allMethods))];
  return members.filter((member) => member.name && isAccessible(member, isSuper ? undefined : site, scope));
}

export function accessibleMemberClasses(site: Type, scope: Scope): ClassSymbol[] {
  const ancestors = classesOf(site).flatMap(({ symbol }) => ancestorsOf(symbol));
  const classes = ancestors.flatMap((ancestor) => [...ancestor.memberClasses.values()]);
  return distinctBy(classes, ({ name }) => name).filter((symbol) => symbol.name && isClassAccessible(symbol, scope));
}

/** Java lets a value reach static members too, but they would bury the rest: a View has dozens. */
export function instanceOptions(type: Type, scope: Scope, isSuper: boolean): Completion[] {
  const site = capture(upperBoundOf(type));
  const members = accessibleMembers(site, scope, isSuper).filter(({ isStatic }) => !isStatic);
  const options = members.map((member) => memberOption(member, site));
  return site.kind === 'array' ? [ARRAY_LENGTH, ...options] : options;
}

export function staticOptions(type: Type, scope: Scope): Completion[] {
  const members = accessibleMembers(type, scope).filter(({ isStatic }) => isStatic);
  return [...members.map((member) => memberOption(member, type)), ...memberClassOptions(type, scope)];
}

export function memberClassOptions(type: Type, scope: Scope): Completion[] {
  return accessibleMemberClasses(type, scope).map(classOption);
}

/** As in `MainActivity.class` and `MainActivity.this`. */
export function keywordsAfterType(type: Type, scope: Scope): Completion[] {
  if (type.kind !== 'class') return [];
  const hasInstance = classLevels(scope).some(({ symbol, isStatic }) => symbol === type.symbol && !isStatic);
  return (hasInstance ? ['class', 'this'] : ['class']).map(keywordOption);
}

/** A reference takes no brackets, so its options name no parameters. */
export function referenceOptions(type: Type, isValue: boolean, scope: Scope, isSuper: boolean): Completion[] {
  const site = capture(upperBoundOf(type));
  const options = accessibleMembers(site, scope, isSuper)
    .filter((member) => member.kind === 'method' && !(isValue && member.isStatic))
    .map((method) => ({ ...memberOption(method, site), parameters: undefined }));
  const canCreate = site.kind === 'array' || (site.kind === 'class' && isInstantiable(site.symbol));
  return canCreate && !isValue ? [...options, keywordOption('new')] : options;
}

function isInstantiable(symbol: ClassSymbol): boolean {
  return !symbol.isAbstract && !isInterface(symbol) && symbol.kind !== 'enum';
}

export function enumConstantOptions(type: Type): Completion[] {
  const fields = classesOf(type).flatMap(({ symbol }) => symbol.fields);
  return fields.filter(({ isEnumConstant }) => isEnumConstant).map((field) => memberOption(field, type));
}

/** The packages and classes directly within a package. The empty name gives the outermost packages. */
export function packageOptions(packageName: string, scope: Scope): Completion[] {
  const classes = knownClasses(scope).filter((symbol) => symbol.packageName && symbol.nesting === 'top-level');
  const prefix = packageName && `${packageName}.`;
  const below = classes.map((symbol) => symbol.packageName).filter((name) => name.startsWith(prefix));
  const nextParts = new Set(below.map((name) => name.slice(prefix.length).split('.')[0]));
  return [
    ...[...nextParts].map((label): Completion => ({ label, kind: 'package', detail: '' })),
    ...classes.filter((symbol) => symbol.packageName === packageName).map(classOption),
  ];
}
