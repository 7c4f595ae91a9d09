// The work on strings in which Java differs from JavaScript.
import { spendFuel } from '../core/machine';
import { joinedText, reserveMemory } from '../core/memory';
import { requireArray, requireReceiver } from '../core/nulls';
import type { Char, NumericArray } from '../core/values';
import { isCodePoint, isWhitespace, toLowerCase, toUpperCase } from './code-points';
import { IllegalArgumentException, StringIndexOutOfBoundsException } from './exceptions';

const SPACE = 0x20;
const CHARS_PER_CALL = 8192;
const CHARS_PER_UNIT_OF_FUEL = 8;
const LONG_TEXT = 1_000_000;
const BYTES_PER_MATCH = 32;

/** Pays for reading the whole text. */
export function scanned(text: string): string {
  spendFuel(text.length / CHARS_PER_UNIT_OF_FUEL);
  return text;
}

/** Pays for a new string that shares nothing with another. */
export function copied(text: string): string {
  reserveMemory(text.length);
  return text;
}

export function requireString(text: string | null): string {
  return requireReceiver(text, 'int java.lang.String.length()');
}

/** A view of part of an array. */
export function region<Elements extends NumericArray>(array: Elements, offset: number, count: number): Elements {
  if (offset < 0 || count < 0 || offset + count > requireArray(array).length) {
    throw new StringIndexOutOfBoundsException(`offset ${offset}, count ${count}, length ${array.length}`);
  }
  return array.subarray(offset, offset + count) as Elements;
}

export function fromChars(chars: Uint16Array, offset = 0, count = requireArray(chars).length): string {
  const wanted = region(chars, offset, count);
  let text = '';
  for (let start = 0; start < count; start += CHARS_PER_CALL) {
    text += Reflect.apply(String.fromCharCode, null, wanted.subarray(start, start + CHARS_PER_CALL));
  }
  return copied(text);
}

export function toCharArray(text: string): Uint16Array {
  reserveMemory(text.length * Uint16Array.BYTES_PER_ELEMENT);
  const chars = new Uint16Array(text.length);
  for (let index = 0; index < text.length; index++) chars[index] = text.charCodeAt(index);
  return chars;
}

export function codePointToString(codePoint: number): string {
  if (isCodePoint(codePoint)) return String.fromCodePoint(codePoint);
  throw new IllegalArgumentException(
    `Not a valid Unicode code point: 0x${(codePoint >>> 0).toString(16).toUpperCase()}`,
  );
}

export function indexOf(text: string, sought: string | number | null, from = 0): number {
  if (typeof sought === 'number') return isCodePoint(sought) ? indexOf(text, String.fromCodePoint(sought), from) : -1;
  const index = text.indexOf(requireString(sought), from);
  spendFuel(Math.max(0, (index < 0 ? text.length : index) - from) / CHARS_PER_UNIT_OF_FUEL);
  return index;
}

export function lastIndexOf(text: string, sought: string | number | null, from = text.length): number {
  if (from < 0) return -1;
  if (typeof sought !== 'number') return scanned(text).lastIndexOf(requireString(sought), from);
  return isCodePoint(sought) ? lastIndexOf(text, String.fromCodePoint(sought), from) : -1;
}

export function compareIgnoringCase(left: string, right: string): number {
  const shared = Math.min(requireString(left).length, requireString(right).length);
  for (let index = 0; index < shared; index++) {
    if (left[index] === right[index]) continue;
    const difference = foldCase(left.charCodeAt(index)) - foldCase(right.charCodeAt(index));
    if (difference !== 0) return difference;
  }
  return left.length - right.length;
}

function foldCase(character: Char): Char {
  return toLowerCase(toUpperCase(character));
}

export function replace(text: string, target: string, replacement: string): string {
  // One call cannot be stopped, so it pays beforehand for as many matches as there could be.
  if (text.length > LONG_TEXT) reserveMemory((text.length / Math.max(target.length, 1)) * BYTES_PER_MATCH);
  return joinedText(scanned(scanned(text).replaceAll(target, () => replacement)));
}

export function repeat(text: string, count: number): string {
  if (count < 0) throw new IllegalArgumentException(`count is negative: ${count}`);
  reserveMemory(text.length * count);
  return joinedText(text.repeat(count));
}

/** Removes spaces and control characters, but not Unicode's other spaces. */
export function trim(text: string): string {
  const isBlank = (character: Char): boolean => character <= SPACE;
  return dropTrailing(dropLeading(text, isBlank), isBlank);
}

export function strip(text: string): string {
  return stripTrailing(stripLeading(text));
}

export function stripLeading(text: string): string {
  return dropLeading(text, isWhitespace);
}

export function stripTrailing(text: string): string {
  return dropTrailing(text, isWhitespace);
}

function dropLeading(text: string, isDropped: (character: Char) => boolean): string {
  let start = 0;
  while (start < text.length && isDropped(text.charCodeAt(start))) start++;
  return text.slice(start);
}

function dropTrailing(text: string, isDropped: (character: Char) => boolean): string {
  let end = text.length;
  while (end > 0 && isDropped(text.charCodeAt(end - 1))) end--;
  return text.slice(0, end);
}

const LINE_BREAK = /\r\n|\n|\r/;

/** A line break at the very end starts no line. */
export function lines(text: string): string[] {
  const parts = scanned(text).split(LINE_BREAK);
  return parts.at(-1) === '' ? parts.slice(0, -1) : parts;
}

export function indent(text: string, count: number): string {
  const shift = (line: string): string =>
    count >= 0 ? repeat(' ', count) + line : line.slice(Math.min(-count, indentOf(line)));
  return lines(text)
    .map((line) => `${shift(line)}\n`)
    .join('');
}

export function stripIndent(text: string): string {
  const all = scanned(text).split(LINE_BREAK);
  const counted = all.filter((line, index) => strip(line) !== '' || index === all.length - 1);
  const common = counted.reduce((least, line) => Math.min(least, indentOf(line)), Infinity);
  return all.map((line) => stripTrailing(line.slice(common))).join('\n');
}

function indentOf(line: string): number {
  return line.length - stripLeading(line).length;
}
