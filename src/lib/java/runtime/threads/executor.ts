// The interfaces through which an app hands work to other threads.
import { javaClass } from '../core/declare';
import { JavaObject } from '../lang/object';
import type { Runnable } from '../lang/runnable';
import { Future } from './future';
import type { Thread } from './thread';

@javaClass('public interface java.util.concurrent.Executor', { abstract: { execute: 'void execute(Runnable task)' } })
export abstract class Executor extends JavaObject {
  abstract execute(task: Runnable): void;
}

@javaClass('public interface java.util.concurrent.ThreadFactory', {
  abstract: { newThread: 'Thread newThread(Runnable work)' },
})
export abstract class ThreadFactory extends JavaObject {
  abstract newThread(work: Runnable): Thread;
}

const SERVICE_METHODS = {
  submitCallable: '<T> Future<T> submit(Callable<T> task)',
  submit: 'Future<?> submit(Runnable task)',
  submitWithResult: '<T> Future<T> submit(Runnable task, T result)',
  invokeAll: '<T> List<Future<T>> invokeAll(Collection<? extends Callable<T>> tasks) throws InterruptedException',
  shutdown: 'void shutdown()',
  shutdownNow: 'List<Runnable> shutdownNow()',
  isShutdown: 'boolean isShutdown()',
  isTerminated: 'boolean isTerminated()',
  awaitTermination: 'boolean awaitTermination(long timeout, TimeUnit unit) throws InterruptedException',
};

const SCHEDULING_METHODS = {
  schedule: 'ScheduledFuture<?> schedule(Runnable task, long delay, TimeUnit unit)',
  scheduleCallable: '<V> ScheduledFuture<V> schedule(Callable<V> task, long delay, TimeUnit unit)',
  scheduleAtFixedRate: 'ScheduledFuture<?> scheduleAtFixedRate(Runnable task, long delay, long period, TimeUnit unit)',
  scheduleWithFixedDelay:
    'ScheduledFuture<?> scheduleWithFixedDelay(Runnable task, long delay, long gap, TimeUnit unit)',
};

/** TypeScript never calls these through their interface, so it needs only their names. */
type MethodsNamedIn<Signatures> = Record<keyof Signatures, unknown>;

export interface ExecutorService extends MethodsNamedIn<typeof SERVICE_METHODS> {}

@javaClass('public interface java.util.concurrent.ExecutorService extends Executor', { abstract: SERVICE_METHODS })
export abstract class ExecutorService extends Executor {}

export interface ScheduledExecutorService extends MethodsNamedIn<typeof SCHEDULING_METHODS> {}

@javaClass('public interface java.util.concurrent.ScheduledExecutorService extends ExecutorService', {
  abstract: SCHEDULING_METHODS,
})
export abstract class ScheduledExecutorService extends ExecutorService {}

@javaClass('public interface java.util.concurrent.ScheduledFuture<V> extends Future<V>')
export abstract class ScheduledFuture extends Future {}
