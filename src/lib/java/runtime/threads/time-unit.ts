import { constant, java, javaClass } from '../core/declare';
import { block, type Suspendable } from '../core/suspension';
import { Enum } from '../lang/enum';
import { now } from './scheduler';
import { sleep } from './thread';

const LONG_MAX = 2n ** 63n - 1n;
const MILLI = 1_000_000n;
const SECOND = 1000n * MILLI;
const MINUTE = 60n * SECOND;
const HOUR = 60n * MINUTE;
const DAY = 24n * HOUR;

@javaClass('public enum java.util.concurrent.TimeUnit')
export class TimeUnit extends Enum {
  @constant static readonly NANOSECONDS = new TimeUnit('NANOSECONDS', 0, 1n);
  @constant static readonly MICROSECONDS = new TimeUnit('MICROSECONDS', 1, 1000n);
  @constant static readonly MILLISECONDS = new TimeUnit('MILLISECONDS', 2, MILLI);
  @constant static readonly SECONDS = new TimeUnit('SECONDS', 3, SECOND);
  @constant static readonly MINUTES = new TimeUnit('MINUTES', 4, MINUTE);
  @constant static readonly HOURS = new TimeUnit('HOURS', 5, HOUR);
  @constant static readonly DAYS = new TimeUnit('DAYS', 6, DAY);

  constructor(
    name = '',
    ordinal = 0,
    private readonly nanos = 1n,
  ) {
    super(name, ordinal);
  }

  @java('public long convert(long duration, TimeUnit unit)')
  convert(duration: bigint, unit: TimeUnit): bigint {
    return unit.inUnitsOf(this.nanos, duration);
  }

  @java('public long toNanos(long duration)')
  toNanos(duration: bigint): bigint {
    return this.inUnitsOf(1n, duration);
  }

  @java('public long toMicros(long duration)')
  toMicros(duration: bigint): bigint {
    return TimeUnit.MICROSECONDS.convert(duration, this);
  }

  @java('public long toMillis(long duration)')
  toMillis(duration: bigint): bigint {
    return this.inUnitsOf(MILLI, duration);
  }

  @java('public long toSeconds(long duration)')
  toSeconds(duration: bigint): bigint {
    return this.inUnitsOf(SECOND, duration);
  }

  @java('public long toMinutes(long duration)')
  toMinutes(duration: bigint): bigint {
    return this.inUnitsOf(MINUTE, duration);
  }

  @java('public long toHours(long duration)')
  toHours(duration: bigint): bigint {
    return this.inUnitsOf(HOUR, duration);
  }

  @java('public long toDays(long duration)')
  toDays(duration: bigint): bigint {
    return this.inUnitsOf(DAY, duration);
  }

  @java('public void sleep(long duration) throws InterruptedException', { suspendable: TimeUnit.prototype.sleepFor })
  sleep(duration: bigint): void {
    block(this.sleepFor(duration));
  }

  private *sleepFor(duration: bigint): Suspendable {
    if (duration > 0n) yield* sleep(this.toMillis(duration));
  }

  private inUnitsOf(nanos: bigint, duration: bigint): bigint {
    const exact = (duration * this.nanos) / nanos;
    if (exact > LONG_MAX) return LONG_MAX;
    return exact < -LONG_MAX ? -LONG_MAX - 1n : exact;
  }
}

/** The uptime at which a timeout ends, or undefined if none was given. */
export function deadlineOf(timeout?: bigint, unit?: TimeUnit): number | undefined {
  return timeout === undefined ? undefined : now() + Number(unit!.toMillis(timeout));
}
