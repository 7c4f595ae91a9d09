// What turns a greedy program into an OutOfMemoryError before it harms the page.
import { spendFuel } from './machine';
import { newThrowable } from './throwing';

const HEAP_BYTES = 256 * 1024 * 1024;
const BYTES_PER_UNIT_OF_FUEL = 4;

/** Call before making or growing something whose size the app chose. */
export function reserveMemory(bytes: number): void {
  if (bytes > HEAP_BYTES) throw newThrowable('OutOfMemoryError', `Failed to allocate a ${bytes} byte allocation`);
  spendFuel(bytes / BYTES_PER_UNIT_OF_FUEL);
}
