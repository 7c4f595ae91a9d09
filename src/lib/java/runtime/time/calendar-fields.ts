// What each of Calendar's fields means.
import { historicalDay, lengthOfMonth } from './days';
import { Moment, type WallTime } from './moment';

export interface CalendarField {
  read(moment: Moment): number;
  /** The part of the wall time that changes with it, and by how much for each step. */
  readonly part?: keyof WallTime;
  readonly step?: number;
  readonly least: number;
  /** The greatest value that it can have around that moment. */
  greatest(moment: Moment): number;
  /** Whether it depends on the day on which weeks start. */
  readonly countsWeeks?: boolean;
}

const LAST_YEAR = 292_278_994;

function plain(part: keyof WallTime, greatest: number): CalendarField {
  return { read: ({ wall }) => wall[part], part, least: 0, greatest: () => greatest };
}

function daysInMonth({ wall }: Moment): number {
  return lengthOfMonth(wall.year, wall.month, historicalDay);
}

function lastOfMonth(moment: Moment): Moment {
  return Moment.at({ ...moment.wall, day: daysInMonth(moment) }, moment.zone);
}

function weeksInYear({ wall, zone }: Moment): number {
  const lastDay = Moment.at({ ...wall, month: 12, day: 31 }, zone);
  const lastSaturday = 31 - ((lastDay.weekday + 1) % 7);
  return Moment.at({ ...lastDay.wall, day: lastSaturday }, zone).weekOfYear;
}

const WEEK = { part: 'day', step: 7, least: 1 } as const;

/** In the order of their numbers. */
export const CALENDAR_FIELDS = {
  ERA: { read: ({ wall }) => Number(wall.year > 0), least: 0, greatest: () => 1 },
  YEAR: { read: ({ yearOfEra }) => yearOfEra, part: 'year', least: 1, greatest: () => LAST_YEAR },
  MONTH: { read: ({ wall }) => wall.month - 1, part: 'month', least: 0, greatest: () => 11 },
  WEEK_OF_YEAR: { ...WEEK, read: ({ weekOfYear }) => weekOfYear, greatest: weeksInYear, countsWeeks: true },
  WEEK_OF_MONTH: {
    ...WEEK,
    read: ({ weekOfMonth }) => weekOfMonth,
    greatest: (moment) => lastOfMonth(moment).weekOfMonth,
    countsWeeks: true,
  },
  DAY_OF_MONTH: { read: ({ wall }) => wall.day, part: 'day', least: 1, greatest: daysInMonth },
  DAY_OF_YEAR: {
    read: ({ dayOfYear }) => dayOfYear,
    part: 'day',
    least: 1,
    greatest: ({ wall }) => historicalDay(wall.year + 1, 1, 1) - historicalDay(wall.year, 1, 1),
  },
  DAY_OF_WEEK: { read: ({ weekday }) => weekday + 1, part: 'day', least: 1, greatest: () => 7 },
  DAY_OF_WEEK_IN_MONTH: {
    ...WEEK,
    read: ({ wall }) => Math.ceil(wall.day / 7),
    greatest: (moment) => Math.ceil(moment.wall.day / 7) + Math.floor((daysInMonth(moment) - moment.wall.day) / 7),
  },
  AM_PM: { read: ({ wall }) => Math.floor(wall.hour / 12), part: 'hour', step: 12, least: 0, greatest: () => 1 },
  HOUR: { read: ({ wall }) => wall.hour % 12, part: 'hour', least: 0, greatest: () => 11 },
  HOUR_OF_DAY: plain('hour', 23),
  MINUTE: plain('minute', 59),
  SECOND: plain('second', 59),
  MILLISECOND: plain('millisecond', 999),
  ZONE_OFFSET: { read: ({ zone }) => zone.getRawOffset(), least: -46_800_000, greatest: () => 50_400_000 },
  DST_OFFSET: { read: () => 0, least: 0, greatest: () => 7_200_000 },
} satisfies Record<string, CalendarField>;
