import { Speedometer } from '../../../../list/fling';
import { MotionEvent } from '../../../view/motion-event';
import { MAX_FLING_VELOCITY, MIN_FLING_VELOCITY, TOUCH_SLOP } from '../../../view/view-configuration';
import type { ScrollingLayout } from './scrolling-layout';

/** Makes a scrolling layout follow a finger, and fling when the finger leaves at speed. */
export class ScrollDrag {
  private state: 'idle' | 'down' | 'dragging' = 'idle';
  /** Where the finger went down and, once it drags, where the content has followed it to. */
  private lastPlace = 0;
  private readonly speedometer = new Speedometer();

  constructor(private readonly layout: ScrollingLayout) {}

  /** Watches a gesture that a child may be taking. Returns true to take it over. */
  intercept(event: MotionEvent): boolean {
    if (event.getAction() === MotionEvent.ACTION_DOWN) this.begin(event);
    else if (event.getAction() !== MotionEvent.ACTION_MOVE) this.state = 'idle';
    else if (this.layout.scrollRange > 0 && this.startsDragging(this.track(event)))
      this.lastPlace = this.placeOf(event);
    return this.state === 'dragging';
  }

  handle(event: MotionEvent): void {
    if (event.getAction() === MotionEvent.ACTION_MOVE) this.move(event);
    if (event.getAction() === MotionEvent.ACTION_UP && this.state === 'dragging') this.lift(event);
    if (event.endsGesture) this.state = 'idle';
  }

  private begin(event: MotionEvent): void {
    this.speedometer.reset();
    this.lastPlace = this.track(event);
    // A touch that stops a fling is no click.
    this.state = this.layout.isGliding ? 'dragging' : 'down';
    this.layout.stopGliding();
  }

  private move(event: MotionEvent): void {
    const place = this.track(event);
    // The content does not make up for the slop, or it would start with a jump.
    if (this.startsDragging(place)) this.lastPlace += Math.sign(place - this.lastPlace) * TOUCH_SLOP;
    if (this.state !== 'dragging') return;
    this.layout.scrollAlong(this.lastPlace - place);
    this.lastPlace = place;
  }

  private startsDragging(place: number): boolean {
    if (this.state !== 'down' || Math.abs(place - this.lastPlace) <= TOUCH_SLOP) return false;
    this.state = 'dragging';
    this.layout.parent?.requestDisallowInterceptTouchEvent(true);
    return true;
  }

  private lift(event: MotionEvent): void {
    this.track(event);
    const speed = Math.max(-MAX_FLING_VELOCITY, Math.min(-this.speedometer.speed(), MAX_FLING_VELOCITY));
    if (Math.abs(speed) > MIN_FLING_VELOCITY) this.layout.fling(speed);
  }

  private track(event: MotionEvent): number {
    const place = this.placeOf(event);
    this.speedometer.add(Number(event.getEventTime()), place);
    return place;
  }

  private placeOf(event: MotionEvent): number {
    const [along] = this.layout.axis.pair(event.getX(), event.getY());
    return Math.trunc(along);
  }
}
