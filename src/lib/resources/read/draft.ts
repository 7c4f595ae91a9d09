// Resources as they are read, before anything that they name has been looked for.
import type { Format } from '../model/format';
import type { ResourceName } from '../model/names';
import type { Qualifiers } from '../model/qualifiers';
import type { StringValue, Value } from '../model/value';
import type { Site, XmlNode } from '../xml/xml-node';

export interface DraftItem {
  readonly site: Site;
  readonly value: Value;
}

/** What it holds depends on its attribute's format, which is not known yet. */
export interface DraftStyleItem {
  readonly site: Site;
  readonly attribute: ResourceName;
  readonly raw: string;
  readonly asString: StringValue;
}

export interface DraftStyle {
  readonly kind: 'style';
  readonly parent: ResourceName | undefined;
  readonly items: readonly DraftStyleItem[];
}

export type Draft =
  | { readonly kind: 'item'; readonly value: Value }
  | { readonly kind: 'array'; readonly items: readonly DraftItem[] }
  | { readonly kind: 'plurals'; readonly items: ReadonlyMap<string, DraftItem> }
  | { readonly kind: 'attribute'; readonly format: Format }
  | { readonly kind: 'document'; readonly root: XmlNode }
  | DraftStyle;

export interface Definition {
  readonly name: ResourceName;
  readonly qualifiers: Qualifiers;
  readonly site: Site;
  readonly draft: Draft;
}

/** A `<declare-styleable>`. */
export interface Styleable {
  readonly name: string;
  readonly attributes: readonly { readonly site: Site; readonly name: ResourceName }[];
}

export interface Drafts {
  readonly definitions: Definition[];
  readonly styleables: Styleable[];
}
