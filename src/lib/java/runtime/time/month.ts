import { constant, java, javaClass } from '../core/declare';
import { notSimulated } from '../core/halt';
import { arrayOf, type ObjectArray } from '../core/values';
import { classOf, libraryConstants } from '../lang/class';
import { Enum } from '../lang/enum';
import type { Locale } from '../text/locale';
import { floorMod, gregorianDay, lengthOfMonth, MONTH_NAMES } from './days';
import { DateTimeException } from './temporal';
import type { TextStyle } from './text-style';

const A_LEAP_YEAR = 2000;

@javaClass('public enum java.time.Month implements TemporalAccessor')
export class Month extends Enum {
  @constant static readonly JANUARY = new Month('JANUARY', 0);
  @constant static readonly FEBRUARY = new Month('FEBRUARY', 1);
  @constant static readonly MARCH = new Month('MARCH', 2);
  @constant static readonly APRIL = new Month('APRIL', 3);
  @constant static readonly MAY = new Month('MAY', 4);
  @constant static readonly JUNE = new Month('JUNE', 5);
  @constant static readonly JULY = new Month('JULY', 6);
  @constant static readonly AUGUST = new Month('AUGUST', 7);
  @constant static readonly SEPTEMBER = new Month('SEPTEMBER', 8);
  @constant static readonly OCTOBER = new Month('OCTOBER', 9);
  @constant static readonly NOVEMBER = new Month('NOVEMBER', 10);
  @constant static readonly DECEMBER = new Month('DECEMBER', 11);

  @java('public static Month[] values()')
  static values(): ObjectArray<Month> {
    return arrayOf(Month, libraryConstants(Month));
  }

  @java('public static Month valueOf(String name)')
  static override valueOf(name: string | null): Enum {
    return Enum.constantOf(classOf(Month), name);
  }

  @java('public static Month of(int number)')
  static of(number: number): Month {
    const found = Month.values()[number - 1];
    if (!found) throw new DateTimeException(`Invalid value for MonthOfYear: ${number}`);
    return found;
  }

  parts(): never {
    return notSimulated('A Month as a TemporalAccessor');
  }

  @java('public int getValue()')
  getValue(): number {
    return this.ordinal() + 1;
  }

  @java('public Month plus(long months)')
  plus(months: bigint): Month {
    return Month.of(floorMod(this.ordinal() + Number(months), MONTH_NAMES.length) + 1);
  }

  @java('public Month minus(long months)')
  minus(months: bigint): Month {
    return this.plus(-months);
  }

  @java('public String getDisplayName(TextStyle style, Locale locale)')
  getDisplayName(style: TextStyle, locale: Locale): string {
    return style.shorten(MONTH_NAMES[this.ordinal()], locale);
  }

  @java('public int length(boolean leapYear)')
  length(leapYear: boolean): number {
    return lengthOfMonth(leapYear ? A_LEAP_YEAR : A_LEAP_YEAR + 1, this.getValue(), gregorianDay);
  }
}
