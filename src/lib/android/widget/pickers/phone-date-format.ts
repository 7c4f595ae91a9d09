import { java, javaClass } from '../../../java/runtime/core/declare';
import '../../../java/runtime/time/dates-and-calendars';
import { requireNonNull } from '../../../java/runtime/core/nulls';
import type { CharSequenceValue } from '../../../java/runtime/lang/char-sequence';
import { JavaObject } from '../../../java/runtime/lang/object';
import { DateFormat, SimpleDateFormat } from '../../../java/runtime/text/date-format';
import type { Calendar } from '../../../java/runtime/time/calendar';
import { JavaDate } from '../../../java/runtime/time/date';

/** Quoted text, or a letter that this class reads differently from SimpleDateFormat. */
const QUOTED_OR_SPECIAL = /'[^']*'|[^acdhmsyzEHKLM\W\d_]+/g;
const RENAMED: Partial<Record<string, string>> = { k: 'H', A: 'a' };

/** Dates and times as the phone's settings have them: American, with a 12-hour clock. */
@javaClass('public class android.text.format.DateFormat')
export class PhoneDateFormat extends JavaObject {
  @java('public static boolean is24HourFormat(Context context)')
  static is24HourFormat(): boolean {
    return false;
  }

  @java('public static java.text.DateFormat getDateFormat(Context context)')
  static getDateFormat(): DateFormat {
    return DateFormat.getDateInstanceInStyle(DateFormat.SHORT);
  }

  @java('public static java.text.DateFormat getMediumDateFormat(Context context)')
  static getMediumDateFormat(): DateFormat {
    return DateFormat.getDateInstanceInStyle(DateFormat.MEDIUM);
  }

  @java('public static java.text.DateFormat getLongDateFormat(Context context)')
  static getLongDateFormat(): DateFormat {
    return DateFormat.getDateInstanceInStyle(DateFormat.LONG);
  }

  @java('public static java.text.DateFormat getTimeFormat(Context context)')
  static getTimeFormat(): DateFormat {
    return DateFormat.getTimeInstanceInStyle(DateFormat.SHORT);
  }

  /** A letter that it does not know stands for itself. */
  @java('public static CharSequence format(CharSequence pattern, java.util.Date date)')
  static format(pattern: CharSequenceValue | null, date: JavaDate | null): string {
    const format = new SimpleDateFormat();
    format.initWithPattern(String(requireNonNull(pattern)).replace(QUOTED_OR_SPECIAL, asSimplePattern));
    return format.format(date);
  }

  @java('public static CharSequence format(CharSequence pattern, Calendar date)')
  static formatCalendar(pattern: CharSequenceValue | null, calendar: Calendar | null): string {
    return PhoneDateFormat.format(pattern, requireNonNull(calendar).getTime());
  }

  @java('public static CharSequence format(CharSequence pattern, long millis)')
  static formatMillis(pattern: CharSequenceValue | null, millis: bigint): string {
    const date = new JavaDate();
    date.setTime(millis);
    return PhoneDateFormat.format(pattern, date);
  }
}

function asSimplePattern(piece: string): string {
  if (piece.startsWith("'")) return piece;
  return RENAMED[piece[0]]?.repeat(piece.length) ?? `'${piece}'`;
}
