import type { Page } from '@playwright/test';

interface TraceEvent {
  name: string;
  pid: number;
  ts: number;
  args: { frame_reporter?: { state: string; frame_sequence: number } };
}

export const MARKS = { start: 'watched from', end: 'watched until' };

/**
 * For how many of the display's frames each new picture stayed, between each pair of the `MARKS` that `work` makes in
 * the page. It is read from Chromium's own account of the frames that it presented.
 */
export async function framesPerPicture(page: Page, work: () => Promise<unknown>) {
  const browser = page.context().browser()!;
  await browser.startTracing(page, {
    categories: ['blink.user_timing', 'disabled-by-default-devtools.timeline.frame'],
  });
  await work();
  const events: TraceEvent[] = JSON.parse(String(await browser.stopTracing())).traceEvents;
  events.sort((first, second) => first.ts - second.ts);

  const ends = events.filter(({ name }) => name === MARKS.end);
  const starts = events.filter(({ name }) => name === MARKS.start);
  return starts.flatMap((start, index) => {
    const frames = events
      .filter(({ pid, ts }) => pid === start.pid && ts >= start.ts && ts <= ends[index].ts)
      .flatMap(({ args }) => args.frame_reporter ?? []);
    const presented = frames.filter(({ state }) => state.startsWith('STATE_PRESENTED'));
    // A list that stalls until the watch ends loses those frames too.
    const end = Math.max(...frames.map((frame) => frame.frame_sequence)) + 1;
    const numbers = [...new Set(presented.map((frame) => frame.frame_sequence)), end].sort((a, b) => a - b);
    return numbers.slice(1).map((number, place) => number - numbers[place]);
  });
}
