import { java, javaClass } from '../core/declare';
import { stackDepth } from '../core/machine';
import { requireNonNull } from '../core/nulls';
import { block, callSuspendable, type Suspendable } from '../core/suspension';
import { toThrowable } from '../core/throwing';
import type { Reference } from '../core/values';
import type { BiConsumer, Consumer } from '../function/consumer';
import type { BiFunction, JavaFunction } from '../function/function';
import type { Supplier } from '../function/supplier';
import { JavaObject } from '../lang/object';
import type { Runnable } from '../lang/runnable';
import type { Throwable } from '../lang/throwable';
import { CancellationException, CompletionException, ExecutionException, TimeoutException } from './exceptions';
import type { Executor } from './executor';
import { GET, TIMED_GET } from './future';
import { runSuspendably, startWorker, suspendableRunnable, waitInterruptibly } from './thread';
import { deadlineOf, type TimeUnit } from './time-unit';

interface Outcome {
  readonly value: Reference;
  readonly error: Throwable | null;
}

/** The work of a stage, given the outcome of the one before it. With no result, its value is null. */
type Step = (outcome: Outcome) => Suspendable<Reference | void>;

const COMMON_POOL = {
  execute: (task: Runnable): void => void startWorker('ForkJoinPool.commonPool-worker-1', () => runSuspendably(task)),
} as Executor;

@javaClass('public class java.util.concurrent.CompletableFuture<T> implements Future<T>', { constructors: 'default' })
export class CompletableFuture extends JavaObject {
  private outcome: Outcome | undefined;
  private readonly followers: (() => Suspendable)[] = [];

  @java('public static <U> CompletableFuture<U> completedFuture(U value)')
  static completedFuture(value: Reference): CompletableFuture {
    const future = new CompletableFuture();
    future.complete(value);
    return future;
  }

  @java('public static <U> CompletableFuture<U> supplyAsync(Supplier<U> supplier)')
  @java('public static <U> CompletableFuture<U> supplyAsync(Supplier<U> supplier, Executor executor)')
  static supplyAsync(supplier: Supplier, executor = COMMON_POOL): CompletableFuture {
    return CompletableFuture.completedFuture(null).follow(() => callSuspendable(supplier, supplier.get), executor);
  }

  @java('public static CompletableFuture<Void> runAsync(Runnable action)')
  @java('public static CompletableFuture<Void> runAsync(Runnable action, Executor executor)')
  static runAsync(action: Runnable, executor = COMMON_POOL): CompletableFuture {
    return CompletableFuture.completedFuture(null).thenRun(action, executor);
  }

  @java('public <U> CompletableFuture<U> thenApply(Function<? super T, ? extends U> action)')
  thenApply(action: JavaFunction, executor?: Executor): CompletableFuture {
    return this.follow(
      onValue((value) => callSuspendable(action, action.apply, value)),
      executor,
    );
  }

  @java('public <U> CompletableFuture<U> thenApplyAsync(Function<? super T, ? extends U> action)')
  @java('public <U> CompletableFuture<U> thenApplyAsync(Function<? super T, ? extends U> action, Executor executor)')
  thenApplyAsync(action: JavaFunction, executor = COMMON_POOL): CompletableFuture {
    return this.thenApply(action, executor);
  }

  @java('public CompletableFuture<Void> thenAccept(Consumer<? super T> action)')
  thenAccept(action: Consumer, executor?: Executor): CompletableFuture {
    return this.follow(
      onValue((value) => callSuspendable(action, action.accept, value)),
      executor,
    );
  }

  @java('public CompletableFuture<Void> thenAcceptAsync(Consumer<? super T> action)')
  @java('public CompletableFuture<Void> thenAcceptAsync(Consumer<? super T> action, Executor executor)')
  thenAcceptAsync(action: Consumer, executor = COMMON_POOL): CompletableFuture {
    return this.thenAccept(action, executor);
  }

  @java('public CompletableFuture<Void> thenRun(Runnable action)')
  thenRun(action: Runnable, executor?: Executor): CompletableFuture {
    return this.follow(
      onValue(() => runSuspendably(action)),
      executor,
    );
  }

  @java('public CompletableFuture<Void> thenRunAsync(Runnable action)')
  @java('public CompletableFuture<Void> thenRunAsync(Runnable action, Executor executor)')
  thenRunAsync(action: Runnable, executor = COMMON_POOL): CompletableFuture {
    return this.thenRun(action, executor);
  }

  @java('public <U> CompletableFuture<U> handle(BiFunction<? super T, Throwable, ? extends U> action)')
  handle(action: BiFunction): CompletableFuture {
    return this.follow(({ value, error }) => callSuspendable(action, action.apply, value, error));
  }

  @java('public CompletableFuture<T> exceptionally(Function<Throwable, ? extends T> action)')
  exceptionally(action: JavaFunction): CompletableFuture {
    return this.follow(function* ({ value, error }) {
      return error ? yield* callSuspendable(action, action.apply, error) : value;
    });
  }

  @java('public CompletableFuture<T> whenComplete(BiConsumer<? super T, ? super Throwable> action)')
  whenComplete(action: BiConsumer): CompletableFuture {
    return this.follow(function* ({ value, error }) {
      yield* callSuspendable(action, action.accept, value, error);
      if (error) throw error;
      return value;
    });
  }

  @java('public boolean complete(T value)')
  complete(value: Reference): boolean {
    return block(this.settle({ value, error: null }));
  }

  @java('public boolean completeExceptionally(Throwable error)')
  completeExceptionally(error: Throwable | null): boolean {
    return block(this.settle({ value: null, error: requireNonNull(error) }));
  }

  @java('public boolean cancel(boolean mayInterruptIfRunning)')
  cancel(): boolean {
    return this.completeExceptionally(new CancellationException()) || this.isCancelled();
  }

  @java('public boolean isCancelled()')
  isCancelled(): boolean {
    return this.outcome?.error instanceof CancellationException;
  }

  @java('public boolean isCompletedExceptionally()')
  isCompletedExceptionally(): boolean {
    return Boolean(this.outcome?.error);
  }

  @java('public boolean isDone()')
  isDone(): boolean {
    return this.outcome !== undefined;
  }

  @java('public T getNow(T valueIfAbsent)')
  getNow(valueIfAbsent: Reference): Reference {
    if (!this.outcome) return valueIfAbsent;
    const { value, error } = this.outcome;
    if (error) throw this.isCancelled() ? error : wrapped(error);
    return value;
  }

  @java('public T join()', { suspendable: CompletableFuture.prototype.awaitEnd })
  join(): Reference {
    return block(this.awaitEnd());
  }

  @java(`public ${GET.replace('V', 'T')}`, { suspendable: CompletableFuture.prototype.awaitValue })
  get(): Reference {
    return block(this.awaitValue());
  }

  @java(`public ${TIMED_GET.replace('V', 'T')}`, { suspendable: CompletableFuture.prototype.awaitValue })
  getWithin(timeout: bigint, unit: TimeUnit): Reference {
    return block(this.awaitValue(timeout, unit));
  }

  private *awaitEnd(): Suspendable<Reference> {
    if (!this.isDone()) yield { isOver: () => this.isDone() };
    return this.getNow(null);
  }

  private *awaitValue(timeout?: bigint, unit?: TimeUnit): Suspendable<Reference> {
    if (!this.isDone()) yield* waitInterruptibly({ until: deadlineOf(timeout, unit), isOver: () => this.isDone() });
    if (!this.outcome) throw new TimeoutException();
    const { error } = this.outcome;
    if (!error || this.isCancelled()) return this.getNow(null);
    const cause = wrapped(error).getCause() ?? error;
    throw new ExecutionException(cause.toString(), cause);
  }

  /** With no executor, the step runs on the thread that completes this future, or at once if it is complete. */
  private follow(step: Step, executor?: Executor): CompletableFuture {
    const next = new CompletableFuture();
    const run = (): Suspendable => next.settleBy(step, this.outcome!);
    function* start(): Suspendable {
      if (executor === undefined) yield* run();
      else executor.execute(suspendableRunnable(run));
    }
    if (this.isDone()) block(start());
    else this.followers.push(start);
    return next;
  }

  private *settleBy(step: Step, previous: Outcome): Suspendable {
    const depth = stackDepth();
    let outcome: Outcome;
    try {
      outcome = { value: (yield* step(previous)) ?? null, error: null };
    } catch (caught) {
      outcome = { value: null, error: wrapped(toThrowable(caught, depth)) };
    }
    yield* this.settle(outcome);
  }

  private *settle(outcome: Outcome): Suspendable<boolean> {
    if (this.isDone()) return false;
    this.outcome = outcome;
    for (const start of this.followers.splice(0).reverse()) yield* start();
    return true;
  }
}

/** A step that a failure passes by. */
function onValue(work: (value: Reference) => Suspendable<Reference | void>): Step {
  return ({ value, error }) => {
    if (error) throw error;
    return work(value);
  };
}

function wrapped(error: Throwable): Throwable {
  return error instanceof CompletionException ? error : new CompletionException(error.toString(), error);
}
