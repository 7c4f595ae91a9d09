// What was last put into each view of each row, when, and for which item.
import type { EventOf, TimedEvent } from '../../device/xray/reader';
import { Recent } from '../recent';
import { eventsIn, OpenBinds, type Bind } from './open-binds';

const MOST_ROWS = 400;
const MOST_KINDS = 32;
const MOST_SLOTS_PER_ROW = 100;

type Change = EventOf<'view-change'>;

/** How rows of one kind treat one property of one of their views. */
export interface Habit {
  readonly name: string;
  /** In how many calls that built a row it was set. */
  builds: number;
  isSetOnReuse: boolean;
  /** A call has put it back to what the layout gave it, as an `else` branch would. */
  isEverReset: boolean;
  readonly firstValue: string;
  varies: boolean;
  /** A later row was built with the first row's value, so the values are not one for each row. */
  repeats: boolean;
}

/** The rows that one list builds from one layout. */
export interface RowKind {
  /** It leaves out the list, so it is the same after a rotation. */
  readonly name: string;
  builds: number;
  isFilledLater: boolean;
  /** The adapter has turned down a used row, so it may be matching rows to items by itself. */
  isEverRefused: boolean;
  readonly habits: Recent<string, Habit>;
}

/** One property of one view. */
export interface Slot {
  readonly change: Change;
  /** Its value before anything set it. */
  readonly original: string;
  /** The row's latest bind at the time, and so the item that the value was meant for. */
  readonly owner: EventOf<'bind'>;
  /** `late` is work that a `getView` set going. `outside` is anything else, such as a tap. */
  readonly when: 'build' | 'reuse' | 'late' | 'outside';
  readonly habit: Habit;
}

export interface Row {
  readonly kind: RowKind;
  bind: EventOf<'bind'>;
  readonly slots: Recent<string, Slot>;
}

export class RowMemory {
  private readonly binds = new OpenBinds();
  private readonly kinds = new Recent<string, RowKind>(MOST_KINDS);
  private readonly rows = new Recent<number, Row>(MOST_ROWS);

  /** Gives the row that this event has put to use again, if it has. */
  read(event: TimedEvent): Row | undefined {
    if (event.kind === 'recycle' && event.move === 'discard') this.rows.delete(event.row);
    if (event.kind === 'view-change' && !event.during) this.noteLaterChange(event);
    const bind = this.binds.read(event);
    return bind && this.noteBind(bind);
  }

  private noteBind(bind: Bind): Row | undefined {
    const { end } = bind;
    const row = end.isNew ? this.addRow(bind) : this.rows.get(end.row);
    if (!row) return undefined;
    row.bind = end;
    for (const change of eventsIn(bind, 'view-change')) {
      // While a row is being built, nothing can tell yet which views are its own.
      if (end.isNew) write(row, change, 'build');
      else if (change.row?.key === end.row) write(row, change, 'reuse');
    }
    return end.isNew ? undefined : row;
  }

  private addRow(bind: Bind): Row {
    const { list, adapter, viewType } = bind.start;
    const name = [adapter, viewType, eventsIn(bind, 'inflate')[0]?.layout].join(' ');
    const kind = this.kinds.obtain(`${list} ${name}`, () => ({
      name,
      builds: 0,
      isFilledLater: false,
      isEverRefused: false,
      habits: new Recent(MOST_SLOTS_PER_ROW),
    }));
    kind.builds++;
    if (bind.end.offered !== null) kind.isEverRefused = true;
    return this.rows.obtain(bind.end.row, () => ({ kind, bind: bind.end, slots: new Recent(MOST_SLOTS_PER_ROW) }));
  }

  private noteLaterChange(change: Change): void {
    const row = change.row && this.rows.get(change.row.key);
    if (!row) return;
    if (change.startedBy) row.kind.isFilledLater = true;
    write(row, change, change.startedBy ? 'late' : 'outside');
  }
}

export function slotName(view: number, property: Change['property']): string {
  return `${view} ${property}`;
}

function write(row: Row, change: Change, when: Slot['when']): void {
  const name = slotName(change.view.key, change.property);
  const earlier = row.slots.get(name);
  const original = earlier?.original ?? change.previous;
  const habit = earlier?.habit ?? habitOf(row.kind, change);
  if (when === 'build' && !earlier) habit.builds++;
  if (when === 'reuse') habit.isSetOnReuse = true;
  if (when === 'reuse' && change.value === original) habit.isEverReset = true;
  if (change.value !== habit.firstValue) habit.varies = true;
  else if (when === 'build' && !earlier && habit.builds > 1) habit.repeats = true;
  row.slots.set(name, { change, original, owner: row.bind, when, habit });
}

function habitOf(kind: RowKind, { view, property, value }: Change): Habit {
  const name = `${view.id ?? view.xml?.line ?? view.type} ${property}`;
  const unused = { builds: 0, isSetOnReuse: false, isEverReset: false, varies: false, repeats: false };
  return kind.habits.obtain(name, () => ({ name, firstValue: value, ...unused }));
}
