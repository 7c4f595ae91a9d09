// The system's one queue of toasts. It runs outside the app, so it goes on while the app's main thread is blocked.
import { perRun } from '../../java/runtime/core/machine';
import type { View } from '../view/view';
import { uptime } from './clock';
import { systemLog, trace, type EventOf } from './trace';

const SHORT_MILLIS = 2000;
const LONG_MILLIS = 3500;
/** A text toast's timer allows for its fading in, and for the fading out of a text toast just before it. */
const FADE_IN_MILLIS = 333;
const FADE_OUT_MILLIS = 250;
const MOST_QUEUED = 5;

export interface ToastRequest {
  /** The app's Toast object. Showing it again adds no second entry. */
  readonly token: object;
  readonly packageName: string;
  readonly content: string | View;
  isLong: boolean;
  readonly onShown: () => void;
  readonly onHidden: () => void;
}

export interface ShownToast {
  /** Differs for each toast that comes on screen. */
  readonly key: number;
  readonly request: ToastRequest;
  readonly from: number;
  until: number;
}

export class ToastQueue {
  /** The first is on screen. */
  readonly requests: ToastRequest[] = [];
  shown: ShownToast | undefined;
  private recent: ShownToast[] = [];
  private lastKey = 0;

  /** The uptime at which the screen next changes, or Infinity. */
  get nextTime(): number {
    return this.shown?.until ?? Infinity;
  }

  /** The time may lie in the recent past: a phone whose main thread is blocked shows its toasts all the same. */
  shownAt(time: number): ShownToast | undefined {
    return this.recent.find(({ from, until }) => from <= time && time < until);
  }

  enqueue(request: ToastRequest): void {
    this.catchUp();
    const queued = this.requests.find(({ token }) => token === request.token);
    if (queued) {
      queued.isLong = request.isLong;
    } else if (this.requests.length >= MOST_QUEUED) {
      const refusal = `Package has already queued ${MOST_QUEUED} toasts. Not showing more.`;
      systemLog('E', 'NotificationService', `${refusal} Package=${request.packageName}`);
      traceToast(request.token, 'refused', request.content);
    } else {
      traceToast(request.token, 'queued', request.content);
      if (this.requests.push(request) === 1) this.showFirst(uptime(), false);
    }
  }

  cancel(token: object): void {
    this.catchUp();
    const index = this.requests.findIndex((request) => request.token === token);
    if (index === 0) this.hideFirst(uptime());
    else if (index > 0) this.requests.splice(index, 1);
  }

  /** Hides each toast whose time is up, as of the moment at which it was. */
  catchUp(): void {
    while (this.nextTime <= uptime()) this.hideFirst(this.nextTime);
  }

  private hideFirst(time: number): void {
    const hidden = this.requests.shift()!;
    this.shown!.until = time;
    this.shown = undefined;
    traceToast(hidden.token, 'hidden', hidden.content);
    hidden.onHidden();
    if (this.requests.length > 0) this.showFirst(time, isText(hidden));
  }

  private showFirst(time: number, followsText: boolean): void {
    const [request] = this.requests;
    let millis = request.isLong ? LONG_MILLIS : SHORT_MILLIS;
    if (isText(request)) millis += FADE_IN_MILLIS + (followsText ? FADE_OUT_MILLIS : 0);
    this.shown = { key: ++this.lastKey, request, from: time, until: time + millis };
    this.recent = [...this.recent.slice(-MOST_QUEUED), this.shown];
    traceToast(request.token, 'shown', request.content);
    request.onShown();
  }
}

function isText({ content }: ToastRequest): boolean {
  return typeof content === 'string';
}

const toastNumbers = perRun(() => ({ last: 0, byToken: new WeakMap<object, number>() }));

export function numberOfToast(token: object): number {
  const numbers = toastNumbers();
  if (!numbers.byToken.has(token)) numbers.byToken.set(token, ++numbers.last);
  return numbers.byToken.get(token)!;
}

export function traceToast(token: object, state: EventOf<'toast-state'>['state'], content: string | View): void {
  trace({ kind: 'toast-state', toast: numberOfToast(token), state, text: typeof content === 'string' ? content : '' });
}

export const toastQueue = perRun(() => new ToastQueue());
