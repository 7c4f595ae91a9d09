import { java, javaClass } from '../core/declare';
import { requireNonNull, requireReceiver } from '../core/nulls';
import type { Char, Reference } from '../core/values';
import { substring, textOf, type CharSequenceValue } from './char-sequence';
import { compareStrings, comparableWith } from './comparable';
import { NegativeArraySizeException } from './exceptions';
import { doubleToString, floatToString } from './floating-text';
import { stringOf } from './object';
import { codePointToString, fromChars, scanned } from './string-operations';
import { TextBuffer } from './text-buffer';

export const StringBuilder = declareBuilder('StringBuilder');
export const StringBuffer = declareBuilder('StringBuffer');

/** The two classes differ only in name, since a thread is never interrupted within a call. */
function declareBuilder(name: string): new () => TextBuffer {
  @javaClass(
    `public final class java.lang.${name} extends AbstractStringBuilder implements Serializable, Comparable<${name}>`,
  )
  class Builder extends TextBuffer {
    @java(`public ${name}()`)
    init(): void {}

    @java(`public ${name}(int capacity)`)
    initWithCapacity(capacity: number): void {
      if (capacity < 0) throw new NegativeArraySizeException(String(capacity));
      this.reserve(capacity);
    }

    @java(`public ${name}(String text)`)
    initWithString(text: CharSequenceValue | null): void {
      const initial = textOf(requireReceiver(text, 'int java.lang.String.length()'));
      this.reserve(initial.length + this.capacity());
      this.add(initial);
    }

    @java(`public ${name}(CharSequence text)`)
    initWithCharSequence(text: CharSequenceValue | null): void {
      this.initWithString(text);
    }

    @java(`public ${name} append(String value)`)
    appendString(value: string | null): this {
      return this.add(stringOf(value));
    }

    @java(`public ${name} append(Object value)`)
    appendObject(value: Reference): this {
      return this.add(stringOf(value));
    }

    @java(`public ${name} append(CharSequence value)`)
    appendCharSequence(value: Reference): this {
      return this.add(stringOf(value));
    }

    @java(`public ${name} append(boolean value)`)
    appendBoolean(value: boolean): this {
      return this.add(`${value}`);
    }

    @java(`public ${name} append(char value)`)
    appendChar(value: Char): this {
      return this.add(String.fromCharCode(value));
    }

    @java(`public ${name} append(int value)`)
    appendInt(value: number): this {
      return this.add(`${value}`);
    }

    @java(`public ${name} append(long value)`)
    appendLong(value: bigint): this {
      return this.add(`${value}`);
    }

    @java(`public ${name} append(float value)`)
    appendFloat(value: number): this {
      return this.add(floatToString(value));
    }

    @java(`public ${name} append(double value)`)
    appendDouble(value: number): this {
      return this.add(doubleToString(value));
    }

    @java(`public ${name} append(char[] value)`)
    appendChars(value: Uint16Array): this {
      return this.add(fromChars(value));
    }

    @java(`public ${name} append(CharSequence value, int start, int end)`)
    appendRange(value: Reference, start: number, end: number): this {
      return this.add(substring(stringOf(value), start, end));
    }

    @java(`public ${name} append(char[] value, int offset, int length)`)
    appendCharRange(value: Uint16Array, offset: number, length: number): this {
      return this.add(fromChars(value, offset, length));
    }

    @java(`public ${name} appendCodePoint(int codePoint)`)
    appendCodePoint(codePoint: number): this {
      return this.add(codePointToString(codePoint));
    }

    @java(`public ${name} insert(int offset, String value)`)
    insertString(offset: number, value: string | null): this {
      return this.insertText(offset, stringOf(value));
    }

    @java(`public ${name} insert(int offset, Object value)`)
    insertObject(offset: number, value: Reference): this {
      return this.insertText(offset, stringOf(value));
    }

    @java(`public ${name} insert(int offset, CharSequence value)`)
    insertCharSequence(offset: number, value: Reference): this {
      return this.insertText(offset, stringOf(value));
    }

    @java(`public ${name} insert(int offset, boolean value)`)
    insertBoolean(offset: number, value: boolean): this {
      return this.insertText(offset, String(value));
    }

    @java(`public ${name} insert(int offset, char value)`)
    insertChar(offset: number, value: Char): this {
      return this.insertText(offset, String.fromCharCode(value));
    }

    @java(`public ${name} insert(int offset, int value)`)
    insertInt(offset: number, value: number): this {
      return this.insertText(offset, String(value));
    }

    @java(`public ${name} insert(int offset, long value)`)
    insertLong(offset: number, value: bigint): this {
      return this.insertText(offset, String(value));
    }

    @java(`public ${name} insert(int offset, float value)`)
    insertFloat(offset: number, value: number): this {
      return this.insertText(offset, floatToString(value));
    }

    @java(`public ${name} insert(int offset, double value)`)
    insertDouble(offset: number, value: number): this {
      return this.insertText(offset, doubleToString(value));
    }

    @java(`public ${name} insert(int offset, char[] value)`)
    insertChars(offset: number, value: Uint16Array): this {
      return this.insertText(offset, fromChars(value));
    }

    @java(`public ${name} delete(int start, int end)`)
    delete(start: number, end: number): this {
      return this.splice(start, end, '');
    }

    @java(`public ${name} deleteCharAt(int index)`)
    deleteCharAt(index: number): this {
      return this.splice(this.checkedIndex(index), index + 1, '');
    }

    @java(`public ${name} replace(int start, int end, String text)`)
    replace(start: number, end: number, text: string | null): this {
      return this.splice(start, end, requireNonNull(text));
    }

    @java(`public ${name} reverse()`)
    reverse(): this {
      const reversed = [...scanned(this.toString())].reverse().join('');
      return this.splice(0, this.length(), reversed);
    }

    @java(`public int compareTo(${name} other)`)
    compareTo(other: Reference): number {
      return compareStrings(this.toString(), comparableWith(this, other).toString());
    }
  }
  return Builder;
}
