// Joins the drafts to each other and to the built-in resources. This is the part of the work that aapt2 calls linking.
import type { ResourceName } from '../model/names';
import type { Variant } from '../model/table';
import { ID_VALUE, type CompiledElement, type Value } from '../model/value';
import type { Definition, Styleable } from '../read/draft';
import type { XmlNode } from '../xml/xml-node';
import { linkDocument, linkFile } from './link-document';
import { linkItem, linkStyle } from './link-values';
import type { Scope } from './scope';

export interface Linked {
  readonly variants: Map<ResourceName, Variant[]>;
  readonly manifest: CompiledElement | undefined;
}

/** It goes in aapt2's order, so that the same fault comes first: values, the manifest, and then the other files. */
export function link(scope: Scope, styleables: readonly Styleable[], manifestRoot: XmlNode | undefined): Linked {
  const variants = new Map<ResourceName, Variant[]>();

  function add(definition: Definition): void {
    const variant = { qualifiers: definition.qualifiers, value: linkDefinition(definition, scope) };
    // Of two files that define the same thing, the later wins.
    variants.set(definition.name, [variant, ...(variants.get(definition.name) ?? [])]);
  }

  const { definitions } = scope.project;
  definitions.filter(({ draft }) => draft.kind !== 'document').forEach(add);
  for (const { site, name } of styleables.flatMap(({ attributes }) => attributes)) {
    if (!scope.has(name) && !scope.borrow(name)) scope.check(name, site);
  }
  const manifest = manifestRoot && linkDocument(manifestRoot, scope);
  definitions.filter(({ draft }) => draft.kind === 'document').forEach(add);
  return { variants, manifest };
}

function linkDefinition({ site, draft }: Definition, scope: Scope): Value {
  switch (draft.kind) {
    case 'item':
      return linkItem({ site, value: draft.value }, scope);
    case 'array':
      return { kind: 'array', items: draft.items.map((item) => linkItem(item, scope)) };
    case 'plurals':
      return { kind: 'plurals', items: new Map([...draft.items].map(([form, item]) => [form, linkItem(item, scope)])) };
    case 'style':
      return linkStyle(draft, site, scope);
    case 'document': {
      const { path, text } = site.file;
      const source = path.startsWith('res/xml') ? text : undefined;
      return { kind: 'xml', path, root: linkFile(draft.root, scope), source };
    }
    case 'attribute':
      return ID_VALUE;
  }
}
