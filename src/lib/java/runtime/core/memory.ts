// What turns a greedy program into an OutOfMemoryError before it harms the page.
import { noteUnpaidText, payForText, spendFuelOnMemory } from './machine';
import { newThrowable } from './throwing';

export const HEAP_BYTES = 256 * 1024 * 1024;
const LONGEST_TEXT = 2 ** 26;
/** A shorter string is covered by what any allocation costs. */
const SHORTEST_PAID_TEXT = 64;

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
  if (text.length >= SHORTEST_PAID_TEXT) noteUnpaidText(text.length);
  return text;
}

/** Pays for a string that has just been joined, and is now put where it may stay. Any other is shared, and so free. */
export function keptText(text: string | null): string | null {
  if (text !== null && text.length >= SHORTEST_PAID_TEXT) payForText(text.length);
  return text;
}

export function refuseAllocation(bytes: number): never {
  throw newThrowable('OutOfMemoryError', `Failed to allocate a ${bytes} byte allocation`);
}
