import { expect, test } from 'vitest';
import { buildProject } from '../../../src/lib/device/build';
import { Session } from '../../../src/lib/device/xray/session';
import { ALL_PANELS, fling, listApp, wait } from './apps';

const MILLION_ROWS = listApp({ getCount: 'return 1_000_000;', getItem: 'return "Row " + position;' });
const MINUTE = 60_000;
const FLING_MILLIS = 2000;

/** Counts the objects and the slots that can be reached. What a closure or a WeakMap holds is not seen. */
function sizeOf(root: object): number {
  const seen = new Set<object>([root]);
  let size = 0;
  for (const object of seen) {
    if (ArrayBuffer.isView(object)) continue;
    const parts = object instanceof Map || object instanceof Set ? [...object].flat() : Object.values(object);
    size += 1 + parts.length;
    for (const part of parts) if (typeof part === 'object' && part !== null) seen.add(part);
  }
  return size;
}

test('ten minutes of flinging a million rows keeps what is retained flat', { timeout: 120_000 }, async () => {
  const { build } = await buildProject(MILLION_ROWS);
  const session = new Session(MILLION_ROWS, build!, { mostInputs: 500 });
  await session.watch(ALL_PANELS);
  const flingFor = (minutes: number): number => {
    for (let time = 0; time < minutes * MINUTE; time += FLING_MILLIS) session.play([...fling(), wait(FLING_MILLIS)]);
    return sizeOf(session);
  };

  const early = flingFor(3);
  const late = flingFor(7);
  const { panels } = await session.watch(ALL_PANELS);
  expect(panels!.counters!.totals.getView).toBeGreaterThan(20_000);
  expect(panels!.counters!.totals.rowsAlive).toBeLessThan(20);
  expect(late / early).toBeLessThan(1.02);
  expect(JSON.stringify(panels).length).toBeLessThan(200_000);
});
