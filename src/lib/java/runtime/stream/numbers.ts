import type { Reference } from '../core/values';
import type { NumberName } from '../function/primitive';
import { Double } from '../lang/double';
import { Integer } from '../lang/integer';
import { Long } from '../lang/long';

/** An int or a double is a number, and a long is a bigint. */
export type JavaNumberValue = number | bigint;

export function boxNumber(name: NumberName, value: JavaNumberValue): Reference {
  if (name === 'Long') return Long.valueOf(value as bigint);
  return name === 'Int' ? Integer.valueOf(value as number) : Double.valueOf(value as number);
}

/** Adds up longs exactly, and doubles with Kahan's compensation for rounding, as Java's streams do. */
export class RunningSum {
  private whole = 0n;
  private total = 0;
  private lost = 0;

  add(value: JavaNumberValue): void {
    if (typeof value === 'bigint') {
      this.whole += value;
      return;
    }
    const corrected = value - this.lost;
    const total = this.total + corrected;
    this.lost = Number.isFinite(total) ? total - this.total - corrected : 0;
    this.total = total;
  }

  asLong(): bigint {
    return BigInt.asIntN(64, this.whole);
  }

  asDouble(): number {
    return this.total - this.lost;
  }
}
