import { java, javaClass } from '../../../java/runtime/core/declare';
import { noEffect } from '../../../java/runtime/core/halt';
import { requireNonNull } from '../../../java/runtime/core/nulls';
import { JavaObject } from '../../../java/runtime/lang/object';
import type { Context } from '../../content/context';
import type { Drawable } from '../../graphics/drawable/drawable';
import { display } from '../../system/display';
import { WindowParams } from '../../system/window-params';
import { windowStack } from '../../system/window-stack';
import { Gravity, horizontalAlignment } from '../../view/gravity';
import { childMeasureSpec } from '../../view/group/group-measuring';
import { MATCH_PARENT, WRAP_CONTENT } from '../../view/layout-params';
import { exactly } from '../../view/measure-spec';
import { createView, type View } from '../../view/view';
import { floatingBackground, PopupFrame } from '../popup-frame';
import { boxOnScreen } from './screen-box';

@javaClass('public interface android.widget.PopupWindow$OnDismissListener', {
  abstract: { onPopupDismiss: 'void onDismiss()' },
})
export abstract class PopupDismissListener extends JavaObject {
  abstract onPopupDismiss(): void;
}

/** A window with any view in it. Unless it is focusable, keys and outside touches go to the window under it. */
@javaClass('public class android.widget.PopupWindow')
export class PopupWindow extends JavaObject {
  /** For screen readers. */
  title = 'Popup';
  /** A touch on this view does not count as one outside. */
  partner: View | null = null;
  private content: View | null = null;
  private width = WRAP_CONTENT;
  private height = WRAP_CONTENT;
  private focusable = false;
  private closesOnOutsideTouch = false;
  private background: Drawable | null = null;
  private elevation = 0;
  private dismissListener: PopupDismissListener | null = null;
  private frame: PopupFrame | undefined;

  @java('public PopupWindow(Context context)')
  initThemed(context: Context | null): void {
    this.background = floatingBackground(requireNonNull(context));
  }

  @java('public PopupWindow()')
  @java('public PopupWindow(View contentView)')
  @java('public PopupWindow(View contentView, int width, int height)')
  @java('public PopupWindow(View contentView, int width, int height, boolean focusable)')
  init(content: View | null = null, width = 0, height = 0, focusable = false): void {
    Object.assign(this, { content, width, height, focusable });
  }

  @java('public View getContentView()')
  getContentView(): View | null {
    return this.content;
  }

  @java('public void setContentView(View contentView)')
  setContentView(content: View | null): void {
    if (!this.isShowing()) this.content = content;
  }

  @java('public int getWidth()')
  getWidth(): number {
    return this.width;
  }

  @java('public void setWidth(int width)')
  setWidth(width: number): void {
    this.width = width;
  }

  @java('public int getHeight()')
  getHeight(): number {
    return this.height;
  }

  @java('public void setHeight(int height)')
  setHeight(height: number): void {
    this.height = height;
  }

  @java('public boolean isFocusable()')
  isFocusable(): boolean {
    return this.focusable;
  }

  @java('public void setFocusable(boolean focusable)')
  setFocusable(focusable: boolean): void {
    this.focusable = focusable;
  }

  @java('public void setOutsideTouchable(boolean touchable)')
  setOutsideTouchable(closes: boolean): void {
    this.closesOnOutsideTouch = closes;
  }

  @java('public void setBackgroundDrawable(Drawable background)')
  setBackgroundDrawable(background: Drawable | null): void {
    this.background = background;
  }

  @java('public void setElevation(float elevation)')
  setElevation(elevation: number): void {
    this.elevation = elevation;
  }

  @java('public void setAnimationStyle(int styleId)')
  setAnimationStyle(): void {
    noEffect('PopupWindow.setAnimationStyle');
  }

  @java('public void setOnDismissListener(PopupWindow.OnDismissListener listener)')
  setOnDismissListener(listener: PopupDismissListener | null): void {
    this.dismissListener = listener;
  }

  @java('public boolean isShowing()')
  isShowing(): boolean {
    return this.frame?.isShowing() ?? false;
  }

  @java('public void dismiss()')
  dismiss(): void {
    this.frame?.dismiss();
  }

  @java('public void showAtLocation(View parent, int gravity, int x, int y)')
  showAtLocation(parent: View | null, gravity: number, x: number, y: number): void {
    requireNonNull(parent);
    if (!this.isShowing() && this.content)
      this.open(this.content, { gravity: gravity || Gravity.TOP | Gravity.START, x, y });
  }

  @java('public void showAsDropDown(View anchor)')
  @java('public void showAsDropDown(View anchor, int offsetX, int offsetY)')
  @java('public void showAsDropDown(View anchor, int offsetX, int offsetY, int gravity)')
  showAsDropDown(anchor: View | null, offsetX = 0, offsetY = 0, gravity = Gravity.START): void {
    if (this.isShowing() || !this.content) return;
    this.open(this.content, this.placeBy(requireNonNull(anchor), offsetX, offsetY, gravity));
  }

  /** Gives a window that is showing its present size, and its place by the anchor. */
  followAnchor(anchor: View, offsetX: number, offsetY: number): void {
    const params = this.frame?.getLayoutParams();
    if (!params) return;
    Object.assign(params, this.placeBy(anchor, offsetX, offsetY, Gravity.START));
    params.initWithSize(this.width, this.height);
    this.frame?.requestLayout();
  }

  /** Below the anchor, or above it if only there is room. */
  private placeBy(anchor: View, offsetX: number, offsetY: number, gravity: number): Partial<WindowParams> {
    const { left, top, width, height } = boxOnScreen(anchor);
    const size = this.measure();
    const below = top + height + offsetY;
    const goesAbove = below + size.height > display().height && top >= size.height;
    const x = left + offsetX + (horizontalAlignment(gravity) === 'end' ? width - size.width : 0);
    return { gravity: Gravity.TOP | Gravity.START, x, y: goesAbove ? top - size.height + offsetY : below };
  }

  private measure(): { width: number; height: number } {
    const { content, width, height } = this;
    if (!content || (width >= 0 && height >= 0)) return { width, height };
    content.measure(
      childMeasureSpec(exactly(display().width), 0, width),
      childMeasureSpec(exactly(display().height), 0, height),
    );
    return { width: content.getMeasuredWidth(), height: content.getMeasuredHeight() };
  }

  private open(content: View, place: Partial<WindowParams>): void {
    const frame = (this.frame = createView(PopupFrame, content.getContext()));
    frame.setBackground(this.background);
    frame.setElevation(this.elevation);
    frame.addViewWithSize(content, MATCH_PARENT, MATCH_PARENT);
    frame.onDismiss = () => {
      frame.removeView(content);
      this.dismissListener?.onPopupDismiss();
    };
    const flags = this.focusable ? 0 : WindowParams.FLAG_NOT_FOCUSABLE;
    windowStack().add(frame, {
      kind: 'popup',
      params: Object.assign(new WindowParams(), place, { width: this.width, height: this.height, flags }),
      owner: windowStack().top?.settings.owner,
      source: this,
      title: () => this.title,
      onTouchOutside: (x, y) => this.closesOnOutsideTouch && !this.isOnPartner(x, y) && this.dismiss(),
    });
  }

  private isOnPartner(x: number, y: number): boolean {
    if (!this.partner) return false;
    const { left, top } = boxOnScreen(this.partner);
    return this.partner.containsPoint({ x: x - left, y: y - top });
  }
}
