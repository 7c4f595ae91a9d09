import type { TimedEvent } from '../../device/xray/reader';
import { Recent } from '../recent';
import { eventsIn, methodOf, OpenBinds } from '../rows/open-binds';
import { MOST_SUBJECTS, sourceOf, type Finding, type Rule } from '../rule';
import { counted } from '../wording';

/** An adapter may rightly turn down a view of the wrong layout, so one refusal proves nothing. */
const FEWEST_REFUSALS = 5;

interface Tally {
  firstRefusal?: TimedEvent;
  refusals: number;
  hasReused: boolean;
}

/** An adapter is offered used rows, and builds a new one every time. */
export class IgnoredConvertView implements Rule {
  readonly name = 'ignored-convert-view';
  readonly tone = 'fault';
  readonly lesson = 'recycling';
  private readonly binds = new OpenBinds();
  private readonly tallies = new Recent<string, Tally>(MOST_SUBJECTS);

  read(event: TimedEvent): void {
    const bind = this.binds.read(event);
    if (!bind?.start.isAppCode || bind.end.offered === null) return;
    const tally = this.tallies.obtain(methodOf(bind), () => ({ refusals: 0, hasReused: false }));
    if (bind.end.row === bind.end.offered) tally.hasReused = true;
    if (!bind.end.isNew) return;
    tally.firstRefusal ??= eventsIn(bind, 'inflate')[0] ?? bind.end;
    tally.refusals++;
  }

  findings(): Finding[] {
    return this.tallies.collect(({ firstRefusal, refusals, hasReused }, method) => {
      if (hasReused || refusals < FEWEST_REFUSALS) return undefined;
      return {
        subject: method,
        text: `${method} builds a new row even when it is handed a used one. Build one only if convertView is null.`,
        evidence: `${counted(refusals, 'used row')} offered, and none taken.`,
        ...sourceOf(firstRefusal!),
      };
    });
  }
}
