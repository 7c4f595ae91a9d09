// Plays each runaway program in a page of its own, and prints how long it lasted and how much memory the page took.
import type { Browser } from '@playwright/test';
import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from '../browser/workbench';
import { openActivity } from '../browser/xray';
import { readRunaways } from '../limits/runaways';

const MOST_SECONDS = 5;
const MOST_MEGABYTES = 1000;

for (const { name, testCase } of readRunaways()) {
  test(name, async ({ page, browser }) => {
    await page.addInitScript(timeRun);
    const bench = await openActivity(page, testCase.files['MainActivity.java'] as string);
    await expect(bench.status).toHaveText(/Stopped|Crashed/);
    const seconds = await page.evaluate(() => Reflect.get(window, 'secondsOfRun'));
    const megabytes = await peakMemory(browser);
    const isWithinLimits = seconds < MOST_SECONDS && megabytes < MOST_MEGABYTES;
    console.log(`${isWithinLimits ? '  ' : '! '}${seconds.toFixed(1)} s ${megabytes.toFixed()} MB  ${name}`);
  });
}

/** Runs in the page. A run lasts from the end of its build until the phone says that it is over. */
function timeRun() {
  let start: number | undefined;
  window.Worker = class extends Worker {
    constructor(...values: ConstructorParameters<typeof Worker>) {
      super(...values);
      this.addEventListener('message', ({ data }) => {
        if (data === 'running') start ??= performance.now();
      });
    }
  };
  const observer = new MutationObserver(() => {
    if (start === undefined || !document.querySelector('.phone .notice')) return;
    Reflect.set(window, 'secondsOfRun', (performance.now() - start) / 1000);
    observer.disconnect();
  });
  observer.observe(document, { subtree: true, childList: true });
}

/** The most resident memory, in megabytes, that a process with a page and its worker has had. Only Linux tells. */
async function peakMemory(browser: Browser) {
  const devTools = await browser.newBrowserCDPSession();
  const { processInfo } = await devTools.send('SystemInfo.getProcessInfo');
  await devTools.detach();
  const statuses = processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => `/proc/${id}/status`);
  const peaks = statuses.filter(existsSync).map((file) => /VmHWM:\s*(\d+)/.exec(readFileSync(file, 'utf8'))?.[1]);
  return Math.max(...peaks.map((kilobytes) => Number(kilobytes ?? 0))) / 1000;
}
