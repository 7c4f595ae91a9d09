import type { Page } from '@playwright/test';

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  /** The thread's processor time, in microseconds. */
  tdur?: number;
  args: { name?: string };
}

const TASK = 'ThreadControllerImpl::RunTask';

/** The processor time, in milliseconds, of all tasks on the page's main thread and its worker while `work` goes on. */
export async function threadTimes(page: Page, work: () => Promise<unknown>) {
  const browser = page.context().browser()!;
  await browser.startTracing(page, { categories: ['toplevel'] });
  await work();
  const events: TraceEvent[] = JSON.parse(String(await browser.stopTracing())).traceEvents;

  const timeOf = ({ pid, tid }: TraceEvent) =>
    events
      .filter((event) => event.name === TASK && event.pid === pid && event.tid === tid)
      .reduce((sum, { tdur = 0 }) => sum + tdur / 1000, 0);
  // The other pages and workers are at rest, so the busiest thread of that name is this page's.
  const busiest = (thread: string) =>
    Math.max(0, ...events.filter(({ name, args }) => name === 'thread_name' && args.name === thread).map(timeOf));
  return { main: busiest('CrRendererMain'), worker: busiest('DedicatedWorker thread') };
}
