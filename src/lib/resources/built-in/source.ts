// How built-in resources are written, and how one is compiled when it is first asked for.
import { knownFormat } from '../attributes';
import { ANY } from '../model/format';
import { ANDROID_PREFIX, type AttributeName, type ResourceName } from '../model/names';
import type { AttributeValues, CompiledElement, Value } from '../model/value';
import { parseValue } from '../read/parse-value';

/** Values by attribute name, written as in XML. In a style, `parent` names the style that it extends. */
export type Items = Readonly<Record<AttributeName, string>>;

export class ElementSource {
  constructor(
    readonly tag: string,
    readonly attributes: Items,
    readonly children: readonly ElementSource[],
  ) {}
}

/** A style, the root of a file, or the text of a simple value. */
export type Source = Items | ElementSource | string;

/** By entry name. */
export type Sources = Readonly<Record<string, Source>>;

export function element(tag: string, attributes: Items = {}, ...children: ElementSource[]): ElementSource {
  return new ElementSource(tag, attributes, children);
}

export function compileSource(name: ResourceName, source: Source): Value {
  if (typeof source === 'string') return compileText('', source);
  if (source instanceof ElementSource) {
    return { kind: 'xml', path: `res/${name.replace(ANDROID_PREFIX, '')}.xml`, root: compileElement(source) };
  }
  const { parent, ...items } = source;
  return { kind: 'style', parent, items: compileItems(items) };
}

function compileElement({ tag, attributes, children }: ElementSource): CompiledElement {
  return { tag, line: 1, attributes: compileItems(attributes), children: children.map(compileElement) };
}

function compileItems(items: Items): AttributeValues {
  return new Map(Object.entries(items).map(([name, text]) => [name, compileText(name, text)]));
}

function compileText(attribute: AttributeName, text: string): Value {
  return parseValue(text, knownFormat(attribute) ?? ANY) ?? { kind: 'string', text };
}
