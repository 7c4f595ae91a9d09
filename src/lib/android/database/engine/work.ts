import { currentMachine } from '../../../java/runtime/core/machine';
import type { Work } from '../events';

export function realTime(): number | undefined {
  return currentMachine().host.realTimeMillis?.();
}

/** For the trace event of work that ends now. `startTime` is what `realTime` gave when it began. */
export function describeWork(database: string, startTime: number | undefined): Work {
  return {
    database,
    millis: startTime === undefined ? undefined : realTime()! - startTime,
  };
}
