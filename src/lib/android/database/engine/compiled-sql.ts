import type { BindParams, Database, Statement } from 'sql.js';
import type { Cell } from '../cell';
import { NO_ERROR, sqliteException } from '../sqlite/exceptions';
import { adaptSql, adaptMessage } from './dialect';
import { pointerOf, sqlite, type Pointer } from './library';
import { checkFuel } from './meter';

const [INTEGER, REAL, TEXT, BLOB] = [1, 2, 3, 4];

interface NativeError extends Error {
  readonly code: string;
  readonly errcode: number;
}

/** A statement that SQLite has compiled. Its errors come out as Android's exceptions. */
export class CompiledSql {
  readonly parameterCount: number;
  readonly columnNames: readonly string[];
  private readonly native = sqlite();
  private readonly statement: Statement | undefined;
  private readonly pointer: Pointer;

  constructor(
    database: Database,
    readonly sql: string,
  ) {
    this.statement = this.compile(database);
    this.pointer = this.statement ? pointerOf(this.statement) : 0;
    this.columnNames = this.statement?.getColumnNames() ?? [];
    this.parameterCount = this.statement ? this.countParameters() : 0;
  }

  bind(values: readonly Cell[]): void {
    this.statement?.bind(values as BindParams);
    // sql.js takes 2.0 for an INTEGER.
    for (let index = 0; index < values.length; index++) {
      const value = values[index];
      if (typeof value === 'number') this.native._sqlite3_bind_double(this.pointer, index + 1, value);
    }
  }

  /** Returns whether there is a row. */
  step(): boolean {
    if (!this.statement) throw sqliteException('not an error', NO_ERROR);
    try {
      return this.statement.step();
    } catch (error) {
      checkFuel();
      throw this.translate(error);
    }
  }

  reset(): void {
    this.statement?.reset();
  }

  free(): void {
    this.statement?.free();
  }

  row(): Cell[] {
    return this.columnNames.map((_, column) => this.cell(column));
  }

  cell(column: number): Cell {
    const type = this.native._sqlite3_column_type(this.pointer, column);
    if (type === BLOB) return new Int8Array(this.statement!.get()[column] as Uint8Array);
    if (type !== INTEGER && type !== REAL) return this.text(column);
    const value = this.native._sqlite3_column_double(this.pointer, column);
    if (type === REAL) return value;
    return BigInt(Number.isSafeInteger(value) ? value : this.text(column)!);
  }

  /** Any value, as SQLite would cast it. */
  text(column: number): string | null {
    const text = this.native._sqlite3_column_text(this.pointer, column);
    if (text === 0) return null;
    return this.native.UTF8ToString(text, this.native._sqlite3_column_bytes(this.pointer, column), true);
  }

  /** The length of a blob, or of text with the zero that ends it. Other values count as nothing. */
  byteLength(column: number): number {
    const type = this.native._sqlite3_column_type(this.pointer, column);
    if (type !== TEXT && type !== BLOB) return 0;
    return this.native._sqlite3_column_bytes(this.pointer, column) + (type === TEXT ? 1 : 0);
  }

  /** Blank SQL compiles to nothing, which fails only when it is run. */
  private compile(database: Database): Statement | undefined {
    try {
      return database.prepare(adaptSql(this.sql));
    } catch (error) {
      if (typeof error === 'string') return undefined;
      checkFuel();
      throw this.translate(error, `, while compiling: ${this.sql}`);
    }
  }

  /** sql.js has no call for this, but SQLite refuses to bind past the last. */
  private countParameters(): number {
    let count = 0;
    while (this.native._sqlite3_bind_double(this.pointer, count + 1, 0) === NO_ERROR.number) count++;
    return count;
  }

  private translate(error: unknown, detail?: string): unknown {
    if (!(error instanceof Error && 'errcode' in error)) return error;
    const { message, code, errcode } = error as NativeError;
    return sqliteException(adaptMessage(message, this.sql), { name: code, number: errcode }, detail);
  }
}
