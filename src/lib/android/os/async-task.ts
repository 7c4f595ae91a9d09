import { java, javaClass, constant } from '../../java/runtime/core/declare';
import { perRun, stackDepth } from '../../java/runtime/core/machine';
import { block, callSuspendable, type Suspendable } from '../../java/runtime/core/suspension';
import { toThrowable } from '../../java/runtime/core/throwing';
import type { ObjectArray, Reference } from '../../java/runtime/core/values';
import { Enum } from '../../java/runtime/lang/enum';
import { IllegalStateException, RuntimeException } from '../../java/runtime/lang/exceptions';
import { JavaObject } from '../../java/runtime/lang/object';
import { lambda } from '../../java/runtime/core/lambda';
import type { Runnable } from '../../java/runtime/lang/runnable';
import type { Throwable } from '../../java/runtime/lang/throwable';
import { Executor, ThreadFactory } from '../../java/runtime/threads/executor';
import { FutureTask } from '../../java/runtime/threads/future';
import { runSuspendably, suspendableRunnable, Thread } from '../../java/runtime/threads/thread';
import { ThreadPool } from '../../java/runtime/threads/thread-pool';
import type { TimeUnit } from '../../java/runtime/threads/time-unit';
import { postToMain } from '../system/main-thread';
import { tracedPost } from '../system/post-tracing';

const MOST_PARALLEL_TASKS = 20;

@javaClass('public enum android.os.AsyncTask$Status')
export class TaskStatus extends Enum {
  @constant static readonly PENDING = new TaskStatus('PENDING', 0);
  @constant static readonly RUNNING = new TaskStatus('RUNNING', 1);
  @constant static readonly FINISHED = new TaskStatus('FINISHED', 2);
}

const pools = perRun(() => {
  let threadCount = 0;
  const factory = lambda(ThreadFactory, 'newThread', (work) => {
    const thread = new Thread();
    thread.initThread(work, `AsyncTask #${++threadCount}`);
    return thread;
  });
  return {
    serial: new ThreadPool({ coreSize: 1, maximumSize: 1, factory }),
    parallel: new ThreadPool({ coreSize: 1, maximumSize: MOST_PARALLEL_TASKS, factory }),
  };
});

@javaClass('public abstract class android.os.AsyncTask<Params, Progress, Result>', {
  constructors: 'default',
  abstract: { doInBackground: 'protected abstract Result doInBackground(Params... params)' },
})
export abstract class AsyncTask extends JavaObject {
  @java('public static final Executor SERIAL_EXECUTOR')
  static readonly SERIAL_EXECUTOR = lambda(Executor, 'execute', (task) => pools().serial.execute(task));

  @java('public static final Executor THREAD_POOL_EXECUTOR')
  static readonly THREAD_POOL_EXECUTOR = lambda(Executor, 'execute', (task) => pools().parallel.execute(task));

  private status = TaskStatus.PENDING;
  private parameters: ObjectArray = [];
  private hasBegun = false;
  private wasCancelled = false;
  private failure: Throwable | undefined;
  private readonly future = new FutureTask(() => this.work());

  abstract doInBackground(parameters: ObjectArray): Reference;

  @java('protected void onPreExecute()')
  onPreExecute(): void {}

  @java('protected void onProgressUpdate(Progress... values)')
  onProgressUpdate(_values: ObjectArray): void {}

  @java('protected void onPostExecute(Result result)')
  onPostExecute(_result: Reference): void {}

  @java('protected void onCancelled(Result result)')
  onCancelledWithResult(_result: Reference): void {
    this.onCancelled();
  }

  @java('protected void onCancelled()')
  onCancelled(): void {}

  @java('public static void execute(Runnable task)')
  static executeRunnable(task: Runnable): void {
    AsyncTask.SERIAL_EXECUTOR.execute(task);
  }

  @java('public final AsyncTask<Params, Progress, Result> execute(Params... params)')
  execute(parameters: ObjectArray): AsyncTask {
    return this.executeOnExecutor(AsyncTask.SERIAL_EXECUTOR, parameters);
  }

  @java('public final AsyncTask<Params, Progress, Result> executeOnExecutor(Executor executor, Params... params)')
  executeOnExecutor(executor: Executor, parameters: ObjectArray): AsyncTask {
    if (this.status === TaskStatus.RUNNING) {
      throw new IllegalStateException('Cannot execute task: the task is already running.');
    }
    if (this.status === TaskStatus.FINISHED) {
      throw new IllegalStateException(
        'Cannot execute task: the task has already been executed (a task can be executed only once)',
      );
    }
    this.status = TaskStatus.RUNNING;
    this.onPreExecute();
    this.parameters = parameters;
    executor.execute(suspendableRunnable(() => this.runAndReportFailure()));
    return this;
  }

  @java('protected final void publishProgress(Progress... values)')
  publishProgress(values: ObjectArray): void {
    if (!this.wasCancelled) postToMain(tracedPost('onProgressUpdate', () => this.onProgressUpdate(values)));
  }

  @java('public final boolean cancel(boolean mayInterruptIfRunning)')
  cancel(mayInterrupt: boolean): boolean {
    this.wasCancelled = true;
    const hasStopped = this.future.cancel(mayInterrupt);
    if (hasStopped && !this.hasBegun) this.deliver(null);
    return hasStopped;
  }

  @java('public final boolean isCancelled()')
  isCancelled(): boolean {
    return this.wasCancelled;
  }

  @java('public final AsyncTask.Status getStatus()')
  getStatus(): TaskStatus {
    return this.status;
  }

  @java('public final Result get() throws InterruptedException, ExecutionException', {
    suspendable: AsyncTask.prototype.awaitResult,
  })
  @java(
    'public final Result get(long timeout, TimeUnit unit) ' +
      'throws InterruptedException, ExecutionException, TimeoutException',
  )
  get(timeout?: bigint, unit?: TimeUnit): Reference {
    return block(this.awaitResult(timeout, unit));
  }

  private awaitResult(timeout?: bigint, unit?: TimeUnit): Suspendable<Reference> {
    return this.future.awaitValue(timeout, unit);
  }

  private *runAndReportFailure(): Suspendable {
    yield* runSuspendably(this.future);
    if (this.failure && !this.future.isCancelled()) {
      throw new RuntimeException('An error occurred while executing doInBackground()', this.failure);
    }
  }

  private *work(): Suspendable<Reference> {
    const depth = stackDepth();
    let result: Reference = null;
    this.hasBegun = true;
    try {
      result = yield* callSuspendable(this, this.doInBackground, this.parameters);
      return result;
    } catch (caught) {
      this.failure = toThrowable(caught, depth);
      this.wasCancelled = true;
      throw this.failure;
    } finally {
      this.deliver(result);
    }
  }

  private deliver(result: Reference): void {
    const finish = (): void => {
      if (this.wasCancelled) this.onCancelledWithResult(result);
      else this.onPostExecute(result);
      this.status = TaskStatus.FINISHED;
    };
    postToMain(tracedPost('onPostExecute', finish));
  }
}
