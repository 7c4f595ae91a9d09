// What a layout's binding class holds: a field for each view with an id, over all of the layout's variants.
import type { Definition } from '../read/draft';
import { ANDROID_NAMESPACE, TOOLS_NAMESPACE } from '../xml/namespaces';
import { attributeText, descendants, type XmlNode } from '../xml/xml-node';

export interface BindingField {
  readonly name: string;
  /** As Java names it: `R.id.title`. */
  readonly id: string;
  /** A view's class in full, or an included layout's binding class. */
  readonly type: string;
  readonly isInclude: boolean;
  /** Whether every variant of the layout has it. */
  readonly isRequired: boolean;
  readonly node: XmlNode;
}

export interface Binding {
  readonly className: string;
  readonly layout: string;
  readonly root: XmlNode;
  readonly rootType: string;
  readonly fields: readonly BindingField[];
}

export const VIEW = 'android.view.View';
const IN_VIEW_PACKAGE = ['View', 'ViewGroup', 'ViewStub', 'SurfaceView', 'TextureView'];
const NOT_A_VIEW = ['fragment', 'merge', 'requestFocus', 'tag'];
const ID = /^@\+?(android:)?id\/(android:)?([\w.]+)$/;

/** By class name. */
export function bindingsOf(definitions: readonly Definition[]): Map<string, Binding> {
  const variants = new Map<string, XmlNode[]>();
  for (const { name, draft } of definitions) {
    if (draft.kind !== 'document' || !name.startsWith('layout/')) continue;
    if (attributeText(draft.root, 'viewBindingIgnore', TOOLS_NAMESPACE) === 'true') continue;
    const layout = name.slice('layout/'.length);
    variants.set(layout, [...(variants.get(layout) ?? []), draft.root]);
  }
  const bindings = Array.from(variants, ([layout, roots]) => bindingOf(layout, roots, new Set(variants.keys())));
  return new Map(bindings.map((binding) => [binding.className, binding]));
}

export function bindingClassName(layout: string): string {
  return `${layout.split('_').map(capitalized).join('')}Binding`;
}

function bindingOf(layout: string, roots: readonly XmlNode[], layouts: ReadonlySet<string>): Binding {
  const fieldsByVariant = roots.map((root) => descendants(root).flatMap((node) => fieldOf(node, layouts) ?? []));
  const all = fieldsByVariant.flat();
  const distinct = all.filter((field, index) => all.findIndex(({ name }) => name === field.name) === index);
  const fields = distinct.map((field) => {
    const type = commonType(all.filter(({ name }) => name === field.name).map((namesake) => namesake.type));
    const isRequired = fieldsByVariant.every((variant) => variant.some(({ name }) => name === field.name));
    return { ...field, type, isRequired, isInclude: field.isInclude && type !== VIEW };
  });
  const rootType = commonType(roots.map(viewTypeOf));
  return { className: bindingClassName(layout), layout, root: roots[0], rootType, fields };
}

function fieldOf(node: XmlNode, layouts: ReadonlySet<string>): BindingField | undefined {
  const [, platform, oddPlatform, entry] = ID.exec(attributeText(node, 'id', ANDROID_NAMESPACE) ?? '') ?? [];
  if (entry === undefined || NOT_A_VIEW.includes(node.tag)) return undefined;
  const [first, ...rest] = entry.split(/[_.]/).filter(Boolean);
  const included = node.tag === 'include' ? attributeText(node, 'layout')?.replace('@layout/', '') : undefined;
  const isInclude = included !== undefined && layouts.has(included);
  return {
    name: (first ?? entry) + rest.map(capitalized).join(''),
    id: `${platform || oddPlatform ? 'android.' : ''}R.id.${entry.replaceAll('.', '_')}`,
    type: isInclude ? bindingClassName(included) : viewTypeOf(node),
    isInclude,
    isRequired: true,
    node,
  };
}

function viewTypeOf(node: XmlNode): string {
  const written = node.tag === 'view' ? attributeText(node, 'class') : node.tag;
  const name = attributeText(node, 'viewBindingType', TOOLS_NAMESPACE) ?? written ?? 'View';
  if (name === 'include' || NOT_A_VIEW.includes(name) || !/^[\p{L}\d_$.]+$/u.test(name)) return VIEW;
  if (name.includes('.')) return name.replaceAll('$', '.');
  if (name === 'WebView') return 'android.webkit.WebView';
  return `android.${IN_VIEW_PACKAGE.includes(name) ? 'view' : 'widget'}.${name}`;
}

function commonType(types: readonly string[]): string {
  return new Set(types).size === 1 ? types[0] : VIEW;
}

function capitalized(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}
