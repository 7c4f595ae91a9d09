// The patterns of SimpleDateFormat, and writing a moment by one.
import { spendFuel } from '../core/machine';
import { IllegalArgumentException } from '../lang/exceptions';
import type { Locale } from '../text/locale';
import { MONTH_NAMES, padded, WEEKDAY_NAMES } from './days';
import type { Moment } from './moment';
import { offsetText } from './time-zone';

/** A run of one letter, such as `yyyy`. */
export interface DateField {
  readonly letter: string;
  readonly count: number;
}

export type DatePattern = readonly (string | DateField)[];

const SHORT_NAME_LENGTH = 3;
const FUEL_PER_FIELD = 100;

const NUMBERS: Record<string, (moment: Moment) => number> = {
  y: ({ yearOfEra }) => yearOfEra,
  Y: ({ weekYear }) => weekYear,
  M: ({ wall }) => wall.month,
  L: ({ wall }) => wall.month,
  w: ({ weekOfYear }) => weekOfYear,
  W: ({ weekOfMonth }) => weekOfMonth,
  D: ({ dayOfYear }) => dayOfYear,
  d: ({ wall }) => wall.day,
  F: ({ wall }) => Math.ceil(wall.day / 7),
  u: ({ weekday }) => weekday || 7,
  H: ({ wall }) => wall.hour,
  k: ({ wall }) => wall.hour || 24,
  K: ({ wall }) => wall.hour % 12,
  h: ({ wall }) => wall.hour % 12 || 12,
  m: ({ wall }) => wall.minute,
  s: ({ wall }) => wall.second,
  S: ({ wall }) => wall.millisecond,
};

/** Splits any pattern into text and runs of a letter. Undefined if a quotation does not end. */
export function splitPattern(pattern: string): DatePattern | undefined {
  const pieces: (string | DateField)[] = [];
  for (const [text, letter, quoted] of pattern.matchAll(/([a-zA-Z])\1*|'((?:[^']|'')*)'|./gs)) {
    if (text === "'") return undefined;
    if (letter) pieces.push({ letter, count: text.length });
    else pieces.push(quoted === undefined ? text : quoted.replaceAll("''", "'") || "'");
  }
  return pieces;
}

export function parsePattern(pattern: string): DatePattern {
  const pieces = splitPattern(pattern);
  if (!pieces) throw new IllegalArgumentException('Unterminated quote');
  for (const piece of pieces) {
    if (typeof piece === 'string' || piece.letter in NUMBERS || 'GEazZX'.includes(piece.letter)) continue;
    throw new IllegalArgumentException(`Illegal pattern character '${piece.letter}'`);
  }
  return pieces;
}

export function isNumeric({ letter, count }: DateField): boolean {
  return letter in NUMBERS && !('ML'.includes(letter) && count >= SHORT_NAME_LENGTH);
}

export function shortName(name: string): string {
  return name.slice(0, SHORT_NAME_LENGTH);
}

export function formatDate(pattern: string, moment: Moment, locale: Locale): string {
  return parsePattern(pattern)
    .map((piece) => (typeof piece === 'string' ? piece : formatField(piece, moment, locale)))
    .join('');
}

export function formatField(field: DateField, moment: Moment, locale: Locale): string {
  const { letter, count } = field;
  spendFuel(FUEL_PER_FIELD);
  if ('YwW'.includes(letter)) locale.requireAmerican('Counting weeks');
  if (isNumeric(field)) {
    locale.requireWesternDigits();
    const value = NUMBERS[letter](moment);
    return padded('yY'.includes(letter) && count === 2 ? value % 100 : value, count);
  }
  const offset = moment.zone.getRawOffset();
  if (letter === 'Z') return offsetText(offset, '');
  if (letter === 'X') return offset === 0 ? 'Z' : offsetText(offset, count > 2 ? ':' : '').slice(0, count > 1 ? 6 : 3);
  locale.requireAmerican('Naming months, days and times');
  return formatName(field, moment);
}

function formatName({ letter, count }: DateField, { wall, weekday, zone }: Moment): string {
  const isFull = count > SHORT_NAME_LENGTH;
  if (letter === 'G') return wall.year > 0 ? 'AD' : 'BC';
  if (letter === 'a') return wall.hour < 12 ? 'AM' : 'PM';
  if (letter === 'z') return isFull ? zone.getDisplayName() : zone.getID();
  const name = letter === 'E' ? WEEKDAY_NAMES[weekday] : MONTH_NAMES[wall.month - 1];
  return isFull ? name : shortName(name);
}
