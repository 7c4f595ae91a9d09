// Who may use what (JLS 6.6).
import { messageText } from '../../../diagnostics/catalogue';
import type { Place } from '../../../diagnostics/diagnostic';
import { classesOf } from '../relations/supertypes';
import { isSubclass, outermostClass, type ClassSymbol, type FieldSymbol, type MethodSymbol } from '../symbols';
import { showClass, showMethod } from '../type-text';
import type { Type } from '../types';
import type { Scope } from './scope';

function enclosingClasses(scope: Scope): ClassSymbol[] {
  const classes: ClassSymbol[] = [];
  for (let symbol: ClassSymbol | undefined = scope.enclosingClass; symbol; symbol = symbol.enclosingClass) {
    classes.push(symbol);
  }
  return classes;
}

function sharesTopLevelClass(symbol: ClassSymbol, scope: Scope): boolean {
  if (!scope.enclosingClass) return symbol.file === scope.fileScope.file;
  return outermostClass(symbol) === outermostClass(scope.enclosingClass);
}

export function isClassAccessible(symbol: ClassSymbol, scope: Scope): boolean {
  if (symbol.access === 'public') return true;
  if (symbol.access === 'private') return sharesTopLevelClass(symbol, scope);
  if (symbol.packageName === scope.fileScope.packageName) return true;
  const owner = symbol.access === 'protected' && symbol.enclosingClass;
  return owner ? enclosingClasses(scope).some((user) => isSubclass(user, owner)) : false;
}

/** `site` is the type through which the member is reached. There is none for `super.name` or `super(…)`. */
export function isAccessible(member: FieldSymbol | MethodSymbol, site: Type | undefined, scope: Scope): boolean {
  const { access, owner } = member;
  if (access === 'public') return true;
  if (access === 'private') {
    const isOwnMember = !site || classesOf(site).some(({ symbol }) => symbol === owner);
    return isOwnMember && sharesTopLevelClass(owner, scope);
  }
  if (owner.packageName === scope.fileScope.packageName) return true;
  if (access === 'package') return false;
  if (member.kind === 'constructor') return !site;
  const isReachedAs = (user: ClassSymbol): boolean =>
    !site || member.isStatic || classesOf(site).some(({ symbol }) => isSubclass(symbol, user));
  return enclosingClasses(scope).some((user) => isSubclass(user, owner) && isReachedAs(user));
}

export function reportInaccessible(member: FieldSymbol | MethodSymbol, place: Place, scope: Scope): void {
  const name = member.kind === 'field' ? member.name : showMethod(member);
  if (member.access === 'package') scope.report(place, 'not-public', name, showClass(member.owner));
  else scope.report(place, 'no-access', name, member.access, showClass(member.owner));
}

export function whyInaccessible(method: MethodSymbol): string {
  const [name, owner] = [showMethod(method), showClass(method.owner)];
  return method.access === 'package'
    ? messageText('not-public', name, owner)
    : messageText('no-access', name, method.access, owner);
}

export function reportInaccessibleClass(symbol: ClassSymbol, place: Place, scope: Scope): void {
  const owner = symbol.enclosingClass ? showClass(symbol.enclosingClass) : symbol.packageName;
  if (symbol.access === 'package') scope.report(place, 'not-public', showClass(symbol), owner);
  else scope.report(place, 'no-access', showClass(symbol), symbol.access, owner);
}
