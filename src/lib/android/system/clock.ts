import { currentMachine } from '../../java/runtime/core/machine';

/** Milliseconds on the virtual clock since the device started. */
export function uptime(): number {
  return currentMachine().host.uptimeMillis();
}
