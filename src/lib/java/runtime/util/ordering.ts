import type { Reference } from '../core/values';
import { compareTo } from '../lang/comparable';
import type { Comparator } from './comparator';

export type Order<T> = (left: T, right: T) => number;

/** As `Double.compare`, and right for the other numbers too: -0.0 comes before 0.0, and NaN last. */
export function compareNumbers<Value extends number | bigint>(left: Value, right: Value): number {
  if (left < right) return -1;
  if (left > right) return 1;
  if (Object.is(left, right)) return 0;
  return Number.isNaN(left) || (Object.is(right, -0)) ? 1 : -1;
}

/** Where Java takes a comparator, null stands for the natural order. */
export function orderOf<T extends Reference>(comparator: Comparator<T> | null): Order<T> {
  return comparator === null ? compareTo : (left, right) => comparator.compare(left, right);
}

/** Sorts in place, and stably. */
export function sortElements<T extends Reference>(elements: T[], comparator: Comparator<T> | null): T[] {
  return elements.sort(orderOf(comparator));
}
