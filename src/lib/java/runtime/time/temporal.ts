// What the classes of java.time share.
import { javaClass } from '../core/declare';
import { RuntimeException } from '../lang/exceptions';
import { JavaObject } from '../lang/object';
import { throwableClass } from '../lang/throwable-class';
import type { LocalDate } from './local-date';
import type { LocalTime } from './local-time';

@javaClass('public interface java.time.temporal.TemporalAccessor')
export abstract class TemporalAccessor extends JavaObject {
  abstract parts(): { date?: LocalDate; time?: LocalTime };
}

@javaClass('public interface java.time.temporal.Temporal extends TemporalAccessor')
export abstract class Temporal extends TemporalAccessor {}

@javaClass('public interface java.time.temporal.TemporalUnit')
export abstract class TemporalUnit extends JavaObject {}

@throwableClass('public class java.time.DateTimeException extends RuntimeException', {
  initWithMessage: 'String message',
})
export class DateTimeException extends RuntimeException {}

@throwableClass('public class java.time.format.DateTimeParseException extends DateTimeException', {})
export class DateTimeParseException extends DateTimeException {}

@throwableClass('public class java.time.temporal.UnsupportedTemporalTypeException extends DateTimeException', {})
export class UnsupportedTemporalTypeException extends DateTimeException {}

const RANGES = {
  Year: [-999_999_999, 999_999_999],
  MonthOfYear: [1, 12],
  DayOfMonth: [1, 31],
  ClockHourOfAmPm: [1, 12],
  HourOfDay: [0, 23],
  MinuteOfHour: [0, 59],
  SecondOfMinute: [0, 59],
  NanoOfSecond: [0, 999_999_999],
  EpochDay: [-365_243_219_162, 365_241_780_471],
};

export function inRange(field: keyof typeof RANGES, value: number): number {
  const [least, greatest] = RANGES[field];
  if (value >= least && value <= greatest) return value;
  const range = `${least} - ${field === 'DayOfMonth' ? '28/31' : greatest}`;
  throw new DateTimeException(`Invalid value for ${field} (valid values ${range}): ${value}`);
}
