import { constant, java, javaClass } from '../core/declare';
import { notSimulated } from '../core/halt';
import { textOf, type CharSequenceValue } from '../lang/char-sequence';
import { IllegalArgumentException } from '../lang/exceptions';
import { JavaObject } from '../lang/object';
import { Locale } from '../text/locale';
import { formatField, splitPattern, type DateField, type DatePattern } from './date-pattern';
import { DateTimeReader, OPTIONAL_SECONDS, parseFailure, type ParsedFields } from './date-time-reader';
import { gregorianDay, MILLIS_PER_DAY, MILLIS_PER_SECOND, padded } from './days';
import { Moment } from './moment';
import { DateTimeException, UnsupportedTemporalTypeException, type TemporalAccessor } from './temporal';
import { TimeZone } from './time-zone';

const DATE_FIELDS: Record<string, string> = {
  y: 'YearOfEra',
  u: 'Year',
  Y: 'WeekBasedYear',
  M: 'MonthOfYear',
  L: 'MonthOfYear',
  d: 'DayOfMonth',
  D: 'DayOfYear',
  E: 'DayOfWeek',
};
const TIME_FIELDS: Record<string, string> = {
  a: 'AmPmOfDay',
  H: 'HourOfDay',
  h: 'ClockHourOfAmPm',
  k: 'ClockHourOfDay',
  K: 'HourOfAmPm',
  m: 'MinuteOfHour',
  s: 'SecondOfMinute',
  S: 'NanoOfSecond',
};
const NARROW_COUNT = 5;

const ISO_DATE = splitPattern('uuuu-MM-dd')!;
const ISO_TIME = [...splitPattern('HH:mm')!, OPTIONAL_SECONDS];

@javaClass('public final class java.time.format.DateTimeFormatter')
export class DateTimeFormatter extends JavaObject {
  @constant static readonly ISO_LOCAL_DATE = new DateTimeFormatter(ISO_DATE, Locale.US, true);
  @constant static readonly ISO_LOCAL_TIME = new DateTimeFormatter(ISO_TIME, Locale.US, true);
  @constant static readonly ISO_LOCAL_DATE_TIME = new DateTimeFormatter(
    [...ISO_DATE, 'T', ...ISO_TIME],
    Locale.US,
    true,
  );

  constructor(
    private readonly pattern: DatePattern,
    private readonly locale: Locale,
    private readonly isStrict = false,
  ) {
    super();
  }

  @java('public static DateTimeFormatter ofPattern(String pattern)')
  static ofPattern(pattern: string): DateTimeFormatter {
    return DateTimeFormatter.ofPatternInLocale(pattern, Locale.getDefault());
  }

  @java('public static DateTimeFormatter ofPattern(String pattern, Locale locale)')
  static ofPatternInLocale(pattern: string, locale: Locale): DateTimeFormatter {
    const pieces = splitPattern(pattern);
    if (!pieces) throw new IllegalArgumentException(`Pattern ends with an incomplete string literal: ${pattern}`);
    if (pattern.replace(/'[^']*'/g, '').includes('[')) notSimulated('An optional section of a date pattern');
    for (const piece of pieces) if (typeof piece !== 'string') checkField(piece);
    return new DateTimeFormatter(pieces, locale);
  }

  @java('public DateTimeFormatter withLocale(Locale locale)')
  withLocale(locale: Locale): DateTimeFormatter {
    return new DateTimeFormatter(this.pattern, locale, this.isStrict);
  }

  @java('public String format(TemporalAccessor temporal)')
  format(temporal: TemporalAccessor): string {
    return this.pattern.map((piece) => (typeof piece === 'string' ? piece : this.write(piece, temporal))).join('');
  }

  read<Result>(text: CharSequenceValue, build: (fields: ParsedFields) => Result): Result {
    try {
      return build(new DateTimeReader(textOf(text), this.locale).read(this.pattern, this.isStrict));
    } catch (caught) {
      const isBadValue = caught instanceof DateTimeException && caught.constructor === DateTimeException;
      throw isBadValue ? parseFailure(textOf(text), `: ${caught.getMessage()}`).initCause(caught) : caught;
    }
  }

  private write(field: DateField, temporal: TemporalAccessor): string {
    const { letter, count } = field;
    const { date, time } = temporal.parts();
    const missing = (!date && DATE_FIELDS[letter]) || (!time && TIME_FIELDS[letter]);
    if (missing) throw new UnsupportedTemporalTypeException(`Unsupported field: ${missing}`);
    const fraction = padded(time?.getNano() ?? 0, 9);
    if (letter === 'S') return fraction.slice(0, count);
    if (field === OPTIONAL_SECONDS) return `:${padded(time!.getSecond(), 2)}.${fraction}`.replace(/\.?0*$/, '');
    const millis = Number(date?.toEpochDay() ?? 0) * MILLIS_PER_DAY + (time?.toSecondOfDay() ?? 0) * MILLIS_PER_SECOND;
    const moment = new Moment(millis, TimeZone.getDefault(), gregorianDay);
    const text = formatField({ letter: letter === 'u' ? 'y' : letter, count }, moment, this.locale);
    return count === NARROW_COUNT && 'MLE'.includes(letter) ? text[0] : text;
  }
}

function checkField({ letter, count }: DateField): void {
  if ('GQqwWecFBAnNVvzOXxZpg'.includes(letter)) notSimulated(`The letter ${letter} in a date pattern`);
  if (!(letter in DATE_FIELDS || letter in TIME_FIELDS))
    throw new IllegalArgumentException(`Unknown pattern letter: ${letter}`);
  const isTooLong = count > (letter === 'a' ? 1 : 2) && 'adHhkKms'.includes(letter);
  if (isTooLong) throw new IllegalArgumentException(`Too many pattern letters: ${letter}`);
}
