import { java, javaClass } from '../../../java/runtime/core/declare';
import { cellAsLong, type Cell } from '../cell';
import type { CompiledSql } from '../engine/compiled-sql';
import { misuse, SQLiteDoneException } from './exceptions';
import { SQLiteProgram } from './sqlite-program';

export const NO_ROW = -1n;
const CHANGES_ROWS = /^(?:INS|UPD|REP|DEL|WIT)/i;

@javaClass('public final class android.database.sqlite.SQLiteStatement extends SQLiteProgram')
export class SQLiteStatement extends SQLiteProgram {
  @java('public void execute()')
  execute(): void {
    this.executeUpdateDelete();
  }

  @java('public int executeUpdateDelete()')
  executeUpdateDelete(): number {
    let changedRows = 0;
    this.run((compiled) => {
      if (compiled.step())
        throw misuse('Queries can be performed using SQLiteDatabase query or rawQuery methods only.');
      changedRows = CHANGES_ROWS.test(this.sql) ? this.connection.changedRows : 0;
      return changedRows;
    });
    return changedRows;
  }

  @java('public long executeInsert()')
  executeInsert(): bigint {
    return this.executeUpdateDelete() > 0 ? this.connection.lastInsertedId : NO_ROW;
  }

  @java('public long simpleQueryForLong()')
  simpleQueryForLong(): bigint {
    const cell = this.readFirst((compiled) => compiled.cell(0));
    // SQLite converts here, and unlike a cursor it knows only decimal text.
    return cellAsLong(typeof cell === 'string' ? cell.replace(/^(\s*[+-]?)0+/, '$1') : cell);
  }

  @java('public String simpleQueryForString()')
  simpleQueryForString(): string | null {
    return this.readFirst((compiled) => compiled.text(0));
  }

  private readFirst<Value extends Cell>(read: (compiled: CompiledSql) => Value): Value | null {
    let value: Value | null = null;
    this.run((compiled) => {
      if (!compiled.step()) throw new SQLiteDoneException();
      value = read(compiled);
      return 1;
    });
    return value;
  }
}
