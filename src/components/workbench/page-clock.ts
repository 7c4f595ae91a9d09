import type { InputStep } from '../../lib/device/input';

export const FRAME_MILLIS = 16;
/** A longer gap means that the computer slept, which a phone should not have to catch up on. */
const LONGEST_WAIT = 60_000;

/** Hands out the page's real time to virtual phones, and wakes their driver when they have work. */
export class PageClock {
  /** The moment of the page's clock that the phones have been told about. In a stride it is yet to come. */
  syncedUntil = 0;
  private timer: number | undefined;
  private frameRequest = 0;

  constructor(private readonly onTick: () => void) {}

  /** Forgets the time that has passed, so that the phones never hear of it. */
  skipToNow(): void {
    this.syncedUntil = performance.now();
  }

  /** The time that has passed, as a step. Nothing if that is under a millisecond. Any more than `longest` is lost. */
  takeWait(speed = 1, longest = Infinity): InputStep | undefined {
    const elapsed = Math.max(Math.floor((performance.now() - this.syncedUntil) * speed), 0);
    this.syncedUntil += elapsed / speed;
    return elapsed > 0 ? { kind: 'wait', millis: Math.min(elapsed, longest, LONGEST_WAIT) } : undefined;
  }

  /** The time that has passed, in whole frames. */
  takeFrames(): number {
    const frames = Math.floor((performance.now() - this.syncedUntil) / FRAME_MILLIS);
    this.syncedUntil += frames * FRAME_MILLIS;
    return frames;
  }

  /** Sleeps until that work is a frame away, and then keeps step with the display. Infinity is no work. */
  tickFor(delay: number): void {
    clearTimeout(this.timer);
    cancelAnimationFrame(this.frameRequest);
    if (delay === Infinity) return;
    if (delay > 2 * FRAME_MILLIS) this.timer = window.setTimeout(this.onTick, delay - FRAME_MILLIS);
    else this.frameRequest = requestAnimationFrame(this.onTick);
  }
}
