import { java, javaClass } from '../core/declare';
import type { Reference } from '../core/values';
import { unsignedText } from '../lang/bits';
import { comparableWith } from '../lang/comparable';
import { IllegalArgumentException } from '../lang/exceptions';
import { longHashCode } from '../lang/floating-bits';
import { compareWhole, wrapLong } from '../lang/narrowing';
import { parseWhole } from '../lang/number-parsing';
import { JavaObject } from '../lang/object';
import { nextRandomBits } from '../lang/seeded-source';

const GROUP_WIDTHS = [32, 16, 16, 16, 48];
const VERSION_MASK = 0xf000n;
const RANDOM_VERSION = 0x4000n;
const STANDARD_VARIANT = 1n << 63n;

@javaClass('public final class java.util.UUID implements Serializable, Comparable<UUID>')
export class Uuid extends JavaObject {
  constructor(
    private high = 0n,
    private low = 0n,
  ) {
    super();
  }

  @java('public UUID(long mostSigBits, long leastSigBits)')
  init(mostSigBits: bigint, leastSigBits: bigint): void {
    this.high = mostSigBits;
    this.low = leastSigBits;
  }

  @java('public static UUID randomUUID()')
  static randomUUID(): Uuid {
    const high = (randomLong() & ~VERSION_MASK) | RANDOM_VERSION;
    return new Uuid(wrapLong(high), wrapLong((randomLong() >> 2n) | STANDARD_VARIANT));
  }

  @java('public static UUID fromString(String name)')
  static fromString(name: string): Uuid {
    const groups = name.split('-');
    if (groups.length !== GROUP_WIDTHS.length) throw new IllegalArgumentException(`Invalid UUID string: ${name}`);
    let bits = 0n;
    for (const [index, width] of GROUP_WIDTHS.entries()) {
      bits = (bits << BigInt(width)) | BigInt.asUintN(width, parseWhole(groups[index], 16, 64));
    }
    return new Uuid(wrapLong(bits >> 64n), wrapLong(bits));
  }

  @java('public long getMostSignificantBits()')
  getMostSignificantBits(): bigint {
    return this.high;
  }

  @java('public long getLeastSignificantBits()')
  getLeastSignificantBits(): bigint {
    return this.low;
  }

  @java('public int version()')
  version(): number {
    return Number((this.high & VERSION_MASK) >> 12n);
  }

  @java('public int compareTo(UUID other)')
  compareTo(other: Reference): number {
    const { high, low } = comparableWith(this, other);
    return compareWhole(this.high, high) || compareWhole(this.low, low);
  }

  override equals(other: Reference): boolean {
    return other instanceof Uuid && this.compareTo(other) === 0;
  }

  override hashCode(): number {
    return longHashCode(this.high ^ this.low);
  }

  override toString(): string {
    const digits = [this.high, this.low].map((half) => unsignedText(half, 64, 16).padStart(16, '0')).join('');
    return digits.replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
  }
}

/** Unsigned. */
function randomLong(): bigint {
  return (BigInt(nextRandomBits()) << 32n) | BigInt(nextRandomBits());
}
