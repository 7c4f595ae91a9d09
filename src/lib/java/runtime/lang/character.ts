import { constant, java, javaClass } from '../core/declare';
import type { Char, Reference } from '../core/values';
import { boxCache } from './boxed-number';
import { classOf } from './class';
import * as codePoints from './code-points';
import { comparableWith } from './comparable';
import { MAX_RADIX, MIN_RADIX, usableRadix } from './number-parsing';
import { JavaObject } from './object';
import { codePointToString, toCharArray } from './string-operations';

const box = boxCache((value): Character => new Character(value));

@javaClass('public final class java.lang.Character implements Serializable, Comparable<Character>')
export class Character extends JavaObject {
  @java('public static final char MIN_VALUE') static readonly MIN_VALUE = 0;
  @java('public static final char MAX_VALUE') static readonly MAX_VALUE = 0xffff;
  @constant static readonly MIN_RADIX = MIN_RADIX;
  @constant static readonly MAX_RADIX = MAX_RADIX;
  @constant static readonly MAX_CODE_POINT = codePoints.MAX_CODE_POINT;
  @constant static readonly SIZE = 16;
  @constant static readonly BYTES = 2;
  @java('public static final Class<Character> TYPE') static readonly TYPE = classOf('char');

  @java('public static boolean isDigit(char character)') static readonly isDigit = codePoints.isDigit;
  @java('public static boolean isDigit(int codePoint)') static readonly isDigitCodePoint = codePoints.isDigit;
  @java('public static boolean isLetter(char character)') static readonly isLetter = codePoints.isLetter;
  @java('public static boolean isLetter(int codePoint)') static readonly isLetterCodePoint = codePoints.isLetter;
  @java('public static boolean isLetterOrDigit(char character)') static readonly isLetterOrDigit =
    codePoints.isLetterOrDigit;
  @java('public static boolean isLetterOrDigit(int codePoint)') static readonly isLetterOrDigitCodePoint =
    codePoints.isLetterOrDigit;
  @java('public static boolean isUpperCase(char character)') static readonly isUpperCase = codePoints.isUpperCase;
  @java('public static boolean isUpperCase(int codePoint)') static readonly isUpperCaseCodePoint =
    codePoints.isUpperCase;
  @java('public static boolean isLowerCase(char character)') static readonly isLowerCase = codePoints.isLowerCase;
  @java('public static boolean isLowerCase(int codePoint)') static readonly isLowerCaseCodePoint =
    codePoints.isLowerCase;
  @java('public static boolean isWhitespace(char character)') static readonly isWhitespace = codePoints.isWhitespace;
  @java('public static boolean isWhitespace(int codePoint)') static readonly isWhitespaceCodePoint =
    codePoints.isWhitespace;
  @java('public static boolean isSpaceChar(char character)') static readonly isSpaceChar = codePoints.isSpaceChar;
  @java('public static boolean isSpaceChar(int codePoint)') static readonly isSpaceCharCodePoint =
    codePoints.isSpaceChar;
  @java('public static boolean isISOControl(char character)') static readonly isISOControl = codePoints.isControl;
  @java('public static boolean isISOControl(int codePoint)') static readonly isISOControlCodePoint =
    codePoints.isControl;
  @java('public static boolean isJavaIdentifierStart(char character)') static readonly isJavaIdentifierStart =
    codePoints.isIdentifierStart;
  @java('public static boolean isJavaIdentifierStart(int codePoint)') static readonly isJavaIdentifierStartCodePoint =
    codePoints.isIdentifierStart;
  @java('public static boolean isJavaIdentifierPart(char character)') static readonly isJavaIdentifierPart =
    codePoints.isIdentifierPart;
  @java('public static boolean isJavaIdentifierPart(int codePoint)') static readonly isJavaIdentifierPartCodePoint =
    codePoints.isIdentifierPart;
  @java('public static boolean isAlphabetic(int codePoint)') static readonly isAlphabetic = codePoints.isAlphabetic;
  @java('public static char toUpperCase(char character)') static readonly toUpperCase = codePoints.toUpperCase;
  @java('public static int toUpperCase(int codePoint)') static readonly toUpperCaseCodePoint = codePoints.toUpperCase;
  @java('public static char toLowerCase(char character)') static readonly toLowerCase = codePoints.toLowerCase;
  @java('public static int toLowerCase(int codePoint)') static readonly toLowerCaseCodePoint = codePoints.toLowerCase;
  @java('public static int digit(char character, int radix)') static readonly digit = codePoints.digitValue;
  @java('public static int digit(int codePoint, int radix)') static readonly digitCodePoint = codePoints.digitValue;

  constructor(public value: Char = 0) {
    super();
  }

  @java('public Character(char value)')
  init(value: Char): void {
    this.value = value;
  }

  @java('public static Character valueOf(char value)')
  static override valueOf(value: Char): Character {
    return box(value);
  }

  @java('public static String toString(char value)')
  static toText(value: Char): string {
    return String.fromCharCode(value);
  }

  @java('public static int hashCode(char value)')
  static hashOf(value: Char): number {
    return value;
  }

  @java('public static int compare(char x, char y)')
  static compare(x: Char, y: Char): number {
    return x - y;
  }

  @java('public int compareTo(Character other)')
  compareTo(other: Character | null): number {
    return Character.compare(this.value, comparableWith(this, other).value);
  }

  @java('public static String toString(int codePoint)')
  static codePointToText(codePoint: number): string {
    return codePointToString(codePoint);
  }

  @java('public static char[] toChars(int codePoint)')
  static toChars(codePoint: number): Uint16Array {
    return toCharArray(codePointToString(codePoint));
  }

  @java('public static int charCount(int codePoint)')
  static charCount(codePoint: number): number {
    return codePoint > Character.MAX_VALUE ? 2 : 1;
  }

  @java('public static boolean isHighSurrogate(char character)')
  static isHighSurrogate(character: Char): boolean {
    return character >= 0xd800 && character <= 0xdbff;
  }

  @java('public static boolean isLowSurrogate(char character)')
  static isLowSurrogate(character: Char): boolean {
    return character >= 0xdc00 && character <= 0xdfff;
  }

  @java('public static boolean isSurrogate(char character)')
  static isSurrogate(character: Char): boolean {
    return Character.isHighSurrogate(character) || Character.isLowSurrogate(character);
  }

  @java('public static int getNumericValue(char character)')
  static getNumericValue(character: Char): number {
    return codePoints.digitValue(character, MAX_RADIX);
  }

  @java('public static int getNumericValue(int codePoint)')
  static getNumericValueOfCodePoint(codePoint: number): number {
    return codePoints.digitValue(codePoint, MAX_RADIX);
  }

  @java('public static char forDigit(int digit, int radix)')
  static forDigit(digit: number, radix: number): Char {
    const isValid = usableRadix(radix) === radix && digit >= 0 && digit < radix;
    return isValid ? digit.toString(radix).charCodeAt(0) : 0;
  }

  @java('public char charValue()')
  charValue(): Char {
    return this.value;
  }

  override equals(other: Reference): boolean {
    return other instanceof Character && other.value === this.value;
  }

  override hashCode(): number {
    return this.value;
  }

  override toString(): string {
    return String.fromCharCode(this.value);
  }
}
