// What happened in a run, in order. Transcripts and Logcat are both read from it.
import { perRun } from '../../java/runtime/core/machine';
import { uptime } from './clock';

export type LogLevel = 'V' | 'D' | 'I' | 'W' | 'E' | 'A';

/** What each kind of event holds. */
export interface TraceEvents {
  /** A case's step is about to be played. */
  step: { readonly text: string };
  /** The lines that a `screen` or `bounds` step printed. */
  screen: { readonly lines: readonly string[] };
  /** `system` lines reach Logcat but no transcript. */
  log: { readonly source: 'app' | 'system'; readonly level: LogLevel; readonly tag: string; readonly message: string };
  /** One line of System.out or System.err. */
  print: { readonly stream: 'out' | 'err'; readonly line: string };
  /** The app called `show()`. A custom toast has the texts of its views. */
  toast: { readonly isLong: boolean; readonly isCustom: boolean; readonly texts: readonly string[] };
  'toast-cancel': object;
  'window-leak': { readonly activity: string };
  /** The app asked for another app's activity. */
  'implicit-intent': { readonly action: string | null };
  lifecycle: { readonly activity: string; readonly callback: string };
}

export type TraceEvent = {
  [Kind in keyof TraceEvents]: { readonly kind: Kind } & TraceEvents[Kind];
}[keyof TraceEvents];

/** `time` is in milliseconds of uptime. */
export type TimedEvent = TraceEvent & { readonly time: number };

const MOST_EVENTS_KEPT = 20_000;

/** Keeps only the latest events. A reader that needs them all listens instead. */
export class Trace {
  private readonly ring: TimedEvent[] = [];
  private readonly listeners: ((event: TimedEvent) => void)[] = [];
  /** How many events there have been, dropped ones included. */
  count = 0;
  private isClosed = false;

  add(event: TimedEvent): void {
    if (this.isClosed) return;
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

export function trace(event: TraceEvent): void {
  currentTrace().add({ ...event, time: uptime() });
}

/** Writes a line to Logcat as Android itself would. */
export function systemLog(level: LogLevel, tag: string, message: string): void {
  trace({ kind: 'log', source: 'system', level, tag, message });
}
