import { perRun } from '../../java/runtime/core/machine';
import type { Intent } from '../content/intent';

export interface StartRequest {
  readonly intent: Intent;
  /** Takes the new activity's result, if the caller wants one. */
  readonly requestCode?: number;
}

/** The activities that the app has asked for. The system starts them once the main thread is idle. */
export const activityRequests = perRun((): StartRequest[] => []);
