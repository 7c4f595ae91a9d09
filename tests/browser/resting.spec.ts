// A page's phones share one engine, and ask nothing of it while they are idle or out of sight.
import type { Page } from '@playwright/test';
import { expect, test, Workbench } from './workbench';
import { openApp } from './xray';

const FRAMES = 30;

/** Counts the messages to workers, and the frames that the page asks for, while the display shows 30 frames. */
function activityOf(page: Page) {
  return page.evaluate(async (frames) => {
    const counts = { messages: 0, frames: 0 };
    const { postMessage } = Worker.prototype;
    const nextFrame = requestAnimationFrame;
    Worker.prototype.postMessage = function (...values: [unknown]) {
      counts.messages++;
      postMessage.apply(this, values);
    };
    window.requestAnimationFrame = (callback) => {
      counts.frames++;
      return nextFrame(callback);
    };
    for (let frame = 0; frame < frames; frame++) await new Promise((resolve) => nextFrame(resolve));
    Worker.prototype.postMessage = postMessage;
    window.requestAnimationFrame = nextFrame;
    return counts;
  }, FRAMES);
}

async function expectRest(page: Page) {
  await expect.poll(() => activityOf(page)).toEqual({ messages: 0, frames: 0 });
}

test('the workbenches of a lesson share one worker, and rest when nobody uses them', async ({ page }) => {
  const first = await Workbench.open(page, 'lessons/notify-data-set-changed/', 'cafe-orders');
  await new Workbench(page, 'party-guests').start();
  await first.start();
  await expect(first.editor).toBeVisible();
  expect(page.workers()).toHaveLength(1);
  await expectRest(page);
});

test('a busy app rests while it is out of sight, and goes on when it is back', async ({ page }) => {
  const bench = await openApp(page, 'a-ticking-clock');
  const isBusy = async () => (await activityOf(page)).messages > 1;
  await expect.poll(isBusy).toBe(true);

  await page.evaluate(() => {
    document.body.style.paddingBottom = '300vh';
    scrollTo({ top: document.body.scrollHeight, behavior: 'instant' });
  });
  await expectRest(page);
  await bench.start();
  await expect.poll(isBusy).toBe(true);

  // Headless Chromium never hides a tab.
  await page.evaluate(() => {
    Object.defineProperty(document, 'hidden', { value: true });
    document.dispatchEvent(new Event('visibilitychange'));
  });
  await expectRest(page);
});
