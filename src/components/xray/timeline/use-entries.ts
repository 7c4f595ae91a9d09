import { useMemo, useRef } from 'preact/hooks';
import type { RunClock } from '../../../lib/device/worker/protocol';
import type { TimelineEntry } from '../../../lib/device/xray/snapshots';

const MOST_AHEAD = 100;

/** The entries so far and, after a rewind, those that are known to come next. */
export function useEntries(past: readonly TimelineEntry[], clock: RunClock): readonly TimelineEntry[] {
  const known = useRef(past);
  const hasFuture = clock.now < clock.end || clock.entry !== undefined;
  known.current = useMemo(() => {
    if (!hasFuture) return past;
    const lastId = past.at(-1)?.id ?? -1;
    return [...past, ...known.current.filter(({ id }) => id > lastId).slice(0, MOST_AHEAD)];
  }, [past, hasFuture]);
  return known.current;
}
