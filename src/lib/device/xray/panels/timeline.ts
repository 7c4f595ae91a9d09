import type { EventOf, TimedEvent } from '../../../android/system/trace';
import { Latest } from '../latest';
import type { TimelineEntry, TimelineSnapshot } from '../snapshots';
import { entryOf } from './entries';
import type { Panel } from './panel';

const MOST_ENTRIES = 300;

export class TimelinePanel implements Panel<TimelineSnapshot> {
  version = 0;
  private readonly entries = new Latest<TimelineEntry>(MOST_ENTRIES);

  read(event: TimedEvent): void {
    const entry = entryOf(event);
    if (entry) this.entries.add(entry);
    if (event.kind === 'bind') this.finishGetView(event);
    if (entry || event.kind === 'bind') this.version++;
  }

  snapshot(): TimelineSnapshot {
    const entries = this.entries.items;
    return { entries, earlier: this.entries.count - entries.length };
  }

  private finishGetView(event: EventOf<'bind'>): void {
    this.entries.revise(
      ({ kind, row }) => kind === 'getView' && row === undefined,
      (entry) => ({ ...entry, row: event.rowNumber, place: event.place, detail: outcomeOf(event) }),
    );
  }
}

export function outcomeOf({ isNew, offered, row }: EventOf<'bind'>): string {
  if (isNew) return offered === null ? 'built a new row' : 'built a new row, though it was offered one';
  return offered === row ? 'reused convertView' : 'returned a row of its own';
}
