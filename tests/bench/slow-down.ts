import type { Page, Worker } from '@playwright/test';

/**
 * DevTools slows only the page's main thread. So the worker is made to spin, before each answer, for as long again
 * as a slower processor would have needed. Gives the slowdown that a fixed loop then shows on the main thread.
 */
export async function slowDown(page: Page, rate: number) {
  if (rate === 1) return {};
  const [worker] = page.workers();
  const before = [await timeOfLoop(page), await timeOfLoop(worker)];
  const devTools = await page.context().newCDPSession(page);
  await devTools.send('Emulation.setCPUThrottlingRate', { rate });
  const after = [await timeOfLoop(page), await timeOfLoop(worker)];
  await worker.evaluate(stretchAnswers, rate);
  const [onPage, onWorker] = after.map((time, index) => `${(time / before[index]).toFixed(1)} times`);
  return {
    'DevTools slowed the page': onPage,
    'DevTools slowed the worker': onWorker,
    'the worker’s answers were stretched': `${rate} times`,
  };
}

function timeOfLoop(place: Page | Worker) {
  return (place as Page).evaluate(() => {
    let least = Infinity;
    for (let attempt = 0; attempt < 5; attempt++) {
      const start = performance.now();
      for (let turn = 0, sum = 0; turn < 2e7 && sum !== 0.5; turn++) sum = (sum * 31 + turn) | 0;
      least = Math.min(least, performance.now() - start);
    }
    return least;
  });
}

/** Runs in the worker. The work for a message begins when its data is first read. */
function stretchAnswers(rate: number) {
  let asked = performance.now();
  let message: MessageEvent | undefined;
  const readData = Object.getOwnPropertyDescriptor(MessageEvent.prototype, 'data')!.get!;
  Object.defineProperty(MessageEvent.prototype, 'data', {
    get() {
      if (this !== message) [message, asked] = [this, performance.now()];
      return readData.call(this);
    },
  });
  const post = self.postMessage.bind(self);
  self.postMessage = (...values: [unknown]) => {
    const due = asked + rate * (performance.now() - asked);
    while (performance.now() < due);
    post(...values);
    asked = performance.now();
  };
}
