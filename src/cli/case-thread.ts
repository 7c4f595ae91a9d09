// The thread on which the supervisor has cases played.
import type { MessagePort } from 'node:worker_threads';
import type { Case } from '../lib/device/case/case-file';
import { runCase, type CaseResult } from '../lib/device/case/run-case';
import { Heartbeat } from '../lib/device/worker/heartbeat';
import { sealFunctionConstructors } from '../lib/device/worker/seal';
import { processorMillis } from './processor-time';

export interface Job {
  readonly testCase: Case;
  readonly printsCounts?: boolean;
}

export type Report =
  | { readonly kind: 'heartbeat' }
  | { readonly kind: 'line'; readonly line: string }
  | { readonly kind: 'result'; readonly result: CaseResult };

export function serveCases(port: MessagePort): void {
  sealFunctionConstructors();
  const send = (report: Report): void => port.postMessage(report);
  port.on('message', async ({ testCase, printsCounts }: Job) => {
    const result = await runCase(testCase, {
      printsCounts,
      realTimeMillis: new Heartbeat(processorMillis, () => send({ kind: 'heartbeat' })).realTimeMillis,
      onLine: (line) => send({ kind: 'line', line }),
    });
    send({ kind: 'result', result });
  });
}
