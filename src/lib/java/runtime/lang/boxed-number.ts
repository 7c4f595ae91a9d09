import type { Reference } from '../core/values';
import { doubleToInt, doubleToLong } from './narrowing';
import { JavaNumber } from './number';

export const LEAST_CACHED = -128;
const CACHE_SIZE = 256;

/** What the wrappers share whose primitive is a JavaScript number. */
export abstract class BoxedNumber extends JavaNumber {
  // Not a class field, whose initialiser would be one more call for each box.
  declare value: number;

  constructor(value = 0) {
    super();
    this.value = value;
  }

  intValue(): number {
    return doubleToInt(this.value);
  }

  longValue(): bigint {
    return doubleToLong(this.value);
  }

  floatValue(): number {
    return Math.fround(this.value);
  }

  doubleValue(): number {
    return this.value;
  }

  override equals(other: Reference): boolean {
    return other instanceof BoxedNumber && other.constructor === this.constructor && Object.is(other.value, this.value);
  }

  override hashCode(): number {
    return this.value;
  }

  override toString(): string {
    return String(this.value);
  }
}

/** Boxing gives the same object for the same value from -128 to 127, which is why `==` seems to work there. */
export function isCached(value: number): boolean {
  return value >= LEAST_CACHED && value < LEAST_CACHED + CACHE_SIZE;
}

export function smallBoxes<Box>(create: (value: number) => Box): Box[] {
  return Array.from({ length: CACHE_SIZE }, (_, index) => create(index + LEAST_CACHED));
}

export function boxCache<Box>(create: (value: number) => Box): (value: number) => Box {
  let boxes: Box[] | undefined;
  return (value) => (isCached(value) ? (boxes ??= smallBoxes(create))[value - LEAST_CACHED] : create(value));
}
