import { constant, java, javaClass } from '../core/declare';
import { lambda } from '../core/lambda';
import { perRun, stackDepth } from '../core/machine';
import { block, callSuspendable, type Suspendable, type Wait } from '../core/suspension';
import { toThrowable } from '../core/throwing';
import { IllegalArgumentException, IllegalThreadStateException, InterruptedException } from '../lang/exceptions';
import { JavaObject } from '../lang/object';
import { Runnable } from '../lang/runnable';
import type { Throwable } from '../lang/throwable';
import { isWaitOver, noteThread, now, scheduler } from './scheduler';

/** An exception that ended a worker thread, on its way to ending the run. Java code cannot catch it. */
export class UncaughtException extends Error {
  constructor(
    readonly threadName: string,
    readonly throwable: Throwable,
  ) {
    super(`Uncaught exception in thread ${threadName}`);
  }
}

@javaClass('public interface java.lang.Thread$UncaughtExceptionHandler', {
  abstract: { uncaughtException: 'void uncaughtException(Thread thread, Throwable error)' },
})
export abstract class UncaughtExceptionHandler extends JavaObject {
  abstract uncaughtException(thread: Thread, error: Throwable): void;
}

const shared = perRun(() => ({ lastId: 1, nextNumber: 0, defaultHandler: null as UncaughtExceptionHandler | null }));

@javaClass('public class java.lang.Thread implements Runnable')
export class Thread extends JavaObject {
  @constant static readonly MIN_PRIORITY = 1;
  @constant static readonly NORM_PRIORITY = 5;
  @constant static readonly MAX_PRIORITY = 10;

  name = '';
  hasInterrupt = false;
  phase: 'new' | 'alive' | 'ended' = 'new';
  private id = 1;
  private target: Runnable | null = null;
  private priority: number = Thread.NORM_PRIORITY;
  private daemon = false;
  private handler: UncaughtExceptionHandler | null = null;

  @java('public Thread()')
  @java('public Thread(Runnable target)')
  @java('public Thread(Runnable target, String name)')
  initThread(target: Runnable | null = null, name = nextThreadName()): void {
    this.target = target;
    this.name = name;
    this.id = ++shared().lastId;
    this.daemon = currentThread().daemon;
  }

  @java('public Thread(String name)')
  initWithName(name: string): void {
    this.initThread(null, name);
  }

  @java('public static Thread currentThread()')
  static currentThread(): Thread {
    return currentThread();
  }

  @java('public static void sleep(long millis) throws InterruptedException', { suspendable: sleep })
  @java('public static void sleep(long millis, int nanos) throws InterruptedException', { suspendable: sleep })
  static sleep(millis: bigint): void {
    block(sleep(millis));
  }

  @java('public static void yield()', { suspendable: giveWay })
  @java('public static void onSpinWait()', { suspendable: giveWay })
  static yield(): void {
    block(giveWay());
  }

  @java('public static boolean interrupted()')
  static interrupted(): boolean {
    const thread = currentThread();
    const hadInterrupt = thread.hasInterrupt;
    thread.hasInterrupt = false;
    return hadInterrupt;
  }

  @java('public static void setDefaultUncaughtExceptionHandler(Thread.UncaughtExceptionHandler handler)')
  static setDefaultUncaughtExceptionHandler(handler: UncaughtExceptionHandler | null): void {
    shared().defaultHandler = handler;
  }

  @java('public void setUncaughtExceptionHandler(Thread.UncaughtExceptionHandler handler)')
  setUncaughtExceptionHandler(handler: UncaughtExceptionHandler | null): void {
    this.handler = handler;
  }

  @java('public void start()')
  start(): void {
    if (this.phase !== 'new') throw new IllegalThreadStateException(null);
    this.phase = 'alive';
    scheduler().add(this, this.live());
  }

  @java('public void run()', { suspendable: Thread.prototype.runTarget })
  run(): void {
    this.target?.run();
  }

  @java('public final void join() throws InterruptedException', { suspendable: Thread.prototype.awaitEnd })
  @java('public final void join(long millis) throws InterruptedException', { suspendable: Thread.prototype.awaitEnd })
  join(millis = 0n): void {
    block(this.awaitEnd(millis));
  }

  @java('public void interrupt()')
  interrupt(): void {
    this.hasInterrupt = true;
  }

  @java('public boolean isInterrupted()')
  isInterrupted(): boolean {
    return this.hasInterrupt;
  }

  @java('public final boolean isAlive()')
  isAlive(): boolean {
    return this.phase === 'alive';
  }

  @java('public final String getName()')
  getName(): string {
    return this.name;
  }

  @java('public final void setName(String name)')
  setName(name: string): void {
    this.name = name;
  }

  @java('public long getId()')
  getId(): bigint {
    return BigInt(this.id);
  }

  @java('public final int getPriority()')
  getPriority(): number {
    return this.priority;
  }

  @java('public final void setPriority(int priority)')
  setPriority(priority: number): void {
    if (priority < Thread.MIN_PRIORITY || priority > Thread.MAX_PRIORITY) throw new IllegalArgumentException(null);
    this.priority = priority;
  }

  @java('public final boolean isDaemon()')
  isDaemon(): boolean {
    return this.daemon;
  }

  @java('public final void setDaemon(boolean on)')
  setDaemon(on: boolean): void {
    if (this.isAlive()) throw new IllegalThreadStateException(null);
    this.daemon = on;
  }

  override toString(): string {
    return `Thread[${this.name},${this.priority},${this.phase === 'ended' ? '' : 'main'}]`;
  }

  private *runTarget(): Suspendable {
    if (this.target) yield* runSuspendably(this.target);
  }

  private *live(): Suspendable {
    const depth = stackDepth();
    try {
      yield* runSuspendably(this);
    } catch (caught) {
      const error = toThrowable(caught, depth);
      const handler = this.handler ?? shared().defaultHandler;
      if (!handler) throw new UncaughtException(this.name, error);
      handler.uncaughtException(this, error);
    }
    this.phase = 'ended';
  }

  private *awaitEnd(millis = 0n): Suspendable {
    if (!this.isAlive()) return;
    yield* waitInterruptibly({ until: deadlineOrNever(millis), isOver: () => !this.isAlive() });
  }
}

export const mainThread = perRun<Thread>(() => Object.assign(new Thread(), { name: 'main', phase: 'alive' }));

export function nextThreadName(): string {
  return `Thread-${shared().nextNumber++}`;
}

export function currentThread(): Thread {
  return scheduler().runningWorker ?? mainThread();
}

export function isMainThread(): boolean {
  return scheduler().runningWorker === undefined;
}

/** Makes a Runnable of the library's own work. */
export function suspendableRunnable(work: () => Suspendable): Runnable {
  const run = Object.assign(() => block(work()), { suspendable: work });
  return lambda(Runnable, 'run', run);
}

/** Starts a thread for the library's own work, which calls app code through `callSuspendable`. */
export function startWorker(name: string, work: () => Suspendable): Thread {
  const thread = new Thread();
  thread.initThread(suspendableRunnable(work), name);
  thread.start();
  return thread;
}

export function runSuspendably(task: Runnable): Suspendable {
  return callSuspendable(task, task.run);
}

/** Throws InterruptedException if the thread is interrupted before or during the wait. */
export function* waitInterruptibly(wait: Wait, message: string | null = null): Suspendable {
  const thread = currentThread();
  const isOver = (): boolean => thread.hasInterrupt || wait.isOver?.() === true;
  if (!thread.hasInterrupt && !isWaitOver(wait)) {
    noteThread({ kind: 'sleep', millis: wait.isOver || wait.until === undefined ? undefined : wait.until - now() });
    yield { until: wait.until, isOver };
  }
  if (Thread.interrupted()) throw new InterruptedException(message);
}

/** Reads a timeout in which 0 means none. */
export function deadlineOrNever(millis: bigint): number | undefined {
  if (millis < 0n) throw new IllegalArgumentException('timeout value is negative');
  return millis === 0n ? undefined : now() + Number(millis);
}

export function* sleep(millis: bigint): Suspendable {
  const until = deadlineOrNever(millis);
  if (until === undefined) yield* giveWay();
  yield* waitInterruptibly({ until: until ?? now() }, 'sleep interrupted');
}

/** Takes a millisecond, so that a loop that spins on another thread's result lets that thread's sleep end. */
function* giveWay(): Suspendable {
  yield { until: now() + 1 };
}
