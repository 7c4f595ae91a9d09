import { java, javaClass } from '../../../java/runtime/core/declare';
import { currentMachine, perRun } from '../../../java/runtime/core/machine';
import { libraryClass } from '../../../java/runtime/core/types';
import { arrayOf, type ObjectArray } from '../../../java/runtime/core/values';
import { longToInt } from '../../../java/runtime/lang/narrowing';
import { trace } from '../../system/trace';
import { AbstractCursor, BEFORE_FIRST, withoutTableName } from '../abstract-cursor';
import { cellAsBlob, cellAsDouble, cellAsLong, cellAsString, typeOfCell, type Cell } from '../cell';
import type { CursorWindow } from '../cursor-window';
import { StaleDataException } from '../exceptions';
import type { SQLiteDatabase } from './sqlite-database';
import type { SQLiteQuery } from './sqlite-query';

/** A refill keeps one of these parts for the rows before the one that is wanted. */
const PARTS_OF_WINDOW = 3;
/** Each may hold a full window, and an app that never closes its cursors must not keep them all alive. */
const MOST_CURSORS_LISTED = 20;

export interface CursorState {
  readonly id: number;
  readonly sql: string;
  readonly columns: readonly string[];
  readonly position: number;
  /** Undefined until the query has run. */
  readonly count: number | undefined;
  readonly windowStart: number;
  readonly windowSize: number;
}

/** The latest that have not been closed, oldest first. */
export const listedCursors = perRun(() => new Set<SQLiteCursor>());

/** Runs its query when a row or the count is first needed, and again for each row outside its window. */
@javaClass('public class android.database.sqlite.SQLiteCursor extends AbstractCursor')
export class SQLiteCursor extends AbstractCursor {
  private database!: SQLiteDatabase;
  private query!: SQLiteQuery;
  private columnNames!: ObjectArray<string>;
  private window: CursorWindow | null = null;
  private count: number | undefined;
  /** How many rows the first window held. */
  private capacity = 0;

  static over(database: SQLiteDatabase, query: SQLiteQuery): SQLiteCursor {
    const columnNames = arrayOf(libraryClass('java.lang.String'), [...query.columnNames]);
    const cursor: SQLiteCursor = Object.assign(new SQLiteCursor(), { database, query, columnNames });
    const listed = listedCursors().add(cursor);
    if (listed.size > MOST_CURSORS_LISTED) listed.delete([...listed][0]);
    return cursor;
  }

  get state(): CursorState {
    const { id, position, count, window, query } = this;
    const [windowStart, windowSize] = [window?.getStartPosition() ?? 0, window?.getNumRows() ?? 0];
    return { id, sql: query.sql, columns: query.columnNames, position, count, windowStart, windowSize };
  }

  @java('public SQLiteDatabase getDatabase()')
  getDatabase(): SQLiteDatabase {
    return this.database;
  }

  @java('public CursorWindow getWindow()')
  getWindow(): CursorWindow | null {
    return this.window;
  }

  @java('public int getCount()')
  getCount(): number {
    if (this.count === undefined) this.fillWindow(0);
    return this.count!;
  }

  override onMove(_oldPosition: number, newPosition: number): boolean {
    if (!this.window?.holds(newPosition)) this.fillWindow(newPosition);
    return true;
  }

  @java('public String[] getColumnNames()')
  getColumnNames(): ObjectArray<string> {
    return this.columnNames;
  }

  /** Unlike other cursors it minds the case, and of two columns with one name it finds the last. */
  override getColumnIndex(name: string | null): number {
    return this.columnNames.lastIndexOf(withoutTableName(name));
  }

  @java('public String getString(int column)')
  getString(column: number): string | null {
    return cellAsString(this.read(column));
  }

  @java('public short getShort(int column)')
  getShort(column: number): number {
    return Number(BigInt.asIntN(16, this.getLong(column)));
  }

  @java('public int getInt(int column)')
  getInt(column: number): number {
    return longToInt(this.getLong(column));
  }

  @java('public long getLong(int column)')
  getLong(column: number): bigint {
    return cellAsLong(this.read(column));
  }

  @java('public float getFloat(int column)')
  getFloat(column: number): number {
    return Math.fround(this.getDouble(column));
  }

  @java('public double getDouble(int column)')
  getDouble(column: number): number {
    return cellAsDouble(this.read(column));
  }

  override getBlob(column: number): Int8Array | null {
    return cellAsBlob(this.read(column));
  }

  /** A column that does not exist counts as NULL here. */
  override getType(column: number): number {
    return typeOfCell(this.currentWindow().find(this.position, column) ?? null);
  }

  @java('public boolean isNull(int column)')
  isNull(column: number): boolean {
    return this.getType(column) === SQLiteCursor.FIELD_TYPE_NULL;
  }

  override requery(): boolean {
    if (this.isClosed() || !this.database.isOpen()) return false;
    this.window = null;
    this.count = undefined;
    this.position = BEFORE_FIRST;
    return super.requery();
  }

  override close(): void {
    super.close();
    this.query.close();
    listedCursors().delete(this);
  }

  protected override letGo(): void {
    super.letGo();
    this.window = null;
  }

  private read(column: number): Cell {
    return this.currentWindow().read(this.position, column);
  }

  private currentWindow(): CursorWindow {
    this.checkPosition();
    if (this.window) return this.window;
    throw new StaleDataException(
      'Attempting to access a closed CursorWindow.' +
        'Most probable cause: cursor is deactivated prior to calling this method.',
    );
  }

  private fillWindow(required: number): void {
    currentMachine().fuel.refuseProbe();
    this.window = null;
    const countsAll = this.count === undefined;
    const start = Math.max(required - Math.floor(this.capacity / PARTS_OF_WINDOW), 0);
    const { window, rowsSeen } = this.query.fillWindow({ start, required, countsAll });
    this.window = window;
    this.count ??= rowsSeen;
    const size = window.getNumRows();
    if (countsAll) this.capacity = size;
    trace({ kind: 'cursor-fill', cursor: this.id, start: window.getStartPosition(), size, count: this.count });
  }
}
