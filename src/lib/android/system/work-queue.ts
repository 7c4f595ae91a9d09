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
  /** So many at the front have been taken. Removing each at once would move all the others. */
  private taken = 0;

  get all(): readonly Work[] {
    return this.items.slice(this.taken);
  }

  /** When the next work can be taken, or Infinity if there is none. */
  get nextTime(): number {
    return this.items[this.nextIndex()]?.when ?? Infinity;
  }

  add(work: Work): void {
    if (this.items.length - this.taken >= MOST_WAITING) stopRun('too-many-messages', MOST_WAITING);
    const lastEarlier = this.items.findLastIndex((other) => other.when <= work.when);
    this.items.splice(Math.max(lastEarlier + 1, this.taken), 0, work);
  }

  addAtFront(work: Omit<Work, 'when'>): void {
    this.items.splice(this.taken, 0, { ...work, when: 0 });
  }

  removeWhere(matches: (work: Work) => boolean): void {
    this.items = this.all.filter((work) => !matches(work));
    this.taken = 0;
  }

  takeDue(now: number): Work | undefined {
    const index = this.nextIndex();
    if (index < 0 || this.items[index].when > now) return undefined;
    if (index > this.taken) return this.items.splice(index, 1)[0];
    const work = this.items[this.taken++];
    if (2 * this.taken >= this.items.length) this.removeWhere(() => false);
    return work;
  }

  private nextIndex(): number {
    if (this.items.length === this.taken) return -1;
    const isBehindBarrier = !this.items[this.taken].run;
    return isBehindBarrier ? this.items.findIndex((work, index) => index >= this.taken && work.isUrgent) : this.taken;
  }
}
