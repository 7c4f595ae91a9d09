// A run that somebody is watching. A main thread that sleeps carries the device's clock ahead of the watcher's,
// and until the watcher catches up the phone is frozen: it keeps its last picture, and input waits.
import { FRAME_MILLIS } from '../android/system/frame-clock';
import { windowStack } from '../android/system/window-stack';
import type { Build } from './build';
import { captureFrame, captureToast, isSameFrame } from './capture';
import { Device, type DeviceOptions } from './device';
import type { Frame } from './frame';
import type { InputStep } from './input';
import { Logcat } from './logcat';
import type { Update } from './worker/protocol';

/** Enough for a first layout, a second that it asks for, and the action bar's menu. */
const FIRST_FRAMES = 3;
const NOT_RESPONDING_MILLIS = 5000;
/** How often a frozen phone is looked at, for its toasts and the log of its workers. */
const FROZEN_POLL_MILLIS = 100;
/** A freeze that is known never to end is shown for this long, and then the reason is. */
const ENDLESS_FREEZE_MILLIS = 10_000;
const MOST_WAITING_INPUTS = 500;

export class LiveRun {
  private readonly device: Device;
  private readonly logcat = new Logcat();
  private readonly waitingInput: { readonly step: InputStep; readonly since: number }[] = [];
  /** The uptime that the watcher has reached. */
  private watchedTime: number;
  private lastLiveTime = 0;
  private shownFrame: Frame | undefined;

  constructor(build: Build, options: DeviceOptions = {}) {
    this.device = new Device(build, { ...options, isLive: true });
    this.device.trace.listen((event) => this.logcat.add(event));
    this.device.launch();
    for (let frame = 0; frame < FIRST_FRAMES; frame++) this.device.play({ kind: 'wait', millis: FRAME_MILLIS });
    this.watchedTime = this.device.timeline.now;
  }

  play(step: InputStep): void {
    if (step.kind === 'wait') this.watchedTime += Math.max(Math.round(step.millis), 0);
    else if (this.waitingInput.length < MOST_WAITING_INPUTS) this.waitingInput.push({ step, since: this.watchedTime });
    this.catchUp();
  }

  /** What there is to show since the last call. */
  update(): Update {
    const frame = this.device.inspect(() => this.currentFrame());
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
    const isEndless = this.device.ending?.kind === 'stopped';
    if (isEndless && this.watchedTime - this.lastLiveTime >= ENDLESS_FREEZE_MILLIS)
      this.watchedTime += Math.max(this.lead, 0);
    if (this.lead <= 0) this.lastLiveTime = this.watchedTime;
    while (this.lead <= 0 && this.waitingInput.length > 0) this.device.play(this.waitingInput.shift()!.step);
    if (this.lead <= 0) this.device.play({ kind: 'wait', millis: -this.lead });
  }

  private currentFrame(): Frame {
    const hasExited = this.device.isOver && !this.device.ending && this.lead <= 0;
    if (hasExited) return { ...captureFrame(this.watchedTime), windows: [] };
    if (!this.shownFrame) return captureFrame(this.watchedTime);
    // The last screen stays until a new activity has drawn its first.
    if (this.lead <= 0) return windowStack().awaitsFirstPicture ? this.shownFrame : captureFrame(this.watchedTime);
    const waited = this.watchedTime - (this.waitingInput[0]?.since ?? Infinity);
    const responsiveness = waited >= NOT_RESPONDING_MILLIS ? 'not-responding' : 'frozen';
    return { ...this.shownFrame, toast: captureToast(this.watchedTime), responsiveness };
  }

  private nextWork(): number | null {
    if (this.lead > 0) return Math.min(this.lead, FROZEN_POLL_MILLIS);
    const nextTime = this.device.isOver ? Infinity : this.device.inspect(() => this.device.timeline.nextTime);
    return nextTime === Infinity ? null : Math.max(nextTime - this.watchedTime, 0);
  }
}
