// What databases and cursors add to a run's trace. All of it is plain data.

export interface Work {
  readonly database: string;
  /** Measured real time, if the host offers a clock. It is the one thing in a trace that differs between runs. */
  readonly millis: number | undefined;
}

export interface DatabaseEvents {
  /** A statement ran. A query runs, and so has an event, each time that its cursor fills a window. */
  sql: Work & {
    readonly sql: string;
    /** As SQL literals. */
    readonly values: readonly string[];
    /** How many it changed or, for a query, stepped through. */
    readonly rows: number;
    /** How many more a query stepped over, to reach its OFFSET. */
    readonly skipped: number;
    /** Inside a transaction, all repeats of a statement share one event, which has no values and no time. */
    readonly times: number;
    readonly error?: string;
  };
  /** An outermost transaction ended. Its time includes the app's own work. */
  transaction: Work & { readonly isCommitted: boolean };
  /** A cursor's window now holds `size` rows from `start` on. `count` is that of the whole result. */
  'cursor-fill': { readonly cursor: number; readonly start: number; readonly size: number; readonly count: number };
  /** Only the first moves that a cursor makes at one instant are traced. */
  'cursor-move': { readonly cursor: number; readonly position: number };
}
