// Flings a million rows and reports how smoothly they moved. It asserts no speed: that depends on the computer.
import { expect, test, Workbench } from '../browser/workbench';
import { openPanel } from '../browser/xray';
import { megabytes } from './report';
import { slowDown } from './slow-down';
import { workerHeap } from './worker-heap';

const WARM_UP_FLINGS = 5;
const FLINGS = 15;
const SWIPE = { moves: 6, pixelsEach: 32, millisEach: 8 };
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
    const times = (await fling(bench, FLINGS)).sort((first, second) => first - second);
    expect(times.length, 'the list kept moving after it was let go').toBeGreaterThan(0);

    const framesDue = times.reduce((sum, time) => sum + time) / FRAME_MILLIS;
    const percentile = (share: number) => `${times[Math.ceil(share * times.length) - 1].toFixed(1)} ms`;
    console.table({
      ...slowed,
      'rows passed': (await bench.firstPosition()) - firstRow,
      'frames drawn': times.length,
      'frames kept, of 60 a second': `${Math.min((100 * times.length) / framesDue, 100).toFixed(1)}%`,
      'frame time, median': percentile(0.5),
      'frame time, 95th percentile': percentile(0.95),
      'frame time, worst': percentile(1),
      'worker’s heap, before': megabytes(heapBefore),
      'worker’s heap, after': megabytes(await workerHeap(page)),
    });
  });
}

/** Swipes up and lets go, `count` times. Gives the frame times of the coasting. */
async function fling(bench: Workbench, count: number) {
  const { mouse } = bench.page;
  const list = bench.phone.getByRole('list');
  const start = await bench.centreOf(list);
  await mouse.move(start.x, start.y);
  const times: number[] = [];
  for (let done = 0; done < count; done++) {
    await mouse.down();
    await list.evaluate(swipeAndLetGo, { ...start, ...SWIPE });
    times.push(...(await list.evaluate(timesBetweenMoves, COAST_MILLIS)));
    await mouse.up();
  }
  return times;
}

/** Runs in the page. Playwright's mouse waits for the page after each move, so a slower page would get a weaker fling. */
function swipeAndLetGo(
  list: Element,
  { x, y, moves, pixelsEach, millisEach }: typeof SWIPE & { x: number; y: number },
) {
  const MOUSE = 1;
  const send = (type: string, clientY: number) =>
    list.dispatchEvent(new PointerEvent(type, { pointerId: MOUSE, bubbles: true, clientX: x, clientY }));
  for (let move = 1; move <= moves; move++) {
    const due = performance.now() + millisEach;
    while (performance.now() < due);
    send('pointermove', y - move * pixelsEach);
  }
  send('pointerup', y - moves * pixelsEach);
}

/** Runs in the page. A frame counts only if the rows have moved in it, so a slow worker shows as well as a slow page. */
async function timesBetweenMoves(list: Element, duration: number) {
  const moves: number[] = [];
  let hasMoved = false;
  const observer = new MutationObserver(() => (hasMoved = true));
  observer.observe(list, { subtree: true, attributeFilter: ['style'] });
  for (const end = performance.now() + duration; performance.now() < end;) {
    const time = await new Promise(requestAnimationFrame);
    if (hasMoved) moves.push(time);
    hasMoved = false;
  }
  observer.disconnect();
  return moves.slice(1).map((time, index) => time - moves[index]);
}
