import { constant, java } from '../../../java/runtime/core/declare';
import type { ObjectArray, Reference } from '../../../java/runtime/core/values';
import { IllegalArgumentException } from '../../../java/runtime/lang/exceptions';
import { systemLog } from '../../system/trace';
import type { ContentValues } from '../content-values';
import type { Connection } from '../engine/connection';
import { SQLException } from '../exceptions';
import { boundCellOf } from '../java-values';
import { deleteSql, insertSql, updateSql, type Clause } from './sql-text';
import { SQLiteClosable } from './sqlite-closable';
import type { TextArguments } from './sqlite-program';
import { NO_ROW, SQLiteStatement } from './sqlite-statement';

type Row = ContentValues | null;

/** The lower layer of SQLiteDatabase: the statements that write. */
export abstract class DatabaseStatements extends SQLiteClosable {
  @constant static readonly CONFLICT_NONE = 0;
  @constant static readonly CONFLICT_ROLLBACK = 1;
  @constant static readonly CONFLICT_ABORT = 2;
  @constant static readonly CONFLICT_FAIL = 3;
  @constant static readonly CONFLICT_IGNORE = 4;
  @constant static readonly CONFLICT_REPLACE = 5;

  /** Throws once the database is closed. */
  protected abstract get connection(): Connection;

  @java('public SQLiteStatement compileStatement(String sql)')
  compileStatement(sql: string | null, values: readonly Reference[] = []): SQLiteStatement {
    return new SQLiteStatement().prepare(this.connection, sql, values.map(boundCellOf));
  }

  @java('public void execSQL(String sql)')
  @java('public void execSQL(String sql, Object[] bindArgs)')
  execSQL(sql: string | null, values: ObjectArray | null = []): void {
    if (!values) throw new IllegalArgumentException('Empty bindArgs');
    this.compileStatement(sql, values).execute();
  }

  @java('public long insert(String table, String nullColumnHack, ContentValues values)')
  insert(table: Clause, nullColumn: Clause, row: Row): bigint {
    return loggingFailure(row, () => this.insertWithOnConflict(table, nullColumn, row));
  }

  @java('public long replace(String table, String nullColumnHack, ContentValues values)')
  replace(table: Clause, nullColumn: Clause, row: Row): bigint {
    return loggingFailure(row, () => this.replaceOrThrow(table, nullColumn, row));
  }

  @java('public long replaceOrThrow(String table, String nullColumnHack, ContentValues values)')
  replaceOrThrow(table: Clause, nullColumn: Clause, row: Row): bigint {
    return this.insertWithOnConflict(table, nullColumn, row, DatabaseStatements.CONFLICT_REPLACE);
  }

  @java('public long insertOrThrow(String table, String nullColumnHack, ContentValues values)')
  @java('public long insertWithOnConflict(String table, String nullColumnHack, ContentValues values, int conflict)')
  insertWithOnConflict(
    table: Clause,
    nullColumn: Clause,
    row: Row,
    conflict = DatabaseStatements.CONFLICT_NONE,
  ): bigint {
    const { columns, values } = split(row);
    return this.compileStatement(insertSql(table, columns, nullColumn, conflict), values).executeInsert();
  }

  @java('public int update(String table, ContentValues values, String whereClause, String[] whereArgs)')
  @java(
    'public int updateWithOnConflict(String table, ContentValues values, String whereClause, String[] whereArgs, int conflict)',
  )
  update(
    table: Clause,
    row: Row,
    where: Clause,
    texts: TextArguments,
    conflict = DatabaseStatements.CONFLICT_NONE,
  ): number {
    const { columns, values } = split(row);
    if (columns.length === 0) throw new IllegalArgumentException('Empty values');
    const sql = updateSql(table, columns, where, conflict);
    return this.compileStatement(sql, [...values, ...(texts ?? [])]).executeUpdateDelete();
  }

  @java('public int delete(String table, String whereClause, String[] whereArgs)')
  delete(table: Clause, where: Clause, texts: TextArguments): number {
    return this.compileStatement(deleteSql(table, where), texts ?? []).executeUpdateDelete();
  }
}

function split(row: Row): { columns: Clause[]; values: Reference[] } {
  const entries = row?.entries ?? [];
  return { columns: entries.map(([column]) => column), values: entries.map(([, value]) => value) };
}

/** Logcat is the only place where the reason shows. */
function loggingFailure(row: Row, insert: () => bigint): bigint {
  try {
    return insert();
  } catch (error) {
    if (!(error instanceof SQLException)) throw error;
    systemLog('E', 'SQLiteDatabase', `Error inserting ${row}\n${error}`);
    return NO_ROW;
  }
}
