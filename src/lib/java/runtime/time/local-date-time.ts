import { java, javaClass } from '../core/declare';
import type { Reference } from '../core/values';
import type { CharSequenceValue } from '../lang/char-sequence';
import { comparableWith } from '../lang/comparable';
import { System } from '../lang/system';
import { ChronoUnit, NANOS_PER_DAY } from './chrono-unit';
import { DateTimeFormatter } from './date-time-formatter';
import type { ParsedFields } from './date-time-reader';
import type { DayOfWeek } from './day-of-week';
import { LocalDate } from './local-date';
import { LocalTime } from './local-time';
import type { Month } from './month';
import { countsIn, LocalValue } from './local-value';

@javaClass('public final class java.time.LocalDateTime implements Temporal, Comparable<LocalDateTime>, Serializable')
@countsIn(
  ChronoUnit.YEARS,
  ChronoUnit.MONTHS,
  ChronoUnit.WEEKS,
  ChronoUnit.DAYS,
  ChronoUnit.HOURS,
  ChronoUnit.MINUTES,
  ChronoUnit.SECONDS,
)
export class LocalDateTime extends LocalValue<LocalDateTime> {
  constructor(
    private readonly date: LocalDate,
    private readonly time: LocalTime,
  ) {
    super();
  }

  @java('public static LocalDateTime now()')
  static now(): LocalDateTime {
    return LocalDate.ofEpochDay(0n).atStartOfDay().plus(System.currentTimeMillis(), ChronoUnit.MILLIS);
  }

  @java('public static LocalDateTime of(LocalDate date, LocalTime time)')
  static of(date: LocalDate, time: LocalTime): LocalDateTime {
    return date.atTime(time);
  }

  @java('public static LocalDateTime of(int year, int month, int dayOfMonth, int hour, int minute)')
  static ofMinute(year: number, month: number, dayOfMonth: number, hour: number, minute: number): LocalDateTime {
    return LocalDate.of(year, month, dayOfMonth).atMinute(hour, minute);
  }

  @java('public static LocalDateTime of(int year, Month month, int dayOfMonth, int hour, int minute)')
  static ofMonth(year: number, month: Month, dayOfMonth: number, hour: number, minute: number): LocalDateTime {
    return LocalDate.ofMonth(year, month, dayOfMonth).atMinute(hour, minute);
  }

  @java('public static LocalDateTime of(int year, int month, int dayOfMonth, int hour, int minute, int second)')
  static ofSecond(
    year: number,
    month: number,
    dayOfMonth: number,
    hour: number,
    minute: number,
    second: number,
  ): LocalDateTime {
    return LocalDate.of(year, month, dayOfMonth).atTime(LocalTime.ofSecond(hour, minute, second));
  }

  static fromFields(fields: ParsedFields): LocalDateTime {
    return new LocalDateTime(LocalDate.fromFields(fields), LocalTime.fromFields(fields));
  }

  parts(): { date: LocalDate; time: LocalTime } {
    return { date: this.date, time: this.time };
  }

  @java('public LocalDate toLocalDate()')
  toLocalDate(): LocalDate {
    return this.date;
  }

  @java('public LocalTime toLocalTime()')
  toLocalTime(): LocalTime {
    return this.time;
  }

  @java('public int getYear()')
  getYear(): number {
    return this.date.getYear();
  }

  @java('public int getMonthValue()')
  getMonthValue(): number {
    return this.date.getMonthValue();
  }

  @java('public Month getMonth()')
  getMonth(): Month {
    return this.date.getMonth();
  }

  @java('public int getDayOfMonth()')
  getDayOfMonth(): number {
    return this.date.getDayOfMonth();
  }

  @java('public int getDayOfYear()')
  getDayOfYear(): number {
    return this.date.getDayOfYear();
  }

  @java('public DayOfWeek getDayOfWeek()')
  getDayOfWeek(): DayOfWeek {
    return this.date.getDayOfWeek();
  }

  @java('public int getHour()')
  getHour(): number {
    return this.time.getHour();
  }

  @java('public int getMinute()')
  getMinute(): number {
    return this.time.getMinute();
  }

  @java('public int getSecond()')
  getSecond(): number {
    return this.time.getSecond();
  }

  @java('public LocalDateTime withHour(int hour)')
  withHour(hour: number): LocalDateTime {
    return this.date.atTime(this.time.withHour(hour));
  }

  @java('public LocalDateTime withMinute(int minute)')
  withMinute(minute: number): LocalDateTime {
    return this.date.atTime(this.time.withMinute(minute));
  }

  @java('public LocalDateTime withSecond(int second)')
  withSecond(second: number): LocalDateTime {
    return this.date.atTime(this.time.withSecond(second));
  }

  @java('public LocalDateTime withNano(int nano)')
  withNano(nano: number): LocalDateTime {
    return this.date.atTime(this.time.withNano(nano));
  }

  @java('public LocalDateTime plus(long amount, TemporalUnit unit)')
  plus(amount: bigint, unit: ChronoUnit): LocalDateTime {
    if (unit.isDateBased()) return this.date.plus(amount, unit).atTime(this.time);
    const time = this.time.plus(amount, unit);
    const carried = this.time.toNanoOfDay() + amount * unit.size.nanos! - time.toNanoOfDay();
    return this.date.plus(carried / NANOS_PER_DAY, ChronoUnit.DAYS).atTime(time);
  }

  @java('public static LocalDateTime parse(CharSequence text)')
  static parse(text: CharSequenceValue): LocalDateTime {
    return LocalDateTime.parseWith(text, DateTimeFormatter.ISO_LOCAL_DATE_TIME);
  }

  @java('public static LocalDateTime parse(CharSequence text, DateTimeFormatter formatter)')
  static parseWith(text: CharSequenceValue, formatter: DateTimeFormatter): LocalDateTime {
    return formatter.read(text, (fields) => LocalDateTime.fromFields(fields));
  }

  @java('public int compareTo(LocalDateTime other)')
  compareTo(other: Reference): number {
    const { date, time } = comparableWith(this, other);
    return this.date.compareTo(date) || this.time.compareTo(time);
  }

  @java('public boolean isEqual(LocalDateTime other)')
  isEqual(other: Reference): boolean {
    return this.compareTo(other) === 0;
  }

  override hashCode(): number {
    return this.date.hashCode() ^ this.time.hashCode();
  }

  override toString(): string {
    return `${this.date}T${this.time}`;
  }
}
