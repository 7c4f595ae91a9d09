// A run that somebody is watching. A main thread that sleeps carries the device's clock ahead of the watcher's,
// and until the watcher catches up the phone is frozen: it keeps its last picture, and input waits.
import { FRAME_MILLIS } from '../android/system/frame-clock';
import { rows } from '../android/system/rows';
import { windowStack } from '../android/system/window-stack';
import type { Build } from './build';
import { captureFrame, captureToast, isSameFrame } from './capture';
import { Device, type DeviceOptions } from './device';
import type { Frame } from './frame';
import type { InputStep } from './input';
import { Logcat } from './logcat';
import { LAUNCH_TIME } from './timeline';
import type { Update } from './worker/protocol';

/** Enough for a first layout, a second that it asks for, and the action bar's menu. */
const FIRST_FRAMES = 3;
const NOT_RESPONDING_MILLIS = 5000;
/** How often a frozen phone is looked at, for its toasts and the log of its workers. */
const FROZEN_POLL_MILLIS = 100;
/** A freeze that is known never to end is shown for this long, and then the reason is. */
const ENDLESS_FREEZE_MILLIS = 1500;
const MOST_WAITING_INPUTS = 500;

export interface LiveRunOptions extends DeviceOptions {
  /** The chance to listen to the trace from its first event. */
  readonly beforeLaunch?: (run: LiveRun) => void;
}

export class LiveRun {
  readonly device: Device;
  private readonly logcat = new Logcat();
  private readonly waitingInput: { readonly step: InputStep; readonly since: number }[] = [];
  /** The uptime that the watcher has reached. */
  private watchedTime = Infinity;
  /** The last whole screen from before the main thread's latest piece of work, and when that began. */
  private restingFrame: Frame | undefined;
  private restingTime = 0;
  private shownFrame: Frame | undefined;

  constructor(build: Build, options: LiveRunOptions = {}) {
    this.device = new Device(build, { ...options, isLive: true });
    this.device.trace.listen((event) => this.logcat.add(event));
    this.device.timeline.onRest = () => this.rest();
    this.watchedTime = this.device.timeline.now;
    options.beforeLaunch?.(this);
    this.device.launch();
    // An app that sleeps while it starts is still ahead after these, and so is seen to be slow.
    this.play({ kind: 'wait', millis: FIRST_FRAMES * FRAME_MILLIS });
  }

  /** The watcher's time, in milliseconds since the launch. */
  get now(): number {
    return this.watchedTime - LAUNCH_TIME;
  }

  /** Whether a list is moving with no finger on it. */
  get isCoasting(): boolean {
    if (this.lead > 0 || this.device.isOver) return false;
    return this.watchedTime <= this.device.inspect(() => rows().coastsUntil);
  }

  /** Two waits come to the same as one that is as long as both, which is what a replay relies on. */
  play(step: InputStep): void {
    if (step.kind === 'wait' && !(Math.round(step.millis) > 0)) return;
    if (step.kind === 'wait') this.watchedTime += Math.round(step.millis);
    else if (this.waitingInput.length < MOST_WAITING_INPUTS) this.waitingInput.push({ step, since: this.watchedTime });
    this.catchUp();
  }

  /** What there is to show since the last call. */
  update(frame = this.device.inspect(() => this.currentFrame())): Update {
    const hasChanged = !this.shownFrame || !isSameFrame(this.shownFrame, frame);
    this.shownFrame = frame;
    return {
      frame: hasChanged ? frame : undefined,
      log: this.logcat.takeUntil(this.watchedTime),
      ending: this.lead > 0 ? undefined : this.device.ending,
      nextWork: this.nextWork(),
    };
  }

  close(): void {
    this.device.close();
  }

  /** How far the device is ahead of the watcher. */
  private get lead(): number {
    return this.device.timeline.now - this.watchedTime;
  }

  private catchUp(): void {
    while (this.lead <= 0 && this.waitingInput.length > 0) {
      this.device.act(() => this.rest());
      this.device.play(this.waitingInput.shift()!.step);
    }
    if (this.lead <= 0) this.device.play({ kind: 'wait', millis: -this.lead });
    const isEndless = this.device.ending?.kind === 'stopped';
    if (isEndless && this.watchedTime - this.restingTime >= ENDLESS_FREEZE_MILLIS)
      this.watchedTime += Math.max(this.lead, 0);
  }

  private rest(): void {
    this.restingTime = this.device.timeline.now;
    if (!windowStack().awaitsFirstPicture) this.restingFrame = captureFrame(this.restingTime);
    this.device.counters.sample();
  }

  /** It depends only on the input so far, and not on when it was last asked for. */
  currentFrame(): Frame {
    const hasExited = this.device.isOver && !this.device.ending && this.lead <= 0;
    if (hasExited) return { ...captureFrame(this.watchedTime), windows: [], isStarting: false };
    const isCurrent = this.lead <= 0 && !windowStack().awaitsFirstPicture;
    if (isCurrent) return captureFrame(this.watchedTime);
    // The last screen stays until a new activity has drawn its first.
    const lastScreen = this.restingFrame ?? captureFrame(this.watchedTime);
    const kept = { ...lastScreen, toast: captureToast(this.watchedTime) };
    if (this.lead <= 0) return kept;
    const waited = this.watchedTime - (this.waitingInput[0]?.since ?? Infinity);
    const responsiveness = waited >= NOT_RESPONDING_MILLIS ? 'not-responding' : 'frozen';
    return { ...kept, responsiveness };
  }

  nextWork(): number | null {
    if (this.lead > 0) return Math.min(this.lead, FROZEN_POLL_MILLIS);
    const nextTime = this.device.isOver ? Infinity : this.device.inspect(() => this.device.timeline.nextTime);
    return nextTime === Infinity ? null : Math.max(nextTime - this.watchedTime, 0);
  }
}
