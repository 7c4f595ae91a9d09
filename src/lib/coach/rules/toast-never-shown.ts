import type { EventOf, TimedEvent } from '../../device/xray/reader';
import { Recent } from '../recent';
import { lineOf, MOST_SUBJECTS, sourceOf, type Finding, type Rule } from '../rule';
import { quoted, times } from '../wording';

const MOST_TOASTS = 100;
/** A toast that is stored may be waiting for its moment. By the third, the first two were made for nothing. */
const TOO_MANY_UNSHOWN = 3;

/** The toasts that one line makes. */
interface Tally {
  readonly first: EventOf<'toast-state'>;
  /** Toasts that are made together count once. */
  occasions: number;
  lastTime: number;
  isDropped: boolean;
  isShown: boolean;
}

/** A toast is made and `show()` is never called. */
export class ToastNeverShown implements Rule {
  readonly name = 'toast-never-shown';
  readonly tone = 'fault';
  readonly lesson = 'toasts';
  readonly clinic = 'toast-never-shown';
  private readonly tallies = new Recent<string, Tally>(MOST_SUBJECTS);
  private readonly talliesByToast = new Recent<number, Tally>(MOST_TOASTS);
  private lastLifecycleTime = -Infinity;

  read(event: TimedEvent): void {
    if (event.kind === 'lifecycle') this.lastLifecycleTime = event.time;
    if (event.kind !== 'toast-state') return;
    if (event.state === 'made') return this.noteMade(event);
    const tally = this.talliesByToast.get(event.toast);
    if (tally && event.state === 'dropped') tally.isDropped = true;
    else if (tally) tally.isShown = true;
  }

  private noteMade(event: EventOf<'toast-state'>): void {
    const unused = { occasions: 0, lastTime: -Infinity, isDropped: false, isShown: false };
    const tally = this.tallies.obtain(lineOf(event), () => ({ first: event, ...unused }));
    // Each new activity may prepare a toast of its own for later.
    const isPreparation = event.time === this.lastLifecycleTime && !tally.isDropped && tally.occasions > 0;
    if (event.time !== tally.lastTime && !isPreparation) tally.occasions++;
    tally.lastTime = event.time;
    this.talliesByToast.set(event.toast, tally);
  }

  findings(): Finding[] {
    return this.tallies.collect((tally, subject) => (isForgotten(tally) ? describe(tally, subject) : undefined));
  }
}

function isForgotten({ isDropped, isShown, occasions }: Tally): boolean {
  return isDropped || (!isShown && occasions >= TOO_MANY_UNSHOWN);
}

function describe({ first, occasions }: Tally, subject: string): Finding {
  return {
    subject,
    text: 'This toast is made but never shown. Nothing appears until you call show() on it.',
    evidence: `${first.text ? quoted(first.text) : 'It'} was made ${times(occasions)}, with no call of show().`,
    ...sourceOf(first),
  };
}
