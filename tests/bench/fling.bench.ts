// Flings a million rows and reports how smoothly they moved. It asserts no speed: that depends on the computer.
import { swipe } from '../browser/swipe';
import { expect, test, Workbench } from '../browser/workbench';
import { openPanel } from '../browser/xray';
import { framesPerPicture, MARKS } from './frames-shown';
import { megabytes } from './report';
import { slowDown } from './slow-down';
import { workerHeap } from './worker-heap';

const WARM_UP_FLINGS = 5;
const FLINGS = 15;
const COAST_MILLIS = 800;
const FRAME_MILLIS = 1000 / 60;

const SETTINGS = [
  { recycler: 'closed', slowdown: 1 },
  { recycler: 'open', slowdown: 1 },
  { recycler: 'closed', slowdown: 4 },
  { recycler: 'open', slowdown: 4 },
];

for (const { recycler, slowdown } of SETTINGS) {
  test(`a fling, with the recycler ${recycler} and the processor at 1/${slowdown} speed`, async ({ page }) => {
    const bench = await Workbench.open(page, 'examples/million-items/', 'million-items');
    await expect(bench.editor).toBeVisible();
    if (recycler === 'open') await openPanel(bench, 'Recycler');

    await fling(bench, WARM_UP_FLINGS);
    const slowed = await slowDown(page, slowdown);
    const heapBefore = await workerHeap(page);
    const firstRow = await bench.firstPosition();
    let pageFrames = 0;
    const stays = await framesPerPicture(page, async () => (pageFrames = await fling(bench, FLINGS)));
    expect(stays.length, 'the list kept moving after it was let go').toBeGreaterThan(FLINGS);

    const framesDue = stays.reduce((sum, frames) => sum + frames);
    const share = (part: number, whole: number) => `${Math.min((100 * part) / whole, 100).toFixed(1)}%`;
    console.table({
      ...slowed,
      'rows passed': (await bench.firstPosition()) - firstRow,
      'frames due': framesDue,
      'frames kept on the screen': share(stays.length, framesDue),
      'longest stall, in frames': Math.max(...stays) - 1,
      'frames that the main thread took part in': share(pageFrames, (FLINGS * COAST_MILLIS) / FRAME_MILLIS),
      'worker’s heap, before': megabytes(heapBefore),
      'worker’s heap, after': megabytes(await workerHeap(page)),
    });
  });
}

/** Swipes up and lets go, `count` times. Gives the number of the main thread's frames in the coasting. */
async function fling(bench: Workbench, count: number) {
  let frames = 0;
  for (let done = 0; done < count; done++) {
    await swipe(bench);
    frames += await bench.page.evaluate(watch, { ...MARKS, millis: COAST_MILLIS });
    await bench.page.mouse.up();
  }
  return frames;
}

/** Runs in the page. */
async function watch({ start, end, millis }: typeof MARKS & { millis: number }) {
  let frames = 0;
  for (const until = performance.mark(start).startTime + millis; performance.now() < until; frames++) {
    await new Promise(requestAnimationFrame);
  }
  performance.mark(end);
  return frames;
}
