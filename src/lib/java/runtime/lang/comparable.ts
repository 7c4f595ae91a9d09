import { javaClass } from '../core/declare';
import { requireNonNull, requireReceiver } from '../core/nulls';
import { cast, castToString, runtimeTypeOf } from '../core/types';
import type { Reference } from '../core/values';
import { JavaObject } from './object';

@javaClass('public interface java.lang.Comparable<T>', {
  abstract: { compareTo: { signature: 'int compareTo(T other)', dispatch: compareTo } },
})
export abstract class Comparable<T = Reference> extends JavaObject {
  abstract compareTo(other: T): number;
}

/** The natural order of any two references. It throws as Java does where they have none. */
export function compareTo(left: Reference, right: Reference): number {
  if (typeof left === 'string') return compareStrings(left, castToString(requireNonNull(right, 'rhs == null')));
  requireReceiver(left, 'int java.lang.Comparable.compareTo(java.lang.Object)', 'interface');
  return cast(left, Comparable).compareTo(right);
}

export function compareStrings(left: string, right: string): number {
  const shared = Math.min(left.length, right.length);
  for (let index = 0; index < shared; index++) {
    const difference = left.charCodeAt(index) - right.charCodeAt(index);
    if (difference !== 0) return difference;
  }
  return left.length - right.length;
}

/** Checks the argument of a library class's `compareTo`, which erasure lets be anything. */
export function comparableWith<Self extends JavaObject>(self: Self, other: Reference): Self {
  if (other?.constructor === self.constructor) return other as Self;
  return cast(requireNonNull(other), runtimeTypeOf(self)) as Self;
}
