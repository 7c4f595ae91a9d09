// In a fling the recycler draws less often on a slow computer, where each drawing costs the phone a frame.
import { useLayoutEffect } from 'preact/hooks';

const LEAST_MILLIS_BETWEEN_DRAWS = 90;
const MOST_MILLIS_BETWEEN_DRAWS = 700;
/** Styling, layout and painting follow the script, and take several times as long. */
const PAUSE_PER_MILLI_OF_SCRIPT = 80;
const DRAWS_REMEMBERED = 5;

const latestCosts: number[] = [];

/** Times each render of the component that calls it, with its children. */
export function useDrawCost(): void {
  const start = performance.now();
  useLayoutEffect(() => {
    if (latestCosts.push(performance.now() - start) > DRAWS_REMEMBERED) latestCosts.shift();
  });
}

export function millisBetweenDrawsInARush(): number {
  const median = latestCosts.toSorted((first, second) => first - second)[Math.floor(latestCosts.length / 2)];
  const pause = (median ?? Infinity) * PAUSE_PER_MILLI_OF_SCRIPT;
  return Math.min(Math.max(pause, LEAST_MILLIS_BETWEEN_DRAWS), MOST_MILLIS_BETWEEN_DRAWS);
}
