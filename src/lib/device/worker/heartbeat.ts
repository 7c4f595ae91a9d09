const MILLIS_BETWEEN_BEATS = 200;

/** The engine reads its real clock for as long as it is in control of a run. This makes that a sign of life. */
export function withHeartbeat(clock: () => number, beat: () => void): () => number {
  let lastBeat = -Infinity;
  return () => {
    const now = clock();
    if (now - lastBeat >= MILLIS_BETWEEN_BEATS) {
      lastBeat = now;
      beat();
    }
    return now;
  };
}
