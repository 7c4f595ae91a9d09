// Code takes no virtual time, so a loop that watches the clock would never see it move. Watching it hard moves it.
import { currentMachine, perRun } from '../core/machine';
import { now } from './scheduler';

const READINGS_PER_MILLISECOND = 1000;

const polling = perRun(() => ({ time: 0, readings: 0 }));

/** The uptime, for the methods with which an app reads the clock. */
export function readClock(): number {
  const state = polling();
  state.readings = state.time === now() ? state.readings + 1 : 0;
  state.time = now();
  if (state.readings >= READINGS_PER_MILLISECOND) currentMachine().host.block({ until: state.time + 1 });
  return now();
}
