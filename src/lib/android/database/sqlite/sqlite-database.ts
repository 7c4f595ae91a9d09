import { java, javaClass } from '../../../java/runtime/core/declare';
import { notSimulated } from '../../../java/runtime/core/halt';
import { IllegalStateException } from '../../../java/runtime/lang/exceptions';
import { longToInt } from '../../../java/runtime/lang/narrowing';
import { JavaObject } from '../../../java/runtime/lang/object';
import { installedApp } from '../../system/installed-app';
import type { Cursor } from '../cursor';
import { Connection } from '../engine/connection';
import { IN_MEMORY } from '../engine/database-file';
import { DatabaseStatements } from './database-statements';
import { selectSql, type Arrangement, type Clause, type Columns } from './sql-text';
import { SQLiteCursor } from './sqlite-cursor';
import type { TextArguments } from './sqlite-program';
import { SQLiteQuery } from './sqlite-query';

type QueryParts = [table: Clause, columns: Columns, selection: Clause, texts: TextArguments, ...Arrangement];

const QUERY_PARAMETERS =
  'String table, String[] columns, String selection, String[] selectionArgs, ' +
  'String groupBy, String having, String orderBy';

/** Apps pass null for it. */
@javaClass('public final class android.os.CancellationSignal')
export class CancellationSignal extends JavaObject {}

/** Apps name it in their helpers' constructors, and pass null. */
@javaClass('public interface android.database.sqlite.SQLiteDatabase$CursorFactory')
export abstract class CursorFactory extends JavaObject {}

@javaClass('public interface android.database.DatabaseErrorHandler', {
  abstract: { onCorruption: 'void onCorruption(SQLiteDatabase database)' },
})
export abstract class DatabaseErrorHandler extends JavaObject {
  /** Never called, since nothing can damage a database here. */
  abstract onCorruption(database: SQLiteDatabase): void;
}

@javaClass('public final class android.database.sqlite.SQLiteDatabase extends SQLiteClosable')
export class SQLiteDatabase extends DatabaseStatements {
  private link!: Connection;

  /** With no name, the database is gone when it is closed. */
  static open(name: string | null, factory: CursorFactory | null): SQLiteDatabase {
    if (factory) notSimulated('A SQLiteDatabase.CursorFactory');
    const database = new SQLiteDatabase();
    database.link = new Connection(name ?? IN_MEMORY);
    return database;
  }

  @java('public static SQLiteDatabase create(SQLiteDatabase.CursorFactory factory)')
  static create(factory: CursorFactory | null): SQLiteDatabase {
    return SQLiteDatabase.open(null, factory);
  }

  protected get connection(): Connection {
    this.checkNotClosed();
    return this.link;
  }

  @java('public Cursor rawQuery(String sql, String[] selectionArgs)')
  @java('public Cursor rawQuery(String sql, String[] selectionArgs, CancellationSignal signal)')
  rawQuery(sql: string | null, texts: TextArguments): Cursor {
    const query = new SQLiteQuery().prepare(this.connection, sql);
    query.bindAllArgsAsStrings(texts);
    return SQLiteCursor.over(this, query);
  }

  @java(`public Cursor query(${QUERY_PARAMETERS})`)
  @java(`public Cursor query(${QUERY_PARAMETERS}, String limit)`)
  query(...parts: QueryParts): Cursor {
    return this.queryDistinct(false, ...parts);
  }

  @java(`public Cursor query(boolean distinct, ${QUERY_PARAMETERS}, String limit)`)
  @java(`public Cursor query(boolean distinct, ${QUERY_PARAMETERS}, String limit, CancellationSignal signal)`)
  queryDistinct(isDistinct: boolean, ...[table, columns, selection, texts, ...arrangement]: QueryParts): Cursor {
    this.checkNotClosed();
    const sql = selectSql(isDistinct, table, columns, selection, ...arrangement);
    if (!table) throw new IllegalStateException('Invalid tables');
    return this.rawQuery(sql, texts);
  }

  @java('public void beginTransaction()')
  @java('public void beginTransactionNonExclusive()')
  beginTransaction(): void {
    this.connection.beginTransaction();
  }

  @java('public void setTransactionSuccessful()')
  setTransactionSuccessful(): void {
    this.connection.markTransactionSuccessful();
  }

  @java('public void endTransaction()')
  endTransaction(): void {
    this.connection.endTransaction();
  }

  @java('public boolean inTransaction()')
  @java('public boolean isDbLockedByCurrentThread()')
  inTransaction(): boolean {
    return this.connection.transaction !== undefined;
  }

  @java('public void setForeignKeyConstraintsEnabled(boolean enable)')
  setForeignKeyConstraintsEnabled(isEnabled: boolean): void {
    if (this.inTransaction()) {
      throw new IllegalStateException(
        'Foreign Key Constraints cannot be enabled or disabled while there are transactions in progress.  ' +
          'Finish all transactions and release all active database connections first.',
      );
    }
    this.link.file.native.run(`PRAGMA foreign_keys = ${isEnabled}`);
  }

  @java('public int getVersion()')
  getVersion(): number {
    return longToInt(this.compileStatement('PRAGMA user_version').simpleQueryForLong());
  }

  @java('public void setVersion(int version)')
  setVersion(version: number): void {
    this.execSQL(`PRAGMA user_version = ${version}`);
  }

  @java('public boolean needUpgrade(int newVersion)')
  needUpgrade(newVersion: number): boolean {
    return newVersion > this.getVersion();
  }

  @java('public boolean isOpen()')
  isOpen(): boolean {
    return !this.isClosed;
  }

  /** Only a full disk makes even `getReadableDatabase` give one that is. */
  @java('public boolean isReadOnly()')
  isReadOnly(): boolean {
    return false;
  }

  @java('public final String getPath()')
  getPath(): string {
    const { name } = this.link.file;
    return name === IN_MEMORY ? name : `/data/user/0/${installedApp().manifest.packageName}/databases/${name}`;
  }

  override close(): void {
    super.close();
    this.link.close();
  }

  override toString(): string {
    return `SQLiteDatabase: ${this.getPath()}`;
  }
}
