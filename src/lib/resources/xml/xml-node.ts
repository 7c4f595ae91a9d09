import type { Place } from '../../diagnostics/diagnostic';
import type { SourceFile } from '../../diagnostics/source-file';

/** Where to report a fault. */
export interface Site {
  readonly file: SourceFile;
  readonly place: Place;
}

/** An element. Its place is its opening `<name`. A namespace is a URI, or empty. */
export interface XmlNode extends Site {
  readonly namespace: string;
  readonly tag: string;
  readonly attributes: readonly XmlAttribute[];
  readonly children: readonly XmlNode[];
  /** Its text and its children, in order. */
  readonly content: readonly (XmlNode | XmlTextNode)[];
}

/** It is underlined itself, but reported at its element's line, as aapt2 does. */
export interface XmlAttribute extends Site {
  readonly namespace: string;
  readonly name: string;
  readonly text: string;
}

export interface XmlTextNode extends Site {
  readonly text: string;
}

export function findAttribute(node: XmlNode, name: string, namespace = ''): XmlAttribute | undefined {
  return node.attributes.find((attribute) => attribute.name === name && attribute.namespace === namespace);
}

/** Gives undefined for one that is blank, too. */
export function attributeText(node: XmlNode, name: string, namespace = ''): string | undefined {
  return findAttribute(node, name, namespace)?.text.trim() || undefined;
}

export function textWithin(node: XmlNode): string {
  return node.content.map((part) => ('tag' in part ? textWithin(part) : part.text)).join('');
}

export function descendants(node: XmlNode): XmlNode[] {
  return [node, ...node.children.flatMap(descendants)];
}
