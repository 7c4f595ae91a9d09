// Lets a button in the prose load a variant into a workbench, even one that has not started yet.
import type { Texts } from '../../lib/project/saved-edits';

export interface VariantRequest {
  /** The files that differ from the example's. */
  readonly texts: Texts;
  /** The first change. */
  readonly path: string;
  readonly line: number;
}

type Listener = (request: VariantRequest) => void;

const listeners = new Map<string, Listener>();
const waiting = new Map<string, VariantRequest>();

export function requestVariant(example: string, request: VariantRequest): void {
  const listener = listeners.get(example);
  if (listener) listener(request);
  else waiting.set(example, request);
}

/** Returns the function that stops listening. */
export function onVariantRequest(example: string, listener: Listener): () => void {
  listeners.set(example, listener);
  const request = waiting.get(example);
  waiting.delete(example);
  if (request) listener(request);
  return () => listeners.delete(example);
}
