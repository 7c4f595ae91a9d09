// Code takes no virtual time, so a loop that waits for another thread without sleeping would never let it run.
import { currentMachine, perRun } from '../core/machine';
import { scheduler } from './scheduler';

const TURNS_PER_MILLISECOND = 10_000;

const spinning = perRun(() => ({ turns: 0 }));

/** Counts a turn of such a loop, and tells whether its thread should give way now. */
export function hasSpunLong(): boolean {
  currentMachine().fuel.refuseProbe();
  return ++spinning().turns % TURNS_PER_MILLISECOND === 0 && scheduler().threads.length > 0;
}
