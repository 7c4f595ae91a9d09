import { javaClass } from '../core/declare';
import type { Reference } from '../core/values';
import { IllegalArgumentException } from '../lang/exceptions';
import type { Runnable } from '../lang/runnable';
import { FutureTask, type Callable } from './future';
import { now } from './scheduler';
import { ThreadPool } from './thread-pool';
import type { TimeUnit } from './time-unit';

@javaClass(
  'class java.util.concurrent.ScheduledThreadPoolExecutor$ScheduledFutureTask<V> extends FutureTask<V> ' +
    'implements ScheduledFuture<V>',
)
class ScheduledTask extends FutureTask {
  /** A repeating task is queued again after each run, and is done only when it fails or is cancelled. */
  repeat: (() => void) | undefined;

  protected override complete(value: Reference): void {
    if (!this.repeat) super.complete(value);
    else if (!this.isDone()) this.repeat();
  }
}

@javaClass(
  'public class java.util.concurrent.ScheduledThreadPoolExecutor extends ThreadPoolExecutor ' +
    'implements ScheduledExecutorService',
)
export class ScheduledPool extends ThreadPool {
  override execute(task: Runnable): void {
    this.accept(new ScheduledTask().initWithRunnable(task, null), now());
  }

  schedule(task: Runnable, delay: bigint, unit: TimeUnit): FutureTask {
    return this.acceptAfter(new ScheduledTask().initWithRunnable(task, null), delay, unit);
  }

  scheduleCallable(task: Callable, delay: bigint, unit: TimeUnit): FutureTask {
    return this.acceptAfter(new ScheduledTask().initWithCallable(task), delay, unit);
  }

  scheduleAtFixedRate(task: Runnable, delay: bigint, period: bigint, unit: TimeUnit): FutureTask {
    const millis = periodOf(period, unit);
    let when = now() + millisOf(delay, unit);
    return this.acceptRepeating(task, when, () => (when += millis));
  }

  scheduleWithFixedDelay(task: Runnable, delay: bigint, gap: bigint, unit: TimeUnit): FutureTask {
    const millis = periodOf(gap, unit);
    return this.acceptRepeating(task, now() + millisOf(delay, unit), () => now() + millis);
  }

  /** Delayed tasks still run, but repeating ones end. */
  override shutdown(): void {
    super.shutdown();
    for (const { task } of this.queue) {
      if (task instanceof ScheduledTask && task.repeat) task.cancel(false);
    }
    this.queue = this.queue.filter(({ task }) => !(task as ScheduledTask).isCancelled());
  }

  private acceptAfter(future: ScheduledTask, delay: bigint, unit: TimeUnit): FutureTask {
    this.accept(future, now() + millisOf(delay, unit));
    return future;
  }

  private acceptRepeating(task: Runnable, when: number, nextTime: () => number): FutureTask {
    const future = new ScheduledTask().initWithRunnable(task, null);
    future.repeat = () => (this.isShutdown() ? future.cancel(false) : this.enqueue(future, nextTime()));
    this.accept(future, when);
    return future;
  }
}

function millisOf(delay: bigint, unit: TimeUnit): number {
  return Math.max(Number(unit.toMillis(delay)), 0);
}

function periodOf(period: bigint, unit: TimeUnit): number {
  if (period <= 0n) throw new IllegalArgumentException();
  return Math.max(millisOf(period, unit), 1);
}
