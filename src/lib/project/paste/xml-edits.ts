// Changes to XML files, made as text so that the learner's own layout and comments stay.
import { defaultManifest } from '../../device/default-manifest';
import { SourceFile, type Span } from '../../diagnostics/source-file';
import { ANDROID_NAMESPACE, APP_NAMESPACE, TOOLS_NAMESPACE } from '../../resources/xml/namespaces';
import { readXml } from '../../resources/xml/read-xml';
import type { XmlNode } from '../../resources/xml/xml-node';
import { javaSources } from '../java-files';
import { MANIFEST } from '../project';
import { Refusal } from '../refusal';
import { rootTagOf, withoutXmlComments } from '../xml-files';
import { indented, INDENT, insertBefore, replaceSpan, type Edits } from './edits';

export const XML_DECLARATION = '<?xml version="1.0" encoding="utf-8"?>\n';

const NAMESPACES = Object.entries({ android: ANDROID_NAMESPACE, app: APP_NAMESPACE, tools: TOOLS_NAMESPACE });
const EMPTY_VALUES = `${XML_DECLARATION}<resources>\n</resources>\n`;
const VALUES_FILES: readonly (readonly [tag: RegExp, name: string])[] = [
  [/^(string|plurals)$/, 'strings'],
  [/array$/, 'arrays'],
  [/^(attr|declare-styleable)$/, 'attrs'],
  [/^(color|dimen|style|bool|integer)$/, '$1s'],
];

/** Blogs leave out the `xmlns` of a piece. */
export function withNamespaces(xml: string): string {
  const code = withoutXmlComments(xml);
  const root = /<\p{L}[^\s/>]*/u.exec(code);
  if (!root) return xml;
  const missing = NAMESPACES.filter(
    ([prefix]) => new RegExp(`\\s${prefix}:\\w+\\s*=`).test(code) && !code.includes(`xmlns:${prefix}`),
  );
  const end = root.index + root[0].length;
  const declarations = missing.map(([prefix, address]) => ` xmlns:${prefix}="${address}"`).join('');
  return replaceSpan(xml, { start: end, end }, declarations);
}

/** Adds a last child to the element of that tag, or to the root. Gives undefined if it has no end tag. */
export function withChild(xml: string, child: string, tag = rootTagOf(xml)): string | undefined {
  const end = withoutXmlComments(xml).lastIndexOf(`</${tag}`);
  return end < 0 ? undefined : withNamespaces(insertBefore(xml, end, child));
}

/** The root's children, each as it is written. Gives undefined if the XML is not well-formed. */
export function childrenOf(xml: string): (Span & { readonly text: string })[] | undefined {
  const root = readXml(new SourceFile('', xml), () => undefined);
  if (!root) return undefined;
  const code = withoutXmlComments(xml);
  return root.children.map(({ place: { start } }: XmlNode, index) => {
    const next = root.children[index + 1]?.place.start ?? code.lastIndexOf('</');
    const end = code.lastIndexOf('>', next) + 1;
    return { start, end, text: xml.slice(start, end) };
  });
}

/** Puts one `<string>`, `<color>` or the like in the place of its namesake, or else in the usual file for its kind. */
export function putValue(entry: string, edits: Edits): void {
  const key = valueKey(entry);
  const name = nameIn(entry);
  for (const [path, xml] of edits.texts(/^res\/values\/.*\.xml$/)) {
    const namesake = xml.includes(name) && childrenOf(xml)?.find(({ text }) => valueKey(text) === key);
    if (namesake) return edits.write(path, replaceSpan(xml, namesake, indented(entry, INDENT).trimStart()), 'merged');
  }
  const tag = rootTagOf(entry) ?? '';
  const [pattern, fileName] = VALUES_FILES.find(([kinds]) => kinds.test(tag)) ?? [/^.*$/, 'ids'];
  const path = `res/values/${fileName.includes('$') ? tag.replace(pattern, fileName) : fileName}.xml`;
  const xml = (edits.text(path) ?? EMPTY_VALUES).replace(/<resources\s*\/>/, '<resources>\n</resources>');
  edits.write(path, withChild(xml, entry) ?? refuseBroken(path), 'merged');
}

/** Adds an element to the manifest's `<application>` or root, writing a manifest first if there is none. */
export function putInManifest(element: string, parent: 'application' | 'manifest', edits: Edits): void {
  const manifest = edits.text(MANIFEST) ?? defaultManifest(javaSources(edits.files)) ?? emptyManifest();
  const opened = manifest.replace(/(<application\b[^<>]*?)\s*\/>/, '$1>\n    </application>');
  edits.write(MANIFEST, withChild(opened, element, parent) ?? refuseBroken(MANIFEST), 'merged');
}

export function nameIn(element: string): string {
  return /\bname\s*=\s*["']([^"']*)/.exec(withoutXmlComments(element))?.[1] ?? '';
}

export function valueKey(entry: string): string {
  const tag = rootTagOf(entry)?.replace(/.*array$/, 'array');
  return `${tag === 'item' ? /\btype\s*=\s*["'](\w+)/.exec(entry)?.[1] : tag}/${nameIn(entry)}`;
}

function emptyManifest(): string {
  return `${XML_DECLARATION}<manifest>\n    <application>\n    </application>\n</manifest>\n`;
}

function refuseBroken(path: string): never {
  throw new Refusal('damaged', `${path} lacks an end tag, so there is no place for this yet.`);
}
