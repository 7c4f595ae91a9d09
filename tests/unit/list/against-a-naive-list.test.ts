import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { NaiveList, TestList, TYPE_COUNT } from './test-list';

const item = fc.record({ height: fc.integer({ min: 20, max: 260 }), type: fc.nat(TYPE_COUNT - 1) });

const shape = fc.record({
  height: fc.integer({ min: 200, max: 640 }),
  gap: fc.nat(8),
  columns: fc.constantFrom(1, 1, 1, 2, 3),
  padding: fc.record({ top: fc.nat(18), bottom: fc.nat(18) }),
  clipsToPadding: fc.boolean(),
  hasStableIds: fc.boolean(),
});

const action = fc.oneof(
  { weight: 6, arbitrary: fc.record({ scroll: fc.integer({ min: -700, max: 700 }) }) },
  fc.record({ at: fc.nat(60), remove: fc.nat(12), insert: fc.array(item, { maxLength: 6 }) }),
  fc.record({ jump: fc.nat(70) }),
  fc.constant({ relayout: true }),
) as fc.Arbitrary<any>;

test('after any scrolls and changes of data, the screen is that of a list that lays out everything', async () => {
  const items = fc.array(item, { maxLength: 60, size: 'max' });
  const property = fc.property(shape, items, fc.array(action, { maxLength: 40, size: 'max' }), play);
  await fc.assert(property, { seed: 20261221, numRuns: 400 });
});

function play(listShape: any, drafts: any[], actions: any[]) {
  let nextId = 0;
  // A grid's cells are all one height, since uneven ones overlap on Android too.
  const finish = (draft: any) => ({ ...draft, id: nextId++, ...(listShape.columns > 1 && { height: 90 }) });
  const items = drafts.map(finish);
  const list = new TestList(items, listShape);
  const naive = new NaiveList(items, list.shape);
  const showAt = (position: number, top: number) =>
    naive.scrollTo(naive.startOf(Math.min(position, items.length - 1)) + list.shape.padding.top - top);

  for (const step of actions) {
    if ('scroll' in step) {
      // A step that takes every row off the screen starts again at the edge, on Android too.
      const limit = naive.room - list.shape.gap;
      const distance = Math.max(1 - limit, Math.min(step.scroll, limit - 1));
      list.engine.scrollBy(distance);
      naive.scrollTo(naive.offset + distance);
    } else if ('jump' in step) {
      list.engine.jumpTo({ kind: 'row', position: step.jump, top: list.shape.padding.top });
      list.layOut();
      showAt(step.jump, list.shape.padding.top);
    } else if ('insert' in step) {
      const [first, top] = [list.engine.firstPosition, list.rows[0]?.top ?? list.shape.padding.top];
      items.splice(step.at, step.remove, ...step.insert.map(finish));
      list.notify();
      showAt(first, top);
    } else {
      const onScreen = list.rows.map((_, index) => String(list.engine.firstPosition + index));
      const asked = list.callsDuring(() => list.layOut()).map((call) => call.split('<')[0]);
      expect(asked.filter((position) => onScreen.includes(position))).toEqual([]);
    }
    expectSameScreen(list, naive);
    expectEveryRowAccountedFor(list);
  }
}

function expectSameScreen(list: TestList, naive: NaiveList) {
  const positions = list.rows.map((_, index) => list.engine.firstPosition + index);
  expect(positions).toEqual(expect.arrayContaining(naive.visiblePositions()));
  expect(list.rows.map(({ item, type, top }) => ({ item, type, top }))).toEqual(
    positions.map((position) => ({
      item: naive.items[position],
      type: naive.items[position].type,
      top: naive.topOf(position),
    })),
  );
}

function expectEveryRowAccountedFor(list: TestList) {
  const kept = [...list.rows, ...list.engine.bin.scrapPiles.flat()];
  expect(new Set(kept).size).toBe(kept.length);
  expect(kept.length + list.discarded).toBe(list.built);
}
