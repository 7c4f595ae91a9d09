// Runs animations and then traversals, at most once a frame, and only in frames that somebody asked for.
import { perRun } from '../../java/runtime/core/machine';
import { uptime } from './clock';
import { mainQueue, type PostOptions } from './main-thread';
import { systemLog } from './trace';

export const FRAME_MILLIS = 16;
const SKIPPED_FRAMES_WORTH_A_WARNING = 30;
/** A phone counts skipped frames by its real display, which has 60 a second. */
const DISPLAY_FRAME_MILLIS = 1000 / 60;

const PHASES = ['animation', 'traversal'] as const;
export type FramePhase = (typeof PHASES)[number];

interface FrameCallback {
  readonly phase: FramePhase;
  readonly when: number;
  readonly token: unknown;
  readonly run: () => void;
}

export class FrameClock {
  /** The uptime at which the latest frame began. */
  frameTime = 0;
  private callbacks: FrameCallback[] = [];
  private isFrameComing = false;

  /** Runs once, in the first frame after the delay. */
  post(phase: FramePhase, run: () => void, { delay = 0, token = run }: PostOptions = {}): void {
    const callback = { phase, when: uptime() + Math.max(delay, 0), token, run };
    this.callbacks.push(callback);
    if (delay <= 0) this.askForFrame();
    else postUrgently(callback.when, () => this.askIfWaiting(callback));
  }

  remove(token: unknown): void {
    this.callbacks = this.callbacks.filter((callback) => callback.token !== token);
  }

  private askIfWaiting(callback: FrameCallback): void {
    if (this.callbacks.includes(callback)) this.askForFrame();
  }

  private askForFrame(): void {
    if (this.isFrameComing) return;
    this.isFrameComing = true;
    const dueTime = uptime() + FRAME_MILLIS;
    // The display's signal joins the queue only when it comes, behind whatever is due by then.
    const signal = (): void => postUrgently(uptime(), () => this.runFrame(dueTime));
    postUrgently(dueTime, signal);
  }

  private runFrame(dueTime: number): void {
    this.isFrameComing = false;
    this.frameTime = uptime();
    warnOfSkippedFrames(this.frameTime - dueTime);
    for (const phase of PHASES) this.runPhase(phase);
  }

  private runPhase(phase: FramePhase): void {
    const now = uptime();
    const isDue = (callback: FrameCallback): boolean => callback.phase === phase && callback.when <= now;
    const due = this.callbacks.filter(isDue).sort((first, second) => first.when - second.when);
    this.callbacks = this.callbacks.filter((callback) => !isDue(callback));
    for (const callback of due) callback.run();
  }
}

function postUrgently(when: number, run: () => void): void {
  mainQueue().add({ when, isUrgent: true, run });
}

function warnOfSkippedFrames(lateness: number): void {
  const skipped = Math.floor(lateness / DISPLAY_FRAME_MILLIS);
  if (skipped < SKIPPED_FRAMES_WORTH_A_WARNING) return;
  const advice = 'The application may be doing too much work on its main thread.';
  systemLog('I', 'Choreographer', `Skipped ${skipped} frames!  ${advice}`);
}

export const frameClock = perRun(() => new FrameClock());
