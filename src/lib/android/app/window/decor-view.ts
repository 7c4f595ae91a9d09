import { javaClass } from '../../../java/runtime/core/declare';
import { requireNonNull } from '../../../java/runtime/core/nulls';
import type { Drawable } from '../../graphics/drawable/drawable';
import { NO_INSETS } from '../../view/layers/view-spacing';
import { display } from '../../system/display';
import { exactly, isAtMost } from '../../view/measure-spec';
import type { ActionMode, ActionModeCallback } from '../../view/action-mode';
import { KeyEvent } from '../../view/key-event';
import type { MotionEvent } from '../../view/motion-event';
import { FrameLayout } from '../../widget/layouts/frame-layout';
import { BarActionMode } from '../action-bar/bar-action-mode';
import type { Window } from './window';

/** The root of a window's views. Input goes from here to the activity or dialog, which passes it back. */
@javaClass('public class com.android.internal.policy.DecorView extends FrameLayout')
export class DecorView extends FrameLayout {
  window!: Window;
  private actionMode: BarActionMode | undefined;

  /** A dialog's margins are its background's, and go with it. */
  setWindowBackground(background: Drawable | null): void {
    const { left, top, right, bottom } = background?.padding ?? NO_INSETS;
    this.setBackground(background);
    this.setPadding(left, top, right, bottom);
  }

  /** A window that wraps its content is measured again if that comes out narrower than its theme allows. */
  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    super.onMeasure(widthSpec, heightSpec);
    if (!isAtMost(widthSpec)) return;
    const least = this.leastWidth();
    if (this.getMeasuredWidth() < least) super.onMeasure(exactly(least), heightSpec);
  }

  private leastWidth(): number {
    const { attributes } = this.context.getTheme();
    const name = display().isLandscape ? 'windowMinWidthMajor' : 'windowMinWidthMinor';
    if (!attributes.isFraction(name)) return attributes.dimension(name, 0);
    return Math.round(attributes.float(name, 0) * display().width);
  }

  override startActionMode(callback: ActionModeCallback | null): ActionMode | null {
    this.actionMode?.finish();
    const mode = (this.actionMode = new BarActionMode(this.window, requireNonNull(callback)));
    mode.start();
    return mode.isShowing ? mode : null;
  }

  override dispatchTouchEvent(event: MotionEvent): boolean {
    return this.window.callback.dispatchTouchEvent(event);
  }

  override dispatchKeyEvent(event: KeyEvent): boolean {
    const endsActionMode = this.actionMode?.isShowing && event.getKeyCode() === KeyEvent.KEYCODE_BACK;
    if (!endsActionMode) return this.window.callback.dispatchKeyEvent(event);
    if (event.getAction() === KeyEvent.ACTION_UP) this.actionMode?.finish();
    return true;
  }

  sendTouchToViews(event: MotionEvent): boolean {
    return super.dispatchTouchEvent(event);
  }

  sendKeyToViews(event: KeyEvent): boolean {
    return super.dispatchKeyEvent(event);
  }

  protected override onAttachedToWindow(): void {
    this.window.callback.onAttachedToWindow();
  }

  protected override onDetachedFromWindow(): void {
    this.window.callback.onDetachedFromWindow();
  }

  override toString(): string {
    return `DecorView@${this.hashCode().toString(16)}[${this.window.name}]`;
  }
}
