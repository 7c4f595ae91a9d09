// The `%t` conversions of a format string.
import type { Reference } from '../core/values';
import { isInstanceNamed } from '../lang/late-binding';
import { Long } from '../lang/long';
import type { Calendar } from '../time/calendar';
import type { JavaDate } from '../time/date';
import { formatDate } from '../time/date-pattern';
import { Moment } from '../time/moment';
import { TimeZone } from '../time/time-zone';
import type { Locale } from './locale';

/** The same fields, as SimpleDateFormat spells them. */
const PATTERNS: Record<string, string> = {
  H: 'HH',
  I: 'hh',
  k: 'H',
  l: 'h',
  M: 'mm',
  S: 'ss',
  L: 'SSS',
  N: "SSS'000000'",
  z: 'Z',
  Z: 'z',
  B: 'MMMM',
  b: 'MMM',
  h: 'MMM',
  A: 'EEEE',
  a: 'EEE',
  Y: 'yyyy',
  y: 'yy',
  j: 'DDD',
  m: 'MM',
  d: 'dd',
  e: 'd',
  R: 'HH:mm',
  T: 'HH:mm:ss',
  r: 'hh:mm:ss a',
  D: 'MM/dd/yy',
  F: 'yyyy-MM-dd',
  c: 'EEE MMM dd HH:mm:ss z yyyy',
};

/** Undefined for a value that is no time. */
export function formatDateField(field: string, value: Reference, locale: Locale): string | undefined {
  const moment = momentOf(value);
  if (!moment) return undefined;
  if (field === 'Q') return String(moment.epochMillis);
  if (field === 's') return String(Math.floor(moment.epochMillis / 1000));
  if (field === 'C') return formatDate('yyyy', moment, locale).slice(0, -2);
  return field === 'p' ? formatDate('a', moment, locale).toLowerCase() : formatDate(PATTERNS[field], moment, locale);
}

function momentOf(value: Reference): Moment | undefined {
  if (isInstanceNamed<Calendar>(value, 'java.util.Calendar')) return value.moment();
  if (isInstanceNamed<JavaDate>(value, 'java.util.Date')) return value.moment();
  return value instanceof Long ? new Moment(Number(value.value), TimeZone.getDefault()) : undefined;
}
