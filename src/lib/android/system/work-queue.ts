// What a looper has yet to do, in the order in which it falls due.
import { stopRun } from '../../java/runtime/threads/limits';

export interface Work {
  /** In milliseconds of uptime. */
  readonly when: number;
  /** Says whose it is, so that it can be found and taken back. */
  readonly token?: unknown;
  /** Passes a barrier, as a frame does. */
  readonly isUrgent?: boolean;
  /** Absent in a barrier, which holds back the ordinary work behind it. */
  readonly run?: () => void;
}

const MOST_WAITING = 100_000;

export class WorkQueue {
  private items: Work[] = [];

  get all(): readonly Work[] {
    return this.items;
  }

  /** When the next work can be taken, or Infinity if there is none. */
  get nextTime(): number {
    return this.items[this.nextIndex()]?.when ?? Infinity;
  }

  add(work: Work): void {
    if (this.items.length >= MOST_WAITING) stopRun('too-many-messages', MOST_WAITING);
    const lastEarlier = this.items.findLastIndex((other) => other.when <= work.when);
    this.items.splice(lastEarlier + 1, 0, work);
  }

  addAtFront(work: Omit<Work, 'when'>): void {
    this.items.unshift({ ...work, when: 0 });
  }

  removeWhere(matches: (work: Work) => boolean): void {
    this.items = this.items.filter((work) => !matches(work));
  }

  takeDue(now: number): Work | undefined {
    const index = this.nextIndex();
    if (index < 0 || this.items[index].when > now) return undefined;
    return index === 0 ? this.items.shift() : this.items.splice(index, 1)[0];
  }

  private nextIndex(): number {
    if (this.items.length === 0) return -1;
    const isBehindBarrier = !this.items[0].run;
    return isBehindBarrier ? this.items.findIndex((work) => work.isUrgent) : 0;
  }
}
