import type { EventOf, TimedEvent } from '../../device/xray/reader';
import { Recent } from '../recent';
import { MOST_SUBJECTS, type Finding, type Rule } from '../rule';
import { counted, viewPhrase } from '../wording';

/** A list has an item click listener, and a focusable view in the row keeps taps from reaching it. */
export class SwallowedClick implements Rule {
  readonly name = 'swallowed-click';
  readonly tone = 'fault';
  readonly lesson = 'taps-and-choices';
  readonly clinic = 'focusable-child';
  private readonly tallies = new Recent<string, { first: EventOf<'press-swallowed'>; taps: number }>(MOST_SUBJECTS);

  read(event: TimedEvent): void {
    if (event.kind !== 'press-swallowed' || !event.hasListener) return;
    this.tallies.obtain(viewPhrase(event.by), () => ({ first: event, taps: 0 })).taps++;
  }

  findings(): Finding[] {
    return this.tallies.collect(({ first: { by, position, number }, taps }, subject) => ({
      subject,
      text:
        `The list ignores taps on this row, because ${viewPhrase(by)} in it can take the focus. ` +
        'Give the row’s root android:descendantFocusability="blocksDescendants".',
      evidence: `${counted(taps, 'tap')} never reached onItemClick, starting at position ${position}.`,
      place: by.xml,
      event: number,
    }));
  }
}
