const MILLIS_BETWEEN_BEATS = 200;

/** How long a host lets the engine be silent, in milliseconds. The compiler gives no sign of life. */
export const LONGEST_SILENCE = { building: 20_000, running: 3500 };

export type Phase = keyof typeof LONGEST_SILENCE;

/** Tells a host what the engine is doing, so that it can end one that has hung. */
export class Heartbeat {
  private lastBeat = -Infinity;

  constructor(
    private readonly clock: () => number,
    private readonly beat: (phase: Phase) => void,
  ) {}

  /** The engine reads its real clock for as long as it is in control of a run, which makes that a sign of life. */
  readonly realTimeMillis = (): number => {
    const now = this.clock();
    if (now - this.lastBeat >= MILLIS_BETWEEN_BEATS) {
      this.lastBeat = now;
      this.beat('running');
    }
    return now;
  };

  readonly beforeBuilding = (): void => {
    this.lastBeat = -Infinity;
    this.beat('building');
  };
}
