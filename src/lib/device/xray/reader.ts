// How something outside the device, such as the coach, follows a run.
import type { TimedEvent } from '../../android/system/trace-events';
import type { Ending, StackFrame } from '../report';
import type { ListData } from './snapshots';

export type * from '../../android/system/trace-events';

/** The slugs of the lesson that teaches a mistake, and of its entry in the bug clinic. */
export interface FurtherReading {
  readonly lesson?: string;
  readonly clinic?: string;
}

/** What a reader has to say about a run. */
export interface Remark extends FurtherReading {
  /** The same for as long as it is about the same mistake. */
  readonly id: string;
  readonly rule: string;
  /** A tip is about code that works, and could be better. */
  readonly tone: 'fault' | 'tip';
  readonly text: string;
  readonly evidence: string;
  readonly place?: Pick<StackFrame, 'path' | 'line'>;
  /** The number of the event to rewind to, to see it happen. */
  readonly event?: number;
}

/** What a reader may ask of a run, beside its events. Asking changes nothing. */
export interface RunView {
  /** In milliseconds of uptime, as in events. */
  readonly now: number;
  readonly ending: Ending | undefined;
  /** Each list's data against its screen. */
  lists(): readonly ListData[];
  /** Undefined if the view is in no window, or is inside a hidden parent. */
  view(key: number): PlacedView | undefined;
}

export interface PlacedView {
  readonly isVisible: boolean;
  readonly height: number;
  /** The key of the row that is, or holds, the view. */
  readonly row?: number;
}

export interface TraceReader {
  /** Gets every event, from the first. It must keep only a bounded amount. */
  read(event: TimedEvent): void;
  /** All that it has to say now. It is asked between steps, for each update. */
  remarks(run: RunView): readonly Remark[];
}
