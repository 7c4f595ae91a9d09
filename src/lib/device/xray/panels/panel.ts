import type { TimedEvent } from '../../../android/system/trace';
import { LAUNCH_TIME } from '../../timeline';

export interface Panel<Snapshot> {
  /** For a panel that remembers events. It must keep only a bounded amount. */
  read?(event: TimedEvent): void;
  /** If it has one, the snapshot is the same for as long as this is. */
  readonly version?: number;
  /** `now` is in milliseconds since the launch. */
  snapshot(now: number): Snapshot;
}

export function sinceLaunch(uptime: number): number {
  return uptime - LAUNCH_TIME;
}
