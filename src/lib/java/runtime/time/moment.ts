import * as days from './days';
import type { TimeZone } from './time-zone';

/** What a clock and a calendar on the wall show. A value that is out of range carries over. */
export interface WallTime {
  year: number;
  /** From 1. */
  month: number;
  day: number;
  hour: number;
  minute: number;
  second: number;
  millisecond: number;
}

export const EPOCH: Readonly<WallTime> = {
  year: 1970,
  month: 1,
  day: 1,
  hour: 0,
  minute: 0,
  second: 0,
  millisecond: 0,
};

/** An instant, as it is seen in a time zone. Its weeks are American: they start on Sunday. */
export class Moment {
  readonly epochDay: number;
  readonly wall: Readonly<WallTime>;

  constructor(
    readonly epochMillis: number,
    readonly zone: TimeZone,
    private readonly count = days.historicalDay,
  ) {
    const local = epochMillis + zone.getRawOffset();
    const time = days.floorMod(local, days.MILLIS_PER_DAY);
    this.epochDay = Math.floor(local / days.MILLIS_PER_DAY);
    this.wall = {
      ...days.dateOf(this.epochDay, count),
      hour: Math.floor(time / days.MILLIS_PER_HOUR),
      minute: Math.floor(time / days.MILLIS_PER_MINUTE) % 60,
      second: Math.floor(time / days.MILLIS_PER_SECOND) % 60,
      millisecond: time % days.MILLIS_PER_SECOND,
    };
  }

  static at(wall: WallTime, zone: TimeZone): Moment {
    const seconds = (wall.hour * 60 + wall.minute) * 60 + wall.second;
    const midnight = days.historicalDay(wall.year, wall.month, wall.day) * days.MILLIS_PER_DAY;
    return new Moment(midnight + seconds * days.MILLIS_PER_SECOND + wall.millisecond - zone.getRawOffset(), zone);
  }

  /** False if a value of `wall` had to carry over to give this moment. */
  shows(wall: WallTime): boolean {
    return Object.entries(wall).every(([key, value]) => this.wall[key as keyof WallTime] === value);
  }

  get yearOfEra(): number {
    return this.wall.year > 0 ? this.wall.year : 1 - this.wall.year;
  }

  /** 0 is Sunday. */
  get weekday(): number {
    return days.weekdayOf(this.epochDay);
  }

  get dayOfYear(): number {
    return this.epochDay - this.count(this.wall.year, 1, 0);
  }

  get weekOfMonth(): number {
    return Math.ceil((this.wall.day + 6 - this.weekday) / 7);
  }

  /** A week belongs to the year of its Saturday. */
  get weekYear(): number {
    return days.dateOf(this.epochDay + 6 - this.weekday, this.count).year;
  }

  get weekOfYear(): number {
    return Math.ceil((this.epochDay + 6 - this.weekday - this.count(this.weekYear, 1, 0)) / 7);
  }
}
