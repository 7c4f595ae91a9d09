import { describe, expect, test } from 'vitest';
import { Glide, Speedometer } from '../../../src/lib/list/fling';
import { TestList, uniformItems } from './test-list';

// Unless a test says otherwise the list is 480 tall, a row 48 and a divider 1.

test('the first layout builds only the rows that show', () => {
  expect(new TestList(uniformItems(1000)).calls).toEqual(['0', '1', '2', '3', '4', '5', '6', '7', '8', '9']);
});

test('scrolling a pixel at a time builds one more row and then reuses the first', () => {
  const list = new TestList(uniformItems(1000));
  const callsByOffset = Array.from({ length: 60 }, (_, index) => [
    index + 1,
    ...list.callsDuring(() => list.engine.scrollBy(1)),
  ]);
  expect(callsByOffset.filter((calls) => calls.length > 1)).toEqual([
    [11, '10'],
    [60, '11<-1'],
  ]);
});

test('in one long step, a row that leaves is reused at once', () => {
  const list = new TestList(uniformItems(1000));
  expect(list.callsDuring(() => list.engine.scrollBy(60))).toEqual(['10<-1', '11']);
});

test('a million items need no more rows than a hundred', () => {
  const list = new TestList(uniformItems(1_000_000));
  for (let step = 0; step < 5000; step++) list.engine.scrollBy(37);
  expect(list.built).toBe(11);
});

test('a jump builds a new screenful, because the old rows are scrapped only afterwards', () => {
  const list = new TestList(uniformItems(1000));
  list.engine.jumpTo({ kind: 'row', position: 500, top: 0 });
  list.layOut();
  expect(list.built).toBe(20);
});

describe('after a change of data', () => {
  test('each position gets its own row back', () => {
    const list = new TestList(uniformItems(3));
    list.items.reverse();
    expect(list.callsDuring(() => list.notify())).toEqual(['0<-1', '1<-2', '2<-3']);
  });

  test('with stable ids, each item does', () => {
    const list = new TestList(uniformItems(3), { hasStableIds: true });
    list.items.reverse();
    expect(list.callsDuring(() => list.notify())).toEqual(['0<-3', '1<-2', '2<-1']);
  });
});

test('a row with transient state waits for its own position', () => {
  const list = new TestList(uniformItems(30, 239));
  list.rows[0].isBusy = true;
  expect(list.callsDuring(() => list.engine.scrollBy(240))).toEqual(['2']);
  expect(list.callsDuring(() => list.engine.scrollBy(-100))).toEqual(['0<-1']);
});

test('a list that stacks from the bottom starts with its last item, and sits there when short', () => {
  const list = new TestList(uniformItems(3), { stacksFrom: 'bottom' });
  expect(list.calls).toEqual(['2', '1', '0']);
  expect(list.rows.map((row) => row.top)).toEqual([334, 383, 432]);
});

describe('a fling', () => {
  test('starts at the speed of the finger and slows to rest', () => {
    const glide = Glide.ofFling(-3000);
    const steps = Array.from({ length: 100 }, (_, frame) => glide.advanceTo((frame + 1) * 16));
    expect(steps[0]).toBeCloseTo(-3000 * 0.016, -0.5);
    expect(steps[40]).toBeGreaterThan(steps[20]);
    expect(steps.at(-1)).toBe(0);
  });

  test('does not happen after the finger has rested', () => {
    const speedometer = new Speedometer();
    speedometer.add(0, 0);
    speedometer.add(50, 100);
    expect(speedometer.speed()).toBe(2000);
    speedometer.add(400, 100);
    expect(speedometer.speed()).toBe(0);
  });
});
