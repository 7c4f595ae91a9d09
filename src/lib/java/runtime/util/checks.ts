import { refuseAllocation, reserveMemory } from '../core/memory';
import { IndexOutOfBoundsException, UnsupportedOperationException } from '../lang/exceptions';
import { ConcurrentModificationException, NoSuchElementException } from './exceptions';

const BYTES_PER_ELEMENT = 24;
const ELEMENTS_BETWEEN_CHECKS = 0x10000;
/** With a small object for each, so many fill a phone's heap. */
const MOST_ELEMENTS = 6 * 2 ** 20;

/** Checks a place where an element could be inserted, which may be the end. */
export function checkPosition(index: number, size: number): void {
  if (index < 0 || index > size) throw outsideList(index, size);
}

export function outsideList(index: number, size: number): IndexOutOfBoundsException {
  return new IndexOutOfBoundsException(`Index: ${index}, Size: ${size}`);
}

export function outOfBounds(index: number, length: number): IndexOutOfBoundsException {
  return new IndexOutOfBoundsException(`Index ${index} out of bounds for length ${length}`);
}

export function checkUnchanged(owner: { readonly modCount: number }, expectedModCount: number): void {
  if (owner.modCount !== expectedModCount) throw new ConcurrentModificationException();
}

export function requirePresent<Value>(value: Value | null): Value {
  if (value === null) throw new NoSuchElementException();
  return value;
}

export function unsupported(): never {
  throw new UnsupportedOperationException();
}

export function reserveElements(count: number): void {
  reserveMemory(count * BYTES_PER_ELEMENT);
}

/** Call as a collection grows by one, so that endless growth ends in an OutOfMemoryError. */
export function checkGrowth(size: number): void {
  if (size % ELEMENTS_BETWEEN_CHECKS !== 0 || size === 0) return;
  if (size > MOST_ELEMENTS) refuseAllocation(size * BYTES_PER_ELEMENT);
  reserveElements(ELEMENTS_BETWEEN_CHECKS);
}
