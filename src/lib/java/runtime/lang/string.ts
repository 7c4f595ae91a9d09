import { java, javaClass } from '../core/declare';
import { joinedText } from '../core/memory';
import { requireNonNull, requireReceiver } from '../core/nulls';
import type { Char, ObjectArray, Reference } from '../core/values';
import type { JavaFunction } from '../function/function';
import { Charset, StandardCharsets } from '../io/charset';
import { Pattern } from '../regex/pattern';
import { streams } from '../stream/parts';
import { formatString } from '../text/format';
import type { Locale } from '../text/locale';
import { comparatorOf } from '../util/comparator';
import { charAt, outsideText, substring, textOf, type CharSequenceValue } from './char-sequence';
import { compareTo } from './comparable';
import { doubleToString, floatToString } from './floating-text';
import { elementsOf, type JavaIterable } from './iterable';
import { hashCode, JavaObject, stringOf } from './object';
import * as operations from './string-operations';

type Text = CharSequenceValue | null;

/** No instance exists: a String is a JavaScript string, which each method takes first and each constructor returns. */
@javaClass('public final class java.lang.String implements Serializable, Comparable<String>, CharSequence')
export class JavaString extends JavaObject {
  @java('public static final Comparator<String> CASE_INSENSITIVE_ORDER')
  static readonly CASE_INSENSITIVE_ORDER = comparatorOf(operations.compareIgnoringCase);

  @java('public String()')
  static createEmpty(): string {
    return '';
  }

  @java('public String(String original)')
  static createCopy(original: string | null): string {
    return requireNonNull(original);
  }

  @java('public String(StringBuilder builder)')
  static createFromBuilder(builder: Text): string {
    return textOf(builder);
  }

  @java('public String(StringBuffer buffer)')
  static createFromBuffer(buffer: Text): string {
    return textOf(buffer);
  }

  @java('public String(char[] value)') static readonly createFromChars = operations.fromChars;
  @java('public String(char[] value, int offset, int count)') static readonly createFromCharRange =
    operations.fromChars;

  @java('public String(int[] codePoints, int offset, int count)')
  static createFromCodePoints(codePoints: Int32Array, offset: number, count: number): string {
    return Array.from(operations.region(codePoints, offset, count), operations.codePointToString).join('');
  }

  @java('public String(byte[] bytes)')
  static createFromBytes(bytes: Int8Array): string {
    return StandardCharsets.UTF_8.decode(bytes);
  }

  @java('public String(byte[] bytes, int offset, int length)')
  static createFromByteRange(bytes: Int8Array, offset: number, length: number): string {
    return StandardCharsets.UTF_8.decode(operations.region(bytes, offset, length));
  }

  @java('public String(byte[] bytes, Charset charset)')
  static createInCharset(bytes: Int8Array, charset: Charset): string {
    return charset.decode(bytes);
  }

  @java('public String(byte[] bytes, String charsetName) throws UnsupportedEncodingException')
  static createInNamedCharset(bytes: Int8Array, charsetName: string): string {
    return Charset.forName(charsetName).decode(bytes);
  }

  @java('public static String valueOf(boolean value)') static readonly valueOfBoolean = String;
  @java('public static String valueOf(char value)') static readonly valueOfChar = String.fromCharCode;
  @java('public static String valueOf(int value)') static readonly valueOfInt = String;
  @java('public static String valueOf(long value)') static readonly valueOfLong = String;
  @java('public static String valueOf(float value)') static readonly valueOfFloat = floatToString;
  @java('public static String valueOf(double value)') static readonly valueOfDouble = doubleToString;
  @java('public static String valueOf(Object object)') static readonly valueOfObject = stringOf;
  @java('public static String valueOf(char[] data)') static readonly valueOfChars = operations.fromChars;
  @java('public static String valueOf(char[] data, int offset, int count)') static readonly valueOfCharRange =
    operations.fromChars;
  @java('public static String copyValueOf(char[] data)') static readonly copyValueOf = operations.fromChars;

  @java('public char charAt(int index)') static readonly charAt = charAt;
  @java('public String substring(int beginIndex, int endIndex)') static readonly substring = substring;
  @java('public CharSequence subSequence(int beginIndex, int endIndex)') static readonly subSequence = substring;
  @java('public int hashCode()') static readonly hashOf = hashCode;
  @java('public int compareTo(String other)') static readonly compareTo = compareTo;
  @java('public int compareToIgnoreCase(String other)') static readonly compareToIgnoreCase =
    operations.compareIgnoringCase;
  @java('public int indexOf(String text)') static readonly indexOf = operations.indexOf;
  @java('public int indexOf(String text, int fromIndex)') static readonly indexOfFrom = operations.indexOf;
  @java('public int indexOf(int character)') static readonly indexOfChar = operations.indexOf;
  @java('public int indexOf(int character, int fromIndex)') static readonly indexOfCharFrom = operations.indexOf;
  @java('public int lastIndexOf(String text)') static readonly lastIndexOf = operations.lastIndexOf;
  @java('public int lastIndexOf(String text, int fromIndex)') static readonly lastIndexOfFrom = operations.lastIndexOf;
  @java('public int lastIndexOf(int character)') static readonly lastIndexOfChar = operations.lastIndexOf;
  @java('public int lastIndexOf(int character, int fromIndex)') static readonly lastIndexOfCharFrom =
    operations.lastIndexOf;
  @java('public String trim()') static readonly trim = operations.trim;
  @java('public String strip()') static readonly strip = operations.strip;
  @java('public String stripLeading()') static readonly stripLeading = operations.stripLeading;
  @java('public String stripTrailing()') static readonly stripTrailing = operations.stripTrailing;
  @java('public String stripIndent()') static readonly stripIndent = operations.stripIndent;
  @java('public String indent(int count)') static readonly indent = operations.indent;
  @java('public String repeat(int count)') static readonly repeat = operations.repeat;
  @java('public char[] toCharArray()') static readonly toCharArray = operations.toCharArray;

  @java('public static String format(String format, Object... args)')
  static format(format: string | null, args: Reference[] | null): string {
    return formatString(format, args);
  }

  @java('public static String format(Locale locale, String format, Object... args)')
  static formatInLocale(locale: Locale | null, format: string | null, args: Reference[] | null): string {
    return formatString(format, args, locale);
  }

  @java('public String formatted(Object... args)')
  static formatted(self: string, args: Reference[] | null): string {
    return formatString(self, args);
  }

  @java('public static String join(CharSequence delimiter, CharSequence... elements)')
  static join(delimiter: Text, elements: Text[]): string {
    return operations.copied(elements.map(stringOf).join(textOf(delimiter)));
  }

  @java('public static String join(CharSequence delimiter, Iterable<? extends CharSequence> elements)')
  static joinIterable(delimiter: Text, elements: JavaIterable<Text>): string {
    return JavaString.join(delimiter, elementsOf(elements));
  }

  @java('public int length()')
  static lengthOf(self: string): number {
    return self.length;
  }

  @java('public boolean isEmpty()')
  static isEmpty(self: string): boolean {
    return self === '';
  }

  @java('public boolean isBlank()')
  static isBlank(self: string): boolean {
    return operations.stripLeading(self) === '';
  }

  @java('public int codePointAt(int index)')
  static codePointAt(self: string, index: number): number {
    const codePoint = self.codePointAt(index);
    if (codePoint === undefined) throw outsideText(self.length, index);
    return codePoint;
  }

  @java('public int codePointCount(int beginIndex, int endIndex)')
  static codePointCount(self: string, beginIndex: number, endIndex: number): number {
    return [...substring(self, beginIndex, endIndex)].length;
  }

  @java('public boolean equals(Object other)')
  static equals(self: string, other: Reference): boolean {
    return self === other;
  }

  @java('public boolean equalsIgnoreCase(String other)')
  static equalsIgnoreCase(self: string, other: string | null): boolean {
    return self.length === other?.length && operations.compareIgnoringCase(self, other) === 0;
  }

  @java('public boolean contentEquals(CharSequence other)')
  static contentEquals(self: string, other: Text): boolean {
    return self === textOf(other);
  }

  @java('public boolean regionMatches(int offset, String other, int otherOffset, int length)')
  static regionMatches(self: string, offset: number, other: string, otherOffset: number, length: number): boolean {
    return JavaString.regionMatchesInCase(self, false, offset, other, otherOffset, length);
  }

  @java('public boolean regionMatches(boolean ignoreCase, int offset, String other, int otherOffset, int length)')
  static regionMatchesInCase(
    self: string,
    ignoreCase: boolean,
    offset: number,
    other: string,
    otherOffset: number,
    length: number,
  ): boolean {
    if (offset < 0 || otherOffset < 0 || offset + length > self.length || otherOffset + length > other.length)
      return false;
    const [own, others] = [self.substr(offset, length), other.substr(otherOffset, length)];
    return ignoreCase ? JavaString.equalsIgnoreCase(own, others) : own === others;
  }

  @java('public boolean contains(CharSequence text)')
  static contains(self: string, text: Text): boolean {
    const sought = requireReceiver(text, 'java.lang.String java.lang.CharSequence.toString()', 'interface');
    return operations.indexOf(self, textOf(sought)) >= 0;
  }

  @java('public boolean startsWith(String prefix)')
  static startsWith(self: string, prefix: string | null): boolean {
    return self.startsWith(operations.requireString(prefix));
  }

  @java('public boolean startsWith(String prefix, int offset)')
  static startsWithAt(self: string, prefix: string | null, offset: number): boolean {
    return offset >= 0 && offset <= self.length && self.startsWith(operations.requireString(prefix), offset);
  }

  @java('public boolean endsWith(String suffix)')
  static endsWith(self: string, suffix: string | null): boolean {
    return self.endsWith(operations.requireString(suffix));
  }

  @java('public String substring(int beginIndex)')
  static substringFrom(self: string, beginIndex: number): string {
    if (beginIndex < 0 || beginIndex > self.length) throw outsideText(self.length, beginIndex);
    return self.slice(beginIndex);
  }

  @java('public String concat(String text)')
  static concat(self: string, text: string | null): string {
    return joinedText(self + requireNonNull(text));
  }

  @java('public String replace(char oldChar, char newChar)')
  static replaceChar(self: string, oldChar: Char, newChar: Char): string {
    return operations.replace(self, String.fromCharCode(oldChar), String.fromCharCode(newChar));
  }

  @java('public String replace(CharSequence target, CharSequence replacement)')
  static replace(self: string, target: Text, replacement: Text): string {
    return operations.replace(self, textOf(target), textOf(replacement));
  }

  @java('public boolean matches(String regex)')
  static matches(self: string, regex: string | null): boolean {
    return Pattern.matches(regex, self);
  }

  @java('public String replaceAll(String regex, String replacement)')
  static replaceAll(self: string, regex: string | null, replacement: string): string {
    return Pattern.compile(regex).matcher(self).replaceAll(replacement);
  }

  @java('public String replaceFirst(String regex, String replacement)')
  static replaceFirst(self: string, regex: string | null, replacement: string): string {
    return Pattern.compile(regex).matcher(self).replaceFirst(replacement);
  }

  @java('public String[] split(String regex)')
  static split(self: string, regex: string | null): ObjectArray<string> {
    return Pattern.compile(regex).split(self);
  }

  @java('public String[] split(String regex, int limit)')
  static splitWithLimit(self: string, regex: string | null, limit: number): ObjectArray<string> {
    return Pattern.compile(regex).splitWithLimit(self, limit);
  }

  @java('public String toLowerCase()')
  static toLowerCase(self: string): string {
    return operations.copied(self).toLowerCase();
  }

  @java('public String toLowerCase(Locale locale)')
  static toLowerCaseInLocale(self: string, locale: Locale): string {
    return locale.toLowerCase(operations.copied(self));
  }

  @java('public String toUpperCase()')
  static toUpperCase(self: string): string {
    return operations.copied(self).toUpperCase();
  }

  @java('public String toUpperCase(Locale locale)')
  static toUpperCaseInLocale(self: string, locale: Locale): string {
    return locale.toUpperCase(operations.copied(self));
  }

  @java('public void getChars(int srcBegin, int srcEnd, char[] dst, int dstBegin)')
  static getChars(self: string, srcBegin: number, srcEnd: number, dst: Uint16Array, dstBegin: number): void {
    const chars = operations.toCharArray(substring(self, srcBegin, srcEnd));
    operations.region(dst, dstBegin, chars.length).set(chars);
  }

  @java('public byte[] getBytes()')
  static getBytes(self: string): Int8Array {
    return StandardCharsets.UTF_8.encode(self);
  }

  @java('public byte[] getBytes(Charset charset)')
  static getBytesInCharset(self: string, charset: Charset): Int8Array {
    return charset.encode(self);
  }

  @java('public byte[] getBytes(String charsetName) throws UnsupportedEncodingException')
  static getBytesInNamedCharset(self: string, charsetName: string): Int8Array {
    return Charset.forName(charsetName).encode(self);
  }

  @java('public IntStream chars()')
  static chars(self: string): JavaObject {
    return streams.loaded.intStreamOf(operations.toCharArray(self));
  }

  @java('public IntStream codePoints()')
  static codePoints(self: string): JavaObject {
    return streams.loaded.intStreamOf(Array.from(self, (character) => character.codePointAt(0)!));
  }

  @java('public Stream<String> lines()')
  static lines(self: string): JavaObject {
    return streams.loaded.streamOf(operations.lines(self));
  }

  @java('public <R> R transform(Function<? super String, ? extends R> function)')
  static transform(self: string, change: JavaFunction<string, Reference>): Reference {
    return change.apply(self);
  }

  @java('public String intern()')
  static intern(self: string): string {
    return self;
  }

  @java('public String toString()')
  static toText(self: string): string {
    return self;
  }
}
