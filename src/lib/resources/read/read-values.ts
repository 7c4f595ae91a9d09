// A file in res/values.
import type { SourceFile } from '../../diagnostics/source-file';
import { ANY, BOOLEAN, COLOR, formatOf, INTEGER, REFERENCE, type Format } from '../model/format';
import { isResourceType, isValidEntryName, type ResourceName } from '../model/names';
import type { Qualifiers } from '../model/qualifiers';
import { ID_VALUE } from '../model/value';
import { readXml } from '../xml/read-xml';
import type { Report } from '../xml/reporter';
import { attributeText, type XmlNode, type XmlTextNode } from '../xml/xml-node';
import type { Draft, Drafts } from './draft';
import { childrenTagged, isIgnored, readArray, readItem, readPlurals, TEXT_FORMAT } from './read-items';
import { attributeResourceNamed, parseKinds, readFormat, readStyle } from './read-styles';

const FORMATS_BY_TYPE = new Map<string, Format>([
  ['bool', BOOLEAN],
  ['color', COLOR],
  ['dimen', formatOf('float', 'dimension', 'fraction')],
  ['drawable', COLOR],
  ['fraction', formatOf('float', 'dimension', 'fraction')],
  ['integer', INTEGER],
  ['string', TEXT_FORMAT],
]);

/** The tags that hold more than one value. Each has the type that its name ends in. */
const COMPOUND_READERS = new Map<string, (node: XmlNode, report: Report) => Draft>([
  ['array', readArray],
  ['string-array', (node, report) => readArray(node, report, TEXT_FORMAT)],
  ['integer-array', (node, report) => readArray(node, report, INTEGER)],
  ['plurals', readPlurals],
  ['style', readStyle],
  ['attr', (node, report) => ({ kind: 'attribute', format: readFormat(node, report) ?? ANY })],
]);

export class ValuesReader {
  private readonly defined = new Map<ResourceName, Draft>();

  constructor(
    private readonly qualifiers: Qualifiers,
    private readonly drafts: Drafts,
    private readonly report: Report,
  ) {}

  read(file: SourceFile): void {
    const root = readXml(file, this.report, 'malformed-values-xml');
    if (!root) return;
    if (root.tag !== 'resources') return this.report(root, 'values-root');
    for (const part of root.content) {
      if (!('tag' in part)) this.checkBlank(part);
      else if (!isIgnored(part) && part.tag !== 'public') this.readElement(part);
    }
  }

  private checkBlank({ file, place, text }: XmlTextNode): void {
    const indent = file.text.slice(place.start, place.end).search(/\S/);
    if (text.trim() !== '')
      this.report({ file, place: { ...place, start: place.start + indent } }, 'text-among-values');
  }

  private readElement(node: XmlNode): void {
    const tag = node.tag === 'item' ? attributeText(node, 'type') : node.tag;
    if (tag === undefined) return this.report(node, 'item-needs-attribute', 'type');
    const type = COMPOUND_READERS.has(tag) ? tag.replace(/.*-/, '') : tag;
    if (!isResourceType(type) && tag !== 'declare-styleable') return this.report(node, 'unknown-resource-type', tag);
    const entry = attributeText(node, 'name');
    if (entry === undefined) return this.report(node, 'resource-needs-name', node.tag);
    if (tag === 'declare-styleable') return this.readStyleable(entry, node);
    // An <attr name="android:text"/> only mentions an attribute.
    if (tag === 'attr' && entry.includes(':')) return;
    const draft = COMPOUND_READERS.get(tag)?.(node, this.report) ?? this.readSingle(type, node);
    if (draft) this.define(type, entry, node, draft);
  }

  private readSingle(type: string, node: XmlNode): Draft | undefined {
    const { report } = this;
    if (type === 'id') {
      const content = readItem(node, REFERENCE, report, () => report(node, 'id-with-content'));
      return content && { kind: 'item', value: ID_VALUE };
    }
    const written = node.tag === 'item' ? attributeText(node, 'format') : undefined;
    const kinds = written === undefined ? (FORMATS_BY_TYPE.get(type) ?? REFERENCE).kinds : parseKinds(written);
    if (!kinds) return report(node, 'invalid-item-format', written!);
    const value = readItem(node, { kinds }, report, () => report(node, 'invalid-resource-value', type));
    return value && { kind: 'item', value };
  }

  private readStyleable(name: string, node: XmlNode): void {
    if (!isValidEntryName(name)) return this.report(node, 'invalid-resource-name', `styleable/${name}`, name);
    const attributes = childrenTagged(node, 'attr', this.report).flatMap((site) => {
      const entry = attributeText(site, 'name') ?? this.report(site, 'symbol-needs-attribute', 'name', site.tag);
      if (entry === undefined) return [];
      const format = readFormat(site, this.report);
      if (format && !entry.includes(':')) this.define('attr', entry, site, { kind: 'attribute', format });
      return [{ site, name: attributeResourceNamed(entry, site) }];
    });
    this.drafts.styleables.push({ name, attributes });
  }

  private define(type: string, entry: string, site: XmlNode, draft: Draft): void {
    const name = `${type}/${entry}`;
    if (!isValidEntryName(entry)) return this.report(site, 'invalid-resource-name', name, entry);
    const earlier = this.defined.get(name);
    const mayRepeat = (type === 'id' || type === 'attr') && JSON.stringify(earlier) === JSON.stringify(draft);
    if (earlier && !mayRepeat)
      return this.report(site, 'duplicate-resource', name, this.qualifiers.filter(Boolean).join('-'));
    this.defined.set(name, draft);
    this.drafts.definitions.push({ name, qualifiers: this.qualifiers, site, draft });
  }
}
