import type { FurtherReading, Remark, RunView, TimedEvent } from '../device/xray/reader';

/** One mistake. Its `text` stays the same while its `evidence` grows. */
export interface Finding extends Pick<Remark, 'text' | 'evidence' | 'place' | 'event'>, FurtherReading {
  /** Tells it from the rule's other findings. */
  readonly subject: string;
}

/** Watches one run for one kind of mistake. */
export interface Rule extends FurtherReading {
  readonly name: string;
  readonly tone: Remark['tone'];
  read(event: TimedEvent): void;
  findings(run: RunView): Finding[];
}

/** How many different mistakes of one kind a rule keeps count of. */
export const MOST_SUBJECTS = 32;

/** Where and when an event happened, as a finding gives them. */
export function sourceOf({ place, number }: TimedEvent): Pick<Finding, 'place' | 'event'> {
  return { place: place && { path: place.path, line: place.line }, event: number };
}

/** A subject for all that one line of Java does. */
export function lineOf({ place }: TimedEvent): string {
  return place ? `${place.path}:${place.line}` : '';
}

export function isOnMainThread({ thread }: TimedEvent): boolean {
  return thread === 'main';
}
