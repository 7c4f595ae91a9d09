// The state of one running Java program. Library classes are shared by all runs, so they keep none of their own.
import { CallStack, type StackFrame } from './call-stack';
import { Fuel } from './fuel';
import { LineWatcher } from './line-watcher';
import { linkLibrary } from './link';
import type { Program } from './program';
import type { Wait } from './suspension';

/** What a program needs from the world around it. The device provides it. */
export interface Host {
  print(stream: 'out' | 'err', text: string): void;
  /** The virtual clock's calendar time. */
  currentTimeMillis(): number;
  /** Milliseconds on the virtual clock since the device started. */
  uptimeMillis(): number;
  /** Returns when the wait is over, having let other threads run. */
  block(wait: Wait): void;
  /** Tells the learner that a purely cosmetic call was accepted and changes nothing here. */
  noEffect(what: string): void;
  /** Hears what threads do, for a trace. */
  noteThread?(event: ThreadEvent): void;
  /** A real clock, if there is one. It serves only to stop work that takes far longer than its fuel suggests. */
  realTimeMillis?(): number;
}

/** A `sleep` is of the running thread. With no `millis`, it waits for another. */
export type ThreadEvent =
  | { readonly kind: 'thread'; readonly name: string; readonly change: 'start' | 'end' }
  | { readonly kind: 'sleep'; readonly millis?: number };

export type { StackFrame };

let current: Machine | undefined;

export class Machine {
  readonly stack = new CallStack();
  readonly fuel: Fuel;
  readonly lineWatcher = new LineWatcher();
  /** Set by `loadProgram`. */
  program: Program | undefined;
  private readonly locals = new Map<() => unknown, unknown>();
  private lastIdentityHash = 0x1b6d3586;

  constructor(readonly host: Host) {
    this.fuel = new Fuel(host);
    linkLibrary();
  }

  /** Makes this the machine that library code sees while `work` runs. */
  enter<Result>(work: () => Result): Result {
    const outer = current;
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    current = this;
    try {
      return work();
    } finally {
      current = outer;
    }
  }

  local<Value>(create: () => Value): Value {
    if (!this.locals.has(create)) this.locals.set(create, create());
    return this.locals.get(create) as Value;
  }

  /** All that the library keeps for this run. */
  libraryState(): unknown[] {
    return [...this.locals.values()];
  }

  /** Looks random and is the same in every run. */
  nextIdentityHash(): number {
    this.fuel.refuseProbe();
    this.lastIdentityHash = (Math.imul(this.lastIdentityHash, 1103515245) + 12345) & 0x7fffffff;
    return this.lastIdentityHash >>> 3;
  }
}

export function currentMachine(): Machine {
  if (!current) throw new Error('Java code can only run inside Machine.enter().');
  return current;
}

/** What a mutable static field is to a library class: each run gets its own value, made on first use. */
export function perRun<Value>(create: () => Value): () => Value {
  return () => currentMachine().local(create);
}

/** The app's calls in progress on the running thread, innermost first. Empty outside a run. */
export function captureStack(): StackFrame[] {
  return current?.stack.capture() ?? [];
}

/** To be read before a `try` around app code, and passed to `toThrowable`. */
export function stackDepth(): number {
  return currentMachine().stack.depth;
}

/** For library loops whose length the app decides. A unit is a few nanoseconds of work. */
export function spendFuel(units = 1): void {
  current?.fuel.spend(units);
}

export function spendFuelOnMemory(bytes: number): void {
  current?.fuel.spendOnMemory(bytes);
}

export function noteUnpaidText(length: number): void {
  if (current) current.fuel.unpaidText = length;
}

export function payForText(length: number): void {
  current?.fuel.spendOnText(length);
}
