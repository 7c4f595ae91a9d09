import type { Build } from '../build';
import { Device, type DeviceOptions } from '../device';
import { LAUNCH_TIME } from '../timeline';
import type { Input, RecordedInput } from '../xray/input-record';
import { StepPlayer } from './step-player';

/** Turns a case's steps into input that a live phone can replay, by playing them on a phone that nobody sees. */
export function rehearse(build: Build, steps: string, options: DeviceOptions): RecordedInput[] {
  const device = new Device(build, { ...options, isLive: true });
  const inputs: RecordedInput[] = [];
  const record = (input: Input): void => void inputs.push({ time: device.timeline.now - LAUNCH_TIME, input });
  device.launch();
  new StepPlayer(device, record).playAll(steps);
  record({ kind: 'cue', text: '' });
  device.close();
  return inputs;
}
