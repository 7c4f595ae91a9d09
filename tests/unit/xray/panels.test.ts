import { describe, expect, test } from 'vitest';
import type { ViewNode } from '../../../src/lib/device/xray/snapshots';
import { ALL_PANELS, listApp, scroll, tap, wait, WatchedPhone, WITH_HOLDER, WITHOUT_REUSE } from './apps';

describe('the recycler', () => {
  test('follows a row from the screen to its pile and back', async () => {
    const phone = await WatchedPhone.with(listApp());
    expect(phone.list.screen.map(({ number }) => number)).toEqual([1, 2, 3, 4, 5, 6]);
    await phone.play(...scroll(101), ...scroll(101));
    const reused = phone.list.screen.find(({ number }) => number === 1)!;
    expect(reused).toMatchObject({ position: 6, positions: [0, 6], text: 'Name 6', arrival: 'reused' });
    expect(reused.holder).toMatchObject({
      kind: 'tag',
      text: 'Holder',
      fields: [
        { name: 'name', value: 'TextView #name' },
        { name: 'position', value: '6' },
      ],
    });
    const moves = phone.list.moves.filter(({ row }) => row === 1).map(({ kind, position }) => `${kind} ${position}`);
    expect(moves).toEqual(['build 0', 'scrap 0', 'reuse 6']);
    expect(phone.list.items.at(-1)).toEqual({ position: 15, text: 'Name 15' });
  });

  test('shows the pile of an adapter that ignores convertView', async () => {
    const phone = await WatchedPhone.with(listApp({ getView: WITHOUT_REUSE }));
    await phone.play(...scroll(101), ...scroll(101), ...scroll(101));
    expect(phone.list.piles[0].rows.map(({ text }) => text)).toEqual(['Name 0', 'Name 1', 'Name 2']);
    expect(phone.list.moves.findLast(({ kind }) => kind === 'build')).toMatchObject({ ignored: 3, inflations: 1 });
    expect(phone.panels.counters.totals).toMatchObject({ getView: 9, inflate: 9, findViewById: 9, rowsAlive: 9 });
  });

  test('does not take a header for a row of the adapter', async () => {
    const onCreate = 'TextView top = new TextView(this); top.setText("Top"); list.addHeaderView(top);';
    const phone = await WatchedPhone.with(listApp({ onCreate }));
    expect(phone.list.screen[0]).toMatchObject({ number: 0, text: 'Top' });
    expect(phone.list.items.slice(0, 2)).toEqual([{ position: 0 }, { position: 1, text: 'Name 0' }]);
    expect(phone.panels.counters.totals.getView).toBe(phone.list.screen.length - 1);
    expect(phone.panels.data.lists[0]).toMatchObject({ knownCount: 51, adapterCount: 51 });
  });

  test('shows the same when it is opened late', async () => {
    const [early, late] = [await WatchedPhone.with(listApp()), await WatchedPhone.with(listApp(), [])];
    for (const phone of [early, late]) await phone.play(...scroll(300), ...tap(), ...scroll(200));
    expect(late.last.panels).toBeUndefined();
    expect((await late.watch(ALL_PANELS)).panels).toEqual(early.panels);
  });
});

describe('data against screen', () => {
  const statesOf = (phone: WatchedPhone) => phone.panels.data.lists[0].rows.map(({ state }) => state);

  test('marks an item that changed with no notification', async () => {
    const phone = await WatchedPhone.with(listApp({ onClick: 'adapter.names.set(1, "Other");' }));
    await phone.play(...tap());
    expect(phone.panels.data.lists[0].rows[1]).toMatchObject({ state: 'changed', item: 'Other', shown: 'Name 1' });
    expect(statesOf(phone).filter((state) => state !== 'fresh')).toHaveLength(1);
  });

  test('marks a stale count before it crashes', async () => {
    const phone = await WatchedPhone.with(listApp({ onClick: 'adapter.names.subList(4, 50).clear();' }));
    await phone.play(...tap());
    expect(phone.panels.data.lists[0]).toMatchObject({ knownCount: 50, adapterCount: 4, isCountStale: true });
    expect(statesOf(phone)).toEqual(['fresh', 'fresh', 'fresh', 'fresh', 'removed', 'removed']);
    expect(phone.last.ending).toBeUndefined();
  });

  test.each([
    'adapter.names.remove(0); adapter.notifyDataSetChanged();',
    'adapter.names.set(position, "Other"); ((Holder) view.getTag()).name.setText("Other");',
  ])('finds nothing stale after %s', async (onClick) => {
    const phone = await WatchedPhone.with(listApp({ onClick }));
    for (const step of [...tap().slice(0, -1), ...Array(12).fill(wait(10))]) {
      await phone.play(step);
      expect(phone.panels.data.lists[0].isCountStale).toBe(false);
      expect(new Set(statesOf(phone))).toEqual(new Set(['fresh']));
    }
  });
});

test('threads, windows and toasts show what waits', async () => {
  const onClick = `
    Toast.makeText(this, "One", Toast.LENGTH_SHORT).show();
    Toast.makeText(this, "Two", Toast.LENGTH_LONG).show();
    new AlertDialog.Builder(this).setTitle("Sure?").show();
    handler.postDelayed(() -> {}, 5000);
    new Thread(() -> { SystemClock.sleep(1000); runOnUiThread(() -> {}); }, "loader").start();`;
  const phone = await WatchedPhone.with(listApp({ onClick }));
  await phone.play(...tap());
  const { threads, windows, toasts } = phone.panels.system;
  expect(threads).toMatchObject([
    { name: 'main', pending: [{ what: 'Handler.post' }] },
    { name: 'loader', state: 'sleeping' },
  ]);
  expect(windows).toMatchObject([{ type: 'activity' }, { type: 'dialog', title: 'Sure?', isTop: true }]);
  expect(toasts.map(({ text, shown }) => [text, shown !== undefined])).toEqual([
    ['One', true],
    ['Two', false],
  ]);

  await phone.play(wait(1000));
  const [main, loader] = phone.panels.system.threads;
  expect(loader.state).toBe('ended');
  expect(main.marks.at(-1)).toMatchObject({
    kind: 'run',
    post: loader.marks.find(({ kind }) => kind === 'post')!.post,
  });
});

test('a view has its bounds, its params and its line of XML', async () => {
  const phone = await WatchedPhone.with(listApp());
  const all = (node: ViewNode): ViewNode[] => [node, ...node.children.flatMap(all)];
  const views = all(phone.panels.views.windows[0].root);
  const [first, second] = views.filter(({ id }) => id === 'name');
  expect(second.bounds.top - first.bounds.top).toBe(101);
  expect(second).toMatchObject({
    text: 'Name 1',
    bounds: { left: 8, width: 352 },
    xml: { path: 'res/layout/row.xml', line: 4 },
    paramsType: 'LinearLayout.LayoutParams',
  });
  expect(second.params.map(({ name, value }) => `${name}=${value}`)).toEqual([
    'layout_width=0dp',
    'layout_height=wrap_content',
    'layout_marginLeft=8dp',
    'layout_weight=1.0',
  ]);
});

test('the database shows its tables, cursors and queries, and answers SQL', async () => {
  const onCreate = `
    SQLiteDatabase db = openOrCreateDatabase("fruit.db", MODE_PRIVATE, null);
    db.execSQL("CREATE TABLE fruit (name TEXT)");
    db.execSQL("INSERT INTO fruit VALUES ('Apple'), ('Pear')");
    Cursor cursor = db.rawQuery("SELECT name FROM fruit", null);
    cursor.moveToLast();`;
  const phone = await WatchedPhone.with(listApp({ onCreate, onClick: `db.execSQL("DELETE FROM fruit");` }));
  expect(phone.panels.database).toMatchObject({
    tables: [{ name: 'fruit', count: 2, rows: [['Apple'], ['Pear']] }],
    cursors: [{ position: 1, count: 2, window: { start: 0, size: 2 } }],
  });
  expect(phone.panels.database.queries.at(-1)).toMatchObject({ sql: 'SELECT name FROM fruit', rows: 2 });
  const runSql = (sql: string) => phone.engine.runSql(WatchedPhone.NUMBER, sql);
  expect(await runSql('DROP TABLE fruit')).toHaveProperty('error');
  expect(await runSql('SELECT max(name) FROM fruit')).toMatchObject({ rows: [['Pear']] });
  await phone.play(...tap());
  expect(phone.panels.database.tables[0].count).toBe(0);
  expect(phone.panels.counters.totals.queries).toBe(1);
});

test("a cursor adapter's items are read from the window, and its cursor stays where it is", async () => {
  const onClick = `
    SQLiteDatabase db = SQLiteDatabase.create(null);
    Cursor cursor = db.rawQuery("WITH n(_id) AS (SELECT 1 UNION SELECT _id + 1 FROM n LIMIT 40) " +
        "SELECT _id, 'Fruit ' || _id AS name FROM n", null);
    list.setAdapter(new SimpleCursorAdapter(this, R.layout.row, cursor, new String[] {"name"}, new int[] {R.id.name}, 0));`;
  const phone = await WatchedPhone.with(listApp({ onClick }));
  await phone.play(...tap());
  expect(phone.list.items[10].text).toBe('11 · Fruit 11');
  expect((await phone.watch(ALL_PANELS)).panels.database.cursors).toMatchObject([{ position: 5 }]);
});

describe('stepping through getView', () => {
  const linesOf = (phone: WatchedPhone, title: string) =>
    phone.engine.lines(WatchedPhone.NUMBER, phone.entry(title).id);

  test('takes the branch that the call took, with the variables in sight', async () => {
    const phone = await WatchedPhone.with(listApp());
    await phone.play(...scroll(101));
    const [built, reused] = [(await linesOf(phone, 'getView(0)'))!, (await linesOf(phone, 'getView(6)'))!];
    const offsets = ({ lines }: typeof built) =>
      lines.filter(({ depth }) => depth === 0).map(({ place }) => place.line - lines[0].place.line);
    expect(offsets(built)).toEqual([0, 1, 2, 3, 4, 6, 7, 8, 9]);
    expect(offsets(reused)).toEqual([0, 6, 7, 8, 9]);
    expect(built.lines[0].locals[1]).toEqual({ name: 'convertView', value: 'null' });
    expect(built.lines.at(-1)!.locals.map(({ name }) => name)).toEqual(['position', 'convertView', 'parent', 'holder']);
    expect(reused.lines.at(-1)!.locals[3].value).toBe('Holder{name=TextView #name, position=6}');
    expect(reused.lines[0].fields[0]).toEqual({ name: 'names', value: 'ArrayList of 50' });
    expect(reused.lines.find(({ depth }) => depth === 1)!.place.methodName).toBe('getItem');
    expect(reused.outcome).toBe('reused convertView');
  });

  test('ends at the line that crashed', async () => {
    const getView = `char mark = 'x';\n float share = 0.1f;\n int ratio = 6 / (position - 6);${WITH_HOLDER}`;
    const phone = await WatchedPhone.with(listApp({ getView }));
    await phone.play(...scroll(101));
    const record = (await linesOf(phone, 'getView(6)'))!;
    expect(record.outcome).toBe('java.lang.ArithmeticException: divide by zero');
    expect(record.lines.at(-1)!.locals.slice(3)).toEqual([
      { name: 'mark', value: "'x'" },
      { name: 'share', value: '0.1' },
    ]);
  });

  test('has nothing for an entry that is no getView', async () => {
    expect(await linesOf(await WatchedPhone.with(listApp()), 'onCreate')).toBeNull();
  });
});
