import type { Reference } from '../core/values';
import { doubleToInt, doubleToLong } from './narrowing';
import { JavaNumber } from './number';

const LEAST_CACHED = -128;
const CACHE_SIZE = 256;

/** What the wrappers share whose primitive is a JavaScript number. */
export abstract class BoxedNumber extends JavaNumber {
  constructor(public value = 0) {
    super();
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
export function boxCache<Box>(create: (value: number) => Box): (value: number) => Box {
  const boxes = new Array<Box>(CACHE_SIZE);
  return (value) => {
    const index = value - LEAST_CACHED;
    return index >= 0 && index < CACHE_SIZE ? (boxes[index] ??= create(value | 0)) : create(value);
  };
}
