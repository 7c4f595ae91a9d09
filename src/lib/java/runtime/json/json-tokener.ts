import { java, javaClass } from '../core/declare';
import { spendFuel } from '../core/machine';
import type { Char, Reference } from '../core/values';
import { JavaBoolean } from '../lang/boolean';
import { Integer } from '../lang/integer';
import { Long } from '../lang/long';
import { wrapLong } from '../lang/narrowing';
import { getClass, JavaObject, stringOf } from '../lang/object';
import { requireString } from '../lang/string-operations';
import { JsonArray } from './json-array';
import { JsonException } from './json-exception';
import { JsonObject } from './json-object';
import { asBoolean, asNumber, JSON_NULL } from './json-values';

const SPACE_AND_COMMENTS = /(?:[ \t\n\r]+|(?:\/\/|#)[^\r\n]*|\/\*.*?\*\/)*/sy;
const BARE_WORD = /[^{}[\]/\\:,=;# \t\f\r\n]*/y;
const SEPARATOR = /[,;]/y;
const ESCAPES: Record<string, string> = { t: '\t', b: '\b', n: '\n', r: '\r', f: '\f' };
const FUEL_PER_VALUE = 50;

/** Android reads more than JSON: comments, single quotes, bare words, `=` for `:` and `;` for `,`. */
@javaClass('public class org.json.JSONTokener')
export class JsonTokener extends JavaObject {
  private text: string | null = null;
  private position = 0;

  static over(text: string | null): JsonTokener {
    const tokener = new JsonTokener();
    tokener.init(text);
    return tokener;
  }

  @java('public JSONTokener(String in)')
  init(text: string | null): void {
    this.text = text && text.replace(/^\ufeff/, '');
  }

  @java('public Object nextValue() throws JSONException')
  nextValue(): NonNullable<Reference> {
    spendFuel(FUEL_PER_VALUE);
    if (this.skipToNext() === undefined) throw this.syntaxError('End of input');
    if (this.take(/\{/y)) return this.restOfObject();
    if (this.take(/\[/y)) return this.restOfArray();
    const quotationMark = this.take(/["']/y);
    if (quotationMark) return this.restOfString(quotationMark);
    const word = this.take(BARE_WORD);
    if (!word) throw this.syntaxError('Expected literal value');
    return meaningOf(word);
  }

  @java('public boolean more()')
  more(): boolean {
    return this.position < this.input.length;
  }

  @java('public char next()')
  next(): Char {
    return this.more() ? this.input.charCodeAt(this.position++) : 0;
  }

  @java('public char nextClean() throws JSONException')
  nextClean(): Char {
    this.skipToNext();
    return this.next();
  }

  @java('public void back()')
  back(): void {
    this.position = Math.max(0, this.position - 1);
  }

  @java('public JSONException syntaxError(String message)')
  syntaxError(message: string): JsonException {
    return new JsonException(message + this.toString());
  }

  override toString(): string {
    return ` at character ${this.position} of ${this.text}`;
  }

  private get input(): string {
    return requireString(this.text);
  }

  /** Moves past what the sticky expression matches here, if it does. */
  private take(expression: RegExp): string | undefined {
    expression.lastIndex = this.position;
    const taken = expression.exec(this.input)?.[0];
    this.position += taken?.length ?? 0;
    return taken;
  }

  /** Gives the next character that matters, without taking it. */
  private skipToNext(): string | undefined {
    this.take(SPACE_AND_COMMENTS);
    if (this.take(/\/\*/y)) throw this.syntaxError('Unterminated comment');
    return this.input[this.position];
  }

  private accept(punctuation: RegExp): boolean {
    this.skipToNext();
    return this.take(punctuation) !== undefined;
  }

  /** The error points behind the character that should not be there. */
  private expect(punctuation: RegExp, complaint: string): void {
    if (this.accept(punctuation)) return;
    this.next();
    throw this.syntaxError(complaint);
  }

  private restOfObject(): JsonObject {
    const object = new JsonObject();
    if (this.accept(/\}/y)) return object;
    do {
      const name = this.nextValue();
      if (typeof name !== 'string')
        throw this.syntaxError(`Names must be strings, but ${stringOf(name)} is of type ${getClass(name).getName()}`);
      this.expect(/[:=]>?/y, `Expected ':' after ${name}`);
      object.put(name, this.nextValue());
    } while (this.accept(SEPARATOR));
    this.expect(/\}/y, 'Unterminated object');
    return object;
  }

  /** A place that is left empty holds null. */
  private restOfArray(): JsonArray {
    const array = new JsonArray();
    if (this.accept(/\]/y)) return array;
    do {
      const upcoming = this.skipToNext();
      if (upcoming === undefined) break;
      array.put(',;]'.includes(upcoming) ? null : this.nextValue());
    } while (this.accept(SEPARATOR));
    this.expect(/\]/y, 'Unterminated array');
    return array;
  }

  private restOfString(quotationMark: string): string {
    const ordinary = quotationMark === '"' ? /[^"\\]*/y : /[^'\\]*/y;
    let text = this.take(ordinary)!;
    while (this.take(/\\/y)) text += this.restOfEscape() + this.take(ordinary);
    if (!this.take(/./y)) throw this.syntaxError('Unterminated string');
    return text;
  }

  private restOfEscape(): string {
    const character = this.take(/./sy);
    const digits = character === 'u' ? this.take(/.{4}/sy) : '';
    if (character === undefined || digits === undefined) throw this.syntaxError('Unterminated escape sequence');
    if (digits === '') return ESCAPES[character] ?? character;
    if (!/^[\da-f]+$/i.test(digits)) throw this.syntaxError(`Invalid escape sequence: ${digits}`);
    return String.fromCharCode(parseInt(digits, 16));
  }
}

function meaningOf(word: string): NonNullable<Reference> {
  if (word.toLowerCase() === 'null') return JSON_NULL;
  const truth = asBoolean(word);
  if (truth !== undefined) return JavaBoolean.valueOf(truth);
  const whole = wholeValue(word);
  if (whole === undefined || wrapLong(whole) !== whole) return asNumber(word) ?? word;
  return BigInt.asIntN(32, whole) === whole ? Integer.valueOf(Number(whole)) : Long.valueOf(whole);
}

function wholeValue(word: string): bigint | undefined {
  if (/^0[0-7]+$/.test(word)) return BigInt(`0o${word}`);
  return /^(0x[\da-f]+|0|(?!0)[+-]?\d+)$/i.test(word) ? BigInt(word) : undefined;
}
