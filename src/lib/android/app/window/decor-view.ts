import { javaClass } from '../../../java/runtime/core/declare';
import type { KeyEvent } from '../../view/key-event';
import type { MotionEvent } from '../../view/motion-event';
import { FrameLayout } from '../../widget/layouts/frame-layout';
import type { Window } from './window';

/** The root of a window's views. Input goes from here to the activity or dialog, which passes it back. */
@javaClass('public class com.android.internal.policy.DecorView extends FrameLayout')
export class DecorView extends FrameLayout {
  window!: Window;

  override dispatchTouchEvent(event: MotionEvent): boolean {
    return this.window.callback.dispatchTouchEvent(event);
  }

  override dispatchKeyEvent(event: KeyEvent): boolean {
    return this.window.callback.dispatchKeyEvent(event);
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
