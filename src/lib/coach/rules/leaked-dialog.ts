import type { EventOf, TimedEvent } from '../../device/xray/reader';
import { Recent } from '../recent';
import { lineOf, MOST_SUBJECTS, sourceOf, type Finding, type Rule } from '../rule';
import { counted } from '../wording';

/** An activity is destroyed while one of its dialogs is showing. */
export class LeakedDialog implements Rule {
  readonly name = 'leaked-dialog';
  readonly tone = 'fault';
  readonly lesson = 'dialog-fragment';
  readonly clinic = 'dialog-lost-on-rotation';
  private readonly dialogs = new Recent<number, EventOf<'window'>>(MOST_SUBJECTS);
  private readonly tallies = new Recent<string, { first: EventOf<'window-leak'>; leaks: number }>(MOST_SUBJECTS);

  read(event: TimedEvent): void {
    if (event.kind === 'window' && event.type === 'dialog') this.dialogs.set(event.window, event);
    if (event.kind !== 'window-leak' || !this.dialogs.has(event.window)) return;
    const first = { ...event, place: event.openedAt };
    this.tallies.obtain(lineOf(first), () => ({ first, leaks: 0 })).leaks++;
  }

  findings(): Finding[] {
    return this.tallies.collect(({ first, leaks }, subject) => ({
      subject,
      text:
        'This dialog was still open when its activity was destroyed, so it leaked and will not come back. ' +
        'Show it from a DialogFragment, or dismiss it in onDestroy.',
      evidence: `${first.activity.replace(/.*\./, '')} left ${counted(leaks, 'dialog')} behind.`,
      ...sourceOf(first),
    }));
  }
}
