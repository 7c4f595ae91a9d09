// The databases and cursors that a run has open, for the X-ray to look at.
import { perRun } from '../../java/runtime/core/machine';

export interface RawRows {
  readonly columns: readonly string[];
  /** At most as many as were asked for, of `count` in all. */
  readonly rows: readonly (readonly unknown[])[];
  readonly count: number;
}

export interface InspectableDatabase {
  readonly name: string;
  /** Runs one statement and leaves nothing in the trace or the log. It throws what SQLite has against it. */
  inspect(sql: string, mostRows: number): RawRows;
}

export interface CursorState {
  readonly sql: string;
  /** Absent until its query has run. */
  readonly count?: number;
  readonly position: number;
  readonly window: { readonly start: number; readonly size: number };
}

export interface InspectableCursor {
  /** Reads fields, and runs no query. */
  inspect(): CursorState;
}

const MOST_CURSORS = 20;

export class Databases {
  /** By name. One that the app has closed stays, as its file would. */
  readonly files = new Map<string, InspectableDatabase>();
  /** The latest that are open, each with a number of its own. */
  readonly cursors = new Map<InspectableCursor, number>();
  private cursorCount = 0;

  addCursor(cursor: InspectableCursor): void {
    this.cursors.set(cursor, ++this.cursorCount);
    if (this.cursors.size > MOST_CURSORS) this.cursors.delete(this.cursors.keys().next().value!);
  }
}

export const databases = perRun(() => new Databases());
