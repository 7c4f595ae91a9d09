import type { Device } from '../device';
import { readListData } from './list-data';
import type { RunView } from './reader';

/** What a trace reader may see of a device, as it is now. */
export function viewOf(device: Device): RunView {
  return { now: device.timeline.now, ending: device.ending, lists: () => device.inspect(readListData) };
}
