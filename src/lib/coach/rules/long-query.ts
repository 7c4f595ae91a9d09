import type { EventOf, TimedEvent } from '../../device/xray/reader';
import { Recent } from '../recent';
import { isOnMainThread, lineOf, MOST_SUBJECTS, sourceOf, type Finding, type Rule } from '../rule';
import { counted, times } from '../wording';

/** Rows are counted, not time, so that every run says the same. */
const MANY_ROWS = 10_000;

/** One statement goes through a great many rows on the main thread. Small ones there are common, and do little harm. */
export class LongQuery implements Rule {
  readonly name = 'long-query';
  readonly tone = 'tip';
  readonly lesson = 'million-rows';
  private readonly tallies = new Recent<string, { first: EventOf<'sql'>; runs: number; rows: number }>(MOST_SUBJECTS);

  read(event: TimedEvent): void {
    if (event.kind !== 'sql' || !isOnMainThread(event) || !event.place) return;
    const rows = event.rows + event.skipped;
    if (rows < MANY_ROWS) return;
    const tally = this.tallies.obtain(lineOf(event), () => ({ first: event, runs: 0, rows: 0 }));
    tally.runs += event.times;
    tally.rows += rows;
  }

  findings(): Finding[] {
    return this.tallies.collect(({ first, runs, rows }, subject) => ({
      subject,
      text:
        'This line makes the main thread wait for a lot of database work, and the screen stands still meanwhile. ' +
        'Work of this size is better done on another thread.',
      evidence: `The SQL ran ${times(runs)} and went through ${counted(rows, 'row')}.`,
      ...sourceOf(first),
    }));
  }
}
