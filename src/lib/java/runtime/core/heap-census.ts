// Finds a leak that spans many turns. JavaScript does not tell how much memory is in use, so this adds up what can be
// reached. It does so only once enough fuel has been spent to have filled the heap, which in most runs is never.
import { currentMachine, perRun } from './machine';
import { newThrowable } from './throwing';

/** More than a phone's heap, since objects are larger in JavaScript. */
const MOST_BYTES_KEPT = 350_000_000;
const LEAST_FUEL_BETWEEN_COUNTS = 50_000_000;
const BYTES_PER_HEADER = 24;
const BYTES_PER_SLOT = 8;
/** A shorter string is counted for each reference to it, which is cheaper than remembering it. */
const SHORTEST_SHARED_TEXT = 40;
/** JavaScript's sets are slow to tell apart strings beyond this length. */
const LONGEST_HASHED_TEXT = 16_000;

const nextCount = perRun(() => ({ atFuel: MOST_BYTES_KEPT }));

/** To be called between pieces of work, when the main thread has no variables. */
export function checkHeap(threadVariables: () => unknown[]): void {
  const machine = currentMachine();
  if (machine.fuel.spent < nextCount().atFuel) return;
  const bytes = new Census().count([machine.libraryState(), machine.program?.staticValues(), threadVariables()]);
  if (bytes > MOST_BYTES_KEPT) throw newThrowable('OutOfMemoryError', 'Failed to allocate memory: the heap is full');
  nextCount().atFuel = machine.fuel.spent + Math.max(MOST_BYTES_KEPT - bytes, LEAST_FUEL_BETWEEN_COUNTS);
}

class Census {
  private bytes = 0;
  private readonly seen = new Set<object | string>();
  private readonly latestLongTexts = new Map<number, string>();
  private readonly unread: unknown[][] = [];

  /** It stops counting once the answer is too much. */
  count(roots: unknown[]): number {
    for (let values: unknown[] | undefined = roots; values; values = this.unread.pop()) {
      for (const value of values) {
        this.add(value);
        if (this.bytes > MOST_BYTES_KEPT) return this.bytes;
      }
    }
    return this.bytes;
  }

  private add(value: unknown): void {
    if (typeof value === 'string') return this.addText(value);
    if (typeof value !== 'object' || value === null || this.seen.has(value)) return;
    const isBlock = ArrayBuffer.isView(value);
    const contents = isBlock ? [] : contentsOf(value);
    this.bytes += BYTES_PER_HEADER + (isBlock ? value.byteLength : contents.length * BYTES_PER_SLOT);
    // A box is as cheap to count again as a short string.
    if (contents.length === 1 && typeof contents[0] === 'number') return;
    this.seen.add(value);
    this.unread.push(contents);
  }

  private addText(text: string): void {
    if (text.length > LONGEST_HASHED_TEXT) {
      if (this.latestLongTexts.get(text.length) === text) return;
      this.latestLongTexts.set(text.length, text);
    } else if (text.length >= SHORTEST_SHARED_TEXT) {
      if (this.seen.has(text)) return;
      this.seen.add(text);
    }
    this.bytes += BYTES_PER_HEADER + text.length;
  }
}

function contentsOf(value: object): unknown[] {
  if (Array.isArray(value)) return value;
  if (value instanceof Map) return [...value.keys(), ...value.values()];
  return value instanceof Set ? [...value] : Object.values(value);
}
