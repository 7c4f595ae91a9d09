// Takes a list to a frame that was made ahead of time. The compositor moves it, however busy the page is.
import type { RefObject } from 'preact';
import { useContext, useLayoutEffect, useRef } from 'preact/hooks';
import type { ViewFrame } from '../../lib/device/frame';
import { PhoneContext } from './context';
import { px } from './css';
import { useMoves } from './use-moves';

/** Another fling may come this soon, and use the same elements. */
const MILLIS_BETWEEN_FLINGS = 300;

interface Stop {
  readonly list: ViewFrame;
  /** On the page's clock. */
  readonly time: number;
}

export interface Glide {
  /** From the last one that was passed to the latest frame. */
  stops: readonly Stop[];
  /** Rows that the list has let go, but the eye has yet to see leave. Outside a glide they only keep their elements. */
  leftBehind: readonly ViewFrame[];
}

/** Moves the box around the list's rows. */
export function useGlide(box: RefObject<HTMLElement>, list: ViewFrame): Glide {
  const due = useContext(PhoneContext).frameDue?.();
  const isAtRest = useMoves(list.travel ?? 0, MILLIS_BETWEEN_FLINGS) === 0;
  const glide = useRef<Glide>({ stops: [{ list, time: 0 }], leftBehind: [] }).current;

  if (isAtRest) {
    glide.stops = [{ list, time: 0 }];
    glide.leftBehind = [];
  } else if (list.travel !== glide.stops.at(-1)!.list.travel) {
    glide.stops = due && list.passed ? [...stopsAhead(glide.stops, due), { list, time: due }] : [{ list, time: 0 }];
    const passed = glide.stops.slice(1).flatMap((stop) => stop.list.passed ?? []);
    glide.leftBehind = refilled(glide.leftBehind, passed, [...passed, ...(list.children ?? [])]);
  }

  const { stops } = glide;
  useLayoutEffect(() => {
    if (stops.length === 1 || !box.current) return;
    const animation = animateThrough(stops, box.current);
    return () => animation.cancel();
  }, [stops]);

  return glide;
}

export function cssTravel({ travel = 0 }: ViewFrame): string {
  return `translateY(${px(-travel)})`;
}

function animateThrough(stops: readonly Stop[], box: HTMLElement): Animation {
  const start = stops[0].time;
  const duration = Math.max(stops.at(-1)!.time - start, 1);
  const keyframes = stops.map(({ list, time }) => ({
    transform: cssTravel(list),
    offset: (time - start) / duration,
  }));
  const animation = box.animate(keyframes, { duration, fill: 'backwards' });
  animation.startTime = start;
  return animation;
}

/** With the last one that was passed. A list that has stood still sets out from where it is. */
function stopsAhead(stops: readonly Stop[], until: number): readonly Stop[] {
  const now = performance.now();
  const next = stops.findIndex(({ time }) => time > now);
  const ahead = next < 0 ? [{ ...stops.at(-1)!, time: now }] : stops.slice(Math.max(next - 1, 0));
  // A second fling may overtake the end of the first.
  return ahead.map(({ list, time }) => ({ list, time: Math.min(time, until) }));
}

/**
 * A row that comes takes the element of one that is out of sight by now, and the rest are not touched. An old one
 * is dropped only if the list has turned round and come back to it.
 */
function refilled(slots: readonly ViewFrame[], rows: readonly ViewFrame[], inSight: readonly ViewFrame[]): ViewFrame[] {
  const newcomers = rows.filter((row) => !slots.includes(row));
  const unlessInSight = (row: ViewFrame): ViewFrame[] => (inSight.some(({ top }) => top === row.top) ? [] : [row]);
  const kept = slots.flatMap((row) => (rows.includes(row) ? row : (newcomers.shift() ?? unlessInSight(row))));
  return [...kept, ...newcomers];
}
