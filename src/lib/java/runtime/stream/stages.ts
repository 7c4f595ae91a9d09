// The steps of a pipeline. Each draws one element at a time from the step before, and no more than it needs,
// which gives the side effects of an app's lambdas the order that they have in Java.
import { spendFuel } from '../core/machine';
import { checkGrowth } from '../util/checks';

/** A step of a generator takes about as long as this many turns of a loop. */
export const FUEL_PER_ELEMENT = 10;

export function* generated<T>(count: number, make: (index: number) => T): Generator<T> {
  for (let index = 0; index < count; index++) {
    spendFuel(FUEL_PER_ELEMENT);
    yield make(index);
  }
}

export function* iterated<T>(seed: T, goesOn: (value: T) => boolean, advance: (value: T) => T): Generator<T> {
  for (let value = seed; goesOn(value); value = advance(value)) {
    spendFuel(FUEL_PER_ELEMENT);
    yield value;
  }
}

export function* filtered<T>(source: Iterable<T>, keeps: (element: T) => boolean): Generator<T> {
  for (const element of source) if (keeps(element)) yield element;
}

export function* mapped<T, R>(source: Iterable<T>, convert: (element: T) => R): Generator<R> {
  for (const element of source) yield convert(element);
}

export function* flattened<T, R>(source: Iterable<T>, expand: (element: T) => Iterable<R>): Generator<R> {
  for (const element of source) yield* expand(element);
}

export function* limited<T>(source: Iterable<T>, limit: number): Generator<T> {
  let left = limit;
  if (left === 0) return;
  for (const element of source) {
    yield element;
    if (--left === 0) return;
  }
}

export function* takenWhile<T>(source: Iterable<T>, goesOn: (element: T) => boolean): Generator<T> {
  for (const element of source) {
    if (!goesOn(element)) return;
    yield element;
  }
}

/** Needs every element before it can give the first. */
export function* rearranged<T>(source: Iterable<T>, rearrange: (elements: T[]) => Iterable<T>): Generator<T> {
  yield* rearrange(gathered(source));
}

export function gathered<T>(source: Iterable<T>): T[] {
  const elements: T[] = [];
  for (const element of source) checkGrowth(elements.push(element));
  return elements;
}
