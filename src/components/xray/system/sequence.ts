// Lays threads out as a sequence diagram: a column for each, and a row for each thing that one of them did.
// Rows are in order but not to scale, since a post and its run are often in the same millisecond.
import type { ThreadLane, ThreadMark } from '../../../lib/device/xray/snapshots';

export interface Step extends Omit<ThreadMark, 'id' | 'kind'> {
  readonly key: string;
  /** `due`: a post that has yet to run. */
  readonly kind: ThreadMark['kind'] | 'due';
  readonly column: number;
  /** A sleep or a wait that is still going on. */
  readonly isOngoing?: boolean;
}

/** From a post to its run, by their indexes among the steps. */
export interface Link {
  readonly post: number;
  readonly from: number;
  readonly to: number;
}

/** The main thread and the workers that were busy last, in their own order. */
export function busiestThreads([main, ...workers]: readonly ThreadLane[], most: number): ThreadLane[] {
  const lastEvent = ({ marks }: ThreadLane): number => marks.at(-1)?.id ?? 0;
  const latest = workers.toSorted((first, second) => lastEvent(second) - lastEvent(first)).slice(0, most - 1);
  return [main, ...workers.filter((worker) => latest.includes(worker))];
}

export function stepsOf(threads: readonly ThreadLane[]): Step[] {
  const done = threads.flatMap(({ marks, state }, column) =>
    marks.map((mark) => {
      const isOngoing = mark === marks.at(-1) && (state === 'sleeping' || state === 'waiting');
      return { ...mark, key: `event ${mark.id}`, column, isOngoing };
    }),
  );
  const due = threads.flatMap(({ pending }, column) =>
    pending.map(({ post, what, due: time }): Step => {
      return { key: `post ${post}`, kind: 'due', label: what, time, post, column };
    }),
  );
  done.sort((first, second) => first.id - second.id);
  due.sort((first, second) => first.time - second.time);
  return [...done, ...due];
}

export function linksOf(steps: readonly Step[]): Link[] {
  return steps.flatMap(({ kind, post }, to) => {
    if (kind === 'post' || post === undefined) return [];
    const from = steps.findIndex((step) => step.kind === 'post' && step.post === post);
    return from < 0 ? [] : [{ post, from, to }];
  });
}
