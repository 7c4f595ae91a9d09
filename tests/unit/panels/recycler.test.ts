import { describe, expect, test } from 'vitest';
import { Flights } from '../../../src/components/xray/recycler/flights';
import { layOut, STAGE_HEIGHT } from '../../../src/components/xray/recycler/geometry';
import { rowName } from '../../../src/components/xray/row-identity';
import type { ListSnapshot } from '../../../src/lib/device/xray/snapshots';

const ROW_HEIGHT = 50;
const NONE = new Set<number>();

const row = (number: number) => ({ number, key: number, viewType: 0, text: '', positions: [], binds: 1 });
const numbers = (from: number, count: number) => Array.from({ length: count }, (_, index) => from + index);

/** A list that shows these views from `first` on, with those others in its pile. */
function sceneOf(first: number, shown: number[], scrapped: number[] = []) {
  const list: ListSnapshot = {
    view: { key: 0, type: 'ListView' },
    adapter: 'Adapter',
    count: 1_000_000,
    columns: 1,
    height: 500,
    screen: shown.map((number, index) => ({
      ...row(number),
      position: first + index,
      left: 0,
      top: index * ROW_HEIGHT,
      width: 360,
      height: ROW_HEIGHT,
    })),
    piles: [{ viewType: 0, size: scrapped.length, rows: scrapped.map(row) }],
    parked: [],
    items: numbers(first, shown.length + 8).map((position) => ({ position })),
    moves: [],
    built: 0,
    discarded: 0,
  };
  return layOut(list, 760);
}

test('views are named as a spreadsheet’s columns are', () => {
  expect([1, 26, 27, 52, 703].map(rowName)).toEqual(['A', 'Z', 'AA', 'AZ', 'AAA']);
});

describe('the stage', () => {
  test('puts each item level with its view', () => {
    const { cells, cards } = sceneOf(999_000, numbers(1, 10));
    expect(cells.slice(0, 10).map(({ box }) => box.top)).toEqual(cards.map(({ box }) => box.top));
    expect(cells.every(({ box }) => box.top < STAGE_HEIGHT)).toBe(true);
  });

  test('keeps a pile of any depth within its tray', () => {
    const { cards, trays } = sceneOf(0, [], numbers(1, 500));
    expect(cards.at(-1)!.row.number).toBe(500);
    expect(Math.min(...cards.map(({ box }) => box.top))).toBeGreaterThan(trays[0].box.top);
  });
});

describe('flights', () => {
  test('a view that is reused within one frame still calls at the pile', () => {
    const flights = new Flights();
    const after = sceneOf(1, [2, 3, 1]);
    flights.follow(sceneOf(0, [1, 2, 3]), NONE, 0);
    flights.follow(after, NONE, 0);
    const firstAt = (time: number) => flights.cardsAt(time).find((card) => card.row.number === 1)!;
    expect(firstAt(500).box.left).toBeGreaterThan(after.piles.left);
    expect(firstAt(2000)).toEqual(after.cards[2]);
    expect(flights.isBusy).toBe(false);
  });

  test('a quick scroll leaves most views in their places', () => {
    const flights = new Flights();
    for (let frame = 0; frame < 100; frame++) {
      const shown = numbers(frame * 3, 12).map((position) => (position % 12) + 1);
      flights.follow(sceneOf(frame * 3, shown), NONE, frame * 16);
      expect(flights.cardsAt(frame * 16).filter(({ destination }) => destination).length).toBeLessThan(5);
    }
  });
});
