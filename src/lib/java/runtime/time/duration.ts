import { constant, java, javaClass } from '../core/declare';
import type { Reference } from '../core/values';
import { ArithmeticException } from '../lang/exceptions';
import { Long } from '../lang/long';
import { JavaObject } from '../lang/object';
import { ChronoUnit, NANOS_PER_DAY as DAY, NANOS_PER_SECOND as SECOND } from './chrono-unit';
import type { TemporalAccessor } from './temporal';

const MILLISECOND = SECOND / 1000n;
const MINUTE = 60n * SECOND;
const HOUR = 60n * MINUTE;
const FRACTION_DIGITS = 9;
const FRACTION_HASH_FACTOR = 51;

@javaClass('public final class java.time.Duration implements Comparable<Duration>, Serializable')
export class Duration extends JavaObject {
  @constant static readonly ZERO = new Duration();

  constructor(private readonly nanos = 0n) {
    super();
    const seconds = nanos / SECOND;
    if (BigInt.asIntN(64, seconds) !== seconds) throw new ArithmeticException('long overflow');
  }

  @java('public static Duration ofDays(long days)')
  static ofDays(count: bigint): Duration {
    return new Duration(count * DAY);
  }

  @java('public static Duration ofHours(long hours)')
  static ofHours(count: bigint): Duration {
    return new Duration(count * HOUR);
  }

  @java('public static Duration ofMinutes(long minutes)')
  static ofMinutes(count: bigint): Duration {
    return new Duration(count * MINUTE);
  }

  @java('public static Duration ofSeconds(long seconds)')
  static ofSeconds(count: bigint): Duration {
    return new Duration(count * SECOND);
  }

  @java('public static Duration ofMillis(long millis)')
  static ofMillis(count: bigint): Duration {
    return new Duration(count * MILLISECOND);
  }

  @java('public static Duration between(Temporal startInclusive, Temporal endExclusive)')
  static between(start: TemporalAccessor, end: TemporalAccessor): Duration {
    return new Duration(ChronoUnit.NANOS.between(start, end));
  }

  @java('public Duration plus(Duration other)')
  plus(other: Duration): Duration {
    return new Duration(this.nanos + other.nanos);
  }

  @java('public Duration minus(Duration other)')
  minus(other: Duration): Duration {
    return this.plus(other.negated());
  }

  @java('public Duration plusHours(long hours)')
  plusHours(count: bigint): Duration {
    return this.plus(Duration.ofHours(count));
  }

  @java('public Duration plusMinutes(long minutes)')
  plusMinutes(count: bigint): Duration {
    return this.plus(Duration.ofMinutes(count));
  }

  @java('public Duration plusSeconds(long seconds)')
  plusSeconds(count: bigint): Duration {
    return this.plus(Duration.ofSeconds(count));
  }

  @java('public Duration plusMillis(long millis)')
  plusMillis(count: bigint): Duration {
    return this.plus(Duration.ofMillis(count));
  }

  @java('public Duration multipliedBy(long factor)')
  multipliedBy(factor: bigint): Duration {
    return new Duration(this.nanos * factor);
  }

  @java('public Duration dividedBy(long divisor)')
  dividedBy(divisor: bigint): Duration {
    if (divisor === 0n) throw new ArithmeticException('Cannot divide by zero');
    return new Duration(this.nanos / divisor);
  }

  @java('public Duration negated()')
  negated(): Duration {
    return new Duration(-this.nanos);
  }

  @java('public Duration abs()')
  abs(): Duration {
    return this.isNegative() ? this.negated() : this;
  }

  @java('public boolean isNegative()')
  isNegative(): boolean {
    return this.nanos < 0n;
  }

  @java('public boolean isZero()')
  isZero(): boolean {
    return this.nanos === 0n;
  }

  /** Rounded down, so that the fraction is never negative. */
  @java('public long getSeconds()')
  @java('public long toSeconds()')
  toSeconds(): bigint {
    return (this.nanos - this.fraction) / SECOND;
  }

  @java('public long toDays()')
  toDays(): bigint {
    return (this.toSeconds() * SECOND) / DAY;
  }

  @java('public long toHours()')
  toHours(): bigint {
    return (this.toSeconds() * SECOND) / HOUR;
  }

  @java('public long toMinutes()')
  toMinutes(): bigint {
    return (this.toSeconds() * SECOND) / MINUTE;
  }

  @java('public long toMillis()')
  toMillis(): bigint {
    return this.nanos / MILLISECOND;
  }

  @java('public int toHoursPart()')
  toHoursPart(): number {
    return Number(this.toHours() % (DAY / HOUR));
  }

  @java('public int toMinutesPart()')
  toMinutesPart(): number {
    return Number(this.toMinutes() % (HOUR / MINUTE));
  }

  @java('public int toSecondsPart()')
  toSecondsPart(): number {
    return Number(this.toSeconds() % (MINUTE / SECOND));
  }

  @java('public int compareTo(Duration other)')
  compareTo(other: Duration): number {
    return Math.sign(Number(this.toSeconds() - other.toSeconds())) || Number(this.fraction - other.fraction);
  }

  override equals(other: Reference): boolean {
    return other instanceof Duration && other.nanos === this.nanos;
  }

  override hashCode(): number {
    return (Long.valueOf(this.toSeconds()).hashCode() + Math.imul(FRACTION_HASH_FACTOR, Number(this.fraction))) | 0;
  }

  override toString(): string {
    if (this.isZero()) return 'PT0S';
    const length = this.abs();
    const decimals = `.${String(length.fraction).padStart(FRACTION_DIGITS, '0')}`.replace(/\.?0*$/, '');
    const parts = [`${length.toHours()}H`, `${length.toMinutesPart()}M`, `${length.toSecondsPart()}${decimals}S`];
    const shown = parts.filter((part) => !/^0[HMS]/.test(part));
    return `PT${shown.map((part) => (this.isNegative() ? `-${part}` : part)).join('')}`;
  }

  private get fraction(): bigint {
    return ((this.nanos % SECOND) + SECOND) % SECOND;
  }
}
