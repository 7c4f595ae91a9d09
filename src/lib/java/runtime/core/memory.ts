// What turns a greedy program into an OutOfMemoryError before it harms the page.
import { spendFuelOnMemory } from './machine';
import { newThrowable } from './throwing';

export const HEAP_BYTES = 256 * 1024 * 1024;
const LONGEST_TEXT = 2 ** 26;

/** Call before making or growing something whose size the app chose. */
export function reserveMemory(bytes: number): void {
  checkAllocation(bytes);
  // Nobody tells us what has been freed, so a unit for each byte is what bounds all that one turn can keep.
  spendFuelOnMemory(bytes);
}

export function checkAllocation(bytes: number): void {
  if (bytes > HEAP_BYTES) refuseAllocation(bytes);
}

/** JavaScript joins strings without copying them, so the result costs nothing yet. But reading it would. */
export function joinedText(text: string): string {
  if (text.length > LONGEST_TEXT) refuseAllocation(text.length * Uint16Array.BYTES_PER_ELEMENT);
  return text;
}

export function refuseAllocation(bytes: number): never {
  throw newThrowable('OutOfMemoryError', `Failed to allocate a ${bytes} byte allocation`);
}
