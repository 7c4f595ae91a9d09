// The elements of a values file that deal in attributes: <style> and <attr>.
import { ANY, FORMAT_KINDS, INTEGER, type Format, type FormatKind } from '../model/format';
import type { ResourceName } from '../model/names';
import type { Report } from '../xml/reporter';
import { attributeText, findAttribute, textWithin, type XmlNode } from '../xml/xml-node';
import type { Draft, DraftStyleItem } from './draft';
import { parseValue, resourceNamed } from './parse-value';
import { childrenTagged } from './read-items';
import { readText } from './read-text';

export function readStyle(node: XmlNode, report: Report): Draft {
  const parent = readParent(node, report);
  const items = childrenTagged(node, 'item', report, 'unknown-style-tag').flatMap((site): DraftStyleItem[] => {
    const name = attributeText(site, 'name') ?? report(site, 'item-needs-attribute', 'name');
    const asString = name === undefined ? undefined : readText(site, report);
    if (name === undefined || !asString) return [];
    return [{ site, attribute: attributeResourceNamed(name, site), raw: textWithin(site).trim(), asString }];
  });
  return { kind: 'style', parent, items };
}

/** With no `parent`, a dotted name gives one: `Label.Big` extends `Label`. */
function readParent(node: XmlNode, report: Report): ResourceName | undefined {
  const written = findAttribute(node, 'parent');
  if (!written) {
    const [, implied] = /(.+)\./.exec(attributeText(node, 'name') ?? '') ?? [];
    return implied && `style/${implied}`;
  }
  const [, packageName, type = 'style', latePackageName, entry] =
    /^[@?]?\*?(?:([\w.]+):)?(?:(\w+)\/)?(?:(android):)?(.*)$/s.exec(written.text.trim())!;
  if (type !== 'style') return report(written, 'invalid-style-parent', type);
  return entry === '' || entry === 'null' ? undefined : resourceNamed(packageName ?? latePackageName, `style/${entry}`);
}

/** From `android:text` or `colorPrimary`. Any other prefix that the file declares stands for the app. */
export function attributeResourceNamed(written: string, { file }: XmlNode): ResourceName {
  const [, prefix, entry] = /^\*?(?:([^:]*):)?(.*)$/s.exec(written)!;
  const isApp = prefix !== 'android' && file.text.includes(`xmlns:${prefix}=`);
  return resourceNamed(isApp ? undefined : prefix, `attr/${entry}`);
}

/** Gives undefined for an `<attr>` that says nothing of its values. */
export function readFormat(node: XmlNode, report: Report): Format | undefined {
  const written = attributeText(node, 'format');
  const kinds = written === undefined ? [] : parseKinds(written);
  if (!kinds) return report(node, 'invalid-attribute-format', written!) ?? ANY;
  if (node.children.length === 0) return kinds.length > 0 ? { kinds } : undefined;
  const tag = node.children[0].tag === 'flag' ? 'flag' : 'enum';
  const symbols = childrenTagged(node, tag, report).flatMap((child) => readSymbol(child, report) ?? []);
  return {
    kinds: [...kinds, tag === 'flag' ? 'flags' : 'enum'],
    symbols: Object.fromEntries(symbols.map(({ name, value }) => [name, value])),
  };
}

export function parseKinds(text: string): FormatKind[] | undefined {
  const words = text.split('|').map((word) => word.trim());
  const kinds = FORMAT_KINDS.filter((kind) => words.includes(kind));
  return kinds.length === new Set(words).size ? kinds : undefined;
}

function readSymbol(node: XmlNode, report: Report): { name: string; value: number } | undefined {
  const name = attributeText(node, 'name');
  const text = attributeText(node, 'value');
  if (name === undefined) return report(node, 'symbol-needs-attribute', 'name', node.tag);
  if (text === undefined) return report(node, 'symbol-needs-attribute', 'value', node.tag);
  const parsed = parseValue(text, INTEGER);
  return parsed?.kind === 'integer'
    ? { name, value: parsed.value }
    : report(node, 'invalid-symbol-value', text, node.tag);
}
