// Java's call stack, kept beside JavaScript's, whose traces are slow to make and differ from browser to browser.

/** One line of a stack trace. Only the app's own code has any. */
export interface StackFrame {
  readonly className: string;
  readonly methodName: string;
  /** The file's path within the project. */
  readonly path: string;
  readonly line: number;
}

/** The calls of a thread that is not running. A new thread starts with `[]`. */
export type SavedStack = ArrayLike<number>;

/** For each call in progress that can be suspended, a function that gives what its variables refer to. */
export type CallVariables = (() => unknown[])[];

export const MAX_CALL_DEPTH = 12_000;
const MAX_TRACE_LENGTH = 1024;

export class CallStack {
  /** For each call in progress, outermost first, the site that it has reached. Compiled code writes these. */
  readonly reached = new Int32Array(MAX_CALL_DEPTH);
  /** Only a return lowers it. Whoever catches an exception sets it back, having seen where the exception arose. */
  depth = 0;
  /** Of the running thread. Compiled code writes these. */
  variables: CallVariables = [];
  /** What the numbers in `reached` stand for. */
  sites: readonly StackFrame[] = [];
  /** The first sites of the methods that may change something. */
  changingSites: ReadonlySet<number> = new Set();

  /** Innermost first. */
  capture(): StackFrame[] {
    const innermost = this.reached.subarray(Math.max(0, this.depth - MAX_TRACE_LENGTH), this.depth);
    return Array.from(innermost, (site) => this.sites[site]).reverse();
  }

  /** Changes threads: installs the calls of the next one, and returns those of the one that was running. */
  swap(next: SavedStack): SavedStack {
    const previous = this.reached.slice(0, this.depth);
    this.reached.set(next);
    this.depth = next.length;
    return previous;
  }
}
