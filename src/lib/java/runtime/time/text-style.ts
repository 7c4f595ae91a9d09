import { constant, java, javaClass } from '../core/declare';
import { arrayOf, type ObjectArray } from '../core/values';
import { classOf, libraryConstants } from '../lang/class';
import { Enum } from '../lang/enum';
import type { Locale } from '../text/locale';
import { shortName } from './date-pattern';

@javaClass('public enum java.time.format.TextStyle')
export class TextStyle extends Enum {
  @constant static readonly FULL = new TextStyle('FULL', 0);
  @constant static readonly FULL_STANDALONE = new TextStyle('FULL_STANDALONE', 1);
  @constant static readonly SHORT = new TextStyle('SHORT', 2);
  @constant static readonly SHORT_STANDALONE = new TextStyle('SHORT_STANDALONE', 3);
  @constant static readonly NARROW = new TextStyle('NARROW', 4);
  @constant static readonly NARROW_STANDALONE = new TextStyle('NARROW_STANDALONE', 5);

  @java('public static TextStyle[] values()')
  static values(): ObjectArray<TextStyle> {
    return arrayOf(TextStyle, libraryConstants(TextStyle));
  }

  @java('public static TextStyle valueOf(String name)')
  static override valueOf(name: string | null): Enum {
    return Enum.constantOf(classOf(TextStyle), name);
  }

  shorten(fullName: string, locale: Locale): string {
    locale.requireAmerican('Naming months and days');
    if (this.name().startsWith('FULL')) return fullName;
    return this.name().startsWith('SHORT') ? shortName(fullName) : fullName[0];
  }
}
