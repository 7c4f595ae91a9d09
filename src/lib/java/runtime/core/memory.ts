// What turns a greedy program into an OutOfMemoryError before it harms the page.
import { spendFuel } from './machine';
import { newThrowable } from './throwing';

const HEAP_BYTES = 256 * 1024 * 1024;

/** Call before making or growing something whose size the app chose. */
export function reserveMemory(bytes: number): void {
  if (bytes > HEAP_BYTES) throw newThrowable('OutOfMemoryError', `Failed to allocate a ${bytes} byte allocation`);
  // Nobody tells us what has been freed, so a unit for each byte is what bounds all that one turn can keep.
  spendFuel(bytes);
}
