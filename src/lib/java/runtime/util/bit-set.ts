import { java, javaClass } from '../core/declare';
import { spendFuel } from '../core/machine';
import { requireNonNull } from '../core/nulls';
import type { Reference } from '../core/values';
import { IndexOutOfBoundsException, NegativeArraySizeException } from '../lang/exceptions';
import { JavaObject } from '../lang/object';
import type { NumberStream } from '../stream/number-stream';
import { streams } from '../stream/parts';

const HASH_SEED = 1234n;
/** In fuel, for one entry. It also keeps an enormous range from filling the memory. */
const SET_COST = 200;

/** Apps use one to remember which positions are checked, so it is kept as the set of those positions. */
@javaClass('public class java.util.BitSet implements Cloneable, Serializable')
export class BitSet extends JavaObject {
  private bits = new Set<number>();

  @java('public BitSet()')
  @java('public BitSet(int size)')
  init(size = 0): void {
    if (size < 0) throw new NegativeArraySizeException(`nbits < 0: ${size}`);
  }

  @java('public boolean get(int index)')
  get(index: number): boolean {
    return this.bits.has(checked(index));
  }

  @java('public void set(int index)')
  @java('public void set(int index, boolean value)')
  set(index: number, value = true): void {
    if (value) this.bits.add(checked(index));
    else this.bits.delete(checked(index));
  }

  @java('public void set(int fromIndex, int toIndex)')
  @java('public void set(int fromIndex, int toIndex, boolean value)')
  setRange(from: number, to: number, value = true): void {
    checked(from, 'fromIndex');
    if (from > checked(to, 'toIndex')) throw new IndexOutOfBoundsException(`fromIndex: ${from} > toIndex: ${to}`);
    for (let index = from; index < to; index++) {
      spendFuel(SET_COST);
      this.set(index, value);
    }
  }

  @java('public void flip(int index)')
  flip(index: number): void {
    this.set(index, !this.get(index));
  }

  @java('public void clear(int index)')
  clearBit(index: number): void {
    this.set(index, false);
  }

  @java('public void clear()')
  clear(): void {
    this.bits.clear();
  }

  @java('public boolean isEmpty()')
  isEmpty(): boolean {
    return this.bits.size === 0;
  }

  @java('public int cardinality()')
  cardinality(): number {
    return this.bits.size;
  }

  @java('public int length()')
  length(): number {
    return (this.sorted().at(-1) ?? -1) + 1;
  }

  @java('public int nextSetBit(int fromIndex)')
  nextSetBit(from: number): number {
    if (this.bits.has(checked(from, 'fromIndex'))) return from;
    return this.sorted().find((index) => index > from) ?? -1;
  }

  @java('public int nextClearBit(int fromIndex)')
  nextClearBit(from: number): number {
    let index = checked(from, 'fromIndex');
    while (this.bits.has(index)) index++;
    return index;
  }

  @java('public void and(BitSet other)')
  and(other: BitSet | null): void {
    this.combine(other, (own, theirs) => own && theirs);
  }

  @java('public void andNot(BitSet other)')
  andNot(other: BitSet | null): void {
    this.combine(other, (own, theirs) => own && !theirs);
  }

  @java('public void or(BitSet other)')
  or(other: BitSet | null): void {
    this.combine(other, (own, theirs) => own || theirs);
  }

  @java('public void xor(BitSet other)')
  xor(other: BitSet | null): void {
    this.combine(other, (own, theirs) => own !== theirs);
  }

  @java('public IntStream stream()')
  stream(): NumberStream {
    return streams.loaded.intStreamOf(this.sorted());
  }

  @java('public Object clone()')
  override clone(): BitSet {
    const copy = new BitSet();
    copy.or(this);
    return copy;
  }

  override equals(other: Reference): boolean {
    return other instanceof BitSet && other.toString() === this.toString();
  }

  /** The formula that the class's documentation gives, over words of 64 bits. */
  override hashCode(): number {
    const words = new Map<bigint, bigint>();
    for (const index of this.bits) {
      const word = BigInt(index >> 6);
      words.set(word, (words.get(word) ?? 0n) | (1n << BigInt(index & 63)));
    }
    const hash = [...words].reduce((sum, [word, value]) => sum ^ (value * (word + 1n)), HASH_SEED);
    return Number(BigInt.asIntN(32, (hash >> 32n) ^ hash));
  }

  override toString(): string {
    return `{${this.sorted().join(', ')}}`;
  }

  private sorted(): Int32Array {
    spendFuel(this.bits.size * SET_COST);
    return Int32Array.from(this.bits).sort();
  }

  private combine(other: BitSet | null, keeps: (own: boolean, theirs: boolean) => boolean): void {
    const { bits } = requireNonNull(other);
    const candidates = [...this.bits, ...bits];
    this.bits = new Set(candidates.filter((index) => keeps(this.bits.has(index), bits.has(index))));
  }
}

function checked(index: number, name = 'bitIndex'): number {
  if (index < 0) throw new IndexOutOfBoundsException(`${name} < 0: ${index}`);
  return index;
}
