import { constant, java, javaClass } from '../core/declare';
import { notSimulated } from '../core/halt';
import { arrayOf, type ObjectArray } from '../core/values';
import { classOf, libraryConstants } from '../lang/class';
import { Enum } from '../lang/enum';
import type { Locale } from '../text/locale';
import { floorMod, WEEKDAY_NAMES } from './days';
import { DateTimeException } from './temporal';
import type { TextStyle } from './text-style';

@javaClass('public enum java.time.DayOfWeek implements TemporalAccessor')
export class DayOfWeek extends Enum {
  @constant static readonly MONDAY = new DayOfWeek('MONDAY', 0);
  @constant static readonly TUESDAY = new DayOfWeek('TUESDAY', 1);
  @constant static readonly WEDNESDAY = new DayOfWeek('WEDNESDAY', 2);
  @constant static readonly THURSDAY = new DayOfWeek('THURSDAY', 3);
  @constant static readonly FRIDAY = new DayOfWeek('FRIDAY', 4);
  @constant static readonly SATURDAY = new DayOfWeek('SATURDAY', 5);
  @constant static readonly SUNDAY = new DayOfWeek('SUNDAY', 6);

  @java('public static DayOfWeek[] values()')
  static values(): ObjectArray<DayOfWeek> {
    return arrayOf(DayOfWeek, libraryConstants(DayOfWeek));
  }

  @java('public static DayOfWeek valueOf(String name)')
  static override valueOf(name: string | null): Enum {
    return Enum.constantOf(classOf(DayOfWeek), name);
  }

  @java('public static DayOfWeek of(int number)')
  static of(number: number): DayOfWeek {
    const found = DayOfWeek.values()[number - 1];
    if (!found) throw new DateTimeException(`Invalid value for DayOfWeek: ${number}`);
    return found;
  }

  parts(): never {
    return notSimulated('A DayOfWeek as a TemporalAccessor');
  }

  @java('public int getValue()')
  getValue(): number {
    return this.ordinal() + 1;
  }

  @java('public DayOfWeek plus(long days)')
  plus(days: bigint): DayOfWeek {
    return DayOfWeek.of(floorMod(this.ordinal() + Number(days), WEEKDAY_NAMES.length) + 1);
  }

  @java('public DayOfWeek minus(long days)')
  minus(days: bigint): DayOfWeek {
    return this.plus(-days);
  }

  @java('public String getDisplayName(TextStyle style, Locale locale)')
  getDisplayName(style: TextStyle, locale: Locale): string {
    return style.shorten(WEEKDAY_NAMES[this.getValue() % WEEKDAY_NAMES.length], locale);
  }
}
