// How each kind of symbol appears in the list of completions.
import { fieldTypeIn, signatureIn } from '../check/relations/supertypes';
import { isInterface, type ClassSymbol, type FieldSymbol, type MethodSymbol } from '../check/symbols';
import type { Type } from '../check/types';
import type { Completion } from './answers';
import { ownerOf, writeParameters, writeType } from './notation';

/** `site` is the type through which the member is reached, which fills in its type variables. */
export function memberOption(member: FieldSymbol | MethodSymbol, site: Type): Completion {
  if (member.kind === 'field') {
    const kind = member.isStatic && member.isFinal ? 'constant' : 'field';
    return { label: member.name, kind, detail: writeType(fieldTypeIn(site, member)) };
  }
  const signature = signatureIn(site, member);
  const detail = `${writeParameters(member, signature)}: ${writeType(signature.returnType)}`;
  return { label: member.name, kind: 'method', detail, parameters: member.parameterNames };
}

export function classOption(symbol: ClassSymbol): Completion {
  const kind = symbol.kind === 'enum' ? 'enum' : 'class';
  return { label: symbol.name, kind: isInterface(symbol) ? 'interface' : kind, detail: ownerOf(symbol) };
}

export function keywordOption(label: string): Completion {
  return { label, kind: 'keyword', detail: '' };
}

/** Of the items that share a key, keeps the first. */
export function distinctBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[] {
  const firsts = new Map<string, Item>();
  for (const item of items) {
    if (!firsts.has(keyOf(item))) firsts.set(keyOf(item), item);
  }
  return [...firsts.values()];
}
