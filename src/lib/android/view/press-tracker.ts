import { MotionEvent } from './motion-event';
import type { View } from './view';
import { LONG_PRESS_MILLIS, PRESSED_STATE_MILLIS, TAP_MILLIS, TOUCH_SLOP } from './view-configuration';

/** Turns the touches on a clickable view into presses, clicks and long clicks. */
export class PressTracker {
  /** The finger is down, but may yet turn out to be scrolling. */
  private isPressPending = false;
  private didLongClick = false;

  constructor(private readonly view: View) {}

  follow(event: MotionEvent): void {
    switch (event.getAction()) {
      case MotionEvent.ACTION_DOWN:
        return this.fingerDown(event);
      case MotionEvent.ACTION_MOVE:
        if (!this.view.containsPoint({ x: event.getX(), y: event.getY() }, TOUCH_SLOP)) this.abandon();
        return;
      case MotionEvent.ACTION_UP:
        return this.fingerUp();
      case MotionEvent.ACTION_CANCEL:
        return this.abandon();
    }
  }

  /** Forgets the press, and any click that is on its way. */
  cancel(): void {
    this.view.removeCallbacks(this.click);
    this.view.removeCallbacks(this.release);
    this.abandon();
  }

  cancelLongPress(): void {
    this.isPressPending = false;
    this.view.removeCallbacks(this.confirmPress);
    this.view.removeCallbacks(this.longClick);
  }

  private abandon(): void {
    this.cancelLongPress();
    if (this.view.isPressed()) this.release();
  }

  private fingerDown(event: MotionEvent): void {
    this.didLongClick = false;
    this.view.drawableHotspotChanged(event.getX(), event.getY());
    this.isPressPending = this.view.parent?.delaysPressesWithin() ?? false;
    if (this.isPressPending) this.view.postWork(this.confirmPress, TAP_MILLIS);
    else this.press(LONG_PRESS_MILLIS);
  }

  private fingerUp(): void {
    const { view, isPressPending: wasQuick } = this;
    if (!wasQuick && !view.isPressed()) return;
    const tookFocus = view.isFocusableInTouchMode() && !view.isFocused() && view.requestFocus();
    this.cancelLongPress();
    if (wasQuick) view.setPressed(true);
    if (!this.didLongClick && !tookFocus) view.postWork(this.click);
    view.postWork(this.release, wasQuick ? PRESSED_STATE_MILLIS : 0);
  }

  private press(longClickDelay: number): void {
    this.view.setPressed(true);
    if (this.view.isLongClickable()) this.view.postWork(this.longClick, longClickDelay);
  }

  private readonly confirmPress = (): void => {
    this.isPressPending = false;
    this.press(LONG_PRESS_MILLIS - TAP_MILLIS);
  };

  private readonly longClick = (): void => {
    if (this.view.isPressed() && this.view.parent) this.didLongClick = this.view.performLongClick();
  };

  private readonly click = (): void => void this.view.performClick();

  private readonly release = (): void => this.view.setPressed(false);
}
