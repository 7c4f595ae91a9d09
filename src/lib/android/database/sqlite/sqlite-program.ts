import { java, javaClass } from '../../../java/runtime/core/declare';
import { requireReceiver } from '../../../java/runtime/core/nulls';
import { IllegalArgumentException } from '../../../java/runtime/lang/exceptions';
import type { Cell } from '../cell';
import type { CompiledSql } from '../engine/compiled-sql';
import type { Connection } from '../engine/connection';
import { SQLiteClosable } from './sqlite-closable';

export type TextArguments = readonly (string | null)[] | null;

const TRANSACTION_COMMAND = /^(?:BEG|COM|END|ROL(?!.*\sTO\s))/i;

/** A piece of SQL with the values for its question marks. */
@javaClass('public abstract class android.database.sqlite.SQLiteProgram extends SQLiteClosable')
export abstract class SQLiteProgram extends SQLiteClosable {
  sql = '';
  columnNames: readonly string[] = [];
  protected connection!: Connection;
  private values: Cell[] = [];
  private controlsTransaction = false;

  /** Compiles the SQL, so that a mistake in it throws at once. */
  prepare(connection: Connection, sql: string | null, values: readonly Cell[] = []): this {
    this.connection = connection;
    this.sql = requireReceiver(sql, 'java.lang.String java.lang.String.trim()').trim();
    this.controlsTransaction = TRANSACTION_COMMAND.test(this.sql);
    const { parameterCount, columnNames } = connection.describe(this.sql);
    if (values.length > parameterCount) {
      throw new IllegalArgumentException(
        `Too many bind arguments.  ${values.length} arguments were provided ` +
          `but the statement needs ${parameterCount} arguments.`,
      );
    }
    this.columnNames = columnNames;
    this.values = Array.from({ length: parameterCount }, (_, index) => values[index] ?? null);
    return this;
  }

  @java('public void bindNull(int index)')
  @java('public void bindLong(int index, long value)')
  @java('public void bindDouble(int index, double value)')
  bind(index: number, value: Cell = null): void {
    if (index < 1 || index > this.values.length) {
      throw new IllegalArgumentException(
        `Cannot bind argument at index ${index} because the index is out of range.  ` +
          `The statement has ${this.values.length} parameters.`,
      );
    }
    this.values[index - 1] = value;
  }

  @java('public void bindString(int index, String value)')
  @java('public void bindBlob(int index, byte[] value)')
  bindObject(index: number, value: string | Int8Array | null): void {
    if (value === null) throw new IllegalArgumentException(`the bind value at index ${index} is null`);
    this.bind(index, value);
  }

  /** The last comes first, which decides the index that an error names. */
  @java('public void bindAllArgsAsStrings(String[] bindArgs)')
  bindAllArgsAsStrings(texts: TextArguments): void {
    for (let index = texts?.length ?? 0; index > 0; index--) this.bindObject(index, texts![index - 1]);
  }

  @java('public void clearBindings()')
  clearBindings(): void {
    this.values.fill(null);
  }

  override toString(): string {
    return `SQLiteProgram: ${this.sql}`;
  }

  /** `work` steps through the statement, and returns how many rows it read or changed. */
  protected run(work: (compiled: CompiledSql) => number): void {
    this.checkNotClosed();
    if (this.controlsTransaction) this.controlTransaction();
    else this.connection.run(this.sql, this.values, work);
  }

  /** BEGIN, COMMIT and ROLLBACK as SQL do what the database's own methods do. */
  private controlTransaction(): void {
    if (/^B/i.test(this.sql)) return this.connection.beginTransaction();
    if (!/^R/i.test(this.sql)) this.connection.markTransactionSuccessful();
    this.connection.endTransaction();
  }
}
