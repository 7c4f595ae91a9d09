import { java, javaClass } from '../core/declare';
import { spendFuel } from '../core/machine';
import { joinedText, reserveMemory } from '../core/memory';
import type { Char } from '../core/values';
import { CharSequence, outsideText, substring } from './char-sequence';
import { StringIndexOutOfBoundsException } from './exceptions';
import { indexOf, lastIndexOf, repeat, scanned } from './string-operations';

const INITIAL_CAPACITY = 16;
const LONGEST_TAIL = 512;
const BYTES_PER_PIECE = 24;

/**
 * The text of a StringBuilder or a StringBuffer. JavaScript copies a whole string when it is read after an append,
 * so the end is kept apart: appending, and looking at or removing the last characters, stay cheap.
 */
@javaClass('public abstract class java.lang.AbstractStringBuilder implements CharSequence')
export class TextBuffer extends CharSequence {
  private head = '';
  private tail = '';
  private room = INITIAL_CAPACITY;

  add(text: string): this {
    spendFuel(BYTES_PER_PIECE);
    const tail = (this.tail += text);
    const length = this.head.length + tail.length;
    if (length > this.room) this.ensureCapacity(length);
    if (tail.length > LONGEST_TAIL) {
      // Reading it makes the engine join its many small pieces, which would take more memory than their text.
      tail.charCodeAt(0);
      this.mergeTail();
    }
    return this;
  }

  /** For compiled code's chains of appends. Growing goes piece by piece, since that shows in the capacity. */
  addSeveral(first: string, second: string, third = ''): this {
    const fits = this.length() + first.length + second.length + third.length <= this.room;
    return fits ? this.add(first + second + third) : this.add(first).add(second).add(third);
  }

  protected reserve(capacity: number): void {
    reserveMemory(capacity * Uint16Array.BYTES_PER_ELEMENT);
    this.room = capacity;
  }

  protected insertText(offset: number, text: string): this {
    if (offset < 0 || offset > this.length()) {
      throw new StringIndexOutOfBoundsException(`offset ${offset}, length ${this.length()}`);
    }
    return this.splice(offset, offset, text);
  }

  /** The end may lie beyond the text. */
  protected splice(start: number, end: number, replacement: string): this {
    const stop = Math.min(end, this.length());
    if (start < 0 || start > stop) {
      throw new StringIndexOutOfBoundsException(`start ${start}, end ${stop}, length ${this.length()}`);
    }
    if (start < this.head.length) {
      this.tail = scanned(this.head.slice(start)) + this.tail;
      this.head = this.head.slice(0, start);
    }
    const after = this.tail.slice(stop - this.head.length);
    this.tail = this.tail.slice(0, start - this.head.length);
    return this.add(replacement + after);
  }

  protected checkedIndex(index: number): number {
    if (index < 0 || index >= this.length()) throw outsideText(this.length(), index);
    return index;
  }

  private mergeTail(): void {
    this.head += this.tail;
    this.tail = '';
  }

  @java('public int length()')
  length(): number {
    return this.head.length + this.tail.length;
  }

  @java('public int capacity()')
  capacity(): number {
    return this.room;
  }

  @java('public void ensureCapacity(int minimumCapacity)')
  ensureCapacity(minimumCapacity: number): void {
    if (minimumCapacity > this.room) this.reserve(Math.max(minimumCapacity, this.room * 2 + 2));
  }

  @java('public void trimToSize()')
  trimToSize(): void {
    this.room = this.length();
  }

  @java('public void setLength(int newLength)')
  setLength(newLength: number): void {
    if (newLength < 0) throw new StringIndexOutOfBoundsException(`String index out of range: ${newLength}`);
    if (newLength < this.length()) this.splice(newLength, this.length(), '');
    else this.add(repeat('\0', newLength - this.length()));
  }

  @java('public char charAt(int index)')
  charAt(index: number): Char {
    const inTail = this.checkedIndex(index) - this.head.length;
    return inTail >= 0 ? this.tail.charCodeAt(inTail) : this.head.charCodeAt(index);
  }

  @java('public void setCharAt(int index, char character)')
  setCharAt(index: number, character: Char): void {
    this.splice(this.checkedIndex(index), index + 1, String.fromCharCode(character));
  }

  @java('public String substring(int start)')
  substringFrom(start: number): string {
    return this.substring(start, this.length());
  }

  @java('public String substring(int start, int end)')
  substring(start: number, end: number): string {
    return substring(this.toString(), start, end);
  }

  subSequence(start: number, end: number): string {
    return this.substring(start, end);
  }

  @java('public int indexOf(String text)')
  indexOf(text: string | null): number {
    return indexOf(this.toString(), text);
  }

  @java('public int indexOf(String text, int fromIndex)')
  indexOfFrom(text: string | null, fromIndex: number): number {
    return indexOf(this.toString(), text, fromIndex);
  }

  @java('public int lastIndexOf(String text)')
  lastIndexOf(text: string | null): number {
    return lastIndexOf(this.toString(), text);
  }

  @java('public int lastIndexOf(String text, int fromIndex)')
  lastIndexOfFrom(text: string | null, fromIndex: number): number {
    return lastIndexOf(this.toString(), text, fromIndex);
  }

  override toString(): string {
    this.mergeTail();
    return joinedText(this.head);
  }
}
