import { constant, java, javaClass } from '../../../java/runtime/core/declare';
import { noEffect } from '../../../java/runtime/core/halt';
import { Enum } from '../../../java/runtime/lang/enum';
import { ColorStateList } from '../../content/res/color-state-list';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import type { Argb, Gradient, Insets, Picture, ShapePicture } from '../../frame/picture';
import { alphaOf, faded, OPAQUE, tinted } from '../argb';
import { Drawable, NO_SIZE, type Look } from './drawable';

/** By the values of their constants. A ring is drawn as an oval. */
const SHAPES = ['rectangle', 'oval', 'line', 'oval'] as const;
const GRADIENT_TYPES = ['linear', 'radial', 'sweep'] as const;
const CORNERS = ['topLeftRadius', 'topRightRadius', 'bottomRightRadius', 'bottomLeftRadius'];
const TOP_TO_BOTTOM = 270;
const DEGREES_PER_ORIENTATION = 45;

type Corners = NonNullable<ShapePicture['corners']>;

@javaClass('public enum android.graphics.drawable.GradientDrawable$Orientation')
export class GradientOrientation extends Enum {
  @constant static readonly TOP_BOTTOM = new GradientOrientation('TOP_BOTTOM', 0);
  @constant static readonly TR_BL = new GradientOrientation('TR_BL', 1);
  @constant static readonly RIGHT_LEFT = new GradientOrientation('RIGHT_LEFT', 2);
  @constant static readonly BR_TL = new GradientOrientation('BR_TL', 3);
  @constant static readonly BOTTOM_TOP = new GradientOrientation('BOTTOM_TOP', 4);
  @constant static readonly BL_TR = new GradientOrientation('BL_TR', 5);
  @constant static readonly LEFT_RIGHT = new GradientOrientation('LEFT_RIGHT', 6);
  @constant static readonly TL_BR = new GradientOrientation('TL_BR', 7);
}

/** What a `<shape>` becomes. */
@javaClass('public class android.graphics.drawable.GradientDrawable extends Drawable', { constructors: 'default' })
export class GradientDrawable extends Drawable {
  @constant static readonly RECTANGLE = 0;
  @constant static readonly OVAL = 1;
  @constant static readonly LINE = 2;
  @constant static readonly RING = 3;

  private shape = GradientDrawable.RECTANGLE;
  private solid: ColorStateList | null = null;
  private gradient: Gradient = { type: 'linear', angle: TOP_TO_BOTTOM, colors: [] };
  private stroke: { colors: ColorStateList; width: number; dashed: boolean } | undefined;
  private corners: Corners | undefined;
  private insets: Insets | undefined;
  private width = NO_SIZE;
  private height = NO_SIZE;

  /** Takes in one child of a `<shape>`. */
  readPart(tag: string, part: StyledAttributes): void {
    if (tag === 'solid') this.setColorList(part.colors('color'));
    else if (tag === 'size') this.setSize(part.dimension('width', NO_SIZE), part.dimension('height', NO_SIZE));
    else if (tag === 'padding') this.insets = readInsets(part);
    else if (tag === 'gradient') this.readGradient(part);
    else if (tag === 'corners') this.readCorners(part);
    else if (tag === 'stroke') this.readStroke(part);
  }

  private readGradient(part: StyledAttributes): void {
    const stops = part.has('centerColor') ? ['startColor', 'centerColor', 'endColor'] : ['startColor', 'endColor'];
    this.solid = null;
    this.gradient = {
      type: GRADIENT_TYPES[part.integer('type', 0)] ?? 'linear',
      angle: part.float('angle', TOP_TO_BOTTOM),
      colors: stops.map((stop) => part.color(stop, 0)),
      radius: part.isFraction('gradientRadius') ? undefined : part.float('gradientRadius', 0) || undefined,
    };
  }

  private readCorners(part: StyledAttributes): void {
    const radius = part.dimension('radius', 0);
    const [topLeft, topRight, bottomRight, bottomLeft] = CORNERS.map((corner) => part.dimension(corner, radius));
    this.corners = [topLeft, topRight, bottomRight, bottomLeft];
  }

  private readStroke(part: StyledAttributes): void {
    const colors = part.colors('color') ?? ColorStateList.valueOf(0);
    this.stroke = { colors, width: part.dimension('width', 0), dashed: part.exactDimension('dashWidth', 0) > 0 };
  }

  @java('public GradientDrawable(GradientDrawable.Orientation orientation, int[] colors)')
  initWithColors(orientation: GradientOrientation, colors: Int32Array | null): void {
    this.setOrientation(orientation);
    this.setColors(colors);
  }

  @java('public void setShape(int shape)')
  setShape(shape: number): void {
    if (shape === GradientDrawable.RING) noEffect('The hole in a ring shape');
    this.shape = shape;
    this.invalidateSelf();
  }

  @java('public int getShape()')
  getShape(): number {
    return this.shape;
  }

  @java('public void setColor(int color)')
  setColor(color: Argb): void {
    this.setColorList(ColorStateList.valueOf(color));
  }

  @java('public void setColor(ColorStateList colors)')
  setColorList(colors: ColorStateList | null): void {
    this.setColors(null);
    this.solid = colors;
  }

  @java('public ColorStateList getColor()')
  getColor(): ColorStateList | null {
    return this.solid;
  }

  @java('public void setColors(int[] colors)')
  setColors(colors: Int32Array | null): void {
    this.solid = null;
    this.gradient = { ...this.gradient, colors: [...(colors ?? [])] };
    this.invalidateSelf();
  }

  @java('public void setOrientation(GradientDrawable.Orientation orientation)')
  setOrientation(orientation: GradientOrientation): void {
    this.gradient = { ...this.gradient, angle: TOP_TO_BOTTOM - orientation.ordinal() * DEGREES_PER_ORIENTATION };
    this.invalidateSelf();
  }

  @java('public void setStroke(int width, int color)')
  setStroke(width: number, color: Argb): void {
    this.setDashedStroke(width, color, 0);
  }

  @java('public void setStroke(int width, int color, float dashWidth, float dashGap)')
  setDashedStroke(width: number, color: Argb, dashWidth: number): void {
    this.stroke = { colors: ColorStateList.valueOf(color), width, dashed: dashWidth > 0 };
    this.invalidateSelf();
  }

  @java('public void setCornerRadius(float radius)')
  setCornerRadius(radius: number): void {
    this.corners = [radius, radius, radius, radius];
    this.invalidateSelf();
  }

  @java('public float getCornerRadius()')
  getCornerRadius(): number {
    return this.corners?.[0] ?? 0;
  }

  /** The array has two radii for each corner, of which the horizontal one is used. */
  @java('public void setCornerRadii(float[] radii)')
  setCornerRadii(radii: Float32Array | null): void {
    const [topLeft = 0, , topRight = 0, , bottomRight = 0, , bottomLeft = 0] = radii ?? [];
    this.corners = [topLeft, topRight, bottomRight, bottomLeft];
    this.invalidateSelf();
  }

  @java('public void setSize(int width, int height)')
  setSize(width: number, height: number): void {
    this.width = width;
    this.height = height;
    this.invalidateSelf();
  }

  override get padding(): Insets | undefined {
    return this.insets;
  }

  override getIntrinsicWidth(): number {
    return this.width;
  }

  override getIntrinsicHeight(): number {
    return this.height;
  }

  override isStateful(): boolean {
    return Boolean(this.solid?.isStateful() || this.stroke?.colors.isStateful()) || super.isStateful();
  }

  override isOpaque(): boolean {
    const colors = this.solid ? [this.solid.getDefaultColor()] : this.gradient.colors;
    const fillsItsBox = this.shape === GradientDrawable.RECTANGLE && !this.corners?.some((radius) => radius > 0);
    return fillsItsBox && colors.length > 0 && colors.every((color) => alphaOf(color) === OPAQUE);
  }

  protected draw({ state, tint, opacity }: Look): Picture {
    const paint = (color: Argb): Argb => faded(tinted(color, tint), opacity);
    const { solid, gradient, stroke, corners } = this;
    const blend = gradient.colors.length > 0 ? { ...gradient, colors: gradient.colors.map(paint) } : undefined;
    return {
      kind: 'shape',
      shape: SHAPES[this.shape] ?? 'rectangle',
      fill: solid ? paint(solid.colorFor(state)) : blend,
      stroke: stroke && { color: paint(stroke.colors.colorFor(state)), width: stroke.width, dashed: stroke.dashed },
      corners,
    };
  }
}

export function readInsets(attributes: StyledAttributes): Insets {
  return {
    left: attributes.dimension('start', attributes.dimension('left', 0)),
    top: attributes.dimension('top', 0),
    right: attributes.dimension('end', attributes.dimension('right', 0)),
    bottom: attributes.dimension('bottom', 0),
  };
}
