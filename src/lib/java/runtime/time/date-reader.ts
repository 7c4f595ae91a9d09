// Reads a date by a pattern of SimpleDateFormat.
import { notSimulated } from '../core/halt';
import { currentMachine } from '../core/machine';
import type { Locale } from '../text/locale';
import { isNumeric, shortName, type DateField, type DatePattern } from './date-pattern';
import { floorMod, MILLIS_PER_MINUTE, MONTH_NAMES, WEEKDAY_NAMES } from './days';
import { EPOCH, Moment, type WallTime } from './moment';
import { TimeZone } from './time-zone';

/** A year of two digits is taken to lie within the century that began so long ago. */
const TWO_DIGIT_YEARS_BACK = 80;

const PLAIN_FIELDS: Record<string, keyof WallTime> = {
  M: 'month',
  L: 'month',
  d: 'day',
  H: 'hour',
  m: 'minute',
  s: 'second',
  S: 'millisecond',
};

export class DateReader {
  position = 0;
  private readonly wall = { ...EPOCH };
  private clockHour: number | undefined;
  private isAfternoon = false;
  private weekday: number | undefined;

  constructor(
    private readonly text: string,
    private zone: TimeZone,
    private readonly locale: Locale,
  ) {}

  /** Undefined if the text does not fit. What follows the last field is ignored. */
  read(pattern: DatePattern, isLenient: boolean): Moment | undefined {
    for (const [index, piece] of pattern.entries()) {
      const fits = typeof piece === 'string' ? this.readText(piece) : this.readField(piece, pattern[index + 1]);
      if (!fits) return undefined;
    }
    const { clockHour, wall } = this;
    if (clockHour !== undefined) wall.hour = clockHour + (this.isAfternoon ? 12 : 0);
    const moment = Moment.at(wall, this.zone);
    const isExact = moment.shows(wall) && (clockHour ?? 0) < 12 && (this.weekday ?? moment.weekday) === moment.weekday;
    return isLenient || isExact ? moment : undefined;
  }

  private readText(expected: string): boolean {
    const fits = this.text.startsWith(expected, this.position);
    if (fits) this.position += expected.length;
    return fits;
  }

  private match(expression: RegExp, end?: number): RegExpExecArray | null {
    const found = expression.exec(this.text.slice(this.position, end));
    this.position += found?.[0].length ?? 0;
    return found;
  }

  private readField(field: DateField, next: string | DateField | undefined): boolean {
    this.match(/^[ \t]*/);
    if ('zZX'.includes(field.letter)) return this.readZone(field.letter);
    if (!isNumeric(field)) return this.readName(field.letter);
    const adjoinsNumber = typeof next === 'object' && isNumeric(next);
    const digits = this.match(/^-?\d+/, adjoinsNumber ? this.position + field.count : undefined)?.[0];
    if (digits !== undefined) this.storeNumber(field, digits);
    return digits !== undefined;
  }

  private storeNumber({ letter, count }: DateField, digits: string): void {
    const value = Number(BigInt.asIntN(32, BigInt(digits)));
    if (letter === 'y') this.wall.year = count <= 2 && /^\d\d$/.test(digits) ? this.nearbyYear(value) : value;
    else if (letter === 'h' || letter === 'K') this.clockHour = letter === 'h' && value === 12 ? 0 : value;
    else if (letter === 'k') this.wall.hour = value === 24 ? 0 : value;
    else this.wall[PLAIN_FIELDS[letter] ?? notSimulated(`Parsing the date field '${letter}'`)] = value;
  }

  private nearbyYear(lastDigits: number): number {
    const earliest = new Moment(currentMachine().host.currentTimeMillis(), this.zone).wall.year - TWO_DIGIT_YEARS_BACK;
    return earliest + floorMod(lastDigits - earliest, 100);
  }

  private readName(letter: string): boolean {
    this.locale.requireAmerican('Naming months, days and times');
    if (letter === 'G') notSimulated("Parsing the date field 'G'");
    const names = { a: ['AM', 'PM'], E: WEEKDAY_NAMES }[letter] ?? MONTH_NAMES;
    const index = names.findIndex((name) => this.match(new RegExp(`^(${name}|${shortName(name)})`, 'i')));
    if (letter === 'a') this.isAfternoon = index === 1;
    else if (letter === 'E') this.weekday = index;
    else this.wall.month = index + 1;
    return index >= 0;
  }

  private readZone(letter: string): boolean {
    const offset = this.match(
      letter === 'X' ? /^([+-])(\d\d):?(\d\d)?/ : /^(?:GMT(?=.\d\d:)|(?=.\d{4}))([+-])(\d\d):?(\d\d)/,
    );
    if (offset) {
      const [, sign, hours, minutes = '0'] = offset;
      this.zone = TimeZone.withOffset(Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes)) * MILLIS_PER_MINUTE);
      return true;
    }
    const name = this.match(letter === 'X' ? /^Z/ : /^[A-Z]{3,4}/)?.[0];
    if (name) this.zone = name === 'Z' ? TimeZone.getDefault() : TimeZone.getTimeZone(name);
    return name !== undefined;
  }
}
