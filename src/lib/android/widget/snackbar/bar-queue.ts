// An app shows one bar at a time. A new one sends the present one away, and replaces any that was waiting.
import { perRun } from '../../../java/runtime/core/machine';
import { postToMain, removeFromMain } from '../../system/main-thread';

export const DismissEvent = { swipe: 0, action: 1, timeout: 2, manual: 3, consecutive: 4 } as const;

export interface QueuedBar {
  /** Infinity for one that stays. */
  readonly millisOnScreen: number;
  /** Each is answered, later, by a call of `onEntered` or `onLeft`. */
  enter(): void;
  leave(event: number): void;
}

export class BarQueue {
  private current: QueuedBar | undefined;
  private next: QueuedBar | undefined;
  private isCurrentLeaving = false;

  isCurrent(bar: QueuedBar): boolean {
    return bar === this.current;
  }

  holds(bar: QueuedBar): boolean {
    return bar === this.current || bar === this.next;
  }

  show(bar: QueuedBar): void {
    if (bar === this.current) return this.onEntered(bar);
    this.next = bar;
    if (this.current) this.dismiss(this.current, DismissEvent.consecutive);
    else this.advance();
  }

  dismiss(bar: QueuedBar, event: number): void {
    if (!this.holds(bar) || (bar === this.current && this.isCurrentLeaving)) return;
    if (bar === this.current) this.isCurrentLeaving = true;
    else this.next = undefined;
    removeFromMain(bar);
    postToMain(() => bar.leave(event));
  }

  /** Its time counts from here. */
  onEntered(bar: QueuedBar): void {
    removeFromMain(bar);
    if (bar !== this.current || bar.millisOnScreen === Infinity) return;
    postToMain(() => this.dismiss(bar, DismissEvent.timeout), { delay: bar.millisOnScreen, token: bar });
  }

  onLeft(bar: QueuedBar): void {
    if (bar === this.current) this.advance();
  }

  private advance(): void {
    const bar = (this.current = this.next);
    this.next = undefined;
    this.isCurrentLeaving = false;
    if (bar) postToMain(() => bar.enter());
  }
}

export const barQueue = perRun(() => new BarQueue());
