import { java, javaClass } from '../../../java/runtime/core/declare';
import { requireNonNull } from '../../../java/runtime/core/nulls';
import { checkArrayIndex } from '../../../java/runtime/core/arrays';
import { ColorStateList } from '../../content/res/color-state-list';
import type { Argb, Insets, Layer, Picture } from '../../frame/picture';
import { builtInId } from '../../r';
import { Drawable, NO_SIZE, type Look } from './drawable';

export const NO_INSETS: Insets = { left: 0, top: 0, right: 0, bottom: 0 };

/** Where a layer lies along one axis: at `align` (from 0 to 1) with its own size, or else filling the box. */
export interface Placement {
  readonly size?: number;
  readonly align?: number;
}

export interface DrawableLayer {
  readonly drawable: Drawable;
  readonly insets: Insets;
  readonly id?: number;
  readonly horizontal?: Placement;
  readonly vertical?: Placement;
}

/** What a `<layer-list>` becomes. */
@javaClass('public class android.graphics.drawable.LayerDrawable extends Drawable')
export class LayerDrawable extends Drawable {
  /** Whether each layer lies within the padding of those under it. */
  nestsPadding = true;
  protected readonly layers: DrawableLayer[] = [];

  @java('public LayerDrawable(Drawable[] layers)')
  initWithLayers(drawables: Drawable[]): void {
    for (const drawable of requireNonNull(drawables)) this.add({ drawable, insets: NO_INSETS });
  }

  add(layer: DrawableLayer): void {
    layer.drawable.onChange = () => this.invalidateSelf();
    this.layers.push(layer);
  }

  @java('public int getNumberOfLayers()')
  getNumberOfLayers(): number {
    return this.layers.length;
  }

  @java('public Drawable getDrawable(int index)')
  getDrawable(index: number): Drawable {
    checkArrayIndex(this.layers, index);
    return this.layers[index].drawable;
  }

  @java('public Drawable findDrawableByLayerId(int id)')
  findDrawableByLayerId(id: number): Drawable | null {
    return this.layers.findLast((layer) => layer.id === id)?.drawable ?? null;
  }

  @java('public void setLayerInset(int index, int left, int top, int right, int bottom)')
  setLayerInset(index: number, left: number, top: number, right: number, bottom: number): void {
    checkArrayIndex(this.layers, index);
    this.layers[index] = { ...this.layers[index], insets: { left, top, right, bottom } };
    this.invalidateSelf();
  }

  override get padding(): Insets | undefined {
    const paddings = this.layers.flatMap(({ drawable }) => drawable.padding ?? []);
    if (paddings.length === 0) return undefined;
    return paddings.reduce((total, next) => combineInsets(total, next, this.nestsPadding ? sum : Math.max));
  }

  override getIntrinsicWidth(): number {
    const widths = this.placedLayers().map(({ drawable, insets, horizontal }) =>
      extended(horizontal?.size ?? drawable.getIntrinsicWidth(), insets.left + insets.right),
    );
    return Math.max(NO_SIZE, ...widths);
  }

  override getIntrinsicHeight(): number {
    const heights = this.placedLayers().map(({ drawable, insets, vertical }) =>
      extended(vertical?.size ?? drawable.getIntrinsicHeight(), insets.top + insets.bottom),
    );
    return Math.max(NO_SIZE, ...heights);
  }

  override isStateful(): boolean {
    return super.isStateful() || this.layers.some(({ drawable }) => drawable.isStateful());
  }

  override rippleColor(state: number): Argb | undefined {
    return this.layers.map(({ drawable }) => drawable.rippleColor(state)).find((color) => color !== undefined);
  }

  protected isDrawn(_layer: DrawableLayer): boolean {
    return true;
  }

  protected draw(look: Look): Picture | undefined {
    const layers = this.placedLayers().flatMap((layer) => (this.isDrawn(layer) && drawLayer(layer, look)) || []);
    return layers.length > 0 ? { kind: 'layers', layers } : undefined;
  }

  /** The layers, with the padding of those under them added to their insets. */
  private placedLayers(): DrawableLayer[] {
    let nested = NO_INSETS;
    return this.layers.map((layer) => {
      const insets = combineInsets(layer.insets, nested);
      if (this.nestsPadding) nested = combineInsets(nested, layer.drawable.padding ?? NO_INSETS);
      return { ...layer, insets };
    });
  }
}

@javaClass('public class android.graphics.drawable.RippleDrawable extends LayerDrawable')
export class RippleDrawable extends LayerDrawable {
  private colors = new ColorStateList();

  @java('public RippleDrawable(ColorStateList color, Drawable content, Drawable mask)')
  initRipple(colors: ColorStateList, content: Drawable | null, mask: Drawable | null): void {
    this.setColor(colors);
    if (content) this.add({ drawable: content, insets: NO_INSETS });
    if (mask) this.add({ drawable: mask, insets: NO_INSETS, id: builtInId('android:id/mask') });
  }

  @java('public void setColor(ColorStateList color)')
  setColor(colors: ColorStateList): void {
    this.colors = colors;
  }

  override isStateful(): boolean {
    return true;
  }

  override rippleColor(state: number): Argb {
    return this.colors.colorFor(state);
  }

  protected override isDrawn({ id }: DrawableLayer): boolean {
    return id !== builtInId('android:id/mask');
  }
}

function drawLayer({ drawable, insets, horizontal, vertical }: DrawableLayer, look: Look): Layer | undefined {
  const picture = drawable.toPicture(look.state, look.tint, look.opacity);
  if (!picture) return undefined;
  const width = sizeAlong(horizontal, drawable.getIntrinsicWidth());
  const height = sizeAlong(vertical, drawable.getIntrinsicHeight());
  return { picture, insets, width, height, align: { x: horizontal?.align ?? 0, y: vertical?.align ?? 0 } };
}

function sizeAlong({ size, align }: Placement = {}, intrinsicSize: number): number | undefined {
  return size ?? (align !== undefined && intrinsicSize >= 0 ? intrinsicSize : undefined);
}

export function extended(size: number, extra: number): number {
  return size < 0 ? NO_SIZE : size + extra;
}

export function combineInsets(first: Insets, second: Insets, combine = sum): Insets {
  return {
    left: combine(first.left, second.left),
    top: combine(first.top, second.top),
    right: combine(first.right, second.right),
    bottom: combine(first.bottom, second.bottom),
  };
}

function sum(first: number, second: number): number {
  return first + second;
}
