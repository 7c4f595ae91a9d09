import { java, javaClass } from '../../java/runtime/core/declare';
import { IllegalStateException } from '../../java/runtime/lang/exceptions';
import { JavaObject } from '../../java/runtime/lang/object';
import type { Cell } from './cell';
import type { CompiledSql } from './engine/compiled-sql';
import { payForRow } from './engine/meter';
import { SQLiteBlobTooBigException } from './sqlite/exceptions';

const WINDOW_BYTES = 2048 * 1024;
/** Each value has a slot of this size. Text and blobs take their own bytes as well. */
const SLOT_BYTES = 16;
const ALIGNMENT = 4;

export interface FillRequest {
  /** The first row that is wanted. */
  readonly start: number;
  /** The row that must be in the window afterwards, even if those before it have to go. */
  readonly required: number;
  /** Whether to go on to the end once the window is full, only to count. */
  readonly countsAll: boolean;
}

/** The stretch of a query's rows that a cursor has in memory. */
@javaClass('public class android.database.CursorWindow')
export class CursorWindow extends JavaObject {
  private start = 0;
  private rows: Cell[][] = [];
  private usedBytes = 0;

  @java('public int getStartPosition()')
  getStartPosition(): number {
    return this.start;
  }

  @java('public int getNumRows()')
  getNumRows(): number {
    return this.rows.length;
  }

  holds(position: number): boolean {
    return position >= this.start && position < this.start + this.rows.length;
  }

  find(position: number, column: number): Cell | undefined {
    return this.rows[position - this.start]?.[column];
  }

  read(position: number, column: number): Cell {
    const cell = this.find(position, column);
    if (cell !== undefined) return cell;
    throw new IllegalStateException(
      `Couldn't read row ${position - this.start}, col ${column} from CursorWindow.  ` +
        'Make sure the Cursor is initialized correctly before accessing data from it.',
    );
  }

  /** Runs a query from its first row, which is the only way that SQLite has. Returns how many rows it went through. */
  fill(query: CompiledSql, { start, required, countsAll }: FillRequest): number {
    this.restartAt(start);
    let seen = 0;
    let isFull = false;
    while ((countsAll || !isFull) && query.step()) {
      payForRow();
      const position = seen++;
      if (position < start || isFull || this.add(query)) continue;
      if (position <= required) this.restartAt(position);
      isFull = position > required || !this.add(query);
    }
    if (seen === 0 || this.rows.length > 0) return seen;
    throw new SQLiteBlobTooBigException(
      `Row too big to fit into CursorWindow requiredPos=${required}, totalRows=${seen}`,
    );
  }

  private restartAt(position: number): void {
    this.start = position;
    this.rows = [];
    this.usedBytes = 0;
  }

  /** Returns whether the query's current row fitted. */
  private add(query: CompiledSql): boolean {
    let bytes = this.usedBytes;
    for (let column = 0; column < query.columnNames.length; column++) {
      bytes += SLOT_BYTES + Math.ceil(query.byteLength(column) / ALIGNMENT) * ALIGNMENT;
    }
    if (bytes > WINDOW_BYTES) return false;
    this.usedBytes = bytes;
    this.rows.push(query.row());
    return true;
  }
}
