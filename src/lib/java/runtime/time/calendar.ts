import { constant, java, javaClass } from '../core/declare';
import { notSimulated } from '../core/halt';
import { currentMachine } from '../core/machine';
import type { Reference } from '../core/values';
import { comparableWith } from '../lang/comparable';
import { ArrayIndexOutOfBoundsException, IllegalArgumentException } from '../lang/exceptions';
import { compareWhole } from '../lang/narrowing';
import { JavaObject } from '../lang/object';
import { Locale } from '../text/locale';
import { CALENDAR_FIELDS, type CalendarField } from './calendar-fields';
import { JavaDate, timeOf } from './date';
import { formatDate } from './date-pattern';
import { floorMod, historicalDay, lengthOfMonth } from './days';
import { EPOCH, Moment, type WallTime } from './moment';
import { TimeZone } from './time-zone';

const FIELD_NAMES = Object.keys(CALENDAR_FIELDS);
const FIELDS: readonly CalendarField[] = Object.values(CALENDAR_FIELDS);

@javaClass('public abstract class java.util.Calendar implements Serializable, Cloneable, Comparable<Calendar>')
export abstract class Calendar extends JavaObject {
  @constant static readonly ERA = 0;
  @constant static readonly YEAR = 1;
  @constant static readonly MONTH = 2;
  @constant static readonly WEEK_OF_YEAR = 3;
  @constant static readonly WEEK_OF_MONTH = 4;
  @constant static readonly DAY_OF_MONTH = 5;
  @constant static readonly DAY_OF_YEAR = 6;
  @constant static readonly DAY_OF_WEEK = 7;
  @constant static readonly DAY_OF_WEEK_IN_MONTH = 8;
  @constant static readonly AM_PM = 9;
  @constant static readonly HOUR = 10;
  @constant static readonly HOUR_OF_DAY = 11;
  @constant static readonly MINUTE = 12;
  @constant static readonly SECOND = 13;
  @constant static readonly MILLISECOND = 14;
  @constant static readonly ZONE_OFFSET = 15;
  @constant static readonly DST_OFFSET = 16;
  @constant static readonly DATE = 5;

  @constant static readonly JANUARY = 0;
  @constant static readonly FEBRUARY = 1;
  @constant static readonly MARCH = 2;
  @constant static readonly APRIL = 3;
  @constant static readonly MAY = 4;
  @constant static readonly JUNE = 5;
  @constant static readonly JULY = 6;
  @constant static readonly AUGUST = 7;
  @constant static readonly SEPTEMBER = 8;
  @constant static readonly OCTOBER = 9;
  @constant static readonly NOVEMBER = 10;
  @constant static readonly DECEMBER = 11;

  @constant static readonly SUNDAY = 1;
  @constant static readonly MONDAY = 2;
  @constant static readonly TUESDAY = 3;
  @constant static readonly WEDNESDAY = 4;
  @constant static readonly THURSDAY = 5;
  @constant static readonly FRIDAY = 6;
  @constant static readonly SATURDAY = 7;

  @constant static readonly AM = 0;
  @constant static readonly PM = 1;
  @constant static readonly SHORT = 1;
  @constant static readonly LONG = 2;

  protected zone = TimeZone.getDefault();
  protected locale = Locale.getDefault();
  /** As it was set. It carries over only when it is read, so that a date can be changed a field at a time. */
  protected wall: Readonly<WallTime> = new Moment(Math.floor(currentMachine().host.currentTimeMillis()), this.zone)
    .wall;
  private lenient = true;

  @java('public static Calendar getInstance()')
  static getInstance(): Calendar {
    return new GregorianCalendar();
  }

  @java('public static Calendar getInstance(TimeZone zone)')
  static getInstanceInZone(zone: TimeZone): Calendar {
    return Calendar.getInstanceInZoneAndLocale(zone, Locale.getDefault());
  }

  @java('public static Calendar getInstance(Locale locale)')
  static getInstanceInLocale(locale: Locale): Calendar {
    return Calendar.getInstanceInZoneAndLocale(TimeZone.getDefault(), locale);
  }

  @java('public static Calendar getInstance(TimeZone zone, Locale locale)')
  static getInstanceInZoneAndLocale(zone: TimeZone, locale: Locale): Calendar {
    const calendar = new GregorianCalendar();
    calendar.setTimeZone(zone);
    calendar.locale = locale;
    return calendar;
  }

  moment(): Moment {
    const moment = Moment.at(this.wall, this.zone);
    if (!this.lenient && !moment.shows(this.wall)) throw new IllegalArgumentException(this.fieldOutOfRange(moment));
    this.wall = moment.wall;
    return moment;
  }

  @java('public int get(int field)')
  get(field: number): number {
    return this.meaningOf(field).read(this.moment());
  }

  @java('public void set(int field, int value)')
  set(field: number, value: number): void {
    const { part, step = 1, read } = this.changeable(field);
    const { wall } = this;
    if (field === Calendar.DAY_OF_WEEK) this.locale.requireAmerican('Counting weeks');
    if (field === Calendar.MONTH) this.wall = { ...wall, month: value + 1 };
    else if (field === Calendar.DAY_OF_WEEK_IN_MONTH && value < 0)
      this.set(field, this.getActualMaximum(field) + value + 1);
    else if (field === Calendar.YEAR || field === Calendar.DATE || field >= Calendar.HOUR_OF_DAY)
      this.wall = { ...wall, [part]: value };
    else this.wall = { ...wall, [part]: wall[part] + (value - read(Moment.at(wall, this.zone))) * step };
  }

  @java('public final void set(int year, int month, int date)')
  setDate(year: number, month: number, date: number): void {
    this.wall = { ...this.wall, year, month: month + 1, day: date };
  }

  @java('public final void set(int year, int month, int date, int hourOfDay, int minute)')
  setToMinute(year: number, month: number, date: number, hourOfDay: number, minute: number): void {
    this.setToSecond(year, month, date, hourOfDay, minute, this.wall.second);
  }

  @java('public final void set(int year, int month, int date, int hourOfDay, int minute, int second)')
  setToSecond(year: number, month: number, date: number, hourOfDay: number, minute: number, second: number): void {
    this.wall = { ...this.wall, year, month: month + 1, day: date, hour: hourOfDay, minute, second };
  }

  @java('public void add(int field, int amount)')
  add(field: number, amount: number): void {
    const { part, step = 1 } = this.changeable(field);
    const wall = { ...this.moment().wall };
    wall[part] += amount * step;
    if (part === 'year' || part === 'month')
      wall.day = Math.min(wall.day, lengthOfMonth(wall.year, wall.month, historicalDay));
    this.wall = Moment.at(wall, this.zone).wall;
  }

  @java('public void roll(int field, int amount)')
  roll(field: number, amount: number): void {
    const { least, countsWeeks } = this.changeable(field);
    if (countsWeeks) notSimulated(`Rolling Calendar.${FIELD_NAMES[field]}`);
    const steps = this.get(field) - least;
    this.add(field, floorMod(steps + amount, this.getActualMaximum(field) - least + 1) - steps);
  }

  @java('public void roll(int field, boolean up)')
  rollByOne(field: number, up: boolean): void {
    this.roll(field, up ? 1 : -1);
  }

  @java('public final void clear()')
  clear(): void {
    this.wall = EPOCH;
  }

  @java('public final void clear(int field)')
  clearField(field: number): void {
    if (field < Calendar.MINUTE) notSimulated(`Clearing Calendar.${FIELD_NAMES[field]}`);
    this.set(field, 0);
  }

  @java('public int getActualMinimum(int field)')
  getActualMinimum(field: number): number {
    return this.meaningOf(field).least;
  }

  @java('public int getActualMaximum(int field)')
  getActualMaximum(field: number): number {
    return this.meaningOf(field).greatest(Moment.at(this.wall, this.zone));
  }

  @java('public int getFirstDayOfWeek()')
  getFirstDayOfWeek(): number {
    this.locale.requireAmerican('Counting weeks');
    return Calendar.SUNDAY;
  }

  @java('public String getDisplayName(int field, int style, Locale locale)')
  getDisplayName(field: number, style: number, locale: Locale): string | null {
    const letter = { ERA: 'G', MONTH: 'M', DAY_OF_WEEK: 'E', AM_PM: 'a' }[FIELD_NAMES[field]];
    if (style !== Calendar.SHORT && style !== Calendar.LONG) notSimulated(`The display style ${style}`);
    return letter ? formatDate(letter.repeat(style === Calendar.LONG ? 4 : 3), this.moment(), locale) : null;
  }

  @java('public final Date getTime()')
  getTime(): JavaDate {
    return new JavaDate(this.getTimeInMillis());
  }

  @java('public final void setTime(Date date)')
  setTime(date: JavaDate | null): void {
    this.setTimeInMillis(timeOf(date));
  }

  @java('public long getTimeInMillis()')
  getTimeInMillis(): bigint {
    return BigInt(this.moment().epochMillis);
  }

  @java('public void setTimeInMillis(long millis)')
  setTimeInMillis(millis: bigint): void {
    this.wall = new Moment(Number(millis), this.zone).wall;
  }

  @java('public TimeZone getTimeZone()')
  getTimeZone(): TimeZone {
    return this.zone;
  }

  @java('public void setTimeZone(TimeZone zone)')
  setTimeZone(zone: TimeZone): void {
    this.wall = new Moment(this.moment().epochMillis, zone).wall;
    this.zone = zone;
  }

  @java('public boolean isLenient()')
  isLenient(): boolean {
    return this.lenient;
  }

  @java('public void setLenient(boolean lenient)')
  setLenient(lenient: boolean): void {
    this.lenient = lenient;
  }

  @java('public boolean before(Object when)')
  before(when: Reference): boolean {
    return when instanceof Calendar && this.compareTo(when) < 0;
  }

  @java('public boolean after(Object when)')
  after(when: Reference): boolean {
    return when instanceof Calendar && this.compareTo(when) > 0;
  }

  @java('public int compareTo(Calendar other)')
  compareTo(other: Reference): number {
    return compareWhole(this.getTimeInMillis(), comparableWith(this, other).getTimeInMillis());
  }

  @java('public Object clone()')
  override clone(): JavaObject {
    return super.clone();
  }

  override equals(other: Reference): boolean {
    return other instanceof Calendar && this.compareTo(other) === 0 && this.zone.equals(other.zone);
  }

  override hashCode(): number {
    return this.getTime().hashCode();
  }

  override toString(): string {
    const moment = this.moment();
    const fields = FIELDS.map(({ read }, field) => `${FIELD_NAMES[field]}=${read(moment)}`);
    return `java.util.GregorianCalendar[time=${moment.epochMillis},${fields.join(',')}]`;
  }

  private meaningOf(field: number): CalendarField {
    const meaning = FIELDS[field];
    if (!meaning) throw new ArrayIndexOutOfBoundsException(`length=${FIELDS.length}; index=${field}`);
    if (meaning.countsWeeks) this.locale.requireAmerican('Counting weeks');
    return meaning;
  }

  private changeable(field: number): CalendarField & { part: keyof WallTime } {
    const meaning = this.meaningOf(field);
    return { ...meaning, part: meaning.part ?? notSimulated(`Changing Calendar.${FIELD_NAMES[field]}`) };
  }

  /** A day that only this month lacks is blamed on the month, which it changes. */
  private fieldOutOfRange(moment: Moment): string {
    const { month, day, hour, minute, second } = this.wall;
    if (month < 1 || month > 12) return 'MONTH';
    if (day < 1 || day > 31) return 'DAY_OF_MONTH';
    if (hour < 0 || hour > 23) return 'HOUR_OF_DAY';
    if (minute < 0 || minute > 59) return 'MINUTE';
    if (second < 0 || second > 59) return 'SECOND';
    return moment.wall.month === month ? 'MILLISECOND' : `MONTH: ${month - 1} -> ${moment.wall.month - 1}`;
  }
}

@javaClass('public class java.util.GregorianCalendar extends Calendar')
export class GregorianCalendar extends Calendar {
  @java('public GregorianCalendar()')
  init(): void {}

  @java('public GregorianCalendar(TimeZone zone)')
  initWithZone(zone: TimeZone): void {
    this.setTimeZone(zone);
  }

  @java('public GregorianCalendar(Locale locale)')
  initWithLocale(locale: Locale): void {
    this.locale = locale;
  }

  @java('public GregorianCalendar(int year, int month, int dayOfMonth)')
  initWithDate(year: number, month: number, dayOfMonth: number): void {
    this.initWithSecond(year, month, dayOfMonth, 0, 0, 0);
  }

  @java('public GregorianCalendar(int year, int month, int dayOfMonth, int hourOfDay, int minute)')
  initWithMinute(year: number, month: number, dayOfMonth: number, hourOfDay: number, minute: number): void {
    this.initWithSecond(year, month, dayOfMonth, hourOfDay, minute, 0);
  }

  @java('public GregorianCalendar(int year, int month, int dayOfMonth, int hourOfDay, int minute, int second)')
  initWithSecond(
    year: number,
    month: number,
    dayOfMonth: number,
    hourOfDay: number,
    minute: number,
    second: number,
  ): void {
    this.clear();
    this.setToSecond(year, month, dayOfMonth, hourOfDay, minute, second);
  }

  @java('public boolean isLeapYear(int year)')
  isLeapYear(year: number): boolean {
    return lengthOfMonth(year, 2, historicalDay) === 29;
  }
}
