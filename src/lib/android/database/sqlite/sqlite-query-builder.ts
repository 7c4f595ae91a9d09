import { java, javaClass } from '../../../java/runtime/core/declare';
import type { CharSequenceValue } from '../../../java/runtime/lang/char-sequence';
import { IllegalArgumentException } from '../../../java/runtime/lang/exceptions';
import { JavaObject, stringOf } from '../../../java/runtime/lang/object';
import { iterate } from '../../../java/runtime/util/iterator';
import type { JavaMap } from '../../../java/runtime/util/map';
import { BaseColumns } from '../base-columns';
import { quoted } from '../cell';
import type { Cursor } from '../cursor';
import { selectSql, type Arrangement, type Clause, type Columns } from './sql-text';
import type { SQLiteDatabase } from './sqlite-database';
import type { TextArguments } from './sqlite-program';

const ARRANGEMENT = 'String groupBy, String having, String sortOrder';
const QUERY_PARAMETERS = `SQLiteDatabase db, String[] projection, String selection, String[] selectionArgs, ${ARRANGEMENT}`;
const ALIAS = / (?:AS|as) /;

type ProjectionMap = JavaMap<string, string>;

@javaClass('public class android.database.sqlite.SQLiteQueryBuilder', { constructors: 'default' })
export class SQLiteQueryBuilder extends JavaObject {
  private tables: Clause = '';
  private where = '';
  private wantsDistinctRows = false;
  private projectionMap: ProjectionMap | null = null;

  @java(
    `public static String buildQueryString(boolean distinct, String tables, String[] columns, String where, ${ARRANGEMENT}, String limit)`,
  )
  static buildQueryString(...parts: Parameters<typeof selectSql>): string {
    return selectSql(...parts);
  }

  @java('public void setTables(String tables)')
  setTables(tables: Clause): void {
    this.tables = tables;
  }

  @java('public String getTables()')
  getTables(): Clause {
    return this.tables;
  }

  @java('public void setDistinct(boolean distinct)')
  setDistinct(isDistinct: boolean): void {
    this.wantsDistinctRows = isDistinct;
  }

  @java('public boolean isDistinct()')
  isDistinct(): boolean {
    return this.wantsDistinctRows;
  }

  @java('public void setProjectionMap(Map<String, String> columnMap)')
  setProjectionMap(map: ProjectionMap | null): void {
    this.projectionMap = map;
  }

  @java('public void appendWhere(CharSequence where)')
  appendWhere(text: CharSequenceValue | null): void {
    this.where += stringOf(text);
  }

  @java('public void appendWhereEscapeString(String text)')
  appendWhereEscapeString(text: string): void {
    this.where += quoted(text);
  }

  @java(`public String buildQuery(String[] projection, String selection, ${ARRANGEMENT}, String limit)`)
  buildQuery(columns: Columns, selection: Clause, ...arrangement: Arrangement): string {
    const conditions = [this.where, selection].filter(Boolean).map((condition) => `(${condition})`);
    return selectSql(
      this.wantsDistinctRows,
      this.tables,
      this.project(columns),
      conditions.join(' AND '),
      ...arrangement,
    );
  }

  @java(`public Cursor query(${QUERY_PARAMETERS})`)
  @java(`public Cursor query(${QUERY_PARAMETERS}, String limit)`)
  query(
    database: SQLiteDatabase,
    columns: Columns,
    selection: Clause,
    texts: TextArguments,
    ...arrangement: Arrangement
  ): Cursor | null {
    return this.tables === null ? null : database.rawQuery(this.buildQuery(columns, selection, ...arrangement), texts);
  }

  private project(columns: Columns): Columns {
    const map = this.projectionMap;
    if (!map) return columns;
    const names = columns?.length ? columns : [...iterate(map.keySet())].filter((name) => name !== BaseColumns._COUNT);
    return names.map((name) => {
      const expression = map.get(name);
      if (expression === null && !ALIAS.test(name!)) throw new IllegalArgumentException(`Invalid column ${name}`);
      return expression ?? name;
    });
  }
}
