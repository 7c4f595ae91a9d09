import { java, javaClass } from '../../java/runtime/core/declare';
import { requireNonNull } from '../../java/runtime/core/nulls';
import { isInstance } from '../../java/runtime/core/types';
import { JavaObject } from '../../java/runtime/lang/object';
import type { Context } from '../content/context';
import { declareMethod } from '../os/bundle-types';
import { postToMain, removeFromMain } from '../system/main-thread';
import { MotionEvent } from '../view/motion-event';
import {
  LONG_PRESS_MILLIS,
  MAX_FLING_VELOCITY,
  MIN_FLING_VELOCITY,
  TAP_MILLIS,
  TOUCH_SLOP,
} from '../view/view-configuration';

const DOUBLE_TAP_MILLIS = 300;
const DOUBLE_TAP_SLOP = 100;
/** A finger's speed is its average over its last moves. */
const SPEED_WINDOW_MILLIS = 100n;
const MILLIS_PER_SECOND = 1000;

const GESTURE_METHODS = {
  onDown: 'boolean onDown(MotionEvent event)',
  onShowPress: 'void onShowPress(MotionEvent event)',
  onSingleTapUp: 'boolean onSingleTapUp(MotionEvent event)',
  onScroll: 'boolean onScroll(MotionEvent down, MotionEvent move, float distanceX, float distanceY)',
  onLongPress: 'void onLongPress(MotionEvent event)',
  onFling: 'boolean onFling(MotionEvent down, MotionEvent up, float velocityX, float velocityY)',
};
const TAP_METHODS = {
  onSingleTapConfirmed: 'boolean onSingleTapConfirmed(MotionEvent event)',
  onDoubleTap: 'boolean onDoubleTap(MotionEvent event)',
  onDoubleTapEvent: 'boolean onDoubleTapEvent(MotionEvent event)',
};

@javaClass('public interface android.view.GestureDetector$OnGestureListener', { abstract: GESTURE_METHODS })
export abstract class GestureListener extends JavaObject {
  abstract onDown(event: MotionEvent): boolean;
  abstract onShowPress(event: MotionEvent): void;
  abstract onSingleTapUp(event: MotionEvent): boolean;
  abstract onScroll(down: MotionEvent, move: MotionEvent, distanceX: number, distanceY: number): boolean;
  abstract onLongPress(event: MotionEvent): void;
  abstract onFling(down: MotionEvent, up: MotionEvent, velocityX: number, velocityY: number): boolean;
}

@javaClass('public interface android.view.GestureDetector$OnDoubleTapListener', { abstract: TAP_METHODS })
export abstract class DoubleTapListener extends JavaObject {
  abstract onSingleTapConfirmed(event: MotionEvent): boolean;
  abstract onDoubleTap(event: MotionEvent): boolean;
  abstract onDoubleTapEvent(event: MotionEvent): boolean;
}

class SimpleListener extends JavaObject {}
for (const [key, signature] of Object.entries({ ...GESTURE_METHODS, ...TAP_METHODS })) {
  declareMethod(SimpleListener.prototype, key, [`public ${signature}`], () => false);
}
javaClass(
  'public static class android.view.GestureDetector$SimpleOnGestureListener ' +
    'implements GestureDetector.OnGestureListener, GestureDetector.OnDoubleTapListener',
  { constructors: 'default' },
)(SimpleListener);

@javaClass('public class android.view.GestureDetector')
export class GestureDetector extends JavaObject {
  private listener!: GestureListener;
  private tapListener: DoubleTapListener | null = null;
  private allowsLongPress = true;
  private phase: 'idle' | 'tapping' | 'scrolling' | 'held' | 'second-tap' = 'idle';
  private down = new MotionEvent();
  private scrolledTo = this.down;
  private recent: MotionEvent[] = [];
  private isTapUnconfirmed = false;

  @java('public GestureDetector(GestureDetector.OnGestureListener listener)')
  init(listener: GestureListener | null): void {
    this.listener = requireNonNull(listener, 'OnGestureListener must not be null');
    this.tapListener = isInstance(listener, DoubleTapListener) ? listener : null;
  }

  @java('public GestureDetector(Context context, GestureDetector.OnGestureListener listener)')
  initInContext(_context: Context | null, listener: GestureListener | null): void {
    this.init(listener);
  }

  @java('public void setOnDoubleTapListener(GestureDetector.OnDoubleTapListener listener)')
  setOnDoubleTapListener(listener: DoubleTapListener | null): void {
    this.tapListener = listener;
  }

  @java('public void setIsLongpressEnabled(boolean enabled)')
  setIsLongpressEnabled(isEnabled: boolean): void {
    this.allowsLongPress = isEnabled;
  }

  @java('public boolean onTouchEvent(MotionEvent event)')
  onTouchEvent(original: MotionEvent | null): boolean {
    const event = MotionEvent.copy(requireNonNull(original));
    const isRecent = (earlier: MotionEvent): boolean =>
      event.getEventTime() - earlier.getEventTime() <= SPEED_WINDOW_MILLIS;
    this.recent = [...this.recent.filter(isRecent), event];
    if (event.getAction() === MotionEvent.ACTION_DOWN) return this.press(event);
    if (event.getAction() === MotionEvent.ACTION_MOVE) return this.move(event);
    removeFromMain(this);
    const isHandled = event.getAction() === MotionEvent.ACTION_UP && this.lift(event);
    this.phase = 'idle';
    return isHandled;
  }

  private press(event: MotionEvent): boolean {
    const first = this.down;
    const isSecond = this.isTapUnconfirmed && distanceBetween(first, event) < DOUBLE_TAP_SLOP;
    removeFromMain(this);
    this.isTapUnconfirmed = false;
    this.phase = isSecond ? 'second-tap' : 'tapping';
    this.down = this.scrolledTo = event;
    this.recent = [event];
    const answers = isSecond ? [this.tapListener?.onDoubleTap(first), this.tapListener?.onDoubleTapEvent(event)] : [];
    this.after(TAP_MILLIS, () => this.listener.onShowPress(event));
    if (this.allowsLongPress) this.after(LONG_PRESS_MILLIS, () => this.hold());
    return this.listener.onDown(event) || answers.includes(true);
  }

  private hold(): void {
    this.phase = 'held';
    this.listener.onLongPress(this.down);
  }

  private move(event: MotionEvent): boolean {
    if (this.phase === 'second-tap') return this.tapListener?.onDoubleTapEvent(event) ?? false;
    const from = this.scrolledTo;
    const distance = distanceBetween(from, event);
    const isScroll = this.phase === 'tapping' ? distance > TOUCH_SLOP : this.phase === 'scrolling' && distance >= 1;
    if (!isScroll) return false;
    removeFromMain(this);
    this.phase = 'scrolling';
    this.scrolledTo = event;
    return this.listener.onScroll(this.down, event, from.getX() - event.getX(), from.getY() - event.getY());
  }

  private lift(event: MotionEvent): boolean {
    if (this.phase === 'second-tap') return this.tapListener?.onDoubleTapEvent(event) ?? false;
    if (this.phase === 'scrolling') return this.fling(event);
    if (this.phase !== 'tapping') return false;
    this.isTapUnconfirmed = this.tapListener !== null;
    const { down } = this;
    this.after(DOUBLE_TAP_MILLIS - Number(event.getEventTime() - down.getEventTime()), () => {
      this.isTapUnconfirmed = false;
      this.tapListener?.onSingleTapConfirmed(down);
    });
    return this.listener.onSingleTapUp(event);
  }

  private fling(up: MotionEvent): boolean {
    const [from] = this.recent;
    const seconds = Number(up.getEventTime() - from.getEventTime()) / MILLIS_PER_SECOND;
    const [velocityX, velocityY] = [up.getX() - from.getX(), up.getY() - from.getY()].map((distance) =>
      Math.fround(Math.max(-MAX_FLING_VELOCITY, Math.min(distance / seconds || 0, MAX_FLING_VELOCITY))),
    );
    const isFast = Math.max(Math.abs(velocityX), Math.abs(velocityY)) > MIN_FLING_VELOCITY;
    return isFast && this.listener.onFling(this.down, up, velocityX, velocityY);
  }

  private after(delay: number, run: () => void): void {
    postToMain(run, { delay, token: this });
  }
}

@javaClass('public final class androidx.core.view.GestureDetectorCompat extends GestureDetector', {
  constructors: 'inherited',
})
export class GestureDetectorCompat extends GestureDetector {}

function distanceBetween(first: MotionEvent, second: MotionEvent): number {
  return Math.hypot(first.getX() - second.getX(), first.getY() - second.getY());
}
