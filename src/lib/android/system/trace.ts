// What happened in a run, in order. Transcripts, Logcat, the X-ray and the coach are all read from it.
import { currentMachine, perRun, type StackFrame } from '../../java/runtime/core/machine';
import { scheduler } from '../../java/runtime/threads/scheduler';
import { uptime } from './clock';
import type { BindCall, LogLevel, TimedEvent, TraceEvent } from './trace-events';

export type * from './trace-events';

export const MAIN_THREAD = 'main';
const MOST_EVENTS_KEPT = 20_000;

/** Keeps only the latest events. A reader that needs them all listens instead. */
export class Trace {
  private readonly ring: TimedEvent[] = [];
  private readonly listeners: ((event: TimedEvent) => void)[] = [];
  /** How many events there have been, dropped ones included. */
  count = 0;
  /** The `getView` call that the main thread is in. */
  runningBind: BindCall | undefined;
  /** Sees each event before anything else does. */
  beforeEach: ((event: TimedEvent) => void) | undefined;
  private isClosed = false;

  add(event: TimedEvent): void {
    if (this.isClosed) return;
    this.beforeEach?.(event);
    this.ring[this.count++ % MOST_EVENTS_KEPT] = event;
    for (const listener of this.listeners) listener(event);
  }

  /** Nothing happens after the end of a run. */
  close(): void {
    this.isClosed = true;
  }

  listen(listener: (event: TimedEvent) => void): void {
    this.listeners.push(listener);
  }

  /** The events from that number on, as far as they are still kept. */
  since(number: number): TimedEvent[] {
    const first = Math.max(number, this.count - MOST_EVENTS_KEPT);
    return Array.from({ length: this.count - first }, (_, offset) => this.ring[(first + offset) % MOST_EVENTS_KEPT]);
  }
}

export const currentTrace = perRun(() => new Trace());

/** The event becomes the trace's own, so it must be a new object. */
export function trace(event: TraceEvent, place = appPlace()): void {
  const events = currentTrace();
  const { runningWorker, errand } = scheduler();
  const during = runningWorker ? undefined : events.runningBind;
  const circumstances = {
    number: events.count,
    time: uptime(),
    thread: runningWorker?.getName() ?? MAIN_THREAD,
    place,
    during,
    startedBy: errand === during ? undefined : (errand as BindCall | undefined),
  };
  events.add(Object.assign(event, circumstances));
}

/** The innermost line of the app's code that is running. */
export function appPlace(): StackFrame | undefined {
  const { sites, reached, depth } = currentMachine().stack;
  return depth > 0 ? sites[reached[depth - 1]] : undefined;
}

/** Writes a line to Logcat as Android itself would. */
export function systemLog(level: LogLevel, tag: string, message: string): void {
  trace({ kind: 'log', source: 'system', level, tag, message });
}
