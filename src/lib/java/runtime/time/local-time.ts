import { constant, java, javaClass } from '../core/declare';
import type { Reference } from '../core/values';
import type { CharSequenceValue } from '../lang/char-sequence';
import { comparableWith } from '../lang/comparable';
import { longHashCode } from '../lang/floating-bits';
import { compareWhole } from '../lang/narrowing';
import { modulo } from '../math/whole-numbers';
import { ChronoUnit, NANOS_PER_DAY, NANOS_PER_SECOND } from './chrono-unit';
import { DateTimeFormatter } from './date-time-formatter';
import type { ParsedFields } from './date-time-reader';
import { padded } from './days';
import { LocalDateTime } from './local-date-time';
import { countsIn, LocalValue } from './local-value';
import { DateTimeException, inRange } from './temporal';

@javaClass('public final class java.time.LocalTime implements Temporal, Comparable<LocalTime>, Serializable')
@countsIn(ChronoUnit.HOURS, ChronoUnit.MINUTES, ChronoUnit.SECONDS)
export class LocalTime extends LocalValue<LocalTime> {
  @constant static readonly MIDNIGHT = new LocalTime(0n);
  @constant static readonly NOON = new LocalTime(NANOS_PER_DAY / 2n);
  @constant static readonly MIN = LocalTime.MIDNIGHT;
  @constant static readonly MAX = new LocalTime(NANOS_PER_DAY - 1n);

  constructor(private readonly nanoOfDay: bigint) {
    super();
  }

  @java('public static LocalTime now()')
  static now(): LocalTime {
    return LocalDateTime.now().toLocalTime();
  }

  @java('public static LocalTime of(int hour, int minute)')
  static ofMinute(hour: number, minute: number): LocalTime {
    return LocalTime.of(hour, minute, 0, 0);
  }

  @java('public static LocalTime of(int hour, int minute, int second)')
  static ofSecond(hour: number, minute: number, second: number): LocalTime {
    return LocalTime.of(hour, minute, second, 0);
  }

  @java('public static LocalTime of(int hour, int minute, int second, int nanoOfSecond)')
  static of(hour: number, minute: number, second: number, nanoOfSecond: number): LocalTime {
    const minutes = inRange('HourOfDay', hour) * 60 + inRange('MinuteOfHour', minute);
    const seconds = minutes * 60 + inRange('SecondOfMinute', second);
    return new LocalTime(BigInt(seconds) * NANOS_PER_SECOND + BigInt(inRange('NanoOfSecond', nanoOfSecond)));
  }

  static fromFields({ hour, minute = 0, second = 0, nano = 0 }: ParsedFields): LocalTime {
    if (hour === undefined) throw new DateTimeException('Unable to obtain LocalTime from TemporalAccessor');
    return LocalTime.of(hour, minute, second, nano);
  }

  parts(): { time: LocalTime } {
    return { time: this };
  }

  @java('public int getHour()')
  getHour(): number {
    return Math.floor(this.toSecondOfDay() / 3600);
  }

  @java('public int getMinute()')
  getMinute(): number {
    return Math.floor(this.toSecondOfDay() / 60) % 60;
  }

  @java('public int getSecond()')
  getSecond(): number {
    return this.toSecondOfDay() % 60;
  }

  @java('public int getNano()')
  getNano(): number {
    return Number(this.nanoOfDay % NANOS_PER_SECOND);
  }

  @java('public int toSecondOfDay()')
  toSecondOfDay(): number {
    return Number(this.nanoOfDay / NANOS_PER_SECOND);
  }

  @java('public long toNanoOfDay()')
  toNanoOfDay(): bigint {
    return this.nanoOfDay;
  }

  @java('public LocalTime withHour(int hour)')
  withHour(hour: number): LocalTime {
    return LocalTime.of(hour, this.getMinute(), this.getSecond(), this.getNano());
  }

  @java('public LocalTime withMinute(int minute)')
  withMinute(minute: number): LocalTime {
    return LocalTime.of(this.getHour(), minute, this.getSecond(), this.getNano());
  }

  @java('public LocalTime withSecond(int second)')
  withSecond(second: number): LocalTime {
    return LocalTime.of(this.getHour(), this.getMinute(), second, this.getNano());
  }

  @java('public LocalTime withNano(int nano)')
  withNano(nano: number): LocalTime {
    return LocalTime.of(this.getHour(), this.getMinute(), this.getSecond(), nano);
  }

  @java('public LocalTime plus(long amount, TemporalUnit unit)')
  plus(amount: bigint, unit: ChronoUnit): LocalTime {
    unit.checkFits(this);
    return new LocalTime(modulo(this.nanoOfDay + amount * unit.size.nanos!, NANOS_PER_DAY));
  }

  @java('public static LocalTime parse(CharSequence text)')
  static parse(text: CharSequenceValue): LocalTime {
    return LocalTime.parseWith(text, DateTimeFormatter.ISO_LOCAL_TIME);
  }

  @java('public static LocalTime parse(CharSequence text, DateTimeFormatter formatter)')
  static parseWith(text: CharSequenceValue, formatter: DateTimeFormatter): LocalTime {
    return formatter.read(text, (fields) => LocalTime.fromFields(fields));
  }

  @java('public int compareTo(LocalTime other)')
  compareTo(other: Reference): number {
    return compareWhole(this.nanoOfDay, comparableWith(this, other).nanoOfDay);
  }

  override hashCode(): number {
    return longHashCode(this.nanoOfDay);
  }

  override toString(): string {
    const clock = [this.getHour(), this.getMinute(), this.getSecond()].map((part) => padded(part, 2)).join(':');
    const fraction = padded(this.getNano(), 9).replace(/(000)+$/, '');
    return fraction === '' ? clock.replace(/:00$/, '') : `${clock}.${fraction}`;
  }
}
