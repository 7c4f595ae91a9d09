// Checks the attributes of a layout, a menu, a drawable or the manifest, and gives each its type.
import { changesBehaviour } from '../attributes';
import { describeFormat } from '../model/format';
import { attributeOfResource, PLAIN_PREFIX, spellAttribute, type AttributeName } from '../model/names';
import type { CompiledElement, Value } from '../model/value';
import { parseReference, parseValue, resourceNamed } from '../read/parse-value';
import { attributeResourceNamed } from '../read/read-styles';
import { unescapeAttribute } from '../read/read-text';
import { AAPT_NAMESPACE, APP_NAMESPACE, PACKAGE_NAMESPACE, TOOLS_NAMESPACE } from '../xml/namespaces';
import { attributeText, type XmlAttribute, type XmlNode } from '../xml/xml-node';
import { libraryClassOf, libraryOfFile } from './libraries';
import { linkItem } from './link-values';
import type { Scope } from './scope';

/** Files that only what ListLab lacks can load. Their attributes are checked, but need no warning each. */
const NEVER_LOADED = /^res\/(animator|font|interpolator|transition|xml)\b/;

/** Its other attributes name animations and links, which are the library's own and have no effect here. */
const NAVIGATION_GRAPH = /^res\/navigation\b/;

interface LinkedAttribute {
  readonly name: AttributeName;
  readonly value: Value;
  readonly endsTheRun?: boolean;
}

export function linkFile(root: XmlNode, scope: Scope): CompiledElement {
  const library = libraryOfFile(root);
  return library ? libraryElement(root, library, scope) : linkDocument(root, scope);
}

export function linkDocument(node: XmlNode, scope: Scope): CompiledElement {
  const libraryClass = libraryClassOf(node, scope.project);
  if (libraryClass) return libraryElement(node, libraryClass, scope);
  const written = node.attributes.filter(({ namespace }) => namespace !== TOOLS_NAMESPACE).sort(inCheckingOrder);
  const inlined = node.children.filter(({ namespace }) => namespace === AAPT_NAMESPACE);
  const attributes = [
    ...written.flatMap((attribute) => linkAttribute(attribute, scope) ?? []),
    ...inlined.flatMap((child) => linkInlined(child, scope) ?? []),
  ];
  const lacking = attributes.find(({ endsTheRun }) => endsTheRun);
  return {
    tag: node.tag,
    line: node.file.lineAt(node.place.start),
    attributes: new Map(attributes.map(({ name, value }) => [name, value])),
    children: node.children.filter((child) => !inlined.includes(child)).map((child) => linkDocument(child, scope)),
    notSimulated: lacking && spellAttribute(lacking.name),
  };
}

/** Only the library knows what may stand in it, so it is left empty, and stops the app if it is inflated. */
function libraryElement(node: XmlNode, library: string, scope: Scope): CompiledElement {
  if (!NEVER_LOADED.test(node.file.path)) scope.report(node, 'not-simulated', library);
  const line = node.file.lineAt(node.place.start);
  return { tag: node.tag, line, attributes: new Map(), children: [], notSimulated: library };
}

/** aapt2 sorts an element's attributes, which decides the fault that it reports first. */
function inCheckingOrder(first: XmlAttribute, second: XmlAttribute): number {
  return `${first.namespace} ${first.name}` < `${second.namespace} ${second.name}` ? -1 : 1;
}

function linkAttribute(site: XmlAttribute, scope: Scope): LinkedAttribute | undefined {
  const { namespace, name: entry, text } = site;
  if (namespace !== APP_NAMESPACE && !namespace.startsWith(PACKAGE_NAMESPACE)) return linkUntyped(site, scope);

  const packageName = namespace === APP_NAMESPACE ? undefined : namespace.slice(PACKAGE_NAMESPACE.length);
  const resource = scope.localName(resourceNamed(packageName, `attr/${entry}`));
  const found = scope.attribute(resource);
  if (!found?.isSimulated && NAVIGATION_GRAPH.test(site.file.path)) return undefined;
  if (!found) return scope.report(site, 'attribute-not-found', scope.describe(resource.replace('attr/', '')));
  const value = parseValue(text, found.format) ?? (found.format.kinds.includes('string') ? stringOf(text) : undefined);
  if (!value) return scope.report(site, 'incompatible-attribute-value', text, entry, describeFormat(found.format));

  const name = attributeOfResource(resource);
  const isLacking = !found.isSimulated && !NEVER_LOADED.test(site.file.path);
  const endsTheRun = isLacking && changesBehaviour(name);
  if (isLacking) scope.report(site, endsTheRun ? 'not-simulated' : 'no-effect', spellAttribute(name));
  return { name, value: linkItem({ site, value }, scope), endsTheRun };
}

/** Such as `style`, and any attribute whose `android:` was forgotten. */
function linkUntyped(site: XmlAttribute, scope: Scope): LinkedAttribute {
  const value = parseReference(site.text.trim()) ?? stringOf(site.text);
  return { name: PLAIN_PREFIX + site.name, value: linkItem({ site, value }, scope) };
}

/** An `<aapt:attr>` gives its parent an attribute whose value is a file of its own. */
function linkInlined(node: XmlNode, scope: Scope): LinkedAttribute | undefined {
  const written = attributeText(node, 'name');
  if (written === undefined || node.children.length === 0) return undefined;
  const value: Value = { kind: 'xml', path: node.file.path, root: linkDocument(node.children[0], scope) };
  return { name: attributeOfResource(attributeResourceNamed(written, node)), value };
}

function stringOf(text: string): Value {
  return { kind: 'string', text: unescapeAttribute(text) };
}
