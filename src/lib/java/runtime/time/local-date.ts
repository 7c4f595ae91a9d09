import { java, javaClass } from '../core/declare';
import type { Reference } from '../core/values';
import type { CharSequenceValue } from '../lang/char-sequence';
import { comparableWith } from '../lang/comparable';
import { ChronoUnit, NANOS_PER_DAY } from './chrono-unit';
import { DateTimeFormatter } from './date-time-formatter';
import type { ParsedFields } from './date-time-reader';
import { DayOfWeek } from './day-of-week';
import { dateOf, floorMod, gregorianDay, lengthOfMonth, padded, weekdayOf } from './days';
import { LocalDateTime } from './local-date-time';
import { LocalTime } from './local-time';
import { Month } from './month';
import { countsIn, LocalValue } from './local-value';
import { DateTimeException, inRange } from './temporal';

@javaClass('public final class java.time.LocalDate implements Temporal, Comparable<LocalDate>, Serializable')
@countsIn(ChronoUnit.YEARS, ChronoUnit.MONTHS, ChronoUnit.WEEKS, ChronoUnit.DAYS)
export class LocalDate extends LocalValue<LocalDate> {
  constructor(
    readonly year: number,
    readonly month: number,
    readonly day: number,
  ) {
    super();
  }

  @java('public static LocalDate now()')
  static now(): LocalDate {
    return LocalDateTime.now().toLocalDate();
  }

  @java('public static LocalDate of(int year, int month, int dayOfMonth)')
  static of(year: number, month: number, dayOfMonth: number): LocalDate {
    const date = LocalDate.nearest(year, month, dayOfMonth);
    if (date.day === dayOfMonth) return date;
    if (dayOfMonth === 29) throw new DateTimeException(`Invalid date 'February 29' as '${year}' is not a leap year`);
    throw new DateTimeException(`Invalid date '${Month.of(month)} ${dayOfMonth}'`);
  }

  @java('public static LocalDate of(int year, Month month, int dayOfMonth)')
  static ofMonth(year: number, month: Month, dayOfMonth: number): LocalDate {
    return LocalDate.of(year, month.getValue(), dayOfMonth);
  }

  @java('public static LocalDate ofEpochDay(long epochDay)')
  static ofEpochDay(epochDay: bigint): LocalDate {
    const { year, month, day } = dateOf(inRange('EpochDay', Number(epochDay)), gregorianDay);
    return new LocalDate(year, month, day);
  }

  static fromFields({ year, month, day, isStrict }: ParsedFields): LocalDate {
    if (year === undefined || month === undefined || day === undefined)
      throw new DateTimeException('Unable to obtain LocalDate from TemporalAccessor');
    return isStrict ? LocalDate.of(year, month, day) : LocalDate.nearest(year, month, day);
  }

  /** A day that the month lacks becomes its last. */
  private static nearest(year: number, month: number, day: number): LocalDate {
    const length = lengthOfMonth(inRange('Year', year), inRange('MonthOfYear', month), gregorianDay);
    return new LocalDate(year, month, Math.min(inRange('DayOfMonth', day), length));
  }

  parts(): { date: LocalDate } {
    return { date: this };
  }

  @java('public int getYear()')
  getYear(): number {
    return this.year;
  }

  @java('public int getMonthValue()')
  getMonthValue(): number {
    return this.month;
  }

  @java('public Month getMonth()')
  getMonth(): Month {
    return Month.of(this.month);
  }

  @java('public int getDayOfMonth()')
  getDayOfMonth(): number {
    return this.day;
  }

  @java('public int getDayOfYear()')
  getDayOfYear(): number {
    return Number(this.toEpochDay()) - gregorianDay(this.year, 1, 0);
  }

  @java('public DayOfWeek getDayOfWeek()')
  getDayOfWeek(): DayOfWeek {
    return DayOfWeek.of(weekdayOf(Number(this.toEpochDay())) || 7);
  }

  @java('public boolean isLeapYear()')
  isLeapYear(): boolean {
    return this.lengthOfYear() === 366;
  }

  @java('public int lengthOfMonth()')
  lengthOfMonth(): number {
    return lengthOfMonth(this.year, this.month, gregorianDay);
  }

  @java('public int lengthOfYear()')
  lengthOfYear(): number {
    return gregorianDay(this.year + 1, 1, 1) - gregorianDay(this.year, 1, 1);
  }

  @java('public long toEpochDay()')
  toEpochDay(): bigint {
    return BigInt(gregorianDay(this.year, this.month, this.day));
  }

  @java('public LocalDate withYear(int year)')
  withYear(year: number): LocalDate {
    return LocalDate.nearest(year, this.month, this.day);
  }

  @java('public LocalDate withMonth(int month)')
  withMonth(month: number): LocalDate {
    return LocalDate.nearest(this.year, month, this.day);
  }

  @java('public LocalDate withDayOfMonth(int dayOfMonth)')
  withDayOfMonth(dayOfMonth: number): LocalDate {
    return LocalDate.of(this.year, this.month, dayOfMonth);
  }

  @java('public LocalDateTime atTime(LocalTime time)')
  atTime(time: LocalTime): LocalDateTime {
    return new LocalDateTime(this, time);
  }

  @java('public LocalDateTime atTime(int hour, int minute)')
  atMinute(hour: number, minute: number): LocalDateTime {
    return this.atTime(LocalTime.ofMinute(hour, minute));
  }

  @java('public LocalDateTime atStartOfDay()')
  atStartOfDay(): LocalDateTime {
    return this.atTime(LocalTime.MIDNIGHT);
  }

  @java('public LocalDate plus(long amount, TemporalUnit unit)')
  plus(amount: bigint, unit: ChronoUnit): LocalDate {
    unit.checkFits(this);
    const { nanos, months } = unit.size;
    if (nanos) return LocalDate.ofEpochDay(this.toEpochDay() + (amount * nanos) / NANOS_PER_DAY);
    const monthIndex = this.month - 1 + Number(amount * months!);
    return LocalDate.nearest(this.year + Math.floor(monthIndex / 12), floorMod(monthIndex, 12) + 1, this.day);
  }

  @java('public static LocalDate parse(CharSequence text)')
  static parse(text: CharSequenceValue): LocalDate {
    return LocalDate.parseWith(text, DateTimeFormatter.ISO_LOCAL_DATE);
  }

  @java('public static LocalDate parse(CharSequence text, DateTimeFormatter formatter)')
  static parseWith(text: CharSequenceValue, formatter: DateTimeFormatter): LocalDate {
    return formatter.read(text, (fields) => LocalDate.fromFields(fields));
  }

  @java('public int compareTo(LocalDate other)')
  compareTo(other: Reference): number {
    const { year, month, day } = comparableWith(this, other);
    return this.year - year || this.month - month || this.day - day;
  }

  @java('public boolean isEqual(LocalDate other)')
  isEqual(other: Reference): boolean {
    return this.compareTo(other) === 0;
  }

  override hashCode(): number {
    return (this.year & 0xfffff800) ^ ((this.year << 11) + (this.month << 6) + this.day);
  }

  override toString(): string {
    const plus = this.year > 9999 ? '+' : '';
    return `${this.year < 0 ? '-' : plus}${padded(Math.abs(this.year), 4)}-${padded(this.month, 2)}-${padded(this.day, 2)}`;
  }
}
