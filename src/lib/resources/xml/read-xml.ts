import { parseXml, XmlElement, XmlError, XmlText } from '@rgrove/parse-xml';
import type { Place } from '../../diagnostics/diagnostic';
import type { SourceFile } from '../../diagnostics/source-file';
import type { Report } from './reporter';
import { translateXmlError, XmlFault } from './xml-fault';
import type { XmlAttribute, XmlNode, XmlTextNode } from './xml-node';

type Namespaces = ReadonlyMap<string, string>;

const PREDECLARED: Namespaces = new Map([['xml', 'http://www.w3.org/XML/1998/namespace']]);
const DECLARATION = 'xmlns:';
/** Far more than a phone's stack can lay out, and far less than would overflow ours. */
const DEEPEST_NESTING = 200;

/** Gives the root element, or reports why there is none. aapt2 words that a little differently for `values/`. */
export function readXml(
  file: SourceFile,
  report: Report,
  code: 'malformed-xml' | 'malformed-values-xml' = 'malformed-xml',
): XmlNode | undefined {
  try {
    return nodeOf(parseXml(file.text, { includeOffsets: true }).root!, file, PREDECLARED, 0);
  } catch (caught) {
    const fault = caught instanceof XmlError ? translateXmlError(caught, file.text) : caught;
    if (fault instanceof XmlFault) return report({ file, place: wordAt(file, fault.offset) }, code, fault.message);
    // The parser recurses, and each browser has its own name for a full stack.
    if (!(fault instanceof Error && /^(Range|Internal)Error$/.test(fault.name))) throw fault;
    return report({ file, place: wordAt(file, 0) }, 'xml-too-deep');
  }
}

function nodeOf(element: XmlElement, file: SourceFile, outer: Namespaces, depth: number): XmlNode {
  if (depth > DEEPEST_NESTING) throw new RangeError('The elements are nested too deeply.');
  const written = Object.entries(element.attributes);
  const declared = written.filter(([name]) => name.startsWith(DECLARATION));
  const namespaces = new Map([
    ...outer,
    ...declared.map(([name, uri]) => [name.slice(DECLARATION.length), uri] as const),
  ]);

  function split(qualifiedName: string): [namespace: string, name: string] {
    const colon = qualifiedName.indexOf(':');
    const namespace = colon < 0 ? '' : namespaces.get(qualifiedName.slice(0, colon));
    if (namespace === undefined) throw new XmlFault('unbound prefix', element.start);
    return [namespace, qualifiedName.slice(colon + 1)];
  }

  const [namespace, tag] = split(element.name);
  const places = attributePlaces(element, file);
  const attributes = written.flatMap(([qualifiedName, text], index): XmlAttribute[] => {
    if (/^xmlns\b/.test(qualifiedName)) return [];
    const [uri, name] = split(qualifiedName);
    return [{ file, place: places[index], namespace: uri, name, text }];
  });
  const content = element.children.flatMap((child): (XmlNode | XmlTextNode)[] => {
    if (child instanceof XmlElement) return [nodeOf(child, file, namespaces, depth + 1)];
    return child instanceof XmlText ? [{ file, place: { start: child.start, end: child.end }, text: child.text }] : [];
  });
  const place = { start: element.start, end: element.start + `<${element.name}`.length };
  return { file, place, namespace, tag, attributes, content, children: content.filter((part) => 'tag' in part) };
}

/** The parser gives places only for elements. The tag is known to be well-formed by now, so a pattern can find these. */
function attributePlaces(element: XmlElement, file: SourceFile): Place[] {
  const attribute = /[^\s=]+\s*=\s*("[^"]*"|'[^']*')/g;
  attribute.lastIndex = element.start + `<${element.name}`.length;
  return Object.keys(element.attributes).map(() => {
    const start = attribute.exec(file.text)!.index;
    return { start, end: attribute.lastIndex, point: element.start };
  });
}

/** At the end of the file there is nothing to underline, so the last character stands in. */
function wordAt({ text }: SourceFile, offset: number): Place {
  const start = Math.max(Math.min(offset, text.trimEnd().length - 1), 0);
  const length = /^\S*/.exec(text.slice(start))![0].length;
  return { start, end: Math.min(start + Math.max(length, 1), text.length), point: Math.max(offset, 0) };
}
