// Fuel limits each piece of work. This limits an endless row of pieces, each of which stays within its own budget.
import { currentMachine } from '../java/runtime/core/machine';
import { stopRun } from '../java/runtime/threads/limits';

const MOST_REAL_MILLIS = 3000;
/** What a long wait may take beyond that. */
const REAL_MILLIS_PER_VIRTUAL_MILLI = 0.05;

/** Watches the real time that one wait takes. */
export class Pace {
  private readonly host = currentMachine().host;
  private lastReading = this.host.realTimeMillis?.() ?? 0;
  private total = 0;
  /** The longest piece of work is not counted, as it may be a heavy start on a slow machine. */
  private longest = 0;

  constructor(private readonly startUptime: number) {}

  /** To be called between pieces of work. */
  check(uptime: number): void {
    const reading = this.host.realTimeMillis?.() ?? 0;
    const piece = reading - this.lastReading;
    this.lastReading = reading;
    this.total += piece;
    this.longest = Math.max(this.longest, piece);
    const allowed = MOST_REAL_MILLIS + (uptime - this.startUptime) * REAL_MILLIS_PER_VIRTUAL_MILLI;
    if (this.total - this.longest > allowed) stopRun('never-rests');
  }
}
