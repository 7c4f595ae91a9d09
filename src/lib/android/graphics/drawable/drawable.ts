import { java, javaClass } from '../../../java/runtime/core/declare';
import type { InputStream } from '../../../java/runtime/io/input-streams';
import { instantiate } from '../../../java/runtime/lang/late-binding';
import { JavaObject } from '../../../java/runtime/lang/object';
import { ColorStateList } from '../../content/res/color-state-list';
import type { Argb, Insets, Picture } from '../../frame/picture';
import { OPAQUE } from '../argb';
import { Bitmap } from '../bitmap';
import { checkTintMode, type PorterDuffMode } from '../porter-duff';
import { Rect } from '../rect';

export const NO_SIZE = -1;

/** How to colour a drawable this once. */
export interface Look {
  readonly state: number;
  readonly tint: Argb | undefined;
  /** From 0 to 1. */
  readonly opacity: number;
}

/** Unlike Android's, a drawable holds neither a state nor a place. Its view passes in the one and decides the other. */
@javaClass('public abstract class android.graphics.drawable.Drawable')
export abstract class Drawable extends JavaObject {
  /** Set by the view that shows it. */
  onChange: (() => void) | undefined;
  /** The name of the resource that it was loaded from, for the trace. */
  resourceName: string | undefined;
  protected tint: ColorStateList | null = null;
  private colorFilter: Argb | undefined;
  private alpha = OPAQUE;
  private readonly bounds = new Rect();

  @java('public static Drawable createFromStream(InputStream stream, String sourceName)')
  static createFromStream(stream: InputStream | null): Drawable | null {
    const bitmap = Bitmap.fromStream(stream);
    return bitmap && instantiate<Drawable>('android.graphics.drawable.BitmapDrawable', bitmap);
  }

  /** What it asks of a view whose background it is. */
  get padding(): Insets | undefined {
    return undefined;
  }

  /** Gives undefined if there is nothing to see. A `tint` takes the place of the drawable's own. */
  toPicture(state: number, tint?: Argb, opacity = 1): Picture | undefined {
    return this.draw({
      state,
      tint: this.colorFilter ?? tint ?? this.tint?.colorFor(state),
      opacity: (opacity * this.alpha) / OPAQUE,
    });
  }

  protected abstract draw(look: Look): Picture | undefined;

  /** The colour that spreads from a finger, if it is that kind of drawable. */
  rippleColor(_state: number): Argb | undefined {
    return undefined;
  }

  /** Whether it hides all that is behind it. */
  isOpaque(): boolean {
    return false;
  }

  @java('public boolean isStateful()')
  isStateful(): boolean {
    return this.tint?.isStateful() ?? false;
  }

  @java('public int getIntrinsicWidth()')
  getIntrinsicWidth(): number {
    return NO_SIZE;
  }

  @java('public int getIntrinsicHeight()')
  getIntrinsicHeight(): number {
    return NO_SIZE;
  }

  @java('public int getMinimumWidth()')
  getMinimumWidth(): number {
    return Math.max(this.getIntrinsicWidth(), 0);
  }

  @java('public int getMinimumHeight()')
  getMinimumHeight(): number {
    return Math.max(this.getIntrinsicHeight(), 0);
  }

  @java('public boolean getPadding(Rect padding)')
  getPadding(target: Rect): boolean {
    const { left = 0, top = 0, right = 0, bottom = 0 } = this.padding ?? {};
    target.set(left, top, right, bottom);
    return this.padding !== undefined;
  }

  /** Only a TextView's compound drawables take their size from this. */
  @java('public void setBounds(int left, int top, int right, int bottom)')
  setBounds(left: number, top: number, right: number, bottom: number): void {
    this.bounds.set(left, top, right, bottom);
    this.invalidateSelf();
  }

  @java('public void setBounds(Rect bounds)')
  setBoundsTo(bounds: Rect): void {
    this.setBounds(bounds.left, bounds.top, bounds.right, bounds.bottom);
  }

  @java('public final Rect getBounds()')
  getBounds(): Rect {
    return this.bounds;
  }

  @java('public void setAlpha(int alpha)')
  setAlpha(alpha: number): void {
    this.alpha = alpha & OPAQUE;
    this.invalidateSelf();
  }

  @java('public int getAlpha()')
  getAlpha(): number {
    return this.alpha;
  }

  @java('public void setTint(int color)')
  setTint(color: Argb): void {
    this.setTintList(ColorStateList.valueOf(color));
  }

  @java('public void setTintList(ColorStateList tint)')
  setTintList(tint: ColorStateList | null): void {
    this.tint = tint;
    this.invalidateSelf();
  }

  @java('public void setTintMode(PorterDuff.Mode mode)')
  setTintMode(mode: PorterDuffMode | null): void {
    checkTintMode(mode);
  }

  @java('public void setColorFilter(int color, PorterDuff.Mode mode)')
  setColorFilter(color: Argb, mode: PorterDuffMode | null): void {
    checkTintMode(mode);
    this.colorFilter = color;
    this.invalidateSelf();
  }

  @java('public void clearColorFilter()')
  clearColorFilter(): void {
    this.colorFilter = undefined;
    this.invalidateSelf();
  }

  /** Drawables here never share anything, so each is already safe to change. */
  @java('public Drawable mutate()')
  mutate(): Drawable {
    return this;
  }

  @java('public void invalidateSelf()')
  invalidateSelf(): void {
    this.onChange?.();
  }
}
