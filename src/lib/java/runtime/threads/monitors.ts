// The lock that every Java object has: `synchronized`, `wait` and `notify`.
import { perRun } from '../core/machine';
import { block, type Suspendable } from '../core/suspension';
import type { Reference } from '../core/values';
import { IllegalMonitorStateException } from '../lang/exceptions';
import { provideMonitors } from '../lang/object';
import { currentThread, deadlineOrNever, waitInterruptibly, type Thread } from './thread';

/** A lock that its owner may take again. */
export class Monitor {
  private owner: Thread | undefined;
  private holds = 0;
  /** The threads that are waiting for the lock, or for a notification. */
  private visitors = 0;

  get isHeldByCurrentThread(): boolean {
    return this.owner === currentThread();
  }

  get isHeld(): boolean {
    return this.owner !== undefined;
  }

  get isUnused(): boolean {
    return !this.isHeld && this.visitors === 0;
  }

  tryEnter(): boolean {
    if (this.isHeld && !this.isHeldByCurrentThread) return false;
    this.owner = currentThread();
    this.holds++;
    return true;
  }

  *enter(): Suspendable {
    this.visitors++;
    while (!this.tryEnter()) yield { isOver: () => !this.isHeld };
    this.visitors--;
  }

  exit(): void {
    if (--this.holds === 0) this.owner = undefined;
  }

  /** Gives the lock up until another thread takes this one out of `waiting`, or the time comes. */
  *waitIn(waiting: Set<Thread>, until: number | undefined): Suspendable {
    const thread = currentThread();
    const { holds } = this;
    this.owner = undefined;
    this.holds = 0;
    this.visitors++;
    waiting.add(thread);
    try {
      yield* waitInterruptibly({ until, isOver: () => !waiting.has(thread) });
    } finally {
      waiting.delete(thread);
      yield* this.enter();
      this.holds = holds;
      this.visitors--;
    }
  }
}

class ObjectMonitor extends Monitor {
  readonly waiting = new Set<Thread>();
}

/** Only locks in use are kept, so the map does not grow. */
const monitors = perRun(() => new Map<Reference, ObjectMonitor>());

function monitorOf(lock: Reference): ObjectMonitor {
  const monitor = monitors().get(lock) ?? new ObjectMonitor();
  monitors().set(lock, monitor);
  return monitor;
}

function heldMonitor(lock: Reference, call: string): ObjectMonitor {
  const monitor = monitors().get(lock);
  if (monitor?.isHeldByCurrentThread) return monitor;
  throw new IllegalMonitorStateException(`object not locked by thread before ${call}()`);
}

export function enterMonitor(lock: Reference): void {
  const monitor = monitorOf(lock);
  if (!monitor.tryEnter()) block(monitor.enter());
}

enterMonitor.suspendable = (lock: Reference): Suspendable => monitorOf(lock).enter();

export function exitMonitor(lock: Reference): void {
  const monitor = monitorOf(lock);
  monitor.exit();
  if (monitor.isUnused) monitors().delete(lock);
}

/** As `Object.wait`. */
export function* waitOn(lock: Reference, millis = 0n): Suspendable {
  const monitor = heldMonitor(lock, 'wait');
  yield* monitor.waitIn(monitor.waiting, deadlineOrNever(millis));
}

/** As `Object.notify` or `notifyAll`. */
export function notifyOn(lock: Reference, all: boolean): void {
  wake(heldMonitor(lock, all ? 'notifyAll' : 'notify').waiting, all);
}

/** The thread that has waited longest goes first. */
export function wake(waiting: Set<Thread>, all: boolean): void {
  const [first] = waiting;
  if (all) waiting.clear();
  else waiting.delete(first);
}

provideMonitors({ waitOn, notifyOn });
