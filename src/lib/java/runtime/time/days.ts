// Between dates and days since 1 January 1970. Months count from 1 here.

export interface CivilDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

export const MILLIS_PER_SECOND = 1000;
export const MILLIS_PER_MINUTE = 60 * MILLIS_PER_SECOND;
export const MILLIS_PER_HOUR = 60 * MILLIS_PER_MINUTE;
export const MILLIS_PER_DAY = 24 * MILLIS_PER_HOUR;

export const MONTH_NAMES = [
  'January',
  'February',
  'March',
  'April',
  'May',
  'June',
  'July',
  'August',
  'September',
  'October',
  'November',
  'December',
];
export const WEEKDAY_NAMES = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'];

const DAYS_BEFORE_EPOCH = 719_468;
const AVERAGE_YEAR = 365.2425;
const EPOCH_WEEKDAY = 4;
/** 15 October 1582. */
const FIRST_GREGORIAN_DAY = -141_427;

/** A month or a day that is out of range carries over. */
export type DayCount = (year: number, month: number, day: number) => number;

export function floorMod(value: number, modulus: number): number {
  return ((value % modulus) + modulus) % modulus;
}

/** As java.time counts. */
export const gregorianDay: DayCount = (year, month, day) =>
  countDays(year, month, day, (years) => Math.floor(years / 400) - Math.floor(years / 100));

/** As Date and Calendar count: by the Julian calendar until it was replaced. */
export const historicalDay: DayCount = (year, month, day) => {
  const gregorian = gregorianDay(year, month, day);
  return gregorian >= FIRST_GREGORIAN_DAY ? gregorian : countDays(year, month, day, () => -2);
};

/** Years start in March here, which puts the leap day last. */
function countDays(year: number, month: number, day: number, centuryCorrection: (years: number) => number): number {
  const years = year + Math.floor((month - 3) / 12);
  const daysBeforeYear = years * 365 + Math.floor(years / 4) + centuryCorrection(years);
  const daysBeforeMonth = Math.floor((153 * floorMod(month - 3, 12) + 2) / 5);
  return daysBeforeYear + daysBeforeMonth + day - 1 - DAYS_BEFORE_EPOCH;
}

export function dateOf(epochDay: number, count: DayCount): CivilDate {
  let year = 1970 + Math.floor(epochDay / AVERAGE_YEAR);
  while (count(year, 1, 1) > epochDay) year--;
  while (count(year + 1, 1, 1) <= epochDay) year++;
  let month = 12;
  while (count(year, month, 1) > epochDay) month--;
  const lastDay = 31;
  return { year, month, day: lastDay - (count(year, month, lastDay) - epochDay) };
}

export function lengthOfMonth(year: number, month: number, count: DayCount): number {
  return count(year, month + 1, 1) - count(year, month, 1);
}

/** 0 is Sunday. */
export function weekdayOf(epochDay: number): number {
  return floorMod(epochDay + EPOCH_WEEKDAY, 7);
}

export function padded(value: number | bigint, width: number): string {
  return String(value).padStart(width, '0');
}
