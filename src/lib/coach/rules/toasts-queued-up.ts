import type { EventOf, TimedEvent } from '../../device/xray/reader';
import { sourceOf, type Finding, type Rule } from '../rule';
import { counted } from '../wording';

/** Toasts are shown faster than they can be read, until Android refuses one. */
export class ToastsQueuedUp implements Rule {
  readonly name = 'toasts-queued-up';
  readonly tone = 'tip';
  readonly lesson = 'toasts';
  readonly clinic = 'toasts-queue-up';
  private first: EventOf<'toast-state'> | undefined;
  private refusals = 0;

  read(event: TimedEvent): void {
    if (event.kind !== 'toast-state' || event.state !== 'refused') return;
    this.first ??= event;
    this.refusals++;
  }

  findings(): Finding[] {
    if (!this.first) return [];
    const text =
      'Toasts take turns, so these are falling behind. Keep the last one in a field, ' +
      'and cancel() it before you show the next.';
    const evidence = `The queue was full, and Android dropped ${counted(this.refusals, 'toast')}.`;
    return [{ subject: 'queue', text, evidence, ...sourceOf(this.first) }];
  }
}
