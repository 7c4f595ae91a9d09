import { constant, java, javaClass } from '../core/declare';
import { requireNonNull, requireReceiver } from '../core/nulls';
import { libraryClass } from '../core/types';
import { arrayOf, type ObjectArray } from '../core/values';
import { textOf, type CharSequenceValue } from '../lang/char-sequence';
import { JavaObject } from '../lang/object';
import { expressionsFor, type Expressions } from './expressions';
import { Matcher } from './matcher';
import { FLAGS } from './pattern-reader';

@javaClass('public final class java.util.regex.Pattern implements Serializable')
export class Pattern extends JavaObject {
  @constant static readonly UNIX_LINES = FLAGS.d;
  @constant static readonly CASE_INSENSITIVE = FLAGS.i;
  @constant static readonly COMMENTS = FLAGS.x;
  @constant static readonly MULTILINE = FLAGS.m;
  @constant static readonly LITERAL = FLAGS.literal;
  @constant static readonly DOTALL = FLAGS.s;
  @constant static readonly UNICODE_CASE = FLAGS.u;
  @constant static readonly UNICODE_CHARACTER_CLASS = FLAGS.U;

  readonly expressions: Expressions;

  constructor(
    private readonly regex = '',
    private readonly givenFlags = 0,
  ) {
    super();
    this.expressions = expressionsFor(regex, givenFlags);
  }

  @java('public static Pattern compile(String regex)')
  static compile(regex: string | null): Pattern {
    return new Pattern(requireNonNull(regex));
  }

  @java('public static Pattern compile(String regex, int flags)')
  static compileWithFlags(regex: string | null, flags: number): Pattern {
    return new Pattern(requireNonNull(regex), flags);
  }

  @java('public static boolean matches(String regex, CharSequence input)')
  static matches(regex: string | null, input: CharSequenceValue | null): boolean {
    return Pattern.compile(regex).matcher(input).matches();
  }

  @java('public static String quote(String text)')
  static quote(text: string): string {
    return `\\Q${text.replaceAll('\\E', '\\E\\\\E\\Q')}\\E`;
  }

  @java('public String pattern()')
  pattern(): string {
    return this.regex;
  }

  @java('public int flags()')
  flags(): number {
    return this.givenFlags;
  }

  @java('public Matcher matcher(CharSequence input)')
  matcher(input: CharSequenceValue | null): Matcher {
    return new Matcher(this, textOf(requireReceiver(input, 'int java.lang.CharSequence.length()', 'interface')));
  }

  @java('public String[] split(CharSequence input)')
  split(input: CharSequenceValue | null): ObjectArray<string> {
    return this.splitWithLimit(input, 0);
  }

  @java('public String[] split(CharSequence input, int limit)')
  splitWithLimit(input: CharSequenceValue | null, limit: number): ObjectArray<string> {
    const text = textOf(input);
    const matcher = this.matcher(text);
    const parts: string[] = [];
    let start = 0;
    while (parts.length + 1 !== limit && matcher.find()) {
      if (matcher.end() === 0) continue;
      parts.push(text.slice(start, matcher.start()));
      start = matcher.end();
    }
    parts.push(text.slice(start));
    const dropsEmptyEnd = limit === 0 && start > 0;
    while (dropsEmptyEnd && parts.at(-1) === '') parts.pop();
    return arrayOf(libraryClass('java.lang.String'), parts);
  }

  override toString(): string {
    return this.regex;
  }
}
