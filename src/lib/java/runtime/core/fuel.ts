// What ends an endless loop. Work is counted rather than timed, so that a run stops at the same place every time.
import { messageText } from '../../../diagnostics/catalogue';
import { Halt } from './halt';
import type { Host } from './machine';

/** A unit is about one turn of a simple loop. */
const UNITS_PER_TURN = 600_000_000;
/** The real clock is read after each. */
const UNITS_PER_PORTION = 5000;
/** For work that is much slower than its count suggests. */
const REAL_MILLISECONDS_PER_TURN = 3000;

export class Fuel {
  /** What is left of the current portion. Compiled code lowers it, and calls `refill` when it is negative. */
  left = UNITS_PER_PORTION;
  /** Present during a probe, which takes the place of the budget. It throws to end the probe. */
  guard: ((spent: number) => void) | undefined;
  /** In the whole run, up to the latest portion. */
  spent = 0;
  /** The length of the latest long string that was joined. Comparing the strings themselves would read them. */
  unpaidText = 0;
  private reserve = UNITS_PER_TURN;
  private bytesThisTurn = 0;
  private deadline: number | undefined;
  private halt: Halt | undefined;

  constructor(private readonly host: Host) {}

  /** Gives a full budget to the next piece of work. Once fuel has run out, it stays out. */
  startTurn(): void {
    this.reserve = UNITS_PER_TURN;
    this.bytesThisTurn = 0;
    this.deadline = undefined;
  }

  spend(units: number): void {
    if ((this.left -= Math.min(Math.ceil(units), UNITS_PER_TURN)) < 0) this.refill();
  }

  spendOnMemory(bytes: number): void {
    this.bytesThisTurn += bytes;
    this.spend(bytes);
  }

  spendOnText(length: number): void {
    if (length !== this.unpaidText) return;
    this.unpaidText = 0;
    this.spendOnMemory(length * Uint16Array.BYTES_PER_ELEMENT);
  }

  /** For library code that changes something, though it may be reached by a call that seems only to read. */
  refuseProbe(): void {
    this.guard?.(Infinity);
  }

  /** For work that is slow by nature, such as a database's. It also puts off the deadline in real time. */
  spendOnSlowWork(units: number, extraMillis: number): void {
    if (this.deadline !== undefined) this.deadline += extraMillis;
    this.spend(units);
  }

  refill(): void {
    if (this.guard) {
      const spent = -this.left;
      this.left = 0;
      return this.guard(spent);
    }
    this.spent += UNITS_PER_PORTION - this.left;
    this.reserve -= UNITS_PER_PORTION - this.left;
    if (this.reserve < 0 || this.isOverdue()) this.halt ??= new Halt('stopped', messageText(this.reason()));
    this.left = this.halt ? 0 : UNITS_PER_PORTION;
    if (this.halt) throw this.halt;
  }

  private reason(): 'endless-allocation' | 'endless-work' {
    return this.bytesThisTurn > UNITS_PER_TURN / 2 ? 'endless-allocation' : 'endless-work';
  }

  private isOverdue(): boolean {
    const now = this.host.realTimeMillis?.();
    if (now === undefined) return false;
    this.deadline ??= now + REAL_MILLISECONDS_PER_TURN;
    return now > this.deadline;
  }
}
