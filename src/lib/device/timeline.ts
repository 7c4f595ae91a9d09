// The virtual clock, and who runs when. Time moves only while every thread waits, and skips straight to the next event.
import { mainQueue } from '../android/system/main-thread';
import { toastQueue } from '../android/system/toast-queue';
import { checkHeap } from '../java/runtime/core/heap-census';
import { currentMachine } from '../java/runtime/core/machine';
import type { Wait } from '../java/runtime/core/suspension';
import { stopRun } from '../java/runtime/threads/limits';
import { isWaitOver, scheduler } from '../java/runtime/threads/scheduler';
import { isMainThread } from '../java/runtime/threads/thread';
import { Pace } from './pace';

/** The uptime at which the app is launched. */
export const LAUNCH_TIME = 100;
const MOST_MESSAGES_AT_ONE_INSTANT = 300_000;
const MOST_INSTANTS_IN_A_CASE = 3_000_000;
const MINUTE = 60_000;
const MOST_MINUTES_BLOCKED = 60;

export class Timeline {
  now = LAUNCH_TIME;
  /** Called whenever the main thread has nothing left to do at this instant. Returns whether it did something. */
  onIdle: () => boolean = () => false;
  /** Called between the main thread's pieces of work, when nothing is half done. */
  onRest: () => void = () => {};
  private turnStart = LAUNCH_TIME;
  private instants = 0;
  private isMainBlocked = false;

  /** A live phone goes no further once a blocked main thread has overrun a wait, so that input gets its turn. */
  constructor(private readonly isLive: boolean) {}

  /** The uptime at which some thread has work, or Infinity. */
  get nextTime(): number {
    return Math.min(mainQueue().nextTime, scheduler().nextWakeTime, toastQueue().nextTime);
  }

  /** A main thread that sleeps can carry the clock past `end`. */
  advanceTo(end: number): void {
    const pace = new Pace(this.now);
    this.runWhatIsDue(end);
    while (this.now < end) {
      if (!this.isLive && ++this.instants > MOST_INSTANTS_IN_A_CASE) stopRun('steps-too-long');
      pace.check(this.now);
      this.now = Math.min(this.nextTime, end);
      this.runWhatIsDue(end);
    }
  }

  /** Gives a piece of work a full budget of fuel. */
  startTurn(): void {
    currentMachine().fuel.startTurn();
    this.turnStart = this.now;
  }

  /** Lets the other threads run, and time pass, under a thread whose stack cannot be put aside. */
  block(wait: Wait): void {
    const wasMainBlocked = this.isMainBlocked;
    this.isMainBlocked ||= isMainThread();
    while (!isWaitOver(wait)) {
      if (!this.runAnotherThread()) this.skipAhead(wait);
    }
    this.isMainBlocked = wasMainBlocked;
  }

  private runAnotherThread(): boolean {
    const threads = scheduler();
    return threads.runEachWorkerOnce() || (!this.isMainBlocked && threads.runAsMain(() => this.runOneMessage()));
  }

  private skipAhead({ until = Infinity }: Wait): void {
    const next = Math.min(until, scheduler().nextWakeTime, this.isMainBlocked ? Infinity : mainQueue().nextTime);
    if (next === Infinity) stopRun(isMainThread() ? 'main-thread-stuck' : 'worker-stuck');
    if (next - this.turnStart > MOST_MINUTES_BLOCKED * MINUTE) stopRun('blocked-too-long', MOST_MINUTES_BLOCKED);
    this.now = next;
  }

  private runWhatIsDue(end: number): void {
    this.startTurn();
    checkHeap(threadVariables);
    for (let handled = 0; this.doOneThing(); handled++) {
      if (this.isLive && this.now > end) return;
      if (handled > MOST_MESSAGES_AT_ONE_INSTANT) stopRun('endless-posting');
    }
  }

  private doOneThing(): boolean {
    this.onRest();
    return this.runOneMessage() || this.onIdle();
  }

  private runOneMessage(): boolean {
    toastQueue().catchUp();
    scheduler().runWorkers();
    const work = mainQueue().takeDue(this.now);
    work?.run?.();
    return work !== undefined;
  }
}

function threadVariables(): unknown[] {
  return scheduler().variables();
}
