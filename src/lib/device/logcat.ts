import type { TimedEvent } from '../android/system/trace';
import type { LogEntry } from './report';
import { LAUNCH_TIME } from './timeline';

const MOST_ENTRIES_PER_UPDATE = 1000;
/** Android cuts a message off at about this length. */
const LONGEST_MESSAGE = 4000;

/** Holds a run's log until the page asks for it. Of a flood, it keeps the latest lines. */
export class Logcat {
  private entries: LogEntry[] = [];
  private dropped = 0;

  add(event: TimedEvent): void {
    const entry = entryOf(event);
    if (!entry) return;
    const [tag, message] = [entry.tag, entry.message].map((text) => text.slice(0, LONGEST_MESSAGE));
    this.entries.push({ level: entry.level, tag, message, time: event.time - LAUNCH_TIME });
    if (this.entries.length >= 2 * MOST_ENTRIES_PER_UPDATE) this.dropOldest();
  }

  /** Hands over what was logged up to that uptime. */
  takeUntil(uptime: number): LogEntry[] {
    this.dropOldest();
    const count = this.entries.findLastIndex(({ time }) => time + LAUNCH_TIME <= uptime) + 1;
    const taken = this.entries.splice(0, count);
    if (this.dropped === 0 || count === 0) return taken;
    const message = `${this.dropped} earlier lines were left out.`;
    this.dropped = 0;
    return [{ time: taken[0].time, level: 'W', tag: 'ListLab', message }, ...taken];
  }

  private dropOldest(): void {
    this.dropped += this.entries.splice(0, this.entries.length - MOST_ENTRIES_PER_UPDATE).length;
  }
}

function entryOf(event: TimedEvent): Omit<LogEntry, 'time'> | undefined {
  if (event.kind === 'log') return { level: event.level, tag: event.tag, message: event.message };
  if (event.kind !== 'print') return undefined;
  return { level: event.stream === 'out' ? 'I' : 'W', tag: `System.${event.stream}`, message: event.line };
}
