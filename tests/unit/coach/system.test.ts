import { describe, expect, test } from 'vitest';
import { Recent } from '../../../src/lib/coach/recent';
import { remarkOn, staysSilent } from './list-app';

const TAP = ['tap #go'];
const taps = (count: number) => Array<string>(count).fill('tap #go');
const MAKE_TOAST = 'Toast.makeText(this, "Saved", Toast.LENGTH_LONG)';

describe('sleep-on-main-thread', () => {
  test('is said once, and adds up the time', async () => {
    const remark = await remarkOn({ onTap: 'SystemClock.sleep(800);' }, taps(2));
    expect(remark.evidence).toBe('It slept 2 times, 1,600 ms in all: the time of 100 frames.');
    expect(remark.source).toContain('sleep(800)');
  });

  test('sees a wait for another thread', async () => {
    const onTap = `Thread worker = new Thread(() -> SystemClock.sleep(300)); worker.start();
      try { worker.join(); } catch (InterruptedException e) {}`;
    expect((await remarkOn({ onTap }, TAP)).source).toContain('join');
  });

  staysSilent({ 'a worker’s sleep': { onTap: 'new Thread(() -> SystemClock.sleep(300)).start();' } }, TAP);
});

describe('queries on the main thread', () => {
  const members = `final SQLiteDatabase db = SQLiteDatabase.create(null);
    Cursor numbers(int count) {
      return db.rawQuery("WITH RECURSIVE n(x) AS (SELECT 1 UNION ALL SELECT x + 1 FROM n LIMIT " + count + ") SELECT x FROM n", null);
    }`;

  test('one for each row is a fault', async () => {
    const remark = await remarkOn({ members, bind: 'numbers(1).moveToFirst();' }, []);
    expect(remark).toMatchObject({ rule: 'query-in-get-view', tone: 'fault' });
    expect(remark.evidence).toMatch(/^(\d+) queries on the main thread, for \1 rows/);
  });

  test('a long one earns a tip', async () => {
    const remark = await remarkOn({ members, onTap: 'numbers(12000).getCount();' }, TAP);
    expect(remark).toMatchObject({ rule: 'long-query', tone: 'tip' });
    expect(remark.evidence).toContain('12,000 rows');
  });

  staysSilent(
    {
      'a worker’s query for each row': { members, bind: 'new Thread(() -> numbers(1).moveToFirst()).start();' },
      'a worker’s long query': { members, onTap: 'new Thread(() -> numbers(12000).getCount()).start();' },
      'one cursor for all rows': {
        members: `${members} Cursor all = numbers(300);`,
        bind: 'all.moveToPosition(position);',
      },
    },
    TAP,
  );
});

describe('toast-never-shown', () => {
  test('sees a toast that is thrown away', async () => {
    const remark = await remarkOn({ onTap: `${MAKE_TOAST};` }, TAP);
    expect(remark.evidence).toBe('“Saved” was made once, with no call of show().');
    expect(remark.source).toContain('makeText');
  });

  test('sees one thrown away by a lambda', async () => {
    expect((await remarkOn({ onTap: `handler.post(() -> ${MAKE_TOAST});` }, TAP)).rule).toBe('toast-never-shown');
  });

  test('sees one in a variable by the third time', async () => {
    expect((await remarkOn({ onTap: `Toast toast = ${MAKE_TOAST};` }, taps(3))).evidence).toContain('3 times');
  });

  staysSilent(
    {
      'a toast that is shown': { onTap: `${MAKE_TOAST}.show();` },
      'a toast kept for later': { members: 'Toast toast;', onCreate: `toast = ${MAKE_TOAST};`, onTap: 'toast.show();' },
    },
    ['rotate', 'rotate', 'rotate', 'tap #go'],
  );
});

describe('toasts-queued-up', () => {
  test('counts the toasts that were dropped', async () => {
    const remark = await remarkOn({ onTap: `for (int i = 0; i < 8; i++) ${MAKE_TOAST}.show();` }, TAP);
    expect(remark.evidence).toContain('dropped 3 toasts');
  });

  const onTap = `if (toast != null) toast.cancel(); toast = ${MAKE_TOAST}; toast.show();`;
  staysSilent({ 'cancelling the last one': { members: 'Toast toast;', onTap } }, taps(8));
});

describe('leaked-dialog', () => {
  const onTap = 'dialog = new AlertDialog.Builder(this).setTitle("Sure?").show();';
  const TAP_AND_TURN = ['tap #go', 'rotate'];

  test('points at the line that showed it', async () => {
    const remark = await remarkOn({ members: 'Dialog dialog;', onTap }, TAP_AND_TURN);
    expect(remark.evidence).toBe('MainActivity left 1 dialog behind.');
    expect(remark.source).toContain('.show()');
  });

  const members = 'Dialog dialog; protected void onDestroy() { dialog.dismiss(); super.onDestroy(); }';
  staysSilent({ 'a dismissal in onDestroy': { members, onTap } }, TAP_AND_TURN);
});

test('a rule’s memory drops its oldest entry when it is full', () => {
  const recent = new Recent<number, string>(2);
  for (const key of [1, 2, 3]) recent.obtain(key, () => 'value');
  expect([...recent.keys()]).toEqual([2, 3]);
});
