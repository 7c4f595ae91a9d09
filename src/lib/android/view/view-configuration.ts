import { java, javaClass } from '../../java/runtime/core/declare';
import { JavaObject } from '../../java/runtime/lang/object';
import type { Context } from '../content/context';

/** How long a finger rests on something scrollable before it counts as a press. */
export const TAP_MILLIS = 100;
export const LONG_PRESS_MILLIS = 400;
/** How long a quick tap is shown as a press. */
export const PRESSED_STATE_MILLIS = 64;
/** How far a finger may wander and still be tapping. */
export const TOUCH_SLOP = 8;
/** In px per second. */
export const MIN_FLING_VELOCITY = 50;
export const MAX_FLING_VELOCITY = 8000;

@javaClass('public class android.view.ViewConfiguration')
export class ViewConfiguration extends JavaObject {
  @java('public static ViewConfiguration get(Context context)')
  static get(_context: Context | null): ViewConfiguration {
    return new ViewConfiguration();
  }

  @java('public static int getTapTimeout()')
  static getTapTimeout(): number {
    return TAP_MILLIS;
  }

  @java('public static int getLongPressTimeout()')
  static getLongPressTimeout(): number {
    return LONG_PRESS_MILLIS;
  }

  @java('public int getScaledTouchSlop()')
  getScaledTouchSlop(): number {
    return TOUCH_SLOP;
  }

  @java('public int getScaledMinimumFlingVelocity()')
  getScaledMinimumFlingVelocity(): number {
    return MIN_FLING_VELOCITY;
  }

  @java('public int getScaledMaximumFlingVelocity()')
  getScaledMaximumFlingVelocity(): number {
    return MAX_FLING_VELOCITY;
  }
}
