import { describe, expect, test } from 'vitest';
import { usesSqlite } from '../../../src/lib/android/database/engine/library';
import { listTables, openCursors, runReadOnlyQuery } from '../../../src/lib/android/database/inspection';
import { buildProject, type Build } from '../../../src/lib/device/build';
import { playSteps } from '../../../src/lib/device/case/run-case';
import { Device } from '../../../src/lib/device/device';

const ENDLESS_QUERY = 'WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT count(*) FROM n';
const OPEN = `SQLiteDatabase db = openOrCreateDatabase("birds.db", 0, null);
  db.execSQL("CREATE TABLE birds (_id INTEGER PRIMARY KEY, name TEXT, seen DEFAULT CURRENT_TIMESTAMP)");
  db.execSQL("INSERT INTO birds (name) VALUES ('Robin'), (NULL)");`;

async function buildApp(onCreate: string): Promise<Build> {
  const source = `package com.example;
    import android.database.*;
    import android.database.sqlite.*;
    import android.os.*;
    public class MainActivity extends android.app.Activity {
      @Override protected void onCreate(Bundle state) {
        super.onCreate(state);
        ${onCreate}
      }
    }`;
  const second = 'package com.example; public class SecondActivity extends android.app.Activity {}';
  const { build, diagnostics } = await buildProject({ 'MainActivity.java': source, 'SecondActivity.java': second });
  if (!build) throw new Error(diagnostics[0].message);
  return build;
}

async function launch(onCreate: string): Promise<Device> {
  const device = new Device(await buildApp(OPEN + onCreate));
  device.launch();
  return device;
}

function print(sql: string): string {
  return `System.out.println(DatabaseUtils.stringForQuery(db, "${sql}", null));`;
}

describe('a run', () => {
  test('needs SQLite only if it can reach a database', async () => {
    const matrix = await buildApp('new MatrixCursor(new String[] {"_id"}).getCount();');
    const opened = await buildApp('openOrCreateDatabase("a", 0, null).close();');
    expect([matrix, opened].map(({ program }) => usesSqlite(program))).toEqual([false, true]);
  });

  test('reads the virtual clock in SQL', async () => {
    const queries = ['SELECT seen FROM birds', "SELECT date('now', 'localtime', '+1 day')", "SELECT strftime('%H')"];
    const build = await buildApp(OPEN + queries.map(print).join(''));
    expect(playSteps(build, '').transcript).toBe('2026-03-09 09:30:00\n2026-03-10\n09\n');
  });

  test('has the same random numbers every time', async () => {
    const build = await buildApp(OPEN + print('SELECT random() || hex(randomblob(4))').repeat(2));
    const { transcript } = playSteps(build, '');
    expect(transcript).toMatch(/^(-?[\dA-F]+)\n(?!\1)-?[\dA-F]+\n$/);
    expect(playSteps(build, '').transcript).toBe(transcript);
  });

  test('is stopped by a query that never ends', async () => {
    let now = 0;
    const build = await buildApp(OPEN + print(ENDLESS_QUERY));
    expect(playSteps(build, '', { realTimeMillis: () => (now += 100) }).ending?.kind).toBe('stopped');
  });

  test('makes a thread wait for the transaction of another', async () => {
    const build = await buildApp(`${OPEN}
      new Thread(() -> {
        db.beginTransaction();
        db.delete("birds", null, null);
        SystemClock.sleep(300);
        System.out.println("rolling back");
        db.endTransaction();
      }).start();
      new Handler().postDelayed(() -> { ${print('SELECT count(*) FROM birds')} }, 100);`);
    expect(playSteps(build, '').transcript).toBe('rolling back\n2\n');
  });

  test('requeries a managed cursor when its activity returns', async () => {
    const build = await buildApp(`${OPEN}
      Cursor cursor = db.rawQuery("SELECT * FROM birds", null);
      startManagingCursor(cursor);
      cursor.registerDataSetObserver(new DataSetObserver() {
        public void onChanged() { System.out.println("changed"); }
        public void onInvalidated() { System.out.println("invalidated"); }
      });
      startActivity(new android.content.Intent(this, SecondActivity.class));`);
    expect(playSteps(build, 'back').transcript).toBe('invalidated\n> back\nchanged\n');
  });

  test('frees its databases when it is closed', async () => {
    const device = await launch('');
    device.close();
    expect(device.inspect(listTables)).toEqual([]);
  });
});

describe('the trace', () => {
  test('tallies the repeats of a statement in a transaction', async () => {
    const device = await launch(`db.beginTransaction();
      for (int i = 0; i < 500; i++) db.execSQL("INSERT INTO birds (name) VALUES (?)", new Object[] {"Wren"});
      db.setTransactionSuccessful();
      db.endTransaction();`);
    const events = device.trace.since(0).filter(({ kind }) => kind === 'sql' || kind === 'transaction');
    expect(events.slice(2)).toMatchObject([
      { values: ["'Wren'"], times: 1, rows: 1 },
      { times: 499, rows: 499 },
      { isCommitted: true },
    ]);
  });

  test('shows that a query runs at its first move', async () => {
    const device = await launch('db.rawQuery("SELECT name FROM birds", null).moveToLast();');
    expect(device.trace.since(0).filter(({ kind }) => kind.startsWith('cursor'))).toMatchObject([
      { kind: 'cursor-fill', start: 0, size: 2, count: 2 },
      { kind: 'cursor-move', position: 1 },
    ]);
    expect(device.inspect(openCursors)).toMatchObject([{ sql: 'SELECT name FROM birds', position: 1, windowSize: 2 }]);
  });
});

describe('the rows that an OFFSET steps over', () => {
  test.each([
    ['LIMIT 1 OFFSET 1', '', 1],
    ['limit 1, 5;', '', 1],
    ["WHERE _id > ? AND '?' != '' LIMIT ? OFFSET ?", '"0", "5", "1"', 1],
    ['LIMIT ?, ?', '"1", "5"', 1],
    ['LIMIT ?2 OFFSET ?1', '"1", "5"', 1],
    ['LIMIT 1', '', 0],
    ['LIMIT 1 OFFSET 50', '', 0],
    ['-- OFFSET 1', '', 0],
  ])('are counted in %s', async (clause, values, expected) => {
    const query = `db.rawQuery("SELECT name FROM birds ${clause}", new String[] {${values}}).getCount();`;
    const device = new Device(await buildApp(OPEN + query));
    let skipped: number | undefined;
    device.trace.listen((event) => {
      if (event.kind === 'sql') skipped = event.skipped;
    });
    device.launch();
    expect(skipped).toBe(expected);
  });
});

describe('inspection', () => {
  test('lists tables and reads rows without a trace', async () => {
    const device = await launch('');
    const { count } = device.trace;
    expect(device.inspect(listTables)).toEqual([
      { database: 'birds.db', name: 'birds', columns: ['_id', 'name', 'seen'], rowCount: 2 },
    ]);
    expect(device.inspect(() => runReadOnlyQuery('birds.db', 'SELECT _id, name FROM birds', 1))).toEqual({
      columns: ['_id', 'name'],
      rows: [['1', 'Robin']],
      hasMore: true,
    });
    expect(device.trace.count).toBe(count);
  });

  test.each([
    ['DELETE FROM birds', 'Only a SELECT'],
    ['WITH a AS (SELECT 1) DELETE FROM birds', 'readonly'],
    ['SELECT * FROM fish', 'no such table'],
    [ENDLESS_QUERY, 'too many rows'],
  ])('refuses %s', async (sql, reason) => {
    const device = await launch('');
    expect(device.inspect(() => runReadOnlyQuery('birds.db', sql))).toEqual({ error: expect.stringContaining(reason) });
    expect(device.inspect(listTables)[0].rowCount).toBe(2);
  });
});
