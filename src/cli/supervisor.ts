// Plays cases on a thread of their own. The engine stops runaway programs itself. This is for what it cannot see:
// one call into JavaScript that never returns, or memory that it has miscounted.
import { isMainThread, parentPort, Worker } from 'node:worker_threads';
import type { Case } from '../lib/device/case/case-file';
import type { CaseOptions, CaseResult } from '../lib/device/case/run-case';
import { linesOfEnding } from '../lib/device/case/transcript';
import type { Ending } from '../lib/device/report';
import { LONGEST_SILENCE } from '../lib/device/worker/heartbeat';
import { messageText } from '../lib/diagnostics/catalogue';
import type { Job, Report } from './case-thread';
import { processorMillis } from './processor-time';

const MEGABYTE = 1_000_000;
const MOST_MEMORY = 850 * MEGABYTE;
/** A thread that has grown past this is replaced, so that the next case does not pay for it. */
const MOST_MEMORY_KEPT = 400 * MEGABYTE;
const WATCH_INTERVAL = 10;

const TOO_LONG: Ending = { kind: 'stopped', message: messageText('endless-work'), stack: [] };
const OUT_OF_MEMORY: Ending = {
  kind: 'crash',
  thread: 'main',
  chain: [{ className: 'java.lang.OutOfMemoryError', message: 'Failed to allocate memory', stack: [] }],
};

let thread: Worker | undefined;

// The thread runs the same bundle, so an entry must start its own work only on the main thread.
if (!isMainThread) void import('./case-thread').then(({ serveCases }) => serveCases(parentPort!));

/** As `runCase`, for one case at a time. */
export async function superviseCase(
  testCase: Case,
  options: Pick<CaseOptions, 'printsCounts'> = {},
): Promise<CaseResult> {
  const worker = (thread ??= new Worker(new URL(import.meta.url)));
  worker.postMessage({ testCase, printsCounts: options.printsCounts } satisfies Job);
  const { result, isSound } = await outcomeOf(worker);
  worker.unref();
  if (!isSound || process.memoryUsage.rss() > MOST_MEMORY_KEPT) {
    thread = undefined;
    await worker.terminate();
  }
  return result;
}

function outcomeOf(worker: Worker): Promise<{ result: CaseResult; isSound: boolean }> {
  return new Promise((resolve) => {
    const lines: string[] = [];
    let deadline = processorMillis() + LONGEST_SILENCE.building;
    const watchdog = setInterval(watch, WATCH_INTERVAL);
    worker.on('message', hear).on('error', fail);

    function hear(report: Report): void {
      if (report.kind === 'line') lines.push(report.line);
      else if (report.kind === 'heartbeat') deadline = processorMillis() + LONGEST_SILENCE.running;
      else finish(report.result, true);
    }

    function watch(): void {
      if (process.memoryUsage.rss() > MOST_MEMORY) abandon(OUT_OF_MEMORY);
      else if (processorMillis() > deadline) abandon(TOO_LONG);
    }

    function fail(error: NodeJS.ErrnoException): void {
      const isFull = error.code === 'ERR_WORKER_OUT_OF_MEMORY';
      abandon(isFull ? OUT_OF_MEMORY : { kind: 'internal', message: error.stack ?? String(error) });
    }

    function abandon(ending: Ending): void {
      finish({ transcript: `${[...lines, ...linesOfEnding(ending)].join('\n')}\n`, ending }, false);
    }

    function finish(result: CaseResult, isSound: boolean): void {
      clearInterval(watchdog);
      worker.off('message', hear).off('error', fail);
      resolve({ result, isSound });
    }
  });
}
