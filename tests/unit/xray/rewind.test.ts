import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { buildProject } from '../../../src/lib/device/build';
import type { Frame } from '../../../src/lib/device/frame';
import type { InputStep } from '../../../src/lib/device/input';
import { Session } from '../../../src/lib/device/xray/session';
import { ALL_PANELS, fling, listApp, scroll, tap, wait, WatchedPhone, WITH_HOLDER } from './apps';

/** Its taps use threads, a sleep on the main thread, random numbers, toasts, dialogs and, at last, a crash. */
const BUSY_APP = listApp({
  getView: `if (convertView != null) convertView.postDelayed(() -> Log.d("T", "late " + position), 120);${WITH_HOLDER}`,
  members: 'static int taps;',
  onClick: `
    switch (taps++) {
      case 0: new Thread(() -> { SystemClock.sleep(300); runOnUiThread(adapter::notifyDataSetChanged); }).start(); break;
      case 1: Toast.makeText(this, "Wait", Toast.LENGTH_SHORT).show(); SystemClock.sleep(700); break;
      case 2: Collections.shuffle(adapter.names); adapter.notifyDataSetChanged(); break;
      case 3: new AlertDialog.Builder(this).setMessage("" + new Object()).show(); break;
      case 4: startActivity(new Intent(this, MainActivity.class)); break;
      default: adapter.names.clear();
    }`,
});

const gestures = fc.oneof(
  { weight: 4, arbitrary: fc.integer({ min: 80, max: 620 }).map(tap) },
  { weight: 2, arbitrary: fc.integer({ min: 1, max: 900 }).map((millis) => [wait(millis)]) },
  { weight: 1, arbitrary: fc.integer({ min: -500, max: 900 }).map(scroll) },
  { weight: 1, arbitrary: fc.constantFrom(1, -1).map(fling) },
  { weight: 1, arbitrary: fc.constantFrom<InputStep[]>([{ kind: 'turn' }], [{ kind: 'press-back' }]) },
);

test('rewinding to any moment and playing on gives the same frames', { timeout: 60_000 }, async () => {
  const { build } = await buildProject(BUSY_APP);
  const scripts = fc.array(gestures, { minLength: 8, maxLength: 24 }).map((all) => [...all.flat(), wait(1)]);
  const property = fc.asyncProperty(scripts, fc.nat(), fc.boolean(), async (steps, choice, byEntry) => {
    const session = new Session(BUSY_APP, build!);
    let update = await session.watch(ALL_PANELS);
    let frame = update.frame!;
    let { entries } = update.panels!.timeline!;
    // The last state at each time, since a rewind to a time includes all the input at that time.
    const seen = new Map<number, Frame>();
    for (const step of steps) {
      update = session.play([step]);
      frame = update.frame ?? frame;
      entries = update.panels!.timeline?.entries ?? entries;
      seen.set(update.clock!.now, frame);
    }

    const times = [...seen.keys()];
    const moment = byEntry ? { entry: entries[choice % entries.length].id } : { time: times[choice % times.length] };
    update = await session.rewind(moment);
    frame = update.frame!;
    if (byEntry) expect(update.clock!.entry).toBe(moment.entry);
    else expect(frame).toEqual(seen.get(moment.time!));
    update = session.play([wait(0)]);
    frame = update.frame ?? frame;
    const { now } = update.clock!;
    for (const time of times.filter((each) => each > now)) {
      update = session.play([wait(time - update.clock!.now)]);
      frame = update.frame ?? frame;
      expect(JSON.stringify(frame)).toBe(JSON.stringify(seen.get(time)));
    }
    expect((await session.watch(['timeline'])).panels!.timeline!.entries).toEqual(entries);
  });
  await fc.assert(property, { seed: 5, numRuns: 30, endOnFailure: true });
});

test('a stop within a layout shows the rows that were bound by then, and advances by one', async () => {
  const phone = await WatchedPhone.with(listApp());
  await phone.rewind({ entry: phone.entry('getView(2)').id });
  expect(phone.list.screen.map(({ text }) => text)).toEqual(['Name 0', 'Name 1', 'Name 2']);
  expect(phone.panels.counters.totals.getView).toBe(3);
  expect(phone.panels.timeline.entries.at(-1)).toMatchObject({ id: phone.last.clock!.entry, row: 3 });

  await phone.advance();
  expect(phone.panels.timeline.entries.at(-1)!.title).toBe('getView(3)');
  expect(phone.list.screen).toHaveLength(4);
  await phone.play(wait(16));
  expect(phone.list.screen).toHaveLength(6);
});

test('advancing visits every entry in turn, through recorded input and on to what was posted', async () => {
  const phone = await WatchedPhone.with(listApp({ onClick: 'handler.postDelayed(() -> {}, 30000);' }));
  await phone.play(...scroll(101), ...tap());
  const { entries } = phone.panels.timeline;
  await phone.rewind({ entry: entries[0].id });
  for (const { id } of entries.slice(1)) expect((await phone.advance()).last.clock!.entry).toBe(id);
  await phone.advance();
  expect(phone.panels.timeline.entries.at(-1)!.title).toBe('Runs: Handler.post');
});

test('a rewind undoes a crash, and new input drops the future', async () => {
  const phone = await WatchedPhone.with(listApp({ onClick: 'Log.d("T", "before"); throw new RuntimeException();' }));
  await phone.play(wait(500), ...tap());
  expect(phone.last.ending?.kind).toBe('crash');
  await phone.rewind({ time: 300 });
  expect(phone.last).toMatchObject({ isRewound: true, ending: undefined, clock: { now: 300, end: 688 } });
  expect(phone.log).toEqual([]);
  await phone.play(...scroll(101), wait(2000));
  expect(phone.last.ending).toBeUndefined();
  expect(phone.list.screen[0].position).toBe(1);
});

test('a run goes on past the end of its record, and rewinds only as far as that', async () => {
  const phone = await WatchedPhone.with(listApp(), ALL_PANELS, { mostInputs: 2 });
  await phone.play(...scroll(101), ...scroll(101), ...scroll(101), ...scroll(101));
  expect(phone.list.screen[0].position).toBe(4);
  const { id } = phone.entry('getView(9)');
  const { recordedUntil } = phone.last.clock!;
  expect(await phone.engine.lines(WatchedPhone.NUMBER, id)).toBeNull();
  await phone.rewind({ entry: id });
  expect(phone.last.clock).toMatchObject({ now: recordedUntil, end: recordedUntil });
  expect(phone.list.screen[0].position).toBe(2);
});
