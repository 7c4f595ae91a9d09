import { java, javaClass } from '../core/declare';
import { requireNonNull } from '../core/nulls';
import { libraryClass } from '../core/types';
import type { Char } from '../core/values';
import { StringIndexOutOfBoundsException } from './exceptions';
import { JavaObject, stringOf } from './object';
import type { JavaString } from './string';

/** A value of Java's type CharSequence, which a string is too. */
export type CharSequenceValue = string | CharSequence;

@javaClass('public interface java.lang.CharSequence', {
  abstract: {
    length: { signature: 'int length()', dispatch: lengthOf },
    charAt: { signature: 'char charAt(int index)', dispatch: charAt },
    subSequence: { signature: 'CharSequence subSequence(int start, int end)', dispatch: subSequence },
    toString: { signature: 'String toString()', dispatch: stringOf },
  },
})
export abstract class CharSequence extends JavaObject {
  abstract length(): number;
  abstract charAt(index: number): Char;
  abstract subSequence(start: number, end: number): CharSequenceValue;

  @java('default boolean isEmpty()')
  static hasNoCharacters(self: CharSequenceValue): boolean {
    return lengthOf(self) === 0;
  }

  @java('default IntStream chars()')
  static charsOf(self: CharSequenceValue): JavaObject {
    // Found by name, because String is built on this class.
    return (libraryClass('java.lang.String') as typeof JavaString).chars(textOf(self));
  }
}

/** The characters of an argument that must not be null. */
export function textOf(text: CharSequenceValue | null): string {
  return typeof text === 'string' ? text : requireNonNull(text).toString();
}

export function lengthOf(text: CharSequenceValue): number {
  return typeof text === 'string' ? text.length : text.length();
}

export function charAt(text: CharSequenceValue, index: number): Char {
  if (typeof text !== 'string') return text.charAt(index);
  if (index < 0 || index >= text.length) throw outsideText(text.length, index);
  return text.charCodeAt(index);
}

export function subSequence(text: CharSequenceValue, start: number, end: number): CharSequenceValue {
  return typeof text === 'string' ? substring(text, start, end) : text.subSequence(start, end);
}

export function substring(text: string, start: number, end: number): string {
  if (start < 0 || start > end || end > text.length) {
    throw new StringIndexOutOfBoundsException(`begin ${start}, end ${end}, length ${text.length}`);
  }
  return text.slice(start, end);
}

export function outsideText(length: number, index: number): StringIndexOutOfBoundsException {
  return new StringIndexOutOfBoundsException(`length=${length}; index=${index}`);
}
