// A picker counts in days since 1970. Months count from 0 here, as they do in Android's pickers.
import { currentMachine } from '../../../java/runtime/core/machine';
import * as days from '../../../java/runtime/time/days';

export interface PickedDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

export interface DayRange {
  readonly first: number;
  readonly last: number;
}

/** A month or a day that is out of range carries over. */
export function dayNumber(year: number, month: number, day: number): number {
  return days.historicalDay(year, month + 1, day);
}

export function dateOf(number: number): PickedDate {
  const { year, month, day } = days.dateOf(number, days.historicalDay);
  return { year, month: month - 1, day };
}

export function dayAt(millis: number | bigint): number {
  return Math.floor(Number(millis) / days.MILLIS_PER_DAY);
}

export function now(): number {
  return Math.floor(currentMachine().host.currentTimeMillis());
}

export function within({ first, last }: DayRange, day: number): number {
  return Math.max(first, Math.min(day, last));
}

/** The same day of another month, or that month's last. */
export function movedByMonths(number: number, months: number): number {
  const { year, month, day } = dateOf(number);
  return Math.min(dayNumber(year, month + months, day), dayNumber(year, month + months + 1, 0));
}

export function startOfMonth(number: number): number {
  return number - dateOf(number).day + 1;
}

export function weekdayName(number: number): string {
  return days.WEEKDAY_NAMES[days.weekdayOf(number)];
}

export function monthName(number: number): string {
  return days.MONTH_NAMES[dateOf(number).month];
}
