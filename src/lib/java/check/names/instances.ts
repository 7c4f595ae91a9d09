// Reaching `this` and the instances of enclosing classes.
import type { Place } from '../../../diagnostics/diagnostic';
import { isSubclass, type ClassSymbol } from '../symbols';
import { qualifiedName, showClass } from '../type-text';
import type { Expression } from '../typed-tree';
import { outward, type Level, type Scope } from './scope';

export interface ClassLevel extends Level {
  readonly symbol: ClassSymbol;
}

/** The enclosing classes, innermost first. */
export function classLevels(scope: Scope): ClassLevel[] {
  const levels: ClassLevel[] = [];
  for (const level of outward(scope)) {
    if (level.frame.kind === 'class') levels.push({ ...level, symbol: level.frame.symbol });
  }
  return levels;
}

/** The instance of an enclosing class. `wanted` is the member that needs it, in javac's words. */
export function instanceAt(
  level: ClassLevel,
  wanted: { readonly kind: 'variable' | 'method'; readonly name: string },
  place: Place,
  scope: Scope,
): Expression {
  if (level.isStatic) return scope.fail(place, 'not-static', `${wanted.kind} ${wanted.name}`);
  if (level.isBeforeSuper) return scope.fail(place, 'before-super', wanted.kind === 'method' ? 'this' : wanted.name);
  return { kind: 'this', type: level.symbol.type, place, of: level.symbol };
}

/** `this`, or `Outer.this`. */
export function instanceOf(symbol: ClassSymbol, keyword: 'this' | 'super', place: Place, scope: Scope): Expression {
  const level = classLevels(scope).find((candidate) => candidate.symbol === symbol);
  if (!level) return scope.fail(place, 'not-enclosing-class', showClass(symbol));
  return instanceAt(level, { kind: 'variable', name: keyword }, place, scope);
}

/** The instance that a new object of an inner class belongs to, where none is written. */
export function impliedOuterInstance(
  inner: ClassSymbol,
  place: Place,
  scope: Scope,
  isSuperclass = false,
): Expression | undefined {
  if (!inner.hasOuterInstance) return undefined;
  const owner = inner.enclosingClass!;
  const candidates = classLevels(scope).filter(({ symbol }) =>
    inner.nesting === 'member' && inner.access !== 'private' ? isSubclass(symbol, owner) : symbol === owner,
  );
  const level = candidates.find(({ isBeforeSuper }) => !isBeforeSuper) ?? candidates[0];
  if (!level) return scope.fail(place, 'enclosing-instance-required', qualifiedName(inner));
  if (isSuperclass && level.isStatic) return scope.fail(place, 'no-enclosing-instance', showClass(owner));
  return instanceAt(level, { kind: 'variable', name: 'this' }, place, scope);
}
