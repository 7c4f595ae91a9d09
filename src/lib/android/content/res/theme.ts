import { java, javaClass } from '../../../java/runtime/core/declare';
import { JavaObject } from '../../../java/runtime/lang/object';
import { ANDROID_PREFIX, attributeOfResource, type AttributeName } from '../../../resources/model/names';
import type { AttributeValues, CompiledElement, Value } from '../../../resources/model/value';
import type { Drawable } from '../../graphics/drawable/drawable';
import type { AttributeSet } from '../../util/attribute-set';
import type { TypedValue } from '../../util/typed-value';
import { Loader } from './loader';
import { NO_VALUES, type Resolved } from './resolver';
import type { Resources } from './resources';
import { StyledAttributes } from './styled-attributes';
import { TypedArray } from './typed-array';

/** What has been worked out under one set of theme values. Rows are inflated again and again, and share all of it. */
class Memory {
  readonly loader: Loader;
  readonly plain = new Map<CompiledElement, StyledAttributes>();
  readonly styled = new Map<CompiledElement | undefined, Map<AttributeValues, StyledAttributes>>();
  readonly attributes: StyledAttributes;

  constructor(theme: Theme, values: AttributeValues) {
    this.loader = new Loader(theme);
    this.attributes = new StyledAttributes(theme, [values]);
  }
}

@javaClass('public final class android.content.res.Resources$Theme')
export class Theme extends JavaObject {
  private values = NO_VALUES;
  private memory = new Memory(this, NO_VALUES);

  constructor(readonly resources: Resources) {
    super();
  }

  /** The theme's own attributes. */
  get attributes(): StyledAttributes {
    return this.memory.attributes;
  }

  get loader(): Loader {
    return this.memory.loader;
  }

  @java('public void applyStyle(int id, boolean force)')
  applyStyle(id: number, force: boolean): void {
    const items = this.resources.resolver.itemsOf(this.resources.table.nameOf(id));
    this.replaceValues(new Map(force ? [...this.values, ...items] : [...items, ...this.values]));
  }

  @java('public void setTo(Resources.Theme other)')
  setTo(other: Theme): void {
    this.replaceValues(other.values);
  }

  @java('public Resources getResources()')
  getResources(): Resources {
    return this.resources;
  }

  @java('public Drawable getDrawable(int id)')
  getDrawable(id: number): Drawable {
    return this.resources.getDrawable(id, this);
  }

  @java('public boolean resolveAttribute(int attribute, TypedValue outValue, boolean resolveRefs)')
  resolveAttribute(attribute: number, target: TypedValue, followsReferences: boolean): boolean {
    const found = this.attributes.find(this.attributeName(attribute));
    if (found) target.fill(found, this.resources, followsReferences);
    return found !== null;
  }

  @java('public TypedArray obtainStyledAttributes(AttributeSet set, int[] attrs, int defStyleAttr, int defStyleRes)')
  obtainStyledAttributes(
    set: AttributeSet | null,
    attributes: Int32Array,
    defaultStyleAttribute = 0,
    defaultStyleId = 0,
  ): TypedArray {
    const names = Array.from(attributes, (id) => this.attributeName(id));
    return new TypedArray(this.styled(set?.element, defaultStyleAttribute, defaultStyleId), names);
  }

  @java('public TypedArray obtainStyledAttributes(int[] attrs)')
  obtainThemeAttributes(attributes: Int32Array): TypedArray {
    return this.obtainStyledAttributes(null, attributes);
  }

  @java('public TypedArray obtainStyledAttributes(int style, int[] attrs)')
  obtainStyleAttributes(styleId: number, attributes: Int32Array): TypedArray {
    return this.obtainStyledAttributes(null, attributes, 0, styleId);
  }

  resolve(value: Value): Resolved {
    return this.resources.resolver.resolve(value, this.values);
  }

  /** Only what is written on the element, as for a drawable or a menu item. */
  read(element: CompiledElement): StyledAttributes {
    const { plain } = this.memory;
    if (!plain.has(element))
      plain.set(element, new StyledAttributes(this, [element.attributes], { line: element.line }));
    return plain.get(element)!;
  }

  /** See `styledAttributes`. */
  styled(
    element: CompiledElement | undefined,
    defaultStyleAttribute: AttributeName | number,
    defaultStyleId: number,
  ): StyledAttributes {
    const { resolver, table } = this.resources;
    const themed = defaultStyleAttribute ? this.attributes.find(this.attributeName(defaultStyleAttribute)) : null;
    const defaults = resolver.itemsOf(themed?.name ?? table.nameOf(defaultStyleId));
    const { styled } = this.memory;
    if (!styled.has(element)) styled.set(element, new Map());
    const readers = styled.get(element)!;
    if (!readers.has(defaults)) readers.set(defaults, this.newReader(element, defaults));
    return readers.get(defaults)!;
  }

  private newReader(element: CompiledElement | undefined, defaults: AttributeValues): StyledAttributes {
    if (!element) return new StyledAttributes(this, [defaults, this.values]);
    const style = this.resources.resolver.itemsOf(this.read(element).find(':style')?.name);
    const origin = { line: element.line, written: element.attributes };
    return new StyledAttributes(this, [element.attributes, style, defaults, this.values], origin);
  }

  private attributeName(attribute: AttributeName | number): AttributeName {
    if (typeof attribute === 'string') return attribute.replace(ANDROID_PREFIX, '');
    return attributeOfResource(this.resources.table.nameOf(attribute) ?? '');
  }

  private replaceValues(values: AttributeValues): void {
    this.values = values;
    this.memory = new Memory(this, values);
  }
}
