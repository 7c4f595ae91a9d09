import { constant, java, javaClass } from '../../java/runtime/core/declare';
import { requireNonNull } from '../../java/runtime/core/nulls';
import { libraryClass } from '../../java/runtime/core/types';
import { arrayOf, type ObjectArray, type Reference } from '../../java/runtime/core/values';
import { lengthOf, substring, textOf, type CharSequenceValue } from '../../java/runtime/lang/char-sequence';
import { Enum } from '../../java/runtime/lang/enum';
import type { JavaIterable } from '../../java/runtime/lang/iterable';
import { JavaObject, stringOf } from '../../java/runtime/lang/object';
import { Pattern } from '../../java/runtime/regex/pattern';
import { iterate } from '../../java/runtime/util/iterator';
import { SpannedString, SpannedText } from './spannable-string';
import { SpannableStringBuilder } from './spannable-string-builder';

type Text = CharSequenceValue | null;

const HTML_ESCAPES: Readonly<Record<string, string>> = {
  '<': '&lt;',
  '>': '&gt;',
  '&': '&amp;',
  "'": '&#39;',
  '"': '&quot;',
};

@javaClass('public enum android.text.TextUtils$TruncateAt')
export class TruncateAt extends Enum {
  @constant static readonly START = new TruncateAt('START', 0);
  @constant static readonly MIDDLE = new TruncateAt('MIDDLE', 1);
  @constant static readonly END = new TruncateAt('END', 2);
  @constant static readonly MARQUEE = new TruncateAt('MARQUEE', 3);
}

@javaClass('public class android.text.TextUtils')
export class TextUtils extends JavaObject {
  @java('public static boolean isEmpty(CharSequence text)')
  static isEmpty(text: Text): boolean {
    return text === null || lengthOf(text) === 0;
  }

  @java('public static boolean equals(CharSequence a, CharSequence b)')
  static areEqual(first: Text, second: Text): boolean {
    return first?.toString() === second?.toString();
  }

  @java('public static boolean isDigitsOnly(CharSequence text)')
  static isDigitsOnly(text: Text): boolean {
    return /^\p{Nd}*$/u.test(textOf(text));
  }

  @java('public static int getTrimmedLength(CharSequence text)')
  static getTrimmedLength(text: Text): number {
    return textOf(text).replace(/^[\0- ]+|[\0- ]+$/g, '').length;
  }

  /** Unlike String's, it keeps empty pieces at the end, and makes none of an empty text. */
  @java('public static String[] split(String text, String expression)')
  static split(text: string | null, expression: string | null): ObjectArray<string> {
    if (requireNonNull(text) === '') return arrayOf(libraryClass('java.lang.String'), []);
    return Pattern.compile(expression).splitWithLimit(text, -1);
  }

  @java('public static String join(CharSequence delimiter, Object[] tokens)')
  static join(delimiter: Text, tokens: readonly Reference[] | null): string {
    return requireNonNull(tokens).map(stringOf).join(stringOf(delimiter));
  }

  @java('public static String join(CharSequence delimiter, Iterable tokens)')
  static joinIterable(delimiter: Text, tokens: JavaIterable<Reference> | null): string {
    return TextUtils.join(delimiter, [...iterate(requireNonNull(tokens))]);
  }

  @java('public static String substring(CharSequence source, int start, int end)')
  static substring(source: Text, start: number, end: number): string {
    return substring(textOf(source), start, end);
  }

  @java('public static int indexOf(CharSequence text, CharSequence needle)')
  static indexOf(text: Text, needle: Text): number {
    return textOf(text).indexOf(textOf(needle));
  }

  /** Keeps the spans. */
  @java('public static CharSequence concat(CharSequence... texts)')
  static concat(texts: readonly Text[] | null): CharSequenceValue {
    const parts = requireNonNull(texts);
    if (!parts.some((part) => part instanceof SpannedText)) return parts.map(stringOf).join('');
    return SpannedString.of(
      parts.reduce((whole: SpannableStringBuilder, part) => whole.append(part ?? 'null'), new SpannableStringBuilder()),
    );
  }

  @java('public static String htmlEncode(String text)')
  static htmlEncode(text: string | null): string {
    return textOf(text).replace(/[<>&'"]/g, (character) => HTML_ESCAPES[character]);
  }
}
