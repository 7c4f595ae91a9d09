import type { EventOf, TimedEvent } from '../../device/xray/reader';
import { Recent } from '../recent';
import { MOST_SUBJECTS, sourceOf, type Finding, type Rule } from '../rule';
import { counted } from '../wording';

/** The code is right as it is, so the tip waits until the repeats have added up. */
const FEWEST_REPEATS = 200;
const MOST_VIEWS = 2000;

/** `getView` keeps searching for views that it has found before. */
export class RepeatedLookups implements Rule {
  readonly name = 'repeated-lookups';
  readonly tone = 'tip';
  readonly lesson = 'view-holder';
  /** For each view, the `getView` call that first found it. */
  private readonly finders = new Recent<number, number>(MOST_VIEWS);
  private readonly tallies = new Recent<string, { first: EventOf<'find-view'>; repeats: number }>(MOST_SUBJECTS);

  read(event: TimedEvent): void {
    if (event.kind !== 'find-view' || !event.during || event.found === null || event.within === undefined) return;
    const { bind } = event.during;
    if (this.finders.obtain(event.found, () => bind) === bind) return;
    this.tallies.obtain(event.place?.path ?? '', () => ({ first: event, repeats: 0 })).repeats++;
  }

  findings(): Finding[] {
    return this.tallies.collect(({ first, repeats }, subject) => {
      if (repeats < FEWEST_REPEATS) return undefined;
      return {
        subject,
        text:
          'Each time a row is reused, findViewById searches it again. That works; ' +
          'a ViewHolder in the row’s tag would remember the answers.',
        evidence: `${counted(repeats, 'search', 'searches')} found a view that had been found before.`,
        ...sourceOf(first),
      };
    });
  }
}
