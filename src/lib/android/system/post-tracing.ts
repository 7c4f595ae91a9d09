// Puts the work that the app posts, and later its running, in the trace.
import { perRun } from '../../java/runtime/core/machine';
import { callSuspendable, type Suspendable } from '../../java/runtime/core/suspension';
import { scheduler } from '../../java/runtime/threads/scheduler';
import { MAIN_THREAD, trace } from './trace';

export interface Post {
  readonly post: number;
  readonly what: string;
}

const posts = perRun(() => ({ count: 0 }));

/** Gives the function to queue in the place of `run`. `what` says how it was posted, such as `View.post`. */
export function tracedPost(what: string, run: () => void, { delay = 0, to = MAIN_THREAD } = {}): () => void {
  const post = ++posts().count;
  const { errand } = scheduler();
  const begin = (): unknown => {
    const outer = scheduler().errand;
    scheduler().errand = errand;
    trace({ kind: 'run', post, what });
    return outer;
  };
  const traced = (): void => {
    const outer = begin();
    run();
    scheduler().errand = outer;
  };
  function* suspendable(): Suspendable {
    const outer = begin();
    yield* callSuspendable(undefined, run);
    scheduler().errand = outer;
  }
  trace({ kind: 'post', post, to, delay: Math.max(delay, 0), what });
  return Object.assign(traced, { suspendable, posted: { post, what } });
}

/** Undefined for Android's own work. */
export function postOf(run: (() => void) & { readonly posted?: Post }): Post | undefined {
  return run.posted;
}
