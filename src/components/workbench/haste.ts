// A slow computer cannot draw every frame of a fling. But a list that coasts needs no input, so there the engine works
// ahead in strides, and the browser's compositor moves the rows through the frames between (`phone/use-glide.ts`).
// The X-ray's panels cost several frames each time, so they wait for a quieter moment.
import type { InputStep } from '../../lib/device/input';
import type { Shortcuts, Update } from '../../lib/device/worker/protocol';
import { millisBetweenDrawsInARush } from '../xray/draw-cost';

const STRIDE_MILLIS = 96;
/** The list stands still until the first has been drawn, so the lead is built up by degrees. */
const FIRST_STRIDE_MILLIS = 80;
const LONGEST_STRIDE_MILLIS = 128;
/** The most that the engine is ahead. What a stride leaves of it is the time there is to fetch and draw the next. */
const LEAD_MILLIS = 208;
const MILLIS_UNTIL_QUIET = 120;
/** A finger that moves less at a time is slow enough for the panels to follow. */
const LEAST_BRISK_MOVE = 16;
/** With answers slower than this, frames are lost. */
const MOST_MILLIS_PER_ANSWER = 9;
const ANSWERS_REMEMBERED = 9;

/** For each of the page's latest answers that had one frame in it, whether it was slow. */
const wereSlow: boolean[] = [];

/** Chooses the shortcuts for one phone's requests. Times are those of the page's clock. */
export class Haste {
  /** When the latest frame is to be reached, if it was made ahead of time. */
  frameDue: number | undefined;
  /** When to ask the engine again, for the next stride or for the panels that were skipped. */
  nextRequest: number | undefined;
  private askedAt = 0;
  private askedUntil = 0;
  private panelsShownAt = 0;
  private quietAt = 0;
  private finger = { x: 0, y: 0 };

  get isBehind(): boolean {
    return (this.nextRequest ?? Infinity) <= performance.now();
  }

  /** For an engine that has been told of the time up to `syncedUntil`. None if the computer keeps up. */
  shortcutsFor(steps: readonly InputStep[], syncedUntil: number): Shortcuts | undefined {
    this.askedAt = performance.now();
    for (const step of steps) this.followFinger(step);
    if (wereSlow.filter(Boolean).length < ANSWERS_REMEMBERED / 2) return undefined;
    // The first strides have the most rows to draw, so the panels' wait begins with them.
    if (this.frameDue === undefined) this.panelsShownAt = this.askedAt;
    const isTooSoon = this.frameDue !== undefined && this.askedAt - this.panelsShownAt < millisBetweenDrawsInARush();
    const skipsPanels = isTooSoon || this.askedAt < this.quietAt;
    const longest = this.frameDue === undefined ? FIRST_STRIDE_MILLIS : LONGEST_STRIDE_MILLIS;
    const coastMillis = Math.min(Math.round(this.askedAt + LEAD_MILLIS - syncedUntil), longest);
    this.askedUntil = syncedUntil + coastMillis;
    return { coastMillis, skipsPanels };
  }

  noteAnswer({ framePatch, panels, hasCoasted, hasSkippedPanels }: Update): void {
    const now = performance.now();
    if (panels) this.panelsShownAt = now;
    const wasStriding = this.frameDue !== undefined;
    this.end();
    if (hasCoasted) {
      // One that sets out from rest takes its full time, however late it came.
      this.frameDue = wasStriding ? this.askedUntil : this.askedUntil + now - this.askedAt;
      this.nextRequest = this.frameDue - LEAD_MILLIS + STRIDE_MILLIS;
      return;
    }
    if (hasSkippedPanels) this.nextRequest = now + MILLIS_UNTIL_QUIET;
    if (framePatch && wereSlow.push(now - this.askedAt > MOST_MILLIS_PER_ANSWER) > ANSWERS_REMEMBERED) wereSlow.shift();
  }

  end(): void {
    this.frameDue = undefined;
    this.nextRequest = undefined;
  }

  private followFinger(step: InputStep): void {
    if (step.kind !== 'touch') return;
    const distance = Math.hypot(step.x - this.finger.x, step.y - this.finger.y);
    this.finger = step;
    if (step.action !== 'move' || distance >= LEAST_BRISK_MOVE) this.quietAt = this.askedAt + MILLIS_UNTIL_QUIET;
  }
}
