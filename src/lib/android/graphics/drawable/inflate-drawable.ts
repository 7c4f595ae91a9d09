// From a drawable's XML to a Drawable.
import { notSimulated } from '../../../java/runtime/core/halt';
import { reserveMemory } from '../../../java/runtime/core/memory';
import { ClassNotFoundException } from '../../../java/runtime/lang/exceptions';
import type { CompiledElement } from '../../../resources/model/value';
import { ColorStateList, stateTestOfElement } from '../../content/res/color-state-list';
import { InflateException, XmlPullParserException } from '../../content/res/exceptions';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import type { Theme } from '../../content/res/theme';
import { AdaptiveIconDrawable } from './adaptive-icon-drawable';
import { ColorDrawable } from './color-drawable';
import type { Drawable } from './drawable';
import { GradientDrawable, readInsets } from './gradient-drawable';
import { InsetDrawable } from './inset-drawable';
import { LayerDrawable, NO_INSETS, RippleDrawable, type Placement } from './layer-drawable';
import { StateListDrawable } from './state-list-drawable';
import { VectorDrawable } from './vector-drawable';

const BYTES_PER_DRAWABLE = 1000;

type Inflater = (element: CompiledElement, theme: Theme) => Drawable;

const INFLATERS = new Map<string, Inflater>([
  ['shape', inflateShape],
  ['vector', inflateVector],
  ['selector', inflateSelector],
  ['animated-selector', inflateSelector],
  ['layer-list', (element, theme) => addLayers(new LayerDrawable(), element, theme)],
  ['ripple', inflateRipple],
  ['inset', inflateInset],
  ['adaptive-icon', inflateAdaptiveIcon],
  ['color', (element, theme) => ColorDrawable.of(theme.read(element).color('color', 0))],
  ['bitmap', inflateBitmap],
  ['nine-patch', inflateBitmap],
]);

const NOT_SIMULATED_TAGS = /^(animat.*|clip|level-list|rotate|scale|transition)$/;
const STACKED_PADDING = 1;

/** One axis of a gravity: its bits for the start, the centre and the end, after shifting. */
const ALIGNMENTS = new Map([
  [3, 0],
  [1, 0.5],
  [5, 1],
]);
const AXIS_MASK = 7;
const VERTICAL_SHIFT = 4;

export function inflateDrawable(element: CompiledElement, theme: Theme): Drawable {
  reserveMemory(BYTES_PER_DRAWABLE);
  const inflate = INFLATERS.get(element.tag);
  if (NOT_SIMULATED_TAGS.test(element.tag) && !inflate) notSimulated(`The drawable <${element.tag}>`);
  if (!inflate) throw new InflateException(`Class not found ${element.tag}`, new ClassNotFoundException(element.tag));
  const drawable = inflate(element, theme);
  const tint = theme.read(element).colors('tint');
  if (tint) drawable.setTintList(tint);
  return drawable;
}

function inflateShape(element: CompiledElement, theme: Theme): Drawable {
  const shape = new GradientDrawable();
  shape.setShape(theme.read(element).integer('shape', GradientDrawable.RECTANGLE));
  for (const part of element.children) shape.readPart(part.tag, theme.read(part));
  return shape;
}

function inflateVector(element: CompiledElement, theme: Theme): Drawable {
  const attributes = theme.read(element);
  const missing = ['viewportWidth', 'viewportHeight', 'width', 'height'].find((name) => attributes.float(name, 0) <= 0);
  if (missing) throw new XmlPullParserException(`${positionOf(element)}<vector> tag requires ${missing} > 0`);
  return new VectorDrawable(element, theme);
}

function inflateSelector(element: CompiledElement, theme: Theme): Drawable {
  const selector = new StateListDrawable();
  for (const item of itemsOf(element)) selector.add(stateTestOfElement(item, theme), contentOf(item, theme));
  return selector;
}

function inflateRipple(element: CompiledElement, theme: Theme): Drawable {
  if (!element.attributes.has('color')) throw faultAt(element, '<ripple> requires a valid color attribute');
  const ripple = new RippleDrawable();
  ripple.nestsPadding = false;
  ripple.setColor(theme.read(element).colors('color') ?? ColorStateList.valueOf(0));
  return addLayers(ripple, element, theme);
}

function addLayers(layers: LayerDrawable, element: CompiledElement, theme: Theme): Drawable {
  if (theme.read(element).integer('paddingMode', 0) === STACKED_PADDING) layers.nestsPadding = false;
  for (const item of itemsOf(element)) {
    const attributes = theme.read(item);
    // A bitmap that is not to be stretched says so itself.
    const gravity = attributes.integer('gravity', theme.read(item.children[0] ?? item).integer('gravity', 0));
    layers.add({
      drawable: contentOf(item, theme),
      insets: readInsets(attributes),
      id: attributes.resourceId('id'),
      horizontal: placementOf(attributes, 'width', gravity),
      vertical: placementOf(attributes, 'height', gravity >> VERTICAL_SHIFT),
    });
  }
  return layers;
}

function placementOf(attributes: StyledAttributes, sizeName: string, gravity: number): Placement {
  const size = attributes.has(sizeName) ? attributes.dimension(sizeName, 0) : undefined;
  return { size, align: ALIGNMENTS.get(gravity & AXIS_MASK) };
}

function inflateInset(element: CompiledElement, theme: Theme): Drawable {
  const attributes = theme.read(element);
  const side = (name: string, fallback: number): number =>
    attributes.isFraction(name) ? 0 : attributes.dimension(name, fallback);
  const all = side('inset', 0);
  const [left, top, right, bottom] = ['Left', 'Top', 'Right', 'Bottom'].map((name) => side(`inset${name}`, all));
  const inset = new InsetDrawable();
  inset.initWithInsets(contentOf(element, theme), left, top, right, bottom);
  return inset;
}

function inflateBitmap(element: CompiledElement, theme: Theme): Drawable {
  const bitmap = theme.read(element).drawable('src');
  if (!bitmap) throw faultAt(element, `<${element.tag}> requires a valid 'src' attribute`);
  return bitmap;
}

function inflateAdaptiveIcon(element: CompiledElement, theme: Theme): Drawable {
  const icon = new AdaptiveIconDrawable();
  for (const layer of element.children.filter(({ tag }) => tag !== 'monochrome')) {
    icon.add({ drawable: contentOf(layer, theme), insets: NO_INSETS });
  }
  return icon;
}

function itemsOf(element: CompiledElement): CompiledElement[] {
  return element.children.filter(({ tag }) => tag === 'item');
}

/** An element holds a drawable as an attribute or as its child. */
function contentOf(element: CompiledElement, theme: Theme): Drawable {
  const named = theme.read(element).drawable('drawable');
  if (named) return named;
  if (element.children.length > 0) return inflateDrawable(element.children[0], theme);
  // It names a theme attribute that has no value here.
  if (element.attributes.get('drawable')?.kind === 'theme-attribute') return ColorDrawable.of(0);
  throw faultAt(element, `<${element.tag}> tag requires a 'drawable' attribute or child tag defining a drawable`);
}

function faultAt(element: CompiledElement, fault: string): XmlPullParserException {
  return new XmlPullParserException(`${positionOf(element)}: ${fault}`);
}

function positionOf({ line }: CompiledElement): string {
  return `Binary XML file line #${line}`;
}
