import { java, javaClass } from '../../../java/runtime/core/declare';
import type { Argb, Insets, Picture } from '../../frame/picture';
import { Drawable, NO_SIZE, type Look } from './drawable';
import { combineInsets, extended, NO_INSETS } from './layer-drawable';

@javaClass('public class android.graphics.drawable.InsetDrawable extends Drawable')
export class InsetDrawable extends Drawable {
  private content: Drawable | null = null;
  private insets = NO_INSETS;

  @java('public InsetDrawable(Drawable drawable, int inset)')
  initEvenly(content: Drawable | null, inset: number): void {
    this.initWithInsets(content, inset, inset, inset, inset);
  }

  @java('public InsetDrawable(Drawable drawable, int left, int top, int right, int bottom)')
  initWithInsets(content: Drawable | null, left: number, top: number, right: number, bottom: number): void {
    this.insets = { left, top, right, bottom };
    this.setDrawable(content);
  }

  @java('public void setDrawable(Drawable drawable)')
  setDrawable(content: Drawable | null): void {
    this.content = content;
    if (content) content.onChange = () => this.invalidateSelf();
    this.invalidateSelf();
  }

  @java('public Drawable getDrawable()')
  getDrawable(): Drawable | null {
    return this.content;
  }

  override get padding(): Insets {
    return combineInsets(this.insets, this.content?.padding ?? NO_INSETS);
  }

  override getIntrinsicWidth(): number {
    return extended(this.content?.getIntrinsicWidth() ?? NO_SIZE, this.insets.left + this.insets.right);
  }

  override getIntrinsicHeight(): number {
    return extended(this.content?.getIntrinsicHeight() ?? NO_SIZE, this.insets.top + this.insets.bottom);
  }

  override isStateful(): boolean {
    return super.isStateful() || (this.content?.isStateful() ?? false);
  }

  override rippleColor(state: number): Argb | undefined {
    return this.content?.rippleColor(state);
  }

  protected draw({ state, tint, opacity }: Look): Picture | undefined {
    const picture = this.content?.toPicture(state, tint, opacity);
    return picture && { kind: 'layers', layers: [{ picture, insets: this.insets }] };
  }
}
