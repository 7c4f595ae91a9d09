import { databases } from '../../../android/database/parts';
import type { TimedEvent } from '../../../android/system/trace';
import { currentMachine } from '../../../java/runtime/core/machine';
import { isQuery } from '../counters';
import { Latest } from '../latest';
import type { DatabaseSnapshot, QuerySnapshot, SqlAnswer } from '../snapshots';
import { sinceLaunch, type Panel } from './panel';

const MOST_QUERIES = 50;
const MOST_TABLES = 12;
const ROWS_OF_A_TABLE = 20;

export class DatabasePanel implements Panel<DatabaseSnapshot> {
  private readonly queries = new Latest<QuerySnapshot>(MOST_QUERIES);
  /** Counting a table's rows is slow, so they are read again only after a write. */
  private tables: DatabaseSnapshot['tables'] | undefined;

  read(event: TimedEvent): void {
    if (event.kind === 'transaction') this.tables = undefined;
    if (event.kind !== 'sql') return;
    const { number, time, sql, rows, skipped, times, error, millis, thread, place } = event;
    this.queries.add({
      id: number,
      time: sinceLaunch(time),
      sql,
      rows,
      skipped,
      times,
      error,
      realMillis: millis,
      thread,
      place,
    });
    if (!isQuery(sql) || this.tables?.length === 0) this.tables = undefined;
  }

  snapshot(): DatabaseSnapshot {
    if (!databases.ifLoaded) return { tables: [], cursors: [], queries: [] };
    this.tables ??= readTables();
    const cursors = databases.loaded.inspection
      .openCursors()
      .map(({ id, sql, count, position, windowStart, windowSize }) => ({
        key: id,
        sql,
        count,
        position,
        window: { start: windowStart, size: windowSize },
      }));
    return { tables: this.tables, cursors, queries: this.queries.items };
  }
}

function readTables(): DatabaseSnapshot['tables'] {
  const { listTables, runReadOnlyQuery } = databases.loaded.inspection;
  const tables = listTables().slice(0, MOST_TABLES);
  return tables.map(({ database, name, columns, rowCount }) => {
    const answer = runReadOnlyQuery(database, `SELECT * FROM "${name.replaceAll('"', '""')}"`, ROWS_OF_A_TABLE);
    return { database, name, columns, count: rowCount, rows: 'rows' in answer ? answer.rows : [] };
  });
}

export function runSql(sql: string, wanted: string | undefined): SqlAnswer {
  const [first] = databases.ifLoaded?.storage().files.keys() ?? [];
  const database = wanted ?? first;
  if (database === undefined || !databases.ifLoaded) return { error: 'The app has not opened a database.' };
  const { realTimeMillis } = currentMachine().host;
  const start = realTimeMillis?.() ?? 0;
  const answer = databases.loaded.inspection.runReadOnlyQuery(database, sql);
  if ('error' in answer) return answer;
  return { ...answer, count: answer.rows.length, realMillis: realTimeMillis && realTimeMillis() - start };
}
