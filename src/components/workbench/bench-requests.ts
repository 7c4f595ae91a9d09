// Lets a button in the prose ask something of a workbench, even one that has not started yet.
import type { Texts } from '../../lib/project/saved-edits';
import type { LinePlace } from './PlaceLink';

export interface BenchRequest {
  /** Go back to the example, with these files changed. */
  readonly texts?: Texts;
  readonly place?: LinePlace;
  /** Restart the app, and play these on it. */
  readonly steps?: readonly string[];
}

type Listener = (request: BenchRequest) => void;

const listeners = new Map<string, Listener>();
const waiting = new Map<string, BenchRequest>();

export function askBench(example: string, request: BenchRequest): void {
  const listener = listeners.get(example);
  if (listener) listener(request);
  else waiting.set(example, request);
}

/** Returns the function that stops listening. */
export function onBenchRequest(example: string, listener: Listener): () => void {
  listeners.set(example, listener);
  const request = waiting.get(example);
  waiting.delete(example);
  if (request) listener(request);
  return () => listeners.delete(example);
}
