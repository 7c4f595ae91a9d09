import type { CDPSession, Page } from '@playwright/test';

let questionCount = 0;

/** The bytes in use in the page's worker after a garbage collection. A worker has no API for this, so DevTools asks. */
export async function workerHeap(page: Page): Promise<number> {
  const devTools = await page.context().browser()!.newBrowserCDPSession();
  const { targetInfos } = await devTools.send('Target.getTargets');
  const { targetId } = targetInfos.find(({ url }) => url === page.workers()[0].url())!;
  const { sessionId } = await devTools.send('Target.attachToTarget', { targetId, flatten: false });
  await ask(devTools, sessionId, 'HeapProfiler.collectGarbage');
  const { usedSize } = await ask(devTools, sessionId, 'Runtime.getHeapUsage');
  await devTools.detach();
  return usedSize;
}

async function ask(devTools: CDPSession, sessionId: string, method: string) {
  const id = ++questionCount;
  const answered = new Promise<any>((resolve) => {
    devTools.on('Target.receivedMessageFromTarget', ({ message }) => {
      const answer = JSON.parse(message);
      if (answer.id === id) resolve(answer);
    });
  });
  await devTools.send('Target.sendMessageToTarget', { sessionId, message: JSON.stringify({ id, method }) });
  const { result, error } = await answered;
  if (error) throw new Error(`${method}: ${error.message}`);
  return result;
}
