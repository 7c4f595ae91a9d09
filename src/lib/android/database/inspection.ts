// Looks into a run's databases for the X-ray. Nothing here changes the run, spends its fuel or shows in its trace.
import { Halt } from '../../java/runtime/core/halt';
import { describeCell, type Cell } from './cell';
import type { CompiledSql } from './engine/compiled-sql';
import { storage, type DatabaseFile } from './engine/database-file';
import { randomness } from './engine/functions';
import { inspection } from './engine/meter';
import { SQLiteException } from './sqlite/exceptions';
import { listedCursors, type CursorState } from './sqlite/sqlite-cursor';

const DEFAULT_LIMIT = 200;
/** In units of fuel: enough to go through a million rows several times. */
const MOST_WORK = 200_000_000;
const IS_QUERY = /^\s*(?:EXPLAIN\s+QUERY\s+PLAN\s+)?(?:SELECT|WITH|VALUES)\b/i;
const APP_TABLES =
  "SELECT name FROM sqlite_master WHERE type = 'table' AND name NOT GLOB 'sqlite_*' AND name != 'android_metadata'";

export interface TableSummary {
  readonly database: string;
  readonly name: string;
  readonly columns: readonly string[];
  readonly rowCount: number;
}

export interface QueryRows {
  readonly columns: readonly string[];
  readonly rows: readonly (readonly (string | null)[])[];
  readonly hasMore: boolean;
}

export function listTables(): TableSummary[] {
  return [...storage().files.values()].flatMap((file) =>
    read(file, APP_TABLES, Infinity).rows.map(([name]) => summarize(file, name!)),
  );
}

export function runReadOnlyQuery(
  database: string,
  sql: string,
  limit = DEFAULT_LIMIT,
): QueryRows | { readonly error: string } {
  const file = storage().files.get(database);
  if (!file) return { error: `There is no database named ${database}.` };
  if (!IS_QUERY.test(sql)) return { error: 'Only a SELECT can be run here.' };
  try {
    return read(file, sql, limit);
  } catch (error) {
    if (error instanceof SQLiteException) return { error: error.getMessage()! };
    if (error instanceof RangeError || error instanceof Halt) return { error: error.message };
    throw error;
  }
}

export function openCursors(): CursorState[] {
  return [...listedCursors()].map((cursor) => cursor.state);
}

function summarize(file: DatabaseFile, name: string): TableSummary {
  const table = `"${name.replaceAll('"', '""')}"`;
  const { columns } = read(file, `SELECT * FROM ${table} LIMIT 0`, 0);
  const [[count]] = read(file, `SELECT count(*) FROM ${table}`, 1).rows;
  return { database: file.name, name, columns, rowCount: Number(count) };
}

function read(file: DatabaseFile, sql: string, limit: number): QueryRows {
  const { state } = randomness();
  let query: CompiledSql | undefined;
  inspection().unitsLeft = MOST_WORK;
  try {
    query = file.compile(sql);
    file.native.run('PRAGMA query_only = ON');
    return collect(query, limit);
  } finally {
    query?.free();
    file.native.run('PRAGMA query_only = OFF');
    inspection().unitsLeft = undefined;
    randomness().state = state;
  }
}

function collect(query: CompiledSql, limit: number): QueryRows {
  const rows: (string | null)[][] = [];
  query.bind([]);
  let hasMore = query.step();
  for (; hasMore && rows.length < limit; hasMore = query.step()) rows.push(query.row().map(textOf));
  return { columns: query.columnNames, rows, hasMore };
}

function textOf(cell: Cell): string | null {
  return cell === null || typeof cell === 'string' ? cell : describeCell(cell);
}
