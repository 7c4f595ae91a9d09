// The main thread's queue, for framework code that has a function to post and no use for a Handler.
import { perRun } from '../../java/runtime/core/machine';
import { uptime } from './clock';
import { WorkQueue } from './work-queue';

export interface PostOptions {
  /** In milliseconds. */
  readonly delay?: number;
  /** What to remove it by. The function itself, unless given. */
  readonly token?: unknown;
}

export const mainQueue = perRun(() => new WorkQueue());

export function postToMain(run: () => void, { delay = 0, token = run }: PostOptions = {}): void {
  mainQueue().add({ when: uptime() + Math.max(delay, 0), token, run });
}

export function removeFromMain(token: unknown): void {
  mainQueue().removeWhere((work) => work.token === token);
}
