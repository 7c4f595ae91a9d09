import type { CDPSession, Page } from '@playwright/test';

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
  const answer = new Promise<{ message: string }>((resolve) => {
    devTools.once('Target.receivedMessageFromTarget', resolve);
  });
  await devTools.send('Target.sendMessageToTarget', { sessionId, message: JSON.stringify({ id: 1, method }) });
  return JSON.parse((await answer).message).result;
}
