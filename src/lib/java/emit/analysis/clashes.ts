// Two unrelated library types can use one JavaScript key for different methods, as Predicate and IntPredicate do
// with `test`. In a class that has both, one would get the other's arguments, and static types would no longer hold.
import { areOverrideEquivalent } from '../../check/members';
import { ancestorsOf } from '../../check/relations/supertypes';
import { isSubclass, type ClassSymbol, type MethodSymbol } from '../../check/symbols';
import type { Type } from '../../check/types';
import { call, literal, statements, type Lines } from '../javascript';

/** A statement that ends the run, if a class with these direct supertypes has such a pair. */
export function emitClashCheck(site: Type, parents: readonly ClassSymbol[]): Lines {
  if (parents.length < 2) return '';
  const byKey = new Map<string, MethodSymbol[]>();
  for (const method of libraryMethodsOf(parents)) {
    const namesakes = byKey.get(method.library!.key) ?? [];
    const rival = namesakes.find((other) => clashes(method, other, site, parents));
    if (rival)
      return statements(call('notSimulated', literal(`One class with both ${nameOf(rival)} and ${nameOf(method)}`)));
    byKey.set(method.library!.key, [...namesakes, method]);
  }
  return '';
}

function libraryMethodsOf(parents: readonly ClassSymbol[]): MethodSymbol[] {
  const methods = [...new Set(parents.flatMap(ancestorsOf))].flatMap((ancestor) => ancestor.methods);
  return methods.filter(({ library }) => library && !library.onClass);
}

function clashes(first: MethodSymbol, second: MethodSymbol, site: Type, parents: readonly ClassSymbol[]): boolean {
  if (parents.some((parent) => isSubclass(parent, first.owner) && isSubclass(parent, second.owner))) return false;
  return first.name !== second.name || !areOverrideEquivalent(site, first, second);
}

function nameOf({ owner, name }: MethodSymbol): string {
  return `${owner.binaryName.slice(owner.binaryName.lastIndexOf('.') + 1).replaceAll('$', '.')}.${name}`;
}
