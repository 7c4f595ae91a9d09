// Reads everything under res/. This is the part of the work that aapt2 calls compiling.
import { SourceFile } from '../../diagnostics/source-file';
import { isResourceType, isValidEntryName, type ResourceType } from '../model/names';
import { densityOf, parseQualifiers, PHONE, type Qualifiers } from '../model/qualifiers';
import { ID_VALUE, type Value } from '../model/value';
import { readXml } from '../xml/read-xml';
import type { Report } from '../xml/reporter';
import { TOOLS_NAMESPACE } from '../xml/namespaces';
import { descendants, type Site, type XmlNode } from '../xml/xml-node';
import type { Draft, Drafts } from './draft';
import { imageSize } from './image-size';
import { ValuesReader } from './read-values';

export type Files = Readonly<Record<string, string | Uint8Array>>;

/** Like aapt2, it passes over hidden files and deeper folders. */
const RESOURCE_PATH = /^res\/([^/]+)\/([^/.][^/]*)$/;
const NINE_PATCH = '.9.png';
/** A nine-patch's marks take one pixel at each edge. */
const NINE_PATCH_BORDERS = 2;

export function readFiles(files: Files, report: Report): Drafts {
  const drafts: Drafts = { definitions: [], styleables: [] };
  for (const path of Object.keys(files).sort()) {
    if (RESOURCE_PATH.test(path)) readFile(path, files[path], drafts, report);
  }
  return drafts;
}

export function sourceFileOf(path: string, content: string | Uint8Array): SourceFile {
  return new SourceFile(path, typeof content === 'string' ? content : new TextDecoder().decode(content));
}

function readFile(path: string, content: string | Uint8Array, drafts: Drafts, report: Report): void {
  const [, folder, fileName] = RESOURCE_PATH.exec(path)!;
  const [type, ...words] = folder.split('-');
  const isXml = fileName.endsWith('.xml') && type !== 'raw';
  const site = { file: sourceFileOf(path, isXml ? content : ''), place: { start: 0, end: 0 } };
  const qualifiers = parseQualifiers(words);
  if (!qualifiers) return report(site, 'invalid-configuration', words.join('-'));
  if (type === 'values' && isXml) return new ValuesReader(qualifiers, drafts, report).read(site.file);
  if (!isResourceType(type)) return report(site, 'invalid-resource-path', path);

  const entry = fileName.replace(/(\.9)?\.[^.]*$/, '');
  if (!isValidEntryName(entry)) return report(site, 'invalid-resource-file-name', entry);
  if (fileName.endsWith(NINE_PATCH)) report(site, 'no-effect', 'The stretching of a nine-patch');
  const draft: Draft | undefined = isXml
    ? readDocument(site, drafts, report)
    : { kind: 'item', value: readBinary(type, path, content, qualifiers) };
  if (draft) drafts.definitions.push({ name: `${type}/${entry}`, qualifiers, site, draft });
}

function readDocument({ file }: Site, drafts: Drafts, report: Report): Draft | undefined {
  const root = readXml(file, report);
  if (root) defineIds(root, drafts, report);
  return root && { kind: 'document', root };
}

/** Any `@+id/name` defines that id, wherever it stands. */
function defineIds(root: XmlNode, drafts: Drafts, report: Report): void {
  for (const site of descendants(root).flatMap((node) => node.attributes)) {
    const [, entry] = /^@\+id\/(?!android:)(.+)$/.exec(site.text.trim()) ?? [];
    if (entry === undefined || site.namespace === TOOLS_NAMESPACE) continue;
    const name = `id/${entry}`;
    if (isValidEntryName(entry))
      drafts.definitions.push({ name, qualifiers: [], site, draft: { kind: 'item', value: ID_VALUE } });
    else report(site, 'invalid-id-name', name);
  }
}

function readBinary(type: ResourceType, path: string, content: string | Uint8Array, qualifiers: Qualifiers): Value {
  const size = type !== 'raw' && typeof content !== 'string' && imageSize(content);
  if (!size) return { kind: 'file', path, content };
  const borders = path.endsWith(NINE_PATCH) ? NINE_PATCH_BORDERS : 0;
  const scaled = (pixels: number): number => Math.round(((pixels - borders) * PHONE.density) / densityOf(qualifiers));
  return { kind: 'bitmap', path, width: scaled(size.width), height: scaled(size.height) };
}
