// How widgets read their attributes: by name and by type, wherever a value comes from.
import { arrayOf } from '../../../java/runtime/core/values';
import { CharSequence, type CharSequenceValue } from '../../../java/runtime/lang/char-sequence';
import { UnsupportedOperationException } from '../../../java/runtime/lang/exceptions';
import { resourceOfAttribute, type AttributeName } from '../../../resources/model/names';
import type { AttributeValues, Value } from '../../../resources/model/value';
import type { Argb } from '../../frame/picture';
import type { Drawable } from '../../graphics/drawable/drawable';
import type { AttributeSet } from '../../util/attribute-set';
import type { ColorStateList } from './color-state-list';
import { hexTypeOf, integerOf, pixelSizeOf, plainTextOf, styledTextOf } from './conversions';
import type { Resolved } from './resolver';
import type { Theme } from './theme';

/** Any Context. */
export interface Themed {
  getTheme(): Theme;
}

/** Android's messages name an attribute by its index among those that its view reads. */
const INDEXES_IN_MESSAGES: Readonly<Record<AttributeName, number>> = { layout_height: 1, textSize: 2, background: 13 };

/**
 * An element's attributes, then its `style`, then its default style, then the theme.
 * The default style is the one that the theme gives for `defaultStyleAttribute`, or else `defaultStyleId`.
 */
export function styledAttributes(
  context: Themed,
  attrs: AttributeSet | null,
  defaultStyleAttribute: AttributeName | number | null = 0,
  defaultStyleId = 0,
): StyledAttributes {
  return context.getTheme().styled(attrs?.element, defaultStyleAttribute ?? 0, defaultStyleId);
}

/** One style and its parents, then the theme. */
export function styleAttributes(context: Themed, styleId: number): StyledAttributes {
  return styledAttributes(context, null, 0, styleId);
}

export interface Origin {
  readonly line?: number;
  /** The values that the app wrote on a view. One that names an attribute missing from the theme is a crash. */
  readonly written?: AttributeValues;
}

/** Every reader gives its fallback, or null, for an attribute that is absent or `@null`. */
export class StyledAttributes {
  private readonly resolved = new Map<AttributeName, Resolved | null>();
  private withAppearance: StyledAttributes | undefined;

  constructor(
    readonly theme: Theme,
    /** The first that has an attribute decides it. */
    private readonly layers: readonly AttributeValues[],
    private readonly origin: Origin = {},
  ) {}

  has(name: AttributeName): boolean {
    return this.find(name) !== null;
  }

  /** Also true for an attribute that is `@null`. */
  mentions(name: AttributeName): boolean {
    return this.layers.some((layer) => layer.has(name));
  }

  isFraction(name: AttributeName): boolean {
    return this.find(name)?.value.kind === 'fraction';
  }

  /** Whose size a fraction is of: `50%` or `50%p`. */
  fractionBase(name: AttributeName): 'self' | 'parent' | undefined {
    const value = this.read(name);
    if (value?.kind !== 'fraction') return undefined;
    return value.isOfParent ? 'parent' : 'self';
  }

  boolean(name: AttributeName, fallback: boolean): boolean {
    const value = this.read(name);
    if (!value) return fallback;
    return value.kind === 'string' ? /^(1|true|TRUE)$/.test(value.text) : Boolean(integerOf(value));
  }

  /** Enums and flags arrive as Android's numbers for them. */
  integer(name: AttributeName, fallback: number): number {
    const value = this.read(name);
    if (!value) return fallback;
    return integerOf(value) ?? (parseInt(plainTextOf(value) ?? '') || fallback);
  }

  enumName(name: AttributeName): string | undefined {
    const value = this.read(name);
    return value?.kind === 'integer' ? value.symbol : undefined;
  }

  float(name: AttributeName, fallback: number): number {
    const value = this.read(name);
    if (!value) return fallback;
    return 'value' in value ? Number(value.value) : Math.fround(parseFloat(plainTextOf(value) ?? '') || 0);
  }

  exactDimension(name: AttributeName, fallback: number): number {
    const value = this.read(name);
    if (!value) return fallback;
    if (value.kind !== 'dimension') throw cannotConvert(name, value, 'dimension');
    return value.value;
  }

  /** In whole px. */
  dimension(name: AttributeName, fallback: number): number {
    return this.read(name) ? pixelSizeOf(this.exactDimension(name, 0)) : fallback;
  }

  /** A size in px, or the number for `match_parent` or `wrap_content`. */
  layoutDimension(name: AttributeName, fallback: number): number {
    const value = this.read(name);
    if (!value) return fallback;
    return value.kind === 'dimension' ? pixelSizeOf(value.value) : (integerOf(value) ?? fallback);
  }

  requiredLayoutDimension(name: AttributeName): number {
    const size = this.layoutDimension(name, NaN);
    if (!Number.isNaN(size)) return size;
    const position = this.origin.line ? `Binary XML file line #${this.origin.line}` : '<internal>';
    throw new UnsupportedOperationException(`${position}: You must supply a ${name} attribute.`);
  }

  string(name: AttributeName): string | null {
    const found = this.find(name);
    return found && plainTextOf(found.value);
  }

  /** Keeps any bold and italics. */
  text(name: AttributeName): CharSequenceValue | null {
    const found = this.find(name);
    return found && styledTextOf(found.value);
  }

  textArray(name: AttributeName): (CharSequenceValue | null)[] | null {
    const value = this.find(name)?.value;
    if (value?.kind !== 'array') return null;
    const texts = value.items.map((item) => styledTextOf(this.theme.resolve(item).value));
    return arrayOf(CharSequence, texts);
  }

  color(name: AttributeName, fallback: Argb): Argb {
    return this.colors(name)?.getDefaultColor() ?? fallback;
  }

  colors(name: AttributeName): ColorStateList | null {
    return this.read(name) ? this.theme.loader.colors(this.find(name)!) : null;
  }

  /** A new one each time. */
  drawable(name: AttributeName): Drawable | null {
    if (!this.read(name)) return null;
    const found = this.find(name)!;
    const drawable = this.theme.loader.drawable(found);
    drawable.resourceName = found.name?.replace(/.*\//, '');
    return drawable;
  }

  resourceId(name: AttributeName, fallback = 0): number {
    const resourceName = this.find(name)?.name;
    return resourceName === undefined ? fallback : this.theme.resources.idOf(resourceName);
  }

  /** The style that an attribute names, then the theme. */
  style(name: AttributeName): StyledAttributes | null {
    return this.find(name)?.value.kind === 'style' ? this.theme.styled(undefined, 0, this.resourceId(name)) : null;
  }

  /** These attributes, and for what they lack, those of their `textAppearance`. */
  withTextAppearance(): StyledAttributes {
    const appearance = this.theme.resources.resolver.itemsOf(this.find('textAppearance')?.name);
    this.withAppearance ??= new StyledAttributes(this.theme, [...this.layers, appearance], this.origin);
    return this.withAppearance;
  }

  find(name: AttributeName): Resolved | null {
    let found = this.resolved.get(name);
    if (found === undefined) {
      found = this.lookUp(name);
      this.resolved.set(name, found);
    }
    return found;
  }

  private lookUp(name: AttributeName): Resolved | null {
    const written = this.layers.find((layer) => layer.has(name))?.get(name);
    if (!written) return null;
    const found = this.theme.resolve(written);
    if (found.value.kind === 'null') return null;
    return found.value.kind === 'theme-attribute' && !this.origin.written?.has(name) ? null : found;
  }

  private read(name: AttributeName): Value | undefined {
    const value = this.find(name)?.value;
    if (value?.kind !== 'theme-attribute') return value;
    const id = this.theme.resources.idOf(resourceOfAttribute(value.name)).toString(16);
    throw new UnsupportedOperationException(
      `Failed to resolve attribute at index ${INDEXES_IN_MESSAGES[name] ?? 0}: TypedValue{t=0x2/d=0x${id} a=-1}`,
    );
  }
}

function cannotConvert(name: AttributeName, value: Value, wanted: string): UnsupportedOperationException {
  const index = INDEXES_IN_MESSAGES[name] ?? 0;
  return new UnsupportedOperationException(
    `Can't convert value at index ${index} to ${wanted}: type=${hexTypeOf(value)}`,
  );
}
