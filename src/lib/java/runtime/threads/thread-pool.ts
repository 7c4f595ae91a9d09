import { java, javaClass } from '../core/declare';
import { notSimulated } from '../core/halt';
import { perRun } from '../core/machine';
import { requireNonNull } from '../core/nulls';
import { block, type Suspendable } from '../core/suspension';
import { typeInfoOf } from '../core/type-info';
import type { Reference } from '../core/values';
import { IllegalArgumentException } from '../lang/exceptions';
import { JavaObject } from '../lang/object';
import type { Runnable } from '../lang/runnable';
import { ArrayList } from '../util/array-list';
import type { Collection } from '../util/collection';
import { iterate } from '../util/iterator';
import { LinkedBlockingQueue } from './blocking-queue';
import { RejectedExecutionException } from './exceptions';
import type { ThreadFactory } from './executor';
import { FutureTask, type Callable } from './future';
import { now, scheduler } from './scheduler';
import { runSuspendably, suspendableRunnable, Thread, waitInterruptibly } from './thread';
import { deadlineOf, type TimeUnit } from './time-unit';

export interface PoolSettings {
  /** Up to this many, each task gets a new thread. */
  readonly coreSize: number;
  /** Beyond its core, the pool grows only when no thread is idle. */
  readonly maximumSize: number;
  readonly factory?: ThreadFactory | null;
}

interface QueuedTask {
  readonly task: Runnable;
  readonly when: number;
  readonly errand: unknown;
}

const poolNumbers = perRun(() => ({ last: 0 }));

@javaClass('public class java.util.concurrent.ThreadPoolExecutor implements ExecutorService')
export class ThreadPool extends JavaObject {
  protected queue: QueuedTask[] = [];
  private readonly threads = new Set<Thread>();
  private readonly number: number;
  private startedThreads = 0;
  private busyThreads = 0;
  private completedTasks = 0;
  private isClosed = false;

  constructor(private settings: PoolSettings = { coreSize: 1, maximumSize: 1 }) {
    super();
    if (settings.maximumSize <= 0) throw new IllegalArgumentException();
    this.number = settings.factory ? 0 : ++poolNumbers().last;
  }

  /** With a queue that is never full, a pool never grows past its core. */
  @java(
    'public ThreadPoolExecutor(int coreSize, int maximumSize, long keepAlive, ' +
      'TimeUnit unit, BlockingQueue<Runnable> queue)',
  )
  init(coreSize: number, maximumSize: number, _keepAlive: bigint, _unit: TimeUnit, queue: Reference): void {
    if (coreSize < 0 || maximumSize < Math.max(coreSize, 1)) throw new IllegalArgumentException();
    const isPlainQueue =
      queue instanceof LinkedBlockingQueue && queue.capacity === Infinity && !typeInfoOf(queue).isApp;
    if (!isPlainQueue) notSimulated('A ThreadPoolExecutor with any queue but an unbounded LinkedBlockingQueue');
    this.settings = { coreSize, maximumSize: Math.max(coreSize, 1) };
  }

  @java('public void execute(Runnable task)')
  execute(task: Runnable): void {
    this.accept(requireNonNull(task), now());
  }

  submit(task: Runnable): FutureTask {
    return this.submitWithResult(task, null);
  }

  submitWithResult(task: Runnable, result: Reference): FutureTask {
    return this.submitFuture(new FutureTask().initWithRunnable(task, result));
  }

  submitCallable(task: Callable): FutureTask {
    return this.submitFuture(new FutureTask().initWithCallable(task));
  }

  @java('public <T> List<Future<T>> invokeAll(Collection<? extends Callable<T>> tasks) throws InterruptedException', {
    suspendable: ThreadPool.prototype.runAll,
  })
  invokeAll(tasks: Collection<Callable>): ArrayList<FutureTask> {
    return block(this.runAll(tasks));
  }

  shutdown(): void {
    this.isClosed = true;
  }

  shutdownNow(): ArrayList<Runnable> {
    this.shutdown();
    for (const thread of this.threads) thread.interrupt();
    return new ArrayList(this.queue.splice(0).map(({ task }) => task));
  }

  isShutdown(): boolean {
    return this.isClosed;
  }

  isTerminated(): boolean {
    return this.isClosed && this.queue.length === 0 && this.busyThreads === 0;
  }

  @java('public boolean awaitTermination(long timeout, TimeUnit unit) throws InterruptedException', {
    suspendable: ThreadPool.prototype.awaitEnd,
  })
  awaitTermination(timeout: bigint, unit: TimeUnit): boolean {
    return block(this.awaitEnd(timeout, unit));
  }

  @java('public int getActiveCount()')
  getActiveCount(): number {
    return this.busyThreads;
  }

  @java('public int getPoolSize()')
  getPoolSize(): number {
    return this.threads.size;
  }

  @java('public long getCompletedTaskCount()')
  getCompletedTaskCount(): bigint {
    return BigInt(this.completedTasks);
  }

  override toString(): string {
    const closedState = this.isTerminated() ? 'Terminated' : 'Shutting down';
    const size = this.isClosed ? this.busyThreads : this.threads.size;
    const threads = `pool size = ${size}, active threads = ${this.busyThreads}`;
    const tasks = `queued tasks = ${this.queue.length}, completed tasks = ${this.completedTasks}`;
    return `${super.toString()}[${this.isClosed ? closedState : 'Running'}, ${threads}, ${tasks}]`;
  }

  protected accept(task: Runnable, when: number): void {
    if (this.isClosed) throw new RejectedExecutionException(`Task ${task} rejected from ${this}`);
    this.enqueue(task, when);
    const { coreSize, maximumSize } = this.settings;
    const areAllTaken = this.busyThreads + this.queue.length > this.threads.size;
    if (this.threads.size < (areAllTaken ? maximumSize : coreSize)) this.startThread();
  }

  protected enqueue(task: Runnable, when: number): void {
    const lastEarlier = this.queue.findLastIndex((queued) => queued.when <= when);
    this.queue.splice(lastEarlier + 1, 0, { task, when, errand: scheduler().errand });
  }

  private submitFuture(future: FutureTask): FutureTask {
    this.execute(future);
    return future;
  }

  private startThread(): void {
    const work = suspendableRunnable(() => this.serve(thread));
    const thread: Thread = this.settings.factory?.newThread(work) ?? this.newThread(work);
    this.threads.add(thread);
    thread.start();
  }

  private newThread(work: Runnable): Thread {
    const thread = new Thread();
    thread.initThread(work, `pool-${this.number}-thread-${++this.startedThreads}`);
    return thread;
  }

  private get nextTime(): number {
    return this.queue[0]?.when ?? Infinity;
  }

  private *serve(thread: Thread): Suspendable {
    while (!this.isClosed || this.queue.length > 0) {
      const until = this.nextTime;
      if (until <= now()) yield* this.runNextTask(thread);
      else yield { until, isOver: () => this.nextTime !== until || (this.isClosed && this.queue.length === 0) };
    }
    this.threads.delete(thread);
  }

  private *runNextTask(thread: Thread): Suspendable {
    // An interrupt that was meant for the last task must not reach this one.
    thread.hasInterrupt = false;
    this.busyThreads++;
    const { task, errand } = this.queue.shift()!;
    scheduler().errand = errand;
    yield* runSuspendably(task);
    this.busyThreads--;
    this.completedTasks++;
  }

  private *runAll(tasks: Collection<Callable>): Suspendable<ArrayList<FutureTask>> {
    const futures = Array.from(iterate(tasks), (task) => this.submitCallable(task));
    yield* waitInterruptibly({ isOver: () => futures.every((future) => future.isDone()) });
    return new ArrayList(futures);
  }

  private *awaitEnd(timeout: bigint, unit: TimeUnit): Suspendable<boolean> {
    yield* waitInterruptibly({ until: deadlineOf(timeout, unit), isOver: () => this.isTerminated() });
    return this.isTerminated();
  }
}
