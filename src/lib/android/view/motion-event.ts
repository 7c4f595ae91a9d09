import { constant, java, javaClass } from '../../java/runtime/core/declare';
import { JavaObject } from '../../java/runtime/lang/object';

/** One finger. The phone has no multi-touch. */
@javaClass('public final class android.view.MotionEvent implements Parcelable')
export class MotionEvent extends JavaObject {
  @constant static readonly ACTION_DOWN: number = 0;
  @constant static readonly ACTION_UP: number = 1;
  @constant static readonly ACTION_MOVE: number = 2;
  @constant static readonly ACTION_CANCEL: number = 3;
  @constant static readonly ACTION_OUTSIDE: number = 4;
  @constant static readonly ACTION_POINTER_DOWN: number = 5;
  @constant static readonly ACTION_POINTER_UP: number = 6;
  @constant static readonly ACTION_MASK: number = 0xff;

  private downTime = 0n;
  private eventTime = 0n;
  private action = 0;
  private x = 0;
  private y = 0;
  private rawX = 0;
  private rawY = 0;

  @java('public static MotionEvent obtain(long downTime, long eventTime, int action, float x, float y, int metaState)')
  static obtain(downTime: bigint, eventTime: bigint, action: number, x: number, y: number, _meta = 0): MotionEvent {
    return Object.assign(new MotionEvent(), { downTime, eventTime, action, x, y, rawX: x, rawY: y });
  }

  @java('public static MotionEvent obtain(MotionEvent other)')
  static copy(other: MotionEvent): MotionEvent {
    return Object.assign(new MotionEvent(), other);
  }

  @java('public static String actionToString(int action)')
  static actionToString(action: number): string {
    const name = ['DOWN', 'UP', 'MOVE', 'CANCEL', 'OUTSIDE'][action];
    return name ? `ACTION_${name}` : String(action);
  }

  /** The same event as another view sees it. Its place on the screen is kept. */
  at(x: number, y: number): MotionEvent {
    const event = MotionEvent.copy(this);
    event.setLocation(x, y);
    return event;
  }

  cancelled(): MotionEvent {
    const event = MotionEvent.copy(this);
    event.action = MotionEvent.ACTION_CANCEL;
    return event;
  }

  get endsGesture(): boolean {
    return this.action === MotionEvent.ACTION_UP || this.action === MotionEvent.ACTION_CANCEL;
  }

  @java('public int getAction()')
  @java('public int getActionMasked()')
  getAction(): number {
    return this.action;
  }

  @java('public void setAction(int action)')
  setAction(action: number): void {
    this.action = action;
  }

  @java('public float getX()')
  getX(): number {
    return this.x;
  }

  @java('public float getY()')
  getY(): number {
    return this.y;
  }

  @java('public float getRawX()')
  getRawX(): number {
    return this.rawX;
  }

  @java('public float getRawY()')
  getRawY(): number {
    return this.rawY;
  }

  @java('public void setLocation(float x, float y)')
  setLocation(x: number, y: number): void {
    this.x = Math.fround(x);
    this.y = Math.fround(y);
  }

  @java('public void offsetLocation(float deltaX, float deltaY)')
  offsetLocation(deltaX: number, deltaY: number): void {
    this.setLocation(this.x + deltaX, this.y + deltaY);
  }

  @java('public long getDownTime()')
  getDownTime(): bigint {
    return this.downTime;
  }

  @java('public long getEventTime()')
  getEventTime(): bigint {
    return this.eventTime;
  }

  @java('public int getPointerCount()')
  getPointerCount(): number {
    return 1;
  }

  /** Events are not pooled here, so there is nothing to give back. */
  @java('public void recycle()')
  recycle(): void {}
}
