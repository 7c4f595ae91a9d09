// Compiled Java beside hand-written JavaScript. They take turns in the same worker.
import type { Locator, Worker } from '@playwright/test';
import { expect, test } from '../browser/workbench';
import { handWritten } from './hand-written';
import { appNamed, openOwnApp } from './own-app';
import { comparison, median } from './report';

const WARM_UP_ROUNDS = 3;
const ROUNDS = 15;

test('compiled Java, beside the same written by hand', async ({ page }) => {
  const bench = await openOwnApp(page, appNamed('workloads'));
  const [worker] = page.workers();
  await worker.evaluate(`void (globalThis.handWritten = (${handWritten})())`);

  const rows: Record<string, object> = {};
  let runs = 0;
  for (const name of Object.keys(handWritten())) {
    const java: number[] = [];
    const script: number[] = [];
    for (let round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
      java.push(await timeJava(bench.button(name), `Run ${++runs} gave`));
      const { time, result } = await timeScript(worker, name);
      script.push(time);
      await expect(bench.text(`Run ${runs} gave ${result}`)).toBeVisible();
    }
    rows[name] = comparison(median(java.slice(WARM_UP_ROUNDS)), median(script.slice(WARM_UP_ROUNDS)), 2);
  }
  console.table(rows);
});

/** The app's clock is virtual, so the page times it: the longest wait for the worker between a click and its result. */
function timeJava(button: Locator, resultText: string) {
  return button.evaluate(async (element: HTMLElement, wanted) => {
    let longest = 0;
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (...values: [{ id: string }]) {
      const sent = performance.now();
      const hear = ({ data }: MessageEvent) => {
        if (data.id !== values[0].id) return;
        longest = Math.max(longest, performance.now() - sent);
        this.removeEventListener('message', hear);
      };
      this.addEventListener('message', hear);
      postMessage.apply(this, values);
    };
    element.click();
    const screen = element.closest('.screen')!;
    while (!screen.textContent.includes(wanted)) await new Promise((resolve) => setTimeout(resolve, 20));
    Worker.prototype.postMessage = postMessage;
    return longest;
  }, resultText);
}

function timeScript(worker: Worker, name: string) {
  return worker.evaluate((workload) => {
    const start = performance.now();
    const result = Reflect.get(globalThis, 'handWritten')[workload]();
    return { time: performance.now() - start, result };
  }, name);
}
