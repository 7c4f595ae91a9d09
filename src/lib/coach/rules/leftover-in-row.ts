import type { EventOf, FurtherReading, RunView, TimedEvent } from '../../device/xray/reader';
import { Recent } from '../recent';
import { leftoversIn, type Cause, type Leftover } from '../rows/leftovers';
import { RowMemory, type Row } from '../rows/row-memory';
import { MOST_SUBJECTS, sourceOf, type Finding, type Rule } from '../rule';
import { counted, PROPERTY_NOUNS, quoted, viewPhrase } from '../wording';

const MOST_ROWS_ON_SCREEN = 200;
/** An adapter that skips a setter when the look is right already will call it for one of this many rows. */
const FEWEST_FROZEN_LOOKS = 8;

const ADVICE: Record<Cause, string> = {
  'set-when-built':
    'It is set only when the row is built. Move that line below the block that inflates, so that it runs for every item.',
  'never-reset': 'getView sets it for some items only. Add an else branch that puts it back for the others.',
  'kept-in-row': 'Only the view remembers it, and views are reused. Keep it in your data, and set it in getView.',
  'no-placeholder': 'It stays until the new one has loaded. Clear it in getView, before you start loading.',
};

const FURTHER_READING: Record<Cause, FurtherReading> = {
  'set-when-built': { lesson: 'recycling', clinic: 'bind-only-when-inflating' },
  'never-reset': { lesson: 'row-state', clinic: 'no-reset' },
  'kept-in-row': { lesson: 'row-state', clinic: 'state-in-the-row' },
  'no-placeholder': { lesson: 'million-rows', clinic: 'late-result' },
};

interface Tally extends Leftover {
  readonly bind: EventOf<'bind'>;
  rows: number;
  lastBind: number;
}

/** A recycled row shows something that was meant for an earlier item. */
export class LeftoverInRow implements Rule {
  readonly name = 'leftover-in-row';
  readonly tone = 'fault';
  private readonly memory = new RowMemory();
  /** They are judged only once they are on screen, since the list itself may still set a check. */
  private readonly reusedRows = new Recent<number, Row>(MOST_ROWS_ON_SCREEN);
  private readonly tallies = new Recent<string, Tally>(MOST_SUBJECTS);

  read(event: TimedEvent): void {
    const row = this.memory.read(event);
    if (row) this.reusedRows.set(row.bind.row, row);
  }

  findings(run: RunView): Finding[] {
    for (const row of this.reusedRows.values()) {
      for (const leftover of leftoversIn(row, run)) this.count(leftover, row);
    }
    this.reusedRows.clear();
    return this.tallies.collect((tally, subject) => (isConvincing(tally) ? describe(tally, subject) : undefined));
  }

  private count(leftover: Leftover, { kind, bind }: Row): void {
    const { cause, slot } = leftover;
    // All that is set when a row is built is one mistake, however many views it touches.
    const subject = `${kind.name} ${cause === 'set-when-built' ? cause : slot.habit.name}`;
    const tally = this.tallies.obtain(subject, () => ({ ...leftover, bind, rows: 0, lastBind: 0 }));
    if (tally.lastBind !== bind.bind) tally.rows++;
    tally.lastBind = bind.bind;
  }
}

/** Some adapters call `setChecked` only if the box is wrong. A box that is ever cleared gives them away. */
function isConvincing({ cause, slot, rows }: Tally): boolean {
  if (cause === 'set-when-built' && slot.change.property !== 'text') {
    return !slot.habit.isSetOnReuse && rows >= FEWEST_FROZEN_LOOKS;
  }
  if (cause !== 'never-reset') return true;
  return !slot.habit.isEverReset && (slot.change.property !== 'checked' || rows > 1);
}

function describe({ cause, slot: { change, owner }, bind, rows }: Tally, subject: string): Finding {
  const noun = PROPERTY_NOUNS[change.property];
  const value = change.property === 'text' ? quoted(change.value) : `the ${noun}`;
  return {
    subject,
    text: `A recycled row shows another item’s ${noun}, in ${viewPhrase(change.view)}. ${ADVICE[cause]}`,
    evidence: `Position ${bind.position} got ${value} from position ${owner.position}. Seen in ${counted(rows, 'row')}.`,
    place: sourceOf(change).place ?? sourceOf(bind).place,
    event: bind.number,
    ...FURTHER_READING[cause],
  };
}
