import type { RunClock } from '../../../lib/device/worker/protocol';
import type { ListSnapshot } from '../../../lib/device/xray/snapshots';
import type { Playback } from '../panel';

const RECENT_MILLIS = 300;
const MOST_FOLLOWED = 3;

/** Whether rows come faster than the eye can follow one. Many at a single instant, as in a layout, count as one. */
export function isRushing({ moves }: ListSnapshot, { now }: RunClock, { speed, isPaused }: Playback): boolean {
  if (isPaused) return false;
  const binds = moves.filter(
    ({ kind, time }) => (kind === 'build' || kind === 'reuse') && time > now - RECENT_MILLIS * speed,
  );
  return new Set(binds.map(({ time }) => time)).size > MOST_FOLLOWED;
}
