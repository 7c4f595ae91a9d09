// The expected values are JDK 17's.
import { expect, it } from 'vitest';
import { SimpleDateFormat } from '../../../src/lib/java/runtime/text/date-format';
import { Calendar } from '../../../src/lib/java/runtime/time/calendar';
import { ChronoUnit } from '../../../src/lib/java/runtime/time/chrono-unit';
import { JavaDate } from '../../../src/lib/java/runtime/time/date';
import { DateTimeFormatter } from '../../../src/lib/java/runtime/time/date-time-formatter';
import { LocalDate } from '../../../src/lib/java/runtime/time/local-date';
import { LocalDateTime } from '../../../src/lib/java/runtime/time/local-date-time';
import { LocalTime } from '../../../src/lib/java/runtime/time/local-time';
import { TimeZone } from '../../../src/lib/java/runtime/time/time-zone';
import { shown } from './support';

const EVERY_FIELD = "G y yy Y M MMM MMMM w W D d F E EEEE u a H k K h m s SSS z Z X 'o''c' ''";

it.each([
  [637324318693n, "AD 1990 90 1990 3 Mar March 11 3 72 13 2 Tue Tuesday 2 AM 10 10 10 10 31 58 693 UTC +0000 Z o'c '"],
  [
    71359221161071n,
    "AD 4231 31 4231 4 Apr April 16 3 104 14 2 Thu Thursday 4 PM 21 21 9 9 52 41 071 UTC +0000 Z o'c '",
  ],
  [
    1157552414895n,
    "AD 2006 06 2006 9 Sep September 36 2 249 6 1 Wed Wednesday 3 PM 14 14 2 2 20 14 895 UTC +0000 Z o'c '",
  ],
  [-60439236352518n, "AD 54 54 54 10 Oct October 40 1 278 5 1 Sat Saturday 6 PM 19 19 7 7 14 7 482 UTC +0000 Z o'c '"],
  [-8643180671597n, "AD 1696 96 1696 2 Feb February 6 2 40 9 2 Thu Thursday 4 AM 4 4 4 4 28 48 403 UTC +0000 Z o'c '"],
  [
    217615261496n,
    "AD 1976 76 1976 11 Nov November 48 4 328 23 4 Tue Tuesday 2 PM 16 16 4 4 41 1 496 UTC +0000 Z o'c '",
  ],
])('writes every field of the time %d', (millis, expected) => {
  expect(shown(() => new SimpleDateFormat(EVERY_FIELD).format(new JavaDate(millis)))).toBe(expected);
});

it.each([
  ['hh:mm', '13:00', true, '46800000'],
  ["yyyy-MM-dd'T'HH:mm:ssXXX", '2024-03-09T10:00:00+05:30', true, '1709958600000'],
  ['yyyy-MM-ddT', '', false, "IllegalArgumentException: Illegal pattern character 'T'"],
  ['HH:mm', '7.30', false, 'ParseException: Unparseable date: "7.30"'],
  ['MMM d, yyyy', 'march 9, 2024 x', false, '1709942400000'],
  ['dd/MM/yy', '09/03/24', false, '1709942400000'],
  ['hh:mm', '13:00', false, 'ParseException: Unparseable date: "13:00"'],
  ['h:mm a', '12:05 am', true, '300000'],
  ['yyyy-MM-dd', '2024-02-30', true, '1709251200000'],
  ['dd/MM/yyyy', '09/03/24', false, '-61404134400000'],
  ['yyyyMMdd', '20240309', true, '1709942400000'],
  ['yyyy-MM-dd', '2024-02-30', false, 'ParseException: Unparseable date: "2024-02-30"'],
  ['EEE, dd MMM yyyy HH:mm:ss Z', 'Sat, 09 Mar 2024 10:00:00 -0800', false, '1710007200000'],
  ['HH:mm z', '10:00 GMT', true, '36000000'],
])('reads by %s the text %s', (pattern, text, isLenient, expected) => {
  expect(
    shown(() => {
      const format = new SimpleDateFormat(pattern);
      format.applyPattern(pattern);
      format.setLenient(isLenient);
      return format.parse(text).getTime();
    }),
  ).toBe(expected);
});

it.each([
  ['set' as const, Calendar.MILLISECOND, -22, 1937421532808n, 'Sat May 24 20:38:51 UTC 2031'],
  ['roll' as const, Calendar.HOUR_OF_DAY, -10, 1302223348438n, 'Fri Apr 08 14:42:28 UTC 2011'],
  ['set' as const, Calendar.AM_PM, 4, 1539802980277n, 'Fri Oct 19 07:03:00 UTC 2018'],
  ['set' as const, Calendar.DAY_OF_WEEK, 6, 437308060699n, 'Fri Nov 11 10:27:40 UTC 1983'],
  ['roll' as const, Calendar.DAY_OF_WEEK, 6, 952428700791n, 'Mon Mar 06 11:31:40 UTC 2000'],
  ['roll' as const, Calendar.MILLISECOND, 47, 698657391896n, 'Fri Feb 21 07:29:51 UTC 1992'],
  ['roll' as const, Calendar.DAY_OF_YEAR, -4, 1413016304730n, 'Tue Oct 07 08:31:44 UTC 2014'],
  ['add' as const, Calendar.HOUR_OF_DAY, 1, 757779308249n, 'Wed Jan 05 15:15:08 UTC 1994'],
  ['add' as const, Calendar.DAY_OF_YEAR, -2, 452430258886n, 'Tue May 01 11:04:18 UTC 1984'],
  ['set' as const, Calendar.WEEK_OF_YEAR, 42, 867491767016n, 'Sat Oct 18 09:56:07 UTC 1997'],
  ['add' as const, Calendar.SECOND, 6, 1229156096540n, 'Sat Dec 13 08:15:02 UTC 2008'],
  ['roll' as const, Calendar.MINUTE, 43, 846586924882n, 'Tue Oct 29 11:45:04 UTC 1996'],
  ['set' as const, Calendar.HOUR_OF_DAY, -10, 1302223348438n, 'Thu Apr 07 14:42:28 UTC 2011'],
  ['roll' as const, Calendar.SECOND, 3, 914500854600n, 'Thu Dec 24 12:00:57 UTC 1998'],
  ['add' as const, Calendar.AM_PM, 4, 1539802980277n, 'Fri Oct 19 19:03:00 UTC 2018'],
  ['add' as const, Calendar.MINUTE, -10, 992119679441n, 'Sat Jun 09 20:37:59 UTC 2001'],
  ['add' as const, Calendar.DAY_OF_WEEK, 5, 437308060699n, 'Tue Nov 15 10:27:40 UTC 1983'],
  ['add' as const, Calendar.MILLISECOND, 39, 1674278133591n, 'Sat Jan 21 05:15:33 UTC 2023'],
])('does %s on field %d with %d', (change, field, amount, millis, expected) => {
  expect(
    shown(() => {
      const calendar = Calendar.getInstance();
      calendar.setTimeInMillis(millis);
      calendar[change](field, amount);
      return calendar.getTime();
    }),
  ).toBe(expected);
});

const START = LocalDate.of(2024, 1, 31);
const LATE = '2024-12-31T22:15:30.5';
const { ofPattern } = DateTimeFormatter;

it.each([
  ['2024-02-29', () => START.plusMonths(1n)],
  ['2023-12-27', () => START.minusWeeks(5n)],
  ['WEDNESDAY', () => START.getDayOfWeek()],
  ['4145247', () => START.hashCode()],
  ['Wednesday, 31 Jan 24', () => START.format(ofPattern('EEEE, d MMM yy'))],
  ['1', () => ChronoUnit.MONTHS.between(START, LocalDate.parse('2024-03-30'))],
  ["DateTimeParseException: Text '2024-3-1' could not be parsed at index 5", () => LocalDate.parse('2024-3-1')],
  ['2024-04-30', () => LocalDate.parseWith('31/04/2024', ofPattern('dd/MM/yyyy'))],
  ['UnsupportedTemporalTypeException: Unsupported field: HourOfDay', () => START.format(ofPattern('HH:mm'))],
  ['19:05', () => LocalTime.parseWith('7:05 PM', ofPattern('h:mm a'))],
  ['2025-01-01T01:15:30.500', () => LocalDateTime.parse(LATE).plusHours(3n)],
  ['2024-12-31T22:15:30', () => LocalDateTime.parse(LATE).withNano(0).format(DateTimeFormatter.ISO_LOCAL_DATE_TIME)],
  ['8062', () => START.atStartOfDay().until(LocalDateTime.parse(LATE), ChronoUnit.HOURS)],
])('java.time gives %s', (expected, work) => {
  expect(shown(work)).toBe(expected);
});

it('says that a zone with summer time is not simulated', () => {
  expect(() => shown(() => TimeZone.getTimeZone('Europe/Paris'))).toThrow(/Europe.Paris/);
});
