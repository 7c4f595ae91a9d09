import type { EventOf, TimedEvent } from '../../device/xray/reader';
import { Recent } from '../recent';

/** A list in a row makes one call run inside another. A call that throws never ends. */
const MOST_OPEN_BINDS = 8;
const MOST_EVENTS_PER_BIND = 500;

/** One call of `getView`, from start to end. */
export interface Bind {
  readonly start: EventOf<'bind-start'>;
  readonly end: EventOf<'bind'>;
  readonly events: readonly TimedEvent[];
}

/** Gathers the events of each `getView` call, for rules that judge a call as a whole. */
export class OpenBinds {
  private readonly open = new Recent<number, { start: Bind['start']; events: TimedEvent[] }>(MOST_OPEN_BINDS);

  /** Gives the call that this event ends, if it ends one. */
  read(event: TimedEvent): Bind | undefined {
    if (event.kind === 'bind-start') {
      this.open.set(event.bind, { start: event, events: [] });
    } else if (event.kind === 'bind') {
      const call = this.open.get(event.bind);
      this.open.delete(event.bind);
      return call && { start: call.start, events: call.events, end: event };
    } else if (event.during) {
      const events = this.open.get(event.during.bind)?.events;
      if (events && events.length < MOST_EVENTS_PER_BIND) events.push(event);
    }
    return undefined;
  }
}

export function eventsIn<Kind extends TimedEvent['kind']>({ events }: Bind, kind: Kind): EventOf<Kind>[] {
  return events.filter((event): event is EventOf<Kind> => event.kind === kind);
}

/** Such as `SongAdapter.getView`. */
export function methodOf({ start }: Bind): string {
  return `${start.adapter}.${start.method}`;
}
