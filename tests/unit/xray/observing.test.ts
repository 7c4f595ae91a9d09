import { expect, test } from 'vitest';
import { ALL_PANELS, listApp, scroll, tap, WatchedPhone, WITH_HOLDER, type AppParts } from './apps';

/** It binds without `getItem`, so that every call of that would be the X-ray's. */
const getView = WITH_HOLDER.replace('(String) getItem(position)', 'names.get(position)');
const onClick =
  'Log.d("T", adapter.asked + " " + calls + " " + new Object().hashCode() + " " + Math.random() + order);';
const members = `
  static int calls;
  static final int[] cells = new int[1];
  static final Map<Integer, String> order = new LinkedHashMap<>(4, 1f, true);
  static { order.put(0, "a"); order.put(1, "b"); }
  static class Late { static String text = "late " + calls++; }
  static class Loud { public String toString() { return "loud " + calls++; } }
  static class Fruit { final String name; Fruit(String name) { this.name = name; } }
  interface Action { void go(); }`;

async function play(parts: AppParts, panels = ALL_PANELS): Promise<WatchedPhone> {
  const phone = await WatchedPhone.with(listApp({ getView, onClick, members, ...parts }), panels);
  for (const step of [...scroll(250), ...tap()]) await phone.play(step);
  return phone;
}

const untouched = play({}, []);

test.each([
  ['counts', 'asked++; return "x";'],
  ['logs', 'Log.d("T", "asked"); return "x";'],
  ['writes to an array', 'calls += ++cells[0]; return "x";'],
  ['changes the data', 'return names.remove(position);'],
  ['changes it through a reference', 'Action clear = names::clear; clear.go(); return "x";'],
  ['draws a random number', 'return Math.random();'],
  ['takes an identity hash', 'return "" + new Object();'],
  ['initialises a class', 'return Late.text;'],
  ['reorders a map', 'return order.get(0);'],
  ['makes a view', 'return new TextView(MainActivity.this);'],
  ['has a finally that counts', 'try { while (true) {} } finally { calls++; }'],
  ['never ends', 'while (true) {}'],
  ['recurses for ever', 'return getItem(position);'],
  ['throws', 'throw new UnsupportedOperationException();'],
  ['answers null', 'return null;'],
  ['answers with the position', 'return position;'],
])('a getItem that %s leaves the run as it was, and its items are read from a field', async (_, getItem) => {
  const phone = await play({ getItem });
  expect(phone.log).toEqual((await untouched).log);
  expect(phone.frame).toEqual((await untouched).frame);
  expect(phone.list.items[0]).toEqual({ position: 0, text: 'Name 0' });
});

test.each([
  ['return "Item " + (position * 2);', 'Item 4'],
  ['return String.format("%03d", position);', '002'],
  ['return new Fruit(names.get(position));', 'Fruit{name="Name 2"}'],
  ['return new Loud();', 'Loud'],
])('the item of `%s` reads as %s', async (getItem, text) => {
  const phone = await play({ getItem });
  expect(phone.list.items[2].text).toBe(text);
  expect(phone.log).toEqual((await untouched).log);
});

test('a getCount that counts its calls is not asked', async () => {
  const getCount = 'asked++; return names.size();';
  const [watched, unwatched] = [await play({ getCount }), await play({ getCount }, [])];
  expect(watched.log).toEqual(unwatched.log);
  expect(watched.panels.data.lists[0]).toMatchObject({ adapterCount: undefined, isCountStale: false });
});
