import { Speedometer } from '../../../list/fling';
import { MotionEvent } from '../../view/motion-event';
import { MAX_FLING_VELOCITY, MIN_FLING_VELOCITY, TOUCH_SLOP } from '../../view/view-configuration';
import type { AbsListView } from './abs-list-view';
import { OnScrollListener } from './listeners';
import { RowPress } from './row-press';

/** Tells a drag from a press, and turns the drag into scroll steps and a fling. */
export class ListTouch {
  press: RowPress | undefined;
  private state: 'idle' | 'down' | 'dragging' = 'idle';
  /** Where the finger went down and, once it drags, where the content has followed it to. */
  private lastY = 0;
  private readonly speedometer = new Speedometer();

  constructor(private readonly list: AbsListView) {}

  /** Watches a gesture that a child may be taking. Returns true to take it over. */
  intercept(event: MotionEvent): boolean {
    if (this.list.fastScroller.wants(event)) return true;
    if (event.getAction() === MotionEvent.ACTION_DOWN) this.begin(event);
    else if (event.getAction() === MotionEvent.ACTION_MOVE) this.move(event);
    else this.state = 'idle';
    return this.state === 'dragging';
  }

  handle(event: MotionEvent): void {
    if (this.list.fastScroller.wants(event)) return this.list.fastScroller.handle(event);
    switch (event.getAction()) {
      case MotionEvent.ACTION_DOWN:
        return this.pressRow(event);
      case MotionEvent.ACTION_MOVE:
        this.list.layOutIfDirty();
        return this.move(event);
      case MotionEvent.ACTION_UP:
        return this.lift(event);
      case MotionEvent.ACTION_CANCEL:
        return this.cancel();
    }
  }

  cancel(): void {
    this.press?.cancel();
    if (this.state === 'dragging') this.list.reportScrollState(OnScrollListener.SCROLL_STATE_IDLE);
    this.state = 'idle';
  }

  private begin(event: MotionEvent): void {
    this.lastY = Math.trunc(event.getY());
    this.speedometer.reset();
    this.track(event);
    // A touch that stops a fling is no click.
    if (this.list.motion.isMoving) this.state = 'dragging';
    else this.state = this.isPastRows(this.lastY) ? 'idle' : 'down';
    this.list.motion.interrupt();
    if (this.state === 'dragging') this.list.reportScrollState(OnScrollListener.SCROLL_STATE_TOUCH_SCROLL);
  }

  /** A finger in the blank part of a short list starts nothing, not even a drag. */
  private isPastRows(y: number): boolean {
    const { list } = this;
    return list.children.every((row) => (list.isStackFromBottom() ? y < row.getTop() : y > row.getBottom()));
  }

  private pressRow(event: MotionEvent): void {
    const { list } = this;
    const point = { x: Math.trunc(event.getX()), y: Math.trunc(event.getY()) };
    const position = list.pointToPosition(point.x, point.y);
    if (this.state !== 'down' || list.engine.isDirty || position < 0 || !list.isRowEnabled(position)) return;
    this.press = new RowPress(list, position, point);
  }

  private move(event: MotionEvent): void {
    const y = Math.trunc(event.getY());
    this.track(event);
    if (this.state === 'down') this.startDragIfFarEnough(event, y);
    if (this.state !== 'dragging' || y === this.lastY) return;
    this.list.scrollStep(this.lastY - y);
    this.lastY = y;
  }

  private startDragIfFarEnough(event: MotionEvent, y: number): void {
    const { list } = this;
    if (!list.containsPoint({ x: event.getX(), y }, TOUCH_SLOP)) this.press?.cancel();
    if (Math.abs(y - this.lastY) <= TOUCH_SLOP) return;
    this.state = 'dragging';
    // The content does not make up for the slop, or it would start with a jump.
    this.lastY += Math.sign(y - this.lastY) * TOUCH_SLOP;
    this.press?.cancel();
    list.reportScrollState(OnScrollListener.SCROLL_STATE_TOUCH_SCROLL);
    list.parent?.requestDisallowInterceptTouchEvent(true);
  }

  private lift(event: MotionEvent): void {
    const { list, state, press } = this;
    this.state = 'idle';
    if (state !== 'dragging') {
      const isInside = event.getX() > list.padding.left && event.getX() < list.getWidth() - list.padding.right;
      if (press && !press.isOver) press.release(isInside);
      return;
    }
    this.track(event);
    const speed = Math.max(-MAX_FLING_VELOCITY, Math.min(-this.speedometer.speed(), MAX_FLING_VELOCITY));
    if (Math.abs(speed) > MIN_FLING_VELOCITY && list.canScrollList(speed)) list.motion.fling(speed);
    else list.reportScrollState(OnScrollListener.SCROLL_STATE_IDLE);
  }

  private track(event: MotionEvent): void {
    this.speedometer.add(Number(event.getEventTime()), event.getY());
  }
}
