// The SQL that Android writes for an app. Errors quote it, so even its spacing is Android's.
import { checkArrayIndex } from '../../../java/runtime/core/arrays';
import { IllegalArgumentException } from '../../../java/runtime/lang/exceptions';

export type Clause = string | null;
export type Columns = readonly (string | null)[] | null;
/** What follows the selection in each of Android's query methods. */
export type Arrangement = [groupBy: Clause, having: Clause, orderBy: Clause, limit?: Clause];

/** By the value of the CONFLICT constants. */
const CONFLICT_CLAUSES = ['', ' OR ROLLBACK ', ' OR ABORT ', ' OR FAIL ', ' OR IGNORE ', ' OR REPLACE '];

export function selectSql(
  isDistinct: boolean,
  tables: Clause,
  columns: Columns,
  where: Clause,
  ...[groupBy, having, orderBy, limit]: Arrangement
): string {
  if (having && !groupBy)
    throw new IllegalArgumentException('HAVING clauses are only permitted when using a groupBy clause');
  const selected = columns?.length ? columns.filter((column) => column !== null).join(', ') : '*';
  return [
    `SELECT ${isDistinct ? 'DISTINCT ' : ''}${selected} FROM ${tables}`,
    clause('WHERE', where),
    clause('GROUP BY', groupBy),
    clause('HAVING', having),
    clause('ORDER BY', orderBy),
    clause('LIMIT', limit),
  ].join('');
}

/** SQL cannot insert a row without naming a column, so `nullColumn` is set to NULL when there is none. */
export function insertSql(table: Clause, columns: readonly Clause[], nullColumn: Clause, conflict: number): string {
  const names = columns.length > 0 ? columns.map(String).join() : nullColumn;
  const values = columns.length > 0 ? columns.map(() => '?').join() : 'NULL';
  return `INSERT${conflictClause(conflict)} INTO ${table}(${names}) VALUES (${values})`;
}

export function updateSql(table: Clause, columns: readonly Clause[], where: Clause, conflict: number): string {
  const assignments = columns.map((column) => `${column}=?`).join();
  return `UPDATE ${conflictClause(conflict)}${table} SET ${assignments}${clause('WHERE', where)}`;
}

export function deleteSql(table: Clause, where: Clause): string {
  return `DELETE FROM ${table}${clause('WHERE', where)}`;
}

function clause(keyword: string, text: Clause | undefined): string {
  return text ? ` ${keyword} ${text}` : '';
}

function conflictClause(conflict: number): string {
  checkArrayIndex(CONFLICT_CLAUSES, conflict);
  return CONFLICT_CLAUSES[conflict];
}
