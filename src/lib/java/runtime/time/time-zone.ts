import { java, javaClass } from '../core/declare';
import { notSimulated } from '../core/halt';
import { requireNonNull } from '../core/nulls';
import type { Reference } from '../core/values';
import { hashCode, JavaObject } from '../lang/object';
import type { JavaDate } from './date';
import { MILLIS_PER_MINUTE, padded } from './days';

const LONG_NAMES: Record<string, string> = { UTC: 'Coordinated Universal Time', GMT: 'Greenwich Mean Time' };

/** Only zones whose offset never changes are simulated. */
@javaClass('public abstract class java.util.TimeZone implements Serializable, Cloneable')
export class TimeZone extends JavaObject {
  constructor(
    private readonly id = 'UTC',
    private readonly offset = 0,
  ) {
    super();
  }

  static withOffset(offset: number): TimeZone {
    return new TimeZone(`GMT${offsetText(offset, ':')}`, offset);
  }

  @java('public static TimeZone getDefault()')
  static getDefault(): TimeZone {
    return new TimeZone();
  }

  @java('public static TimeZone getTimeZone(String id)')
  static getTimeZone(id: string | null): TimeZone {
    if (id === 'UTC' || id === 'GMT') return new TimeZone(id);
    const [, sign, hours, minutes = '0'] =
      /^GMT([+-])([01]?\d|2[0-3])(?::?([0-5]\d))?$/.exec(requireNonNull(id)) ?? notSimulated(`The time zone ${id}`);
    return TimeZone.withOffset((Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes)) * MILLIS_PER_MINUTE) | 0);
  }

  @java('public String getID()')
  getID(): string {
    return this.id;
  }

  @java('public final String getDisplayName()')
  getDisplayName(): string {
    return LONG_NAMES[this.id] ?? this.id;
  }

  @java('public int getRawOffset()')
  getRawOffset(): number {
    return this.offset;
  }

  @java('public int getOffset(long date)')
  getOffset(_date: bigint): number {
    return this.offset;
  }

  @java('public boolean useDaylightTime()')
  useDaylightTime(): boolean {
    return false;
  }

  @java('public boolean inDaylightTime(Date date)')
  inDaylightTime(_date: JavaDate): boolean {
    return false;
  }

  override equals(other: Reference): boolean {
    return other instanceof TimeZone && other.id === this.id;
  }

  override hashCode(): number {
    return hashCode(this.id);
  }
}

/** Such as `+05:30`. */
export function offsetText(offset: number, separator: string): string {
  const minutes = Math.abs(offset) / MILLIS_PER_MINUTE;
  return `${offset < 0 ? '-' : '+'}${padded(Math.floor(minutes / 60), 2)}${separator}${padded(minutes % 60, 2)}`;
}
