// The patterns behind the styles FULL, LONG, MEDIUM and SHORT, which are numbered in that order.
import { IllegalArgumentException } from '../lang/exceptions';
import type { Locale } from '../text/locale';

const DATES = ['EEEE, MMMM d, y', 'MMMM d, y', 'MMM d, y', 'M/d/yy'];
const TIMES = ['h:mm:ss a zzzz', 'h:mm:ss a z', 'h:mm:ss a', 'h:mm a'];
const JOINTS = [" 'at' ", " 'at' ", ', ', ', '];

export function dateStylePattern(style: number, locale: Locale): string {
  return patternIn(DATES, 'date', style, locale);
}

export function timeStylePattern(style: number, locale: Locale): string {
  return patternIn(TIMES, 'time', style, locale);
}

export function dateTimeStylePattern(dateStyle: number, timeStyle: number, locale: Locale): string {
  return dateStylePattern(dateStyle, locale) + JOINTS[dateStyle] + timeStylePattern(timeStyle, locale);
}

function patternIn(patterns: readonly string[], kind: string, style: number, locale: Locale): string {
  locale.requireAmerican(`The usual form of a ${kind}`);
  if (!(style in patterns)) throw new IllegalArgumentException(`Illegal ${kind} style ${style}`);
  return patterns[style];
}
