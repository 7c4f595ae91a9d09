import { expect, test } from 'vitest';
import { runCase } from '../../../src/lib/device/case/run-case';
import type { EventOf, TimedEvent } from '../../../src/lib/device/xray/reader';
import { listApp, WITH_HOLDER, type AppParts } from './apps';

async function traceOf(parts: AppParts, steps = '') {
  const events: TimedEvent[] = [];
  const createReader = () => ({ read: (event: TimedEvent) => void events.push(event), remarks: () => [] });
  const files = listApp(parts);
  const { transcript } = await runCase({ files, steps }, { createReader });
  expect(transcript).not.toMatch(/error|crash/);
  const lines = (files['java/MainActivity.java'] as string).split('\n');
  return {
    events,
    all: <Kind extends TimedEvent['kind']>(kind: Kind) =>
      events.filter((each) => each.kind === kind) as EventOf<Kind>[],
    lineOf: ({ place }: TimedEvent) => lines[place!.line - 1].trim(),
  };
}

test("an event has the app's line, and the getView that it happened in", async () => {
  const { all, lineOf } = await traceOf({});
  const inflation = all('inflate').find(({ by }) => by === 'app')!;
  expect(inflation).toMatchObject({ layout: 'row', hasParent: true, isAttached: false, during: { position: 0 } });
  expect(lineOf(inflation)).toContain('inflate(R.layout.row');
  expect(lineOf(all('find-view')[0])).toContain('findViewById(R.id.name)');
  expect(lineOf(all('bind')[0])).toContain('holder.name.setText(');
  expect(lineOf(all('notify')[0])).toBe('list.setAdapter(adapter);');
});

test('a list that wraps its content binds rows to measure them', async () => {
  const onCreate = 'handler.post(() -> { list.getLayoutParams().height = -2; list.requestLayout(); });';
  const { all } = await traceOf({ onCreate });
  expect(new Set(all('bind-start').map(({ isForMeasuring }) => isForMeasuring))).toEqual(new Set([true, false]));
});

test.each([
  ['a post', 'handler.postDelayed(show, 600);'],
  ['a thread', 'new Thread(() -> { SystemClock.sleep(600); name.post(show); }).start();'],
  ['a pool', 'AsyncTask.THREAD_POOL_EXECUTOR.execute(() -> { SystemClock.sleep(600); runOnUiThread(show); });'],
])('a late change to a row knows the getView that began it, through %s', async (_, start) => {
  const late = `TextView name = holder.name; Runnable show = () -> name.setText("Late " + position); ${start}`;
  const getView = WITH_HOLDER.replace('return convertView;', `${late} return convertView;`);
  const { all } = await traceOf({ getView }, 'scroll 101 by 101\nwait 5000');
  const changes = all('view-change').filter(({ value }) => value.startsWith('Late'));
  expect(changes.map(({ startedBy }) => `Late ${startedBy!.position}`)).toEqual(changes.map(({ value }) => value));
  expect(changes[0]).toMatchObject({ value: 'Late 0', row: { position: 6 }, during: undefined, thread: 'main' });
});

test('a tap is an item click, unless the row has a focusable child', async () => {
  const getView = WITH_HOLDER.replace('return convertView;', 'holder.name.setFocusable(position == 1); $&');
  const { all } = await traceOf({ getView }, 'tap row 0\ntap row 1');
  expect(all('press').map(({ position }) => position)).toEqual([0, 1]);
  expect(all('item-click')).toMatchObject([{ position: 0, hasListener: true }]);
  expect(all('press-swallowed')).toMatchObject([{ position: 1, by: { id: 'name', xml: { line: 4 } } }]);
});

test('a toast goes through its states, and a leaked dialog tells where it was shown', async () => {
  const onClick = 'Toast.makeText(this, "Hi", 0).show();\nnew Dialog(this).show();\n';
  const { all } = await traceOf({ onClick }, 'tap row 0\nrotate\nwait 3000');
  expect(all('toast-state').map(({ state }) => state)).toEqual(['made', 'queued', 'shown', 'hidden']);
  const opening = all('window').find(({ type }) => type === 'dialog')!;
  expect(all('window-leak')).toMatchObject([{ window: opening.window, openedAt: opening.place }]);
});
