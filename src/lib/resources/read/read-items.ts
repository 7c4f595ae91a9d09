// The elements of a values file that hold one value or a list of them.
import { ANY, formatOf, type Format } from '../model/format';
import { NULL_VALUE, type Value } from '../model/value';
import type { Report } from '../xml/reporter';
import { attributeText, textWithin, type XmlNode } from '../xml/xml-node';
import type { Draft, DraftItem } from './draft';
import { parseValue } from './parse-value';
import { readText } from './read-text';

export const TEXT_FORMAT = formatOf('string');

const QUANTITIES = ['zero', 'one', 'two', 'few', 'many', 'other'];
const IGNORED_TAGS = ['skip', 'eat-comment'];

/** `complain` reports a value that does not fit the format. */
export function readItem(node: XmlNode, format: Format, report: Report, complain: () => undefined): Value | undefined {
  const raw = textWithin(node);
  const value = node.children.length === 0 ? parseValue(raw, format) : undefined;
  if (value) return value;
  if (format.kinds.includes('string')) return readText(node, report);
  return raw.trim() === '' ? NULL_VALUE : complain();
}

export function readArray(node: XmlNode, report: Report, format = ANY): Draft {
  const items = childrenTagged(node, 'item', report).flatMap((site): DraftItem[] => {
    const value = readItem(site, format, report, () => report(site, 'invalid-array-item'));
    return value ? [{ site, value }] : [];
  });
  return { kind: 'array', items };
}

export function readPlurals(node: XmlNode, report: Report): Draft {
  const items = new Map<string, DraftItem>();
  for (const site of childrenTagged(node, 'item', report)) {
    const quantity = attributeText(site, 'quantity');
    if (quantity === undefined) report(site, 'quantity-missing');
    else if (!QUANTITIES.includes(quantity)) report(site, 'invalid-quantity', quantity);
    else if (items.has(quantity)) report(site, 'duplicate-quantity', quantity);
    else items.set(quantity, { site, value: readItem(site, TEXT_FORMAT, report, () => undefined) ?? NULL_VALUE });
  }
  return { kind: 'plurals', items };
}

/** Reports any other child. */
export function childrenTagged(
  node: XmlNode,
  tag: string,
  report: Report,
  code: 'unknown-values-tag' | 'unknown-style-tag' = 'unknown-values-tag',
): XmlNode[] {
  const children = node.children.filter((child) => !isIgnored(child));
  for (const child of children) if (child.tag !== tag) report(child, code, child.tag);
  return children.filter((child) => child.tag === tag);
}

export function isIgnored({ namespace, tag }: XmlNode): boolean {
  return namespace !== '' || IGNORED_TAGS.includes(tag);
}
