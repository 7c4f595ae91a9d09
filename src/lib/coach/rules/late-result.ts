import type { EventOf, TimedEvent } from '../../device/xray/reader';
import { Recent } from '../recent';
import { isSameItem, speaksOf } from '../rows/items';
import { lineOf, MOST_SUBJECTS, sourceOf, type Finding, type Rule } from '../rule';
import { counted, figure, PROPERTY_NOUNS } from '../wording';

const MOST_REQUESTS = 2000;
const MOST_ROWS = 400;

/** The work that one `getView` call set going. */
interface Request {
  readonly bind: EventOf<'bind'>;
  hasLanded: boolean;
}

interface Tally {
  readonly change: EventOf<'view-change'>;
  readonly asked: EventOf<'bind'>;
  readonly landed: EventOf<'bind'>;
  results: number;
}

/** Work that `getView` began writes into its row after the row has moved on to another item. */
export class LateResult implements Rule {
  readonly name = 'late-result';
  readonly tone = 'fault';
  readonly lesson = 'million-rows';
  readonly clinic = 'late-result';
  private readonly requests = new Recent<number, Request>(MOST_REQUESTS);
  private readonly latestBinds = new Recent<number, EventOf<'bind'>>(MOST_ROWS);
  /** Lines that reach rows besides the one that asked. They look for the right row, as when a page of items loads. */
  private readonly searchingLines = new Recent<string, true>(MOST_SUBJECTS);
  private readonly tallies = new Recent<string, Tally>(MOST_SUBJECTS);

  read(event: TimedEvent): void {
    if (event.kind === 'bind') {
      this.requests.set(event.bind, { bind: event, hasLanded: false });
      this.latestBinds.set(event.row, event);
    } else if (event.kind === 'view-change' && event.startedBy && !event.during) {
      const request = this.requests.get(event.startedBy.bind);
      const landed = event.row && this.latestBinds.get(event.row.key);
      if (request && landed) this.judge(event, request, landed);
    }
  }

  private judge(change: EventOf<'view-change'>, request: Request, landed: EventOf<'bind'>): void {
    const asked = request.bind;
    if (landed.row !== asked.row) this.searchingLines.set(lineOf(change), true);
    if (landed.row !== asked.row || request.hasLanded || change.value === change.previous) return;
    request.hasLanded = true;
    if (isSameItem(asked, landed) || suits(change, asked, landed)) return;
    this.tallies.obtain(lineOf(change), () => ({ change, asked, landed, results: 0 })).results++;
  }

  findings(): Finding[] {
    return this.tallies.collect((tally, line) => (this.searchingLines.has(line) ? undefined : describe(tally, line)));
  }
}

/** The work may have asked the row what it shows now. */
function suits({ value }: EventOf<'view-change'>, asked: EventOf<'bind'>, landed: EventOf<'bind'>): boolean {
  return speaksOf(value, landed.item) && !speaksOf(value, asked.item);
}

function describe({ change, asked, landed, results }: Tally, subject: string): Finding {
  const noun = PROPERTY_NOUNS[change.property];
  return {
    subject,
    text:
      'A result came late and landed in a row that had moved on to another item. ' +
      'Note the item in the row’s tag, and check that it is still the same before you show the result.',
    evidence:
      `The ${noun} for position ${asked.position} took ${figure(change.time - asked.time)} ms, and went to ` +
      `position ${landed.position}. ${counted(results, 'result')} went astray.`,
    ...sourceOf(change),
  };
}
