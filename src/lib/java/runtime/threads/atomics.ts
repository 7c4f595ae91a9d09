// A thread is never interrupted in the middle of a call, so these need no locks.
import { java, javaClass } from '../core/declare';
import type { Reference } from '../core/values';
import { JavaNumber } from '../lang/number';
import { JavaObject, stringOf } from '../lang/object';

@javaClass('public class java.util.concurrent.atomic.AtomicInteger extends Number')
export class AtomicInteger extends JavaNumber {
  private value = 0;

  @java('public AtomicInteger()')
  @java('public AtomicInteger(int value)')
  init(value = 0): void {
    this.value = value;
  }

  @java('public final int get()')
  @java('public int intValue()')
  intValue(): number {
    return this.value;
  }

  @java('public final void set(int value)')
  @java('public final int getAndSet(int value)')
  getAndSet(value: number): number {
    const previous = this.value;
    this.value = value | 0;
    return previous;
  }

  @java('public final boolean compareAndSet(int expected, int value)')
  compareAndSet(expected: number, value: number): boolean {
    if (this.value !== expected) return false;
    this.value = value;
    return true;
  }

  @java('public final int getAndIncrement()')
  @java('public final int getAndAdd(int delta)')
  getAndAdd(delta = 1): number {
    return this.getAndSet(this.value + delta);
  }

  @java('public final int incrementAndGet()')
  @java('public final int addAndGet(int delta)')
  addAndGet(delta = 1): number {
    this.getAndAdd(delta);
    return this.value;
  }

  @java('public final int getAndDecrement()')
  getAndDecrement(): number {
    return this.getAndAdd(-1);
  }

  @java('public final int decrementAndGet()')
  decrementAndGet(): number {
    return this.addAndGet(-1);
  }

  @java('public final int updateAndGet(IntUnaryOperator update)')
  updateAndGet(update: { applyAsInt(value: number): number }): number {
    return (this.value = update.applyAsInt(this.value));
  }

  @java('public final int accumulateAndGet(int operand, IntBinaryOperator combine)')
  accumulateAndGet(operand: number, combine: { applyAsInt(left: number, right: number): number }): number {
    return (this.value = combine.applyAsInt(this.value, operand));
  }

  @java('public long longValue()')
  longValue(): bigint {
    return BigInt(this.value);
  }

  @java('public float floatValue()')
  floatValue(): number {
    return Math.fround(this.value);
  }

  @java('public double doubleValue()')
  doubleValue(): number {
    return this.value;
  }

  override toString(): string {
    return String(this.value);
  }
}

@javaClass('public class java.util.concurrent.atomic.AtomicLong extends Number')
export class AtomicLong extends JavaNumber {
  private value = 0n;

  @java('public AtomicLong()')
  @java('public AtomicLong(long value)')
  init(value = 0n): void {
    this.value = value;
  }

  @java('public final long get()')
  @java('public long longValue()')
  longValue(): bigint {
    return this.value;
  }

  @java('public final void set(long value)')
  @java('public final long getAndSet(long value)')
  getAndSet(value: bigint): bigint {
    const previous = this.value;
    this.value = BigInt.asIntN(64, value);
    return previous;
  }

  @java('public final boolean compareAndSet(long expected, long value)')
  compareAndSet(expected: bigint, value: bigint): boolean {
    if (this.value !== expected) return false;
    this.value = value;
    return true;
  }

  @java('public final long getAndIncrement()')
  @java('public final long getAndAdd(long delta)')
  getAndAdd(delta = 1n): bigint {
    return this.getAndSet(this.value + delta);
  }

  @java('public final long incrementAndGet()')
  @java('public final long addAndGet(long delta)')
  addAndGet(delta = 1n): bigint {
    this.getAndAdd(delta);
    return this.value;
  }

  @java('public final long getAndDecrement()')
  getAndDecrement(): bigint {
    return this.getAndAdd(-1n);
  }

  @java('public final long decrementAndGet()')
  decrementAndGet(): bigint {
    return this.addAndGet(-1n);
  }

  @java('public int intValue()')
  intValue(): number {
    return Number(BigInt.asIntN(32, this.value));
  }

  @java('public float floatValue()')
  floatValue(): number {
    return Math.fround(this.doubleValue());
  }

  @java('public double doubleValue()')
  doubleValue(): number {
    return Number(this.value);
  }

  override toString(): string {
    return String(this.value);
  }
}

@javaClass('public class java.util.concurrent.atomic.AtomicBoolean implements Serializable')
export class AtomicBoolean extends JavaObject {
  private value = false;

  @java('public AtomicBoolean()')
  @java('public AtomicBoolean(boolean value)')
  init(value = false): void {
    this.value = value;
  }

  @java('public final boolean get()')
  get(): boolean {
    return this.value;
  }

  @java('public final void set(boolean value)')
  @java('public final boolean getAndSet(boolean value)')
  getAndSet(value: boolean): boolean {
    const previous = this.value;
    this.value = value;
    return previous;
  }

  @java('public final boolean compareAndSet(boolean expected, boolean value)')
  compareAndSet(expected: boolean, value: boolean): boolean {
    if (this.value !== expected) return false;
    this.value = value;
    return true;
  }

  override toString(): string {
    return String(this.value);
  }
}

@javaClass('public class java.util.concurrent.atomic.AtomicReference<V> implements Serializable')
export class AtomicReference extends JavaObject {
  private value: Reference = null;

  @java('public AtomicReference()')
  @java('public AtomicReference(V value)')
  init(value: Reference = null): void {
    this.value = value;
  }

  @java('public final V get()')
  get(): Reference {
    return this.value;
  }

  @java('public final void set(V value)')
  @java('public final V getAndSet(V value)')
  getAndSet(value: Reference): Reference {
    const previous = this.value;
    this.value = value;
    return previous;
  }

  @java('public final boolean compareAndSet(V expected, V value)')
  compareAndSet(expected: Reference, value: Reference): boolean {
    if (this.value !== expected) return false;
    this.value = value;
    return true;
  }

  @java('public final V updateAndGet(UnaryOperator<V> update)')
  updateAndGet(update: { apply(value: Reference): Reference }): Reference {
    return (this.value = update.apply(this.value));
  }

  override toString(): string {
    return stringOf(this.value);
  }
}
