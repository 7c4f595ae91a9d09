// Reads a text by a pattern of DateTimeFormatter, which is stricter than SimpleDateFormat.
import type { Locale } from '../text/locale';
import { isNumeric, shortName, type DateField, type DatePattern } from './date-pattern';
import { MONTH_NAMES, WEEKDAY_NAMES } from './days';
import { notSimulated } from '../core/halt';
import { DateTimeParseException, inRange } from './temporal';

export interface ParsedFields {
  year?: number;
  month?: number;
  day?: number;
  hour?: number;
  minute?: number;
  second?: number;
  nano?: number;
  /** Whether a day that the month lacks is an error. */
  isStrict: boolean;
}

/** Stands in the standard patterns for the seconds and their fraction, which may be left out. */
export const OPTIONAL_SECONDS: DateField = { letter: ':', count: 1 };

const TWO_DIGIT_CENTURY = 2000;
const NANO_DIGITS = 9;

export class DateTimeReader {
  private position = 0;
  private readonly values: Partial<Record<string, number>> = {};

  constructor(
    private readonly text: string,
    private readonly locale: Locale,
  ) {}

  read(pattern: DatePattern, isStrict: boolean): ParsedFields {
    for (const piece of pattern) {
      if (typeof piece === 'string') this.readOneOf([piece]);
      else if (piece === OPTIONAL_SECONDS) this.readOptionalSeconds();
      else this.values[piece.letter] = isNumeric(piece) ? this.readNumber(piece) : this.readName(piece);
    }
    if (this.position < this.text.length)
      throw parseFailure(this.text, `, unparsed text found at index ${this.position}`);
    const { y, u, M, L, d, H, h, a, m, s, S } = this.values;
    const hour = h !== undefined && a !== undefined ? (inRange('ClockHourOfAmPm', h) % 12) + 12 * a : H;
    return { year: y ?? u, month: M ?? L, day: d, hour, minute: m, second: s, nano: S, isStrict };
  }

  private readOptionalSeconds(): void {
    const [taken, second = '0', fraction = ''] = /^(?::(\d\d)(?:\.(\d{0,9}))?)?/.exec(this.text.slice(this.position))!;
    this.position += taken.length;
    this.values.s = Number(second);
    this.values.S = Number(fraction.padEnd(NANO_DIGITS, '0'));
  }

  private readNumber({ letter, count }: DateField): number {
    if (!'yuMLdHhmsS'.includes(letter)) notSimulated(`Parsing the date field '${letter}'`);
    const digits = new RegExp(count === 1 ? '^\\d{1,9}' : `^\\d{${count}}`).exec(this.text.slice(this.position))?.[0];
    if (digits === undefined) throw this.mismatch();
    this.position += digits.length;
    if (letter === 'S') return Number(digits.padEnd(NANO_DIGITS, '0'));
    return Number(digits) + ('yu'.includes(letter) && count === 2 ? TWO_DIGIT_CENTURY : 0);
  }

  private readName({ letter, count }: DateField): number {
    this.locale.requireAmerican('Naming months, days and times');
    if (letter === 'a') return this.readOneOf(['AM', 'PM']);
    const names = letter === 'E' ? WEEKDAY_NAMES : MONTH_NAMES;
    return this.readOneOf(count > 3 ? names : names.map(shortName)) + 1;
  }

  private readOneOf(choices: readonly string[]): number {
    const index = choices.findIndex((choice) => this.text.startsWith(choice, this.position));
    if (index < 0) throw this.mismatch();
    this.position += choices[index].length;
    return index;
  }

  private mismatch(): DateTimeParseException {
    return parseFailure(this.text, ` at index ${this.position}`);
  }
}

export function parseFailure(text: string, detail: string): DateTimeParseException {
  return new DateTimeParseException(`Text '${text}' could not be parsed${detail}`);
}
