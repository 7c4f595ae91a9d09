import type { VNode } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { RunClock } from '../../../lib/device/worker/protocol';
import type { Playback } from '../panel';

export interface RunTime {
  readonly clock: RunClock;
  readonly playback: Playback;
}

interface Props {
  from: number;
  until: number;
  time: RunTime;
}

const TICK_MILLIS = 100;

/** A dial that empties, and the seconds that are left. */
export function Countdown({ from, until, time }: Props): VNode {
  const left = until - useNow(time, until);
  return (
    <span class="countdown" role="timer" style={{ '--left': left / Math.max(until - from, 1) }}>
      {(left / 1000).toFixed(1)} s<span class="sr-only"> left</span>
    </span>
  );
}

/** The run's time, up to `limit`. An idle run sends no news, so the page's clock fills in between updates. */
function useNow({ clock, playback }: RunTime, limit: number): number {
  const heardAt = useMemo(() => performance.now(), [clock, playback]);
  const [, setTick] = useState(0);
  const elapsed = playback.isPaused ? 0 : (performance.now() - heardAt) * playback.speed;
  const now = Math.min(clock.now + elapsed, limit);
  const isTicking = !playback.isPaused && now < limit;

  useEffect(() => {
    if (!isTicking) return;
    const timer = setInterval(() => setTick((tick) => tick + 1), TICK_MILLIS);
    return () => clearInterval(timer);
  }, [isTicking]);
  return now;
}
