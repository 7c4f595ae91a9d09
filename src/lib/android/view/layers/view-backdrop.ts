import { java } from '../../../java/runtime/core/declare';
import type { ColorStateList } from '../../content/res/color-state-list';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import type { Picture } from '../../frame/picture';
import type { ViewDraft } from '../../frame/view-draft';
import { ColorDrawable } from '../../graphics/drawable/color-drawable';
import type { Drawable } from '../../graphics/drawable/drawable';
import { spellColor, spellDrawable, traceChange } from '../view-tracing';
import { ViewState } from './view-state';

/** The layer of View that has a background and a foreground, and shows a ripple in them when pressed. */
export class ViewBackdrop extends ViewState {
  private background: Drawable | null = null;
  private backgroundResource = 0;
  private backgroundTint: ColorStateList | null = null;
  private foreground: Drawable | null = null;
  private hotspot: { readonly x: number; readonly y: number } | undefined;

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.changeBackground(attributes.drawable('background'));
    this.backgroundTint = attributes.colors('app:backgroundTint') ?? attributes.colors('backgroundTint');
    this.foreground = this.watch(attributes.drawable('foreground'));
    this.readPadding(attributes);
  }

  /** Has the view redrawn whenever the drawable changes. */
  protected watch(drawable: Drawable | null): Drawable | null {
    if (drawable) drawable.onChange = () => this.redescribe();
    return drawable;
  }

  protected loadDrawable(id: number): Drawable | null {
    return id === 0 ? null : this.getResources().getDrawable(id, this.context.getTheme());
  }

  /** A drawable as it looks in the view's present state. */
  protected pictureOf(drawable: Drawable | null, tint: ColorStateList | null = null): Picture | undefined {
    if (!drawable) return undefined;
    const state = this.drawableState;
    return drawable.toPicture(state, tint?.colorFor(state));
  }

  @java('public Drawable getBackground()')
  getBackground(): Drawable | null {
    return this.background;
  }

  @java('public void setBackground(Drawable background)')
  setBackground(background: Drawable | null): void {
    this.setBackgroundDrawable(background);
  }

  @java('public void setBackgroundDrawable(Drawable background)')
  setBackgroundDrawable(background: Drawable | null): void {
    this.changeBackground(background);
  }

  @java('public void setBackgroundColor(int color)')
  setBackgroundColor(color: number): void {
    if (this.background instanceof ColorDrawable) {
      traceChange(this.asView, 'background', [this.background.getColor(), color], spellColor);
      this.background.setColor(color);
    } else {
      this.setBackground(ColorDrawable.of(color));
    }
    this.backgroundResource = 0;
    this.redescribe();
  }

  @java('public void setBackgroundResource(int resid)')
  setBackgroundResource(id: number): void {
    if (id !== 0 && id === this.backgroundResource) return this.changeBackground(this.background);
    this.setBackground(this.loadDrawable(id));
    this.backgroundResource = id;
  }

  private changeBackground(background: Drawable | null): void {
    const old = this.background;
    traceChange(this.asView, 'background', [old, background], spellDrawable);
    if (background === old) return;
    this.background = this.watch(background);
    this.backgroundResource = 0;
    if (background?.padding) this.changePadding(background.padding);
    if (!old || !background || !haveSameMinimumSize(old, background)) this.requestLayout();
    this.redescribe();
  }

  @java('public ColorStateList getBackgroundTintList()')
  getBackgroundTintList(): ColorStateList | null {
    return this.backgroundTint;
  }

  @java('public void setBackgroundTintList(ColorStateList tint)')
  setBackgroundTintList(tint: ColorStateList | null): void {
    this.backgroundTint = tint;
    this.redescribe();
  }

  @java('public Drawable getForeground()')
  getForeground(): Drawable | null {
    return this.foreground;
  }

  @java('public void setForeground(Drawable foreground)')
  setForeground(foreground: Drawable | null): void {
    if (foreground === this.foreground) return;
    this.foreground = this.watch(foreground);
    this.requestLayout();
    this.redescribe();
  }

  override getSuggestedMinimumWidth(): number {
    return Math.max(super.getSuggestedMinimumWidth(), this.background?.getMinimumWidth() ?? 0);
  }

  override getSuggestedMinimumHeight(): number {
    return Math.max(super.getSuggestedMinimumHeight(), this.background?.getMinimumHeight() ?? 0);
  }

  /** Says where the finger is, which is where a ripple starts. */
  @java('public void drawableHotspotChanged(float x, float y)')
  drawableHotspotChanged(x: number, y: number): void {
    this.hotspot = { x, y };
  }

  protected describeBackdrop(draft: ViewDraft): void {
    const { width, height } = draft;
    const background = this.pictureOf(this.background, this.backgroundTint);
    if (background) draft.background = background;
    const foreground = this.pictureOf(this.foreground);
    if (foreground) draft.overlays = [{ left: 0, top: 0, width, height, picture: foreground }];
    if (!this.isPressed() || !this.isEnabled()) return;

    const state = this.drawableState;
    const color = this.foreground?.rippleColor(state) ?? this.background?.rippleColor(state);
    if (color !== undefined) draft.ripple = { color, ...(this.hotspot ?? { x: width / 2, y: height / 2 }) };
  }
}

function haveSameMinimumSize(first: Drawable, second: Drawable): boolean {
  return first.getMinimumWidth() === second.getMinimumWidth() && first.getMinimumHeight() === second.getMinimumHeight();
}
