// What one frame of scrolling costs: with few rows and with many, and beside TanStack Virtual.
import type { Browser, Page } from '@playwright/test';
import { buildSync } from 'esbuild';
import { expect, test, type Workbench } from '../browser/workbench';
import { MILLION_ITEMS, openOwnApp } from './own-app';
import { comparison, median, megabytes } from './report';
import { threadTimes } from './thread-time';
import { workerHeap } from './worker-heap';

const ADAPTER = 'java/com/example/NumberAdapter.java';
/** About one new row in each frame. */
const PIXELS_PER_SECOND = 3000;
const PIXELS_PER_SCROLL = 4500;
/** Not counted in the page, since a listener would be work for a list that the browser scrolls by itself. */
const FRAMES_PER_SCROLL = (60 * PIXELS_PER_SCROLL) / PIXELS_PER_SECOND;
const WARM_UP_ROUNDS = 2;
const ROUNDS = 5;

test('a scroll frame', async ({ browser }) => {
  const lists = {
    thousand: await openList(browser, 1000),
    million: await openList(browser, 1_000_000),
    tanStack: await openVirtualList(browser, 1000),
  };
  const frames: Record<string, { main: number; worker: number }[]> = { thousand: [], million: [], tanStack: [] };
  for (let round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
    for (const [name, bench] of Object.entries(lists)) {
      const frame = await timeOfFrame(bench);
      if (round >= WARM_UP_ROUNDS) frames[name].push(frame);
    }
  }
  const onMain = (name: string) => median(frames[name].map(({ main }) => main));
  const onBoth = (name: string) => median(frames[name].map(({ main, worker }) => main + worker));
  console.table({
    'page and worker: 1,000,000 rows beside 1,000': comparison(onBoth('million'), onBoth('thousand'), 1.2),
    'main thread: beside TanStack Virtual': comparison(onMain('thousand'), onMain('tanStack'), 1),
  });
  for (const { page } of Object.values(lists)) await page.close();
});

test('memory, with few rows and with many', async ({ browser }) => {
  const rows: Record<string, object> = {};
  for (const count of [1000, 1_000_000]) {
    const bench = await openList(browser, count);
    for (const pixels of [0, 22_500, 22_500]) {
      if (pixels > 0) await scroll(bench, pixels);
      rows[`${count} rows, at row ${await bench.firstPosition()}`] = await memoryOf(bench.page);
    }
    await bench.page.close();
  }
  console.table(rows);
});

async function openList(browser: Browser, count: number) {
  const adapter = MILLION_ITEMS[ADAPTER].replace('1_000_000', String(count));
  // The fast-scroll thumb is left out, since the baseline has none.
  const files = Object.entries({ ...MILLION_ITEMS, [ADAPTER]: adapter }).map(([path, text]) => [
    path,
    text.replace('android:fastScrollEnabled="true"', ''),
  ]);
  const bench = await openOwnApp(await browser.newPage(), Object.fromEntries(files));
  await expect(bench.phone.getByRole('listitem').first()).toHaveAttribute('aria-setsize', String(count));
  return bench;
}

async function openVirtualList(browser: Browser, count: number) {
  const bench = await openList(browser, count);
  const { outputFiles } = buildSync({
    entryPoints: ['tests/bench/virtual-list.tsx'],
    bundle: true,
    minify: true,
    write: false,
    globalName: 'baseline',
    jsx: 'automatic',
    jsxImportSource: 'preact',
  });
  await bench.page.evaluate(`${outputFiles[0].text}; void (window.baseline = baseline)`);
  await bench.phone.locator('[data-scrolls]').evaluate((list, rows) => {
    Reflect.get(window, 'baseline').replaceList(list, rows);
  }, count);
  return bench;
}

/** Chromium turns the wheel itself, so every list gets the same real input. */
async function scroll({ page, phone }: Workbench, pixels: number) {
  const { x, y, width, height } = (await phone.boundingBox())!;
  const devTools = await page.context().newCDPSession(page);
  await devTools.send('Input.synthesizeScrollGesture', {
    x: x + width / 2,
    y: y + height / 2,
    yDistance: -pixels,
    speed: PIXELS_PER_SECOND,
    gestureSourceType: 'mouse',
  });
  await devTools.detach();
}

async function timeOfFrame(bench: Workbench) {
  const { page } = bench;
  await page.bringToFront();
  const firstRow = await bench.firstPosition();
  const { main, worker } = await threadTimes(page, () => scroll(bench, PIXELS_PER_SCROLL));
  expect((await bench.firstPosition()) - firstRow, 'rows passed').toBeGreaterThan(PIXELS_PER_SCROLL / 60);
  return { main: main / FRAMES_PER_SCROLL, worker: worker / FRAMES_PER_SCROLL };
}

async function memoryOf(page: Page) {
  const devTools = await page.context().newCDPSession(page);
  await devTools.send('HeapProfiler.collectGarbage');
  const { usedSize } = await devTools.send('Runtime.getHeapUsage');
  const { nodes } = await devTools.send('Memory.getDOMCounters');
  return { 'worker’s heap': megabytes(await workerHeap(page)), 'page’s heap': megabytes(usedSize), 'DOM nodes': nodes };
}
