// Threads take turns: each runs until it waits or ends, so a race comes out the same in every run.
// The main thread is JavaScript's own stack. Every other thread is a generator that is resumed from there.
import type { CallVariables, SavedStack } from '../core/call-stack';
import { stopRun } from './limits';
import { currentMachine, perRun, spendFuel, type ThreadEvent } from '../core/machine';
import type { Suspendable, Wait } from '../core/suspension';
import type { Thread } from './thread';

interface Worker {
  readonly thread: Thread;
  readonly steps: Suspendable;
  /** Absent while it may run. */
  wait?: Wait;
  calls: SavedStack;
  readonly variables: CallVariables;
  errand: unknown;
  /** It is running, or has blocked where it could not be suspended and is letting the others run. */
  isOnStack: boolean;
}

const MOST_THREADS = 2000;
/** About what a change of threads costs, so that threads that wake each other for ever run out of fuel. */
const FUEL_PER_SWITCH = 500;

export class Scheduler {
  private readonly workers = new Set<Worker>();
  private running: Worker | undefined;
  /** Stands for what the running work was started for. Whatever that work hands on inherits it. */
  errand: unknown;

  /** Undefined on the main thread. */
  get runningWorker(): Thread | undefined {
    return this.running?.thread;
  }

  get threads(): Thread[] {
    return Array.from(this.workers, (worker) => worker.thread);
  }

  /** The uptime at which a worker can next go on by itself, or Infinity. */
  get nextWakeTime(): number {
    let earliest = Infinity;
    for (const worker of this.workers) {
      if (!worker.isOnStack) earliest = Math.min(earliest, canGoOn(worker) ? now() : (worker.wait?.until ?? Infinity));
    }
    return earliest;
  }

  /** What the variables of the waiting threads refer to. */
  variables(): unknown[] {
    return [...this.workers].flatMap(({ variables }) => variables.map((read) => read()));
  }

  add(thread: Thread, steps: Suspendable): void {
    if (this.workers.size >= MOST_THREADS) stopRun('too-many-threads', MOST_THREADS);
    this.workers.add({ thread, steps, calls: [], variables: [], errand: this.errand, isOnStack: false });
    noteThread({ kind: 'thread', name: thread.name, change: 'start' });
  }

  /** Gives turns, in the order in which the threads started, until all wait. */
  runWorkers(): void {
    while (this.runEachWorkerOnce());
  }

  /** Returns whether any could run. */
  runEachWorkerOnce(): boolean {
    let hasRun = false;
    for (const worker of this.workers) {
      if (worker.isOnStack || !canGoOn(worker)) continue;
      this.resume(worker);
      hasRun = true;
    }
    return hasRun;
  }

  /** Runs work as the main thread, on top of a worker that has blocked where it could not be suspended. */
  runAsMain<Result>(work: () => Result): Result {
    const { stack } = currentMachine();
    const worker = this.running;
    const calls = stack.swap([]);
    const errand = this.swapErrand(undefined);
    this.running = undefined;
    const result = work();
    this.errand = errand;
    this.running = worker;
    stack.swap(calls);
    return result;
  }

  private resume(worker: Worker): void {
    spendFuel(FUEL_PER_SWITCH);
    const { stack } = currentMachine();
    const outer = this.running;
    const outerCalls = stack.swap(worker.calls);
    const outerErrand = this.swapErrand(worker.errand);
    const outerVariables = stack.variables;
    stack.variables = worker.variables;
    this.running = worker;
    worker.isOnStack = true;

    const step = worker.steps.next();
    if (step.done) this.end(worker);
    else worker.wait = step.value;

    worker.isOnStack = false;
    worker.variables.splice(stack.depth);
    stack.variables = outerVariables;
    this.running = outer;
    worker.calls = stack.swap(outerCalls);
    worker.errand = this.swapErrand(outerErrand);
  }

  private end(worker: Worker): void {
    this.workers.delete(worker);
    noteThread({ kind: 'thread', name: worker.thread.name, change: 'end' });
  }

  private swapErrand(next: unknown): unknown {
    const previous = this.errand;
    this.errand = next;
    return previous;
  }
}

export function noteThread(event: ThreadEvent): void {
  currentMachine().host.noteThread?.(event);
}

export function isWaitOver(wait: Wait): boolean {
  return (wait.until !== undefined && wait.until <= now()) || wait.isOver?.() === true;
}

function canGoOn({ wait }: Worker): boolean {
  return !wait || isWaitOver(wait);
}

/** In milliseconds of uptime. */
export function now(): number {
  return currentMachine().host.uptimeMillis();
}

export const scheduler = perRun(() => new Scheduler());
