import { java, javaClass } from '../core/declare';
import { stackDepth } from '../core/machine';
import { requireNonNull } from '../core/nulls';
import { block, callSuspendable, type Suspendable } from '../core/suspension';
import { toThrowable } from '../core/throwing';
import type { Reference } from '../core/values';
import { JavaObject } from '../lang/object';
import type { Runnable } from '../lang/runnable';
import type { Throwable } from '../lang/throwable';
import { CancellationException, ExecutionException, TimeoutException } from './exceptions';
import { currentThread, runSuspendably, waitInterruptibly, type Thread } from './thread';
import { deadlineOf, type TimeUnit } from './time-unit';

export const GET = 'V get() throws InterruptedException, ExecutionException';
export const TIMED_GET =
  'V get(long timeout, TimeUnit unit) throws InterruptedException, ExecutionException, TimeoutException';

@javaClass('public interface java.util.concurrent.Callable<V>', { abstract: { call: 'V call() throws Exception' } })
export abstract class Callable extends JavaObject {
  abstract call(): Reference;
}

@javaClass('public interface java.util.concurrent.Future<V>', {
  abstract: {
    cancel: 'boolean cancel(boolean mayInterruptIfRunning)',
    isCancelled: 'boolean isCancelled()',
    isDone: 'boolean isDone()',
    get: GET,
    getWithin: TIMED_GET,
  },
})
export abstract class Future extends JavaObject {
  abstract cancel(mayInterrupt: boolean): boolean;
  abstract isCancelled(): boolean;
  abstract isDone(): boolean;
  abstract get(): Reference;
  abstract getWithin(timeout: bigint, unit: TimeUnit): Reference;
}

type Outcome = { readonly value: Reference } | { readonly error: Throwable } | 'cancelled';

@javaClass('public class java.util.concurrent.FutureTask<V> implements Runnable, Future<V>')
export class FutureTask extends JavaObject {
  protected outcome: Outcome | undefined;
  private runner: Thread | undefined;

  constructor(private work?: () => Suspendable<Reference>) {
    super();
  }

  @java('public FutureTask(Callable<V> callable)')
  initWithCallable(callable: Callable): this {
    requireNonNull(callable);
    this.work = () => callSuspendable(callable, callable.call);
    return this;
  }

  @java('public FutureTask(Runnable runnable, V result)')
  initWithRunnable(runnable: Runnable, result: Reference): this {
    requireNonNull(runnable);
    this.work = function* () {
      yield* runSuspendably(runnable);
      return result;
    };
    return this;
  }

  @java('public void run()', { suspendable: FutureTask.prototype.runOnce })
  run(): void {
    block(this.runOnce());
  }

  @java('public boolean cancel(boolean mayInterruptIfRunning)')
  cancel(mayInterrupt: boolean): boolean {
    if (this.isDone()) return false;
    if (mayInterrupt) this.runner?.interrupt();
    this.settle('cancelled');
    return true;
  }

  @java('public boolean isCancelled()')
  isCancelled(): boolean {
    return this.outcome === 'cancelled';
  }

  @java('public boolean isDone()')
  isDone(): boolean {
    return this.outcome !== undefined;
  }

  @java(`public ${GET}`, { suspendable: FutureTask.prototype.awaitValue })
  get(): Reference {
    return block(this.awaitValue());
  }

  @java(`public ${TIMED_GET}`, { suspendable: FutureTask.prototype.awaitValue })
  getWithin(timeout: bigint, unit: TimeUnit): Reference {
    return block(this.awaitValue(timeout, unit));
  }

  @java('protected void done()')
  done(): void {}

  *awaitValue(timeout?: bigint, unit?: TimeUnit): Suspendable<Reference> {
    if (!this.isDone()) yield* waitInterruptibly({ until: deadlineOf(timeout, unit), isOver: () => this.isDone() });
    const { outcome } = this;
    if (!outcome) throw new TimeoutException();
    if (outcome === 'cancelled') throw new CancellationException();
    if ('error' in outcome) throw new ExecutionException(outcome.error.toString(), outcome.error);
    return outcome.value;
  }

  /** Takes the result of one run. */
  protected complete(value: Reference): void {
    this.settle({ value });
  }

  private settle(outcome: Outcome): void {
    if (this.isDone()) return;
    this.outcome = outcome;
    this.done();
  }

  private *runOnce(): Suspendable {
    if (this.isDone() || this.runner) return;
    const depth = stackDepth();
    this.runner = currentThread();
    try {
      this.complete(yield* this.work!());
    } catch (caught) {
      this.settle({ error: toThrowable(caught, depth) });
    }
    this.runner = undefined;
  }
}
