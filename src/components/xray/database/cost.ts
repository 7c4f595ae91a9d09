/** A browser's clock is coarse, so a shorter time cannot be told from none. */
const SHORTEST_MILLIS = 0.1;

export function cost(millis: number): string {
  return millis < SHORTEST_MILLIS ? `< ${SHORTEST_MILLIS} ms` : `${millis.toFixed(1)} ms`;
}
