import { constant, java, javaClass } from '../core/declare';
import { requireNonNull, requireReceiver } from '../core/nulls';
import type { Reference } from '../core/values';
import { IllegalArgumentException } from '../lang/exceptions';
import { JavaNumber } from '../lang/number';
import { JavaDate, timeOf } from '../time/date';
import { formatDate, parsePattern } from '../time/date-pattern';
import { DateReader } from '../time/date-reader';
import { Moment } from '../time/moment';
import { TimeZone } from '../time/time-zone';
import { Format } from './base-format';
import { Locale } from './locale';
import { ParseException } from './parse-exception';
import { dateStylePattern, dateTimeStylePattern, timeStylePattern } from '../time/styles';

@javaClass('public abstract class java.text.DateFormat extends Format')
export abstract class DateFormat extends Format {
  @constant static readonly FULL = 0;
  @constant static readonly LONG = 1;
  @constant static readonly MEDIUM = 2;
  @constant static readonly SHORT = 3;
  @constant static readonly DEFAULT = DateFormat.MEDIUM;

  private zone = TimeZone.getDefault();
  private lenient = true;

  constructor(
    protected pattern = '',
    protected locale = Locale.getDefault(),
  ) {
    super();
  }

  @java('public static final DateFormat getInstance()')
  static getInstance(): DateFormat {
    return DateFormat.getDateTimeInstanceInStyle(DateFormat.SHORT, DateFormat.SHORT);
  }

  @java('public static final DateFormat getDateInstance()')
  static getDateInstance(): DateFormat {
    return DateFormat.getDateInstanceInStyle(DateFormat.DEFAULT);
  }

  @java('public static final DateFormat getDateInstance(int style)')
  static getDateInstanceInStyle(style: number): DateFormat {
    return DateFormat.getDateInstanceInLocale(style, Locale.getDefault());
  }

  @java('public static final DateFormat getDateInstance(int style, Locale locale)')
  static getDateInstanceInLocale(style: number, locale: Locale): DateFormat {
    return new SimpleDateFormat(dateStylePattern(style, locale), locale);
  }

  @java('public static final DateFormat getTimeInstance()')
  static getTimeInstance(): DateFormat {
    return DateFormat.getTimeInstanceInStyle(DateFormat.DEFAULT);
  }

  @java('public static final DateFormat getTimeInstance(int style)')
  static getTimeInstanceInStyle(style: number): DateFormat {
    return DateFormat.getTimeInstanceInLocale(style, Locale.getDefault());
  }

  @java('public static final DateFormat getTimeInstance(int style, Locale locale)')
  static getTimeInstanceInLocale(style: number, locale: Locale): DateFormat {
    return new SimpleDateFormat(timeStylePattern(style, locale), locale);
  }

  @java('public static final DateFormat getDateTimeInstance()')
  static getDateTimeInstance(): DateFormat {
    return DateFormat.getDateTimeInstanceInStyle(DateFormat.DEFAULT, DateFormat.DEFAULT);
  }

  @java('public static final DateFormat getDateTimeInstance(int dateStyle, int timeStyle)')
  static getDateTimeInstanceInStyle(dateStyle: number, timeStyle: number): DateFormat {
    return DateFormat.getDateTimeInstanceInLocale(dateStyle, timeStyle, Locale.getDefault());
  }

  @java('public static final DateFormat getDateTimeInstance(int dateStyle, int timeStyle, Locale locale)')
  static getDateTimeInstanceInLocale(dateStyle: number, timeStyle: number, locale: Locale): DateFormat {
    return new SimpleDateFormat(dateTimeStylePattern(dateStyle, timeStyle, locale), locale);
  }

  @java('public final String format(Date date)')
  format(date: JavaDate | null): string {
    return formatDate(this.pattern, new Moment(Number(timeOf(date)), this.zone), this.locale);
  }

  formatObject(value: Reference): string {
    if (value instanceof JavaDate) return this.format(value);
    if (value instanceof JavaNumber) return this.format(new JavaDate(value.longValue()));
    throw new IllegalArgumentException('Cannot format given Object as a Date');
  }

  @java('public Date parse(String source) throws ParseException')
  parse(source: string | null): JavaDate {
    const reader = new DateReader(requireReceiver(source, 'int java.lang.String.length()'), this.zone, this.locale);
    const moment = reader.read(parsePattern(this.pattern), this.lenient);
    if (!moment) throw new ParseException(`Unparseable date: "${source}"`, reader.position);
    return new JavaDate(BigInt(moment.epochMillis));
  }

  @java('public TimeZone getTimeZone()')
  getTimeZone(): TimeZone {
    return this.zone;
  }

  @java('public void setTimeZone(TimeZone zone)')
  setTimeZone(zone: TimeZone): void {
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
}

@javaClass('public class java.text.SimpleDateFormat extends DateFormat')
export class SimpleDateFormat extends DateFormat {
  @java('public SimpleDateFormat()')
  init(): void {
    this.pattern = dateTimeStylePattern(DateFormat.SHORT, DateFormat.SHORT, this.locale);
  }

  @java('public SimpleDateFormat(String pattern)')
  initWithPattern(pattern: string | null): void {
    this.applyPattern(pattern);
  }

  @java('public SimpleDateFormat(String pattern, Locale locale)')
  initWithLocale(pattern: string | null, locale: Locale | null): void {
    this.locale = requireNonNull(locale);
    this.applyPattern(pattern);
  }

  @java('public void applyPattern(String pattern)')
  applyPattern(pattern: string | null): void {
    parsePattern(requireNonNull(pattern));
    this.pattern = pattern!;
  }

  @java('public String toPattern()')
  toPattern(): string {
    return this.pattern;
  }
}
