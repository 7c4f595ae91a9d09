import { java, javaClass } from '../core/declare';
import { perRun } from '../core/machine';
import type { NumberName } from '../function/primitive';
import { IllegalArgumentException } from '../lang/exceptions';
import { JavaObject } from '../lang/object';
import { nextRandomBits } from '../lang/seeded-source';
import type { NumberStream } from '../stream/number-stream';
import { streams } from '../stream/parts';
import { overloads } from './overloads';

// The generator that Random's documentation specifies. Its 48 bits are kept as two halves, whose products fit a double.
const MULTIPLIER = 0x5deece66dn;
const MULTIPLIER_HIGH = 0x5de;
const MULTIPLIER_LOW = 0xece66d;
const INCREMENT = 0xb;
const HALF_BITS = 24;
const HALF = 2 ** HALF_BITS;
const MAX_INT = 0x7fffffff;

/** The generator behind `Collections.shuffle(list)`. */
export const sharedRandom = perRun(() => {
  const random = new Random();
  random.initUnseeded();
  return random;
});

function streamSignatures(stream: string, method: string, type: string): string[] {
  const range = `${type} randomNumberOrigin, ${type} randomNumberBound`;
  return ['', 'long streamSize', range, `long streamSize, ${range}`].map(
    (parameters) => `public ${stream} ${method}(${parameters})`,
  );
}

@javaClass('public class java.util.Random implements Serializable')
export class Random extends JavaObject {
  private high = 0;
  private low = 0;
  private spareGaussian: number | undefined;

  @java('public Random()')
  initUnseeded(): void {
    this.initWithSeed(BigInt(nextRandomBits()));
  }

  @java('public Random(long seed)')
  initWithSeed(seed: bigint): void {
    const state = Number(BigInt.asUintN(HALF_BITS * 2, seed ^ MULTIPLIER));
    this.high = Math.floor(state / HALF);
    this.low = state % HALF;
    this.spareGaussian = undefined;
  }

  @java('public void setSeed(long seed)')
  setSeed(seed: bigint): void {
    this.initWithSeed(seed);
  }

  @java('protected int next(int bits)')
  next(bits: number): number {
    const low = this.low * MULTIPLIER_LOW + INCREMENT;
    this.high = (this.high * MULTIPLIER_LOW + this.low * MULTIPLIER_HIGH + Math.floor(low / HALF)) & (HALF - 1);
    this.low = low & (HALF - 1);
    return (((this.high << 8) | (this.low >>> 16)) >>> (32 - bits)) | 0;
  }

  @java('public int nextInt()')
  nextInt(): number {
    return this.next(32);
  }

  @java('public int nextInt(int bound)')
  nextIntBelow(bound: number): number {
    checkPositive(bound);
    const isPowerOfTwo = (bound & (bound - 1)) === 0;
    if (isPowerOfTwo) return Math.floor((this.next(31) / 2 ** 31) * bound);
    for (;;) {
      const drawn = this.next(31);
      // A draw from the last, incomplete stretch of `bound` values would favour small results.
      if (drawn - (drawn % bound) + bound - 1 <= MAX_INT) return drawn % bound;
    }
  }

  @java('public int nextInt(int origin, int bound)')
  nextIntBetween(origin: number, bound: number): number {
    return Number(drawBetween(BigInt(origin), BigInt(bound), 32, () => BigInt(this.nextInt())));
  }

  @java('public long nextLong()')
  nextLong(): bigint {
    return BigInt.asIntN(64, (BigInt(this.next(32)) << 32n) + BigInt(this.next(32)));
  }

  @java('public long nextLong(long bound)')
  nextLongBelow(bound: bigint): bigint {
    checkPositive(bound);
    return this.nextLongBetween(0n, bound);
  }

  @java('public long nextLong(long origin, long bound)')
  nextLongBetween(origin: bigint, bound: bigint): bigint {
    return drawBetween(origin, bound, 64, () => this.nextLong());
  }

  @java('public boolean nextBoolean()')
  nextBoolean(): boolean {
    return this.next(1) !== 0;
  }

  @java('public float nextFloat()')
  nextFloat(): number {
    return this.next(24) / 2 ** 24;
  }

  @java('public float nextFloat(float bound)')
  nextFloatBelow(bound: number): number {
    checkPositive(bound, 'bound must be finite and positive');
    return this.nextFloatBetween(0, bound);
  }

  @java('public float nextFloat(float origin, float bound)')
  nextFloatBetween(origin: number, bound: number): number {
    checkRange(origin, bound);
    return Math.fround(Math.fround(this.nextFloat() * Math.fround(bound - origin)) + origin);
  }

  @java('public double nextDouble()')
  nextDouble(): number {
    return (this.next(26) * 2 ** 27 + this.next(27)) / 2 ** 53;
  }

  @java('public double nextDouble(double bound)')
  nextDoubleBelow(bound: number): number {
    checkPositive(bound, 'bound must be finite and positive');
    return this.nextDoubleBetween(0, bound);
  }

  @java('public double nextDouble(double origin, double bound)')
  nextDoubleBetween(origin: number, bound: number): number {
    checkRange(origin, bound);
    return this.nextDouble() * (bound - origin) + origin;
  }

  /** The polar method, which makes two values at a time. */
  @java('public double nextGaussian()')
  nextGaussian(): number {
    const spare = this.spareGaussian;
    this.spareGaussian = undefined;
    if (spare !== undefined) return spare;
    for (;;) {
      const [first, second] = [this.nextDouble() * 2 - 1, this.nextDouble() * 2 - 1];
      const radiusSquared = first * first + second * second;
      if (radiusSquared >= 1 || radiusSquared === 0) continue;
      const scale = Math.sqrt((-2 * Math.log(radiusSquared)) / radiusSquared);
      this.spareGaussian = second * scale;
      return first * scale;
    }
  }

  @java('public void nextBytes(byte[] bytes)')
  nextBytes(bytes: Int8Array): void {
    let drawn = 0;
    for (let index = 0; index < bytes.length; index++) {
      drawn = index % Int32Array.BYTES_PER_ELEMENT === 0 ? this.nextInt() : drawn >> 8;
      bytes[index] = drawn;
    }
  }

  @overloads(streamSignatures('IntStream', 'ints', 'int'))
  ints(...values: StreamArguments): NumberStream {
    return drawnStream('Int', values, this.nextInt.bind(this), this.nextIntBetween.bind(this));
  }

  @overloads(streamSignatures('LongStream', 'longs', 'long'))
  longs(...values: StreamArguments): NumberStream {
    return drawnStream('Long', values, this.nextLong.bind(this), this.nextLongBetween.bind(this));
  }

  @overloads(streamSignatures('DoubleStream', 'doubles', 'double'))
  doubles(...values: StreamArguments): NumberStream {
    return drawnStream('Double', values, this.nextDouble.bind(this), this.nextDoubleBetween.bind(this));
  }
}

/** A size, an origin and a bound; the size or the other two may be left out. */
type StreamArguments = (number | bigint)[];

function drawnStream<Value extends number | bigint>(
  name: NumberName,
  values: StreamArguments,
  draw: () => Value,
  drawInRange: (origin: Value, bound: Value) => Value,
): NumberStream {
  const size = values.length % 2 === 1 ? Number(values.shift()) : Infinity;
  if (size < 0) throw new IllegalArgumentException('size must be non-negative');
  if (values.length === 0) return streams.loaded.generatedNumbers(name, size, draw);
  const [origin, bound] = values as Value[];
  checkRange(origin, bound);
  return streams.loaded.generatedNumbers(name, size, () => drawInRange(origin, bound));
}

/** Picks evenly from a range, given a source of signed numbers that are `bits` wide. */
function drawBetween(origin: bigint, bound: bigint, bits: number, draw: () => bigint): bigint {
  checkRange(origin, bound);
  const width = bound - origin;
  const positives = 1n << BigInt(bits - 1);
  if ((width & (width - 1n)) === 0n) return origin + (draw() & (width - 1n));
  for (;;) {
    const drawn = draw();
    const halved = BigInt.asUintN(bits, drawn) >> 1n;
    if (width > positives && drawn >= origin && drawn < bound) return drawn;
    if (halved - (halved % width) + width <= positives) return origin + (halved % width);
  }
}

function checkPositive(bound: number | bigint, message = 'bound must be positive'): void {
  if (!(bound > 0)) throw new IllegalArgumentException(message);
}

function checkRange(origin: number | bigint, bound: number | bigint): void {
  if (!(origin < bound)) throw new IllegalArgumentException('bound must be greater than origin');
}

@javaClass('public class java.util.concurrent.ThreadLocalRandom extends Random')
export class ThreadLocalRandom extends Random {
  @java('public static ThreadLocalRandom current()')
  static current(): ThreadLocalRandom {
    return threadLocalRandom();
  }
}

const threadLocalRandom = perRun(() => {
  const random = new ThreadLocalRandom();
  random.initUnseeded();
  return random;
});
