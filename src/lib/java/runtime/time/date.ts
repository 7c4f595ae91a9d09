import { java, javaClass } from '../core/declare';
import { currentMachine } from '../core/machine';
import { requireReceiver } from '../core/nulls';
import type { Reference } from '../core/values';
import { comparableWith } from '../lang/comparable';
import { longHashCode } from '../lang/floating-bits';
import { compareWhole } from '../lang/narrowing';
import { JavaObject } from '../lang/object';
import { Locale } from '../text/locale';
import { formatDate } from './date-pattern';
import { EPOCH, Moment } from './moment';
import { TimeZone } from './time-zone';

const FIRST_YEAR = 1900;

@javaClass('public class java.util.Date implements Serializable, Cloneable, Comparable<Date>')
export class JavaDate extends JavaObject {
  constructor(private time = 0n) {
    super();
  }

  @java('public Date()')
  init(): void {
    this.time = BigInt(Math.floor(currentMachine().host.currentTimeMillis()));
  }

  @java('public Date(long date)')
  initWithTime(date: bigint): void {
    this.time = date;
  }

  @java('public Date(int year, int month, int date)')
  initWithDay(year: number, month: number, date: number): void {
    this.initWithSecond(year, month, date, 0, 0, 0);
  }

  @java('public Date(int year, int month, int date, int hour, int minute)')
  initWithMinute(year: number, month: number, date: number, hour: number, minute: number): void {
    this.initWithSecond(year, month, date, hour, minute, 0);
  }

  @java('public Date(int year, int month, int date, int hour, int minute, int second)')
  initWithSecond(year: number, month: number, date: number, hour: number, minute: number, second: number): void {
    const wall = { ...EPOCH, year: FIRST_YEAR + year, month: month + 1, day: date, hour, minute, second };
    this.time = BigInt(Moment.at(wall, TimeZone.getDefault()).epochMillis);
  }

  moment(zone = TimeZone.getDefault()): Moment {
    return new Moment(Number(this.time), zone);
  }

  @java('public long getTime()')
  getTime(): bigint {
    return this.time;
  }

  @java('public void setTime(long time)')
  setTime(time: bigint): void {
    this.time = time;
  }

  @java('public boolean before(Date when)')
  before(when: JavaDate | null): boolean {
    return this.time < timeOf(when);
  }

  @java('public boolean after(Date when)')
  after(when: JavaDate | null): boolean {
    return this.time > timeOf(when);
  }

  @java('public int compareTo(Date other)')
  compareTo(other: Reference): number {
    return compareWhole(this.time, comparableWith(this, other).time);
  }

  @java('public int getYear()')
  getYear(): number {
    return this.moment().yearOfEra - FIRST_YEAR;
  }

  @java('public int getMonth()')
  getMonth(): number {
    return this.moment().wall.month - 1;
  }

  @java('public int getDate()')
  getDate(): number {
    return this.moment().wall.day;
  }

  @java('public int getDay()')
  getDay(): number {
    return this.moment().weekday;
  }

  @java('public int getHours()')
  getHours(): number {
    return this.moment().wall.hour;
  }

  @java('public int getMinutes()')
  getMinutes(): number {
    return this.moment().wall.minute;
  }

  @java('public int getSeconds()')
  getSeconds(): number {
    return this.moment().wall.second;
  }

  @java('public Object clone()')
  override clone(): JavaObject {
    return super.clone();
  }

  override equals(other: Reference): boolean {
    return other instanceof JavaDate && other.time === this.time;
  }

  override hashCode(): number {
    return longHashCode(this.time);
  }

  override toString(): string {
    return formatDate('EEE MMM dd HH:mm:ss z y', this.moment(), Locale.US);
  }
}

export function timeOf(date: JavaDate | null): bigint {
  return requireReceiver(date, 'long java.util.Date.getTime()').getTime();
}
