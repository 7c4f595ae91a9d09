// How built-in resources are written, and how one is compiled when it is first asked for.
import { parseXml, XmlElement } from '@rgrove/parse-xml';
import { knownFormat } from '../attributes';
import { ANY } from '../model/format';
import { ANDROID_PREFIX, PLAIN_PREFIX, type AttributeName, type ResourceName } from '../model/names';
import type { CompiledElement, Value } from '../model/value';
import { parseValue } from '../read/parse-value';

/** Values by attribute name, written as in XML. `parent` names the style that it extends. */
export type StyleSource = Readonly<Record<AttributeName, string>>;

/** A style, the text of a simple value, or an XML document that needs no namespace declarations. */
export type Source = StyleSource | string;

/** By entry name. */
export type Sources = Readonly<Record<string, Source>>;

export function compileSource(name: ResourceName, source: Source): Value {
  if (typeof source !== 'string') {
    const { parent, ...items } = source;
    const values = Object.entries(items).map(([attribute, text]) => compileAttribute(attribute, text));
    return { kind: 'style', parent, items: new Map(values) };
  }
  if (!source.trimStart().startsWith('<')) return parseValue(source, ANY) ?? { kind: 'string', text: source };
  const path = `res/${name.replace(ANDROID_PREFIX, '')}.xml`;
  return { kind: 'xml', path, root: compileElement(parseXml(source).root!) };
}

function compileElement(element: XmlElement): CompiledElement {
  const attributes = Object.entries(element.attributes).map(([written, text]) =>
    compileAttribute(written.includes(':') ? written.replace(ANDROID_PREFIX, '') : PLAIN_PREFIX + written, text),
  );
  const children = element.children.filter((child) => child instanceof XmlElement).map(compileElement);
  return { tag: element.name, line: 1, attributes: new Map(attributes), children };
}

function compileAttribute(name: AttributeName, text: string): [AttributeName, Value] {
  return [name, parseValue(text, knownFormat(name) ?? ANY) ?? { kind: 'string', text }];
}
