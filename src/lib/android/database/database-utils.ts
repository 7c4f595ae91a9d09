import { java, javaClass } from '../../java/runtime/core/declare';
import { libraryClass } from '../../java/runtime/core/types';
import { arrayOf, type ObjectArray } from '../../java/runtime/core/values';
import { JavaObject, stringOf } from '../../java/runtime/lang/object';
import { currentMachine } from '../../java/runtime/core/machine';
import { quoted } from './cell';
import type { ContentValues } from './content-values';
import { Cursor } from './cursor';
import type { Clause } from './sqlite/sql-text';
import type { SQLiteDatabase } from './sqlite/sqlite-database';
import type { TextArguments } from './sqlite/sqlite-program';
import type { SQLiteStatement } from './sqlite/sqlite-statement';

@javaClass('public class android.database.DatabaseUtils')
export class DatabaseUtils extends JavaObject {
  @java('public static long queryNumEntries(SQLiteDatabase db, String table)')
  @java('public static long queryNumEntries(SQLiteDatabase db, String table, String selection)')
  @java('public static long queryNumEntries(SQLiteDatabase db, String table, String selection, String[] selectionArgs)')
  static queryNumEntries(
    database: SQLiteDatabase,
    table: Clause,
    selection: Clause = null,
    texts: TextArguments = null,
  ): bigint {
    const where = selection ? ` where ${selection}` : '';
    return DatabaseUtils.longForQuery(database, `select count(*) from ${table}${where}`, texts);
  }

  @java('public static long longForQuery(SQLiteDatabase db, String query, String[] selectionArgs)')
  static longForQuery(database: SQLiteDatabase, sql: Clause, texts: TextArguments): bigint {
    return DatabaseUtils.longForStatement(database.compileStatement(sql), texts);
  }

  @java('public static long longForQuery(SQLiteStatement statement, String[] selectionArgs)')
  static longForStatement(statement: SQLiteStatement, texts: TextArguments): bigint {
    statement.bindAllArgsAsStrings(texts);
    return statement.simpleQueryForLong();
  }

  @java('public static String stringForQuery(SQLiteDatabase db, String query, String[] selectionArgs)')
  static stringForQuery(database: SQLiteDatabase, sql: Clause, texts: TextArguments): string | null {
    return DatabaseUtils.stringForStatement(database.compileStatement(sql), texts);
  }

  @java('public static String stringForQuery(SQLiteStatement statement, String[] selectionArgs)')
  static stringForStatement(statement: SQLiteStatement, texts: TextArguments): string | null {
    statement.bindAllArgsAsStrings(texts);
    return statement.simpleQueryForString();
  }

  @java('public static String sqlEscapeString(String value)')
  static sqlEscapeString(text: string): string {
    return quoted(text);
  }

  @java('public static String concatenateWhere(String first, String second)')
  static concatenateWhere(first: Clause, second: Clause): Clause {
    return first && second ? `(${first}) AND (${second})` : first || second;
  }

  @java('public static String[] appendSelectionArgs(String[] originalValues, String[] newValues)')
  static appendSelectionArgs(original: ObjectArray | null, added: ObjectArray): ObjectArray {
    return original?.length ? arrayOf(libraryClass('java.lang.String'), original.concat(added)) : added;
  }

  @java('public static void cursorRowToContentValues(Cursor cursor, ContentValues values)')
  static cursorRowToContentValues(cursor: Cursor, values: ContentValues): void {
    cursor.getColumnNames().forEach((name, column) => {
      values.put(name, holdsBlob(cursor, column) ? cursor.getBlob(column) : cursor.getString(column));
    });
  }

  @java('public static String dumpCurrentRowToString(Cursor cursor)')
  static dumpCurrentRowToString(cursor: Cursor): string {
    const lines = cursor
      .getColumnNames()
      .map((name, column) => `   ${name}=${holdsBlob(cursor, column) ? '<unprintable>' : cursor.getString(column)}\n`);
    return `${cursor.getPosition()} {\n${lines.join('')}}\n`;
  }

  @java('public static String dumpCursorToString(Cursor cursor)')
  static dumpCursorToString(cursor: Cursor | null): string {
    return `>>>>> Dumping cursor ${stringOf(cursor)}\n${cursor ? dumpRows(cursor) : ''}<<<<<\n`;
  }

  @java('public static void dumpCurrentRow(Cursor cursor)')
  static dumpCurrentRow(cursor: Cursor): void {
    currentMachine().host.print('out', DatabaseUtils.dumpCurrentRowToString(cursor));
  }

  @java('public static void dumpCursor(Cursor cursor)')
  static dumpCursor(cursor: Cursor | null): void {
    currentMachine().host.print('out', DatabaseUtils.dumpCursorToString(cursor));
  }
}

function holdsBlob(cursor: Cursor, column: number): boolean {
  return cursor.getType(column) === Cursor.FIELD_TYPE_BLOB;
}

function dumpRows(cursor: Cursor): string {
  const start = cursor.getPosition();
  let text = '';
  for (cursor.moveToPosition(-1); cursor.moveToNext();) text += DatabaseUtils.dumpCurrentRowToString(cursor);
  cursor.moveToPosition(start);
  return text;
}
