import { spendFuel } from '../core/machine';
import type { Reference } from '../core/values';
import { compareTo } from '../lang/comparable';
import { Integer } from '../lang/integer';
import type { Comparator } from './comparator';

const SHORT_LENGTH = 32;

export type Order<T> = (left: T, right: T) => number;

/** As `Double.compare`, and right for the other numbers too: -0.0 comes before 0.0, and NaN last. */
export function compareNumbers<Value extends number | bigint>(left: Value, right: Value): number {
  if (left < right) return -1;
  if (left > right) return 1;
  if (Object.is(left, right)) return 0;
  return Number.isNaN(left) || Object.is(right, -0) ? 1 : -1;
}

/** Where Java takes a comparator, null stands for the natural order. */
export function orderOf<T extends Reference>(comparator: Comparator<T> | null): Order<T> {
  return comparator === null ? compareTo : (left, right) => comparator.compare(left, right);
}

/** Sorts in place, and stably. */
export function sortElements<T extends Reference>(elements: T[], comparator: Comparator<T> | null): T[] {
  spendOnSorting(elements.length);
  if (elements.length < SHORT_LENGTH) return sortByInsertion(elements, orderOf(comparator));
  return elements.sort(comparator === null ? naturalOrderOf(elements) : orderOf(comparator));
}

/** Elements of one well-known class need no check of their type in each comparison. Undefined is the order of text. */
function naturalOrderOf(elements: readonly Reference[]): Order<Reference> | undefined {
  if (elements.every((element) => typeof element === 'string')) return undefined;
  if (elements.every((element) => element instanceof Integer)) return compareIntegers as Order<Reference>;
  return compareTo;
}

function compareIntegers(left: Integer, right: Integer): number {
  return left.value - right.value;
}

export function spendOnSorting(length: number): void {
  spendFuel(length * Math.log2(length + 1));
}

/** Asks the comparator the questions that Java asks, so that one that logs or contradicts itself acts the same. */
function sortByInsertion<T>(elements: T[], order: Order<T>): T[] {
  for (let sorted = straightenOpening(elements, order); sorted < elements.length; sorted++) {
    const element = elements[sorted];
    const place = firstIndexWhere(sorted, (index) => order(element, elements[index]) < 0);
    elements.copyWithin(place + 1, place, sorted)[place] = element;
  }
  return elements;
}

/** Finds how many elements at the start are in order already, turning them round if they descend. */
function straightenOpening<T>(elements: T[], order: Order<T>): number {
  if (elements.length < 2) return elements.length;
  const fallsAt = (index: number): boolean => order(elements[index], elements[index - 1]) < 0;
  const isDescending = fallsAt(1);
  let length = 2;
  while (length < elements.length && fallsAt(length) === isDescending) length++;
  if (isDescending) elements.splice(0, length, ...elements.slice(0, length).reverse());
  return length;
}

/** Bisects a range in which `holds` is false and then true. Gives `length` if it never holds. */
export function firstIndexWhere(length: number, holds: (index: number) => boolean): number {
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** As Java's `binarySearch`: the index of a match, or `-(insertion point) - 1`. */
export function binarySearch(from: number, to: number, compareAt: (index: number) => number): number {
  let first = from;
  let last = to - 1;
  while (first <= last) {
    const middle = (first + last) >>> 1;
    const comparison = compareAt(middle);
    if (comparison === 0) return middle;
    if (comparison < 0) first = middle + 1;
    else last = middle - 1;
  }
  return -first - 1;
}
