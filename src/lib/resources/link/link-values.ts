// Checks what the values in res/values name, and gives a style's items their types.
import type { Format } from '../model/format';
import { attributeOfResource, resourceOfAttribute, spellAttribute, type AttributeName } from '../model/names';
import { NULL_VALUE, type Value } from '../model/value';
import type { DraftItem, DraftStyle, DraftStyleItem } from '../read/draft';
import { parseValue } from '../read/parse-value';
import type { Site } from '../xml/xml-node';
import type { Scope } from './scope';

export function linkItem({ site, value }: DraftItem, scope: Scope): Value {
  if (value.kind === 'theme-attribute') {
    const name = resourceOfAttribute(value.name);
    scope.check(name, site);
    if (scope.standIns.has(name)) return NULL_VALUE;
  }
  if (value.kind !== 'reference') return value;
  const name = scope.localName(value.name);
  scope.check(name, site);
  return { kind: 'reference', name };
}

export function linkStyle({ parent, items }: DraftStyle, site: Site, scope: Scope): Value {
  if (parent !== undefined) scope.check(parent, site);
  const linked = new Map<AttributeName, Value>();
  for (const item of items) {
    const value = linkStyleItem(item, scope);
    if (value) linked.set(attributeOfResource(item.attribute), value);
  }
  return { kind: 'style', parent, items: linked };
}

function linkStyleItem({ site, attribute, raw, asString }: DraftStyleItem, scope: Scope): Value | undefined {
  const found = scope.attribute(attribute);
  if (!found) return scope.report(site, 'style-attribute-not-found', scope.describe(attribute));
  const value = parseValue(raw, found.format) ?? (found.format.kinds.includes('string') ? asString : undefined);
  if (!value) return scope.report(site, 'incompatible-style-value', kindsOf(found.format), raw);
  if (!found.isSimulated) scope.report(site, 'no-effect', spellAttribute(attributeOfResource(attribute)));
  return linkItem({ site, value }, scope);
}

function kindsOf({ kinds }: Format): string {
  return kinds.toSorted().join(' ');
}
