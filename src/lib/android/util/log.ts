import { constant, java, javaClass } from '../../java/runtime/core/declare';
import { spendFuel } from '../../java/runtime/core/machine';
import { requireNonNull } from '../../java/runtime/core/nulls';
import { JavaObject } from '../../java/runtime/lang/object';
import { stackTraceText, type Throwable } from '../../java/runtime/lang/throwable';
import { trace, type LogLevel } from '../system/trace';

type Text = string | null;

const FUEL_PER_LINE = 200;
const LEVELS: readonly LogLevel[] = ['V', 'V', 'V', 'D', 'I', 'W', 'E', 'A'];

@javaClass('public final class android.util.Log')
export class Log extends JavaObject {
  @constant static readonly VERBOSE = 2;
  @constant static readonly DEBUG = 3;
  @constant static readonly INFO = 4;
  @constant static readonly WARN = 5;
  @constant static readonly ERROR = 6;
  @constant static readonly ASSERT = 7;

  @java('public static int v(String tag, String message)')
  @java('public static int v(String tag, String message, Throwable error)')
  static v(tag: Text, message: Text, error?: Throwable | null): number {
    return write('V', tag, message, error);
  }

  @java('public static int d(String tag, String message)')
  @java('public static int d(String tag, String message, Throwable error)')
  static d(tag: Text, message: Text, error?: Throwable | null): number {
    return write('D', tag, message, error);
  }

  @java('public static int i(String tag, String message)')
  @java('public static int i(String tag, String message, Throwable error)')
  static i(tag: Text, message: Text, error?: Throwable | null): number {
    return write('I', tag, message, error);
  }

  @java('public static int w(String tag, String message)')
  @java('public static int w(String tag, String message, Throwable error)')
  static w(tag: Text, message: Text, error?: Throwable | null): number {
    return write('W', tag, message, error);
  }

  @java('public static int w(String tag, Throwable error)')
  static warnOfError(tag: Text, error: Throwable | null): number {
    return write('W', tag, '', error);
  }

  @java('public static int e(String tag, String message)')
  @java('public static int e(String tag, String message, Throwable error)')
  static e(tag: Text, message: Text, error?: Throwable | null): number {
    return write('E', tag, message, error);
  }

  @java('public static int wtf(String tag, String message)')
  @java('public static int wtf(String tag, String message, Throwable error)')
  static wtf(tag: Text, message: Text, error: Throwable | null = null): number {
    return write('E', tag, message, error);
  }

  @java('public static int wtf(String tag, Throwable error)')
  static wtfOfError(tag: Text, error: Throwable): number {
    return write('E', tag, error.getMessage(), error);
  }

  @java('public static int println(int priority, String tag, String message)')
  static println(priority: number, tag: Text, message: Text): number {
    return write(LEVELS[priority] ?? 'V', tag, message);
  }

  @java('public static boolean isLoggable(String tag, int level)')
  static isLoggable(_tag: Text, level: number): boolean {
    return level >= Log.INFO;
  }

  @java('public static String getStackTraceString(Throwable error)')
  static getStackTraceString(error: Throwable | null): string {
    return error ? stackTraceText(error) : '';
  }
}

/** Only the forms without an exception refuse a null message. */
function write(level: LogLevel, tag: Text, text: Text, error?: Throwable | null): number {
  const message =
    error === undefined
      ? requireNonNull(text, 'println needs a message')
      : `${text}\n${Log.getStackTraceString(error)}`.replace(/\n+$/, '');
  spendFuel(FUEL_PER_LINE + message.length);
  trace({ kind: 'log', source: 'app', level, tag: String(tag), message });
  return message.length;
}
