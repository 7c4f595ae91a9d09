// What drawers and pagers share: following a finger from side to side, and gliding to rest.
import { uptime } from '../../system/clock';
import { MotionEvent } from '../../view/motion-event';
import type { View } from '../../view/view';
import { TOUCH_SLOP } from '../../view/view-configuration';

const GLIDE_MILLIS = 250;
/** A drag this long is meant to go all the way. */
const DECIDED = 48;

export interface DragFollower {
  /** Whether to follow a finger that went down at `x` and is going toward that side: 1 for the right. */
  accepts(x: number, direction: number): boolean;
  /** By px since the last call. */
  follow(distance: number): void;
  /** The direction is 0 if the finger hardly moved. */
  release(direction: number): void;
}

export class SidewaysDrag {
  isDragging = false;
  private down = { x: 0, y: 0 };
  private lastX = 0;

  constructor(
    private readonly view: View,
    private readonly follower: DragFollower,
  ) {}

  /** Returns whether the gesture is a drag, which the view should take from its children. */
  watch(touch: MotionEvent): boolean {
    const [x, y] = [touch.getX(), touch.getY()];
    if (touch.getAction() === MotionEvent.ACTION_DOWN) this.down = { x, y };
    const across = x - this.down.x;
    if (this.isDragging) this.follower.follow(x - this.lastX);
    else if (touch.getAction() === MotionEvent.ACTION_MOVE) this.considerStarting(across, y - this.down.y);
    this.lastX = x;
    if (!this.isDragging || !touch.endsGesture) return this.isDragging;
    this.isDragging = false;
    this.follower.release(Math.abs(across) < DECIDED ? 0 : Math.sign(across));
    return true;
  }

  private considerStarting(across: number, down: number): void {
    if (Math.abs(across) <= Math.max(TOUCH_SLOP, Math.abs(down))) return;
    this.isDragging = this.follower.accepts(this.down.x, Math.sign(across));
    if (this.isDragging) this.view.parent?.requestDisallowInterceptTouchEvent(true);
  }
}

/** Takes a number to a new value over a few frames. */
export class Glide {
  constructor(
    private readonly view: View,
    private readonly show: (value: number) => void,
  ) {}

  start(from: number, to: number, onRest: () => void): void {
    this.stop();
    const startTime = uptime();
    const step = (): void => {
      const remaining = Math.max(0, 1 - (uptime() - startTime) / GLIDE_MILLIS);
      this.show(to + (from - to) * remaining ** 3);
      if (remaining > 0) this.view.postFrameWork(step, 0, this);
      else onRest();
    };
    this.view.postFrameWork(step, 0, this);
  }

  stop(): void {
    this.view.removeCallbacks(this);
  }
}
