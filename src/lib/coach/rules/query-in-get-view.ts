import type { EventOf, TimedEvent } from '../../device/xray/reader';
import { Recent } from '../recent';
import { eventsIn, OpenBinds } from '../rows/open-binds';
import { lineOf, MOST_SUBJECTS, sourceOf, type Finding, type Rule } from '../rule';
import { counted } from '../wording';

/** Fewer may be a cache being filled. */
const FEWEST_ROWS = 5;

/** An adapter goes to the database for row after row, on the main thread. */
export class QueryInGetView implements Rule {
  readonly name = 'query-in-get-view';
  readonly tone = 'fault';
  readonly lesson = 'million-rows';
  private readonly binds = new OpenBinds();
  private readonly tallies = new Recent<string, { first: EventOf<'sql'>; queries: number; rows: number }>(
    MOST_SUBJECTS,
  );

  read(event: TimedEvent): void {
    const bind = this.binds.read(event);
    if (!bind?.start.isAppCode) return;
    // A long cursor runs its query again whenever the list scrolls out of its window. That is not the adapter's doing.
    const isRefill = eventsIn(bind, 'cursor-fill').some(({ start, size, count }) => start > 0 || size < count);
    const queries = eventsIn(bind, 'sql');
    if (isRefill || queries.length === 0) return;
    const tally = this.tallies.obtain(lineOf(queries[0]), () => ({ first: queries[0], queries: 0, rows: 0 }));
    tally.queries += queries.length;
    tally.rows++;
  }

  findings(): Finding[] {
    return this.tallies.collect(({ first, queries, rows }, subject) => {
      if (rows < FEWEST_ROWS) return undefined;
      return {
        subject,
        text:
          'The adapter queries the database while it fills a row, so scrolling has to wait for the disk. ' +
          'Fetch what the rows need in one query, or load it on another thread.',
        evidence: `${counted(queries, 'query', 'queries')} on the main thread, for ${counted(rows, 'row')}.`,
        ...sourceOf(first),
      };
    });
  }
}
