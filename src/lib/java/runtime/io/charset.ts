import { java, javaClass } from '../core/declare';
import { notSimulated } from '../core/halt';
import { comparableWith, compareStrings } from '../lang/comparable';
import { JavaObject } from '../lang/object';
import { fromChars, scanned } from '../lang/string-operations';

const QUESTION_MARK = 0x3f;
const REPLACEMENT_CHARACTER = 0xfffd;

@javaClass('public abstract class java.nio.charset.Charset implements Comparable<Charset>')
export class Charset extends JavaObject {
  /** With no `largestCode` it is UTF-8; with one, each character is one byte. */
  constructor(
    private readonly canonicalName = '',
    private readonly largestCode?: number,
  ) {
    super();
  }

  @java('public static Charset forName(String charsetName)')
  static forName(charsetName: string): Charset {
    const { UTF_8, US_ASCII, ISO_8859_1 } = StandardCharsets;
    if (/^utf-?8$/i.test(charsetName)) return UTF_8;
    if (/^(us-)?ascii$/i.test(charsetName)) return US_ASCII;
    return /^(iso-8859-1|latin1)$/i.test(charsetName) ? ISO_8859_1 : notSimulated(`The charset ${charsetName}`);
  }

  @java('public static Charset defaultCharset()')
  static defaultCharset(): Charset {
    return StandardCharsets.UTF_8;
  }

  @java('public final String name()')
  name(): string {
    return this.canonicalName;
  }

  @java('public final int compareTo(Charset other)')
  compareTo(other: Charset | null): number {
    return compareStrings(this.canonicalName.toLowerCase(), comparableWith(this, other).canonicalName.toLowerCase());
  }

  encode(text: string): Int8Array {
    const { largestCode } = this;
    const wellFormed = scanned(text).replace(/\p{Surrogate}/gu, '?');
    if (largestCode === undefined) return new Int8Array(new TextEncoder().encode(wellFormed));
    const codes = Array.from(wellFormed, (character) => character.charCodeAt(0));
    return Int8Array.from(codes, (code) => (code <= largestCode ? code : QUESTION_MARK));
  }

  decode(bytes: Int8Array): string {
    const { largestCode } = this;
    const codes = new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
    if (largestCode === undefined) return scanned(new TextDecoder('utf-8', { ignoreBOM: true }).decode(codes));
    return fromChars(Uint16Array.from(codes, (code) => (code <= largestCode ? code : REPLACEMENT_CHARACTER)));
  }

  override toString(): string {
    return this.canonicalName;
  }
}

@javaClass('public final class java.nio.charset.StandardCharsets')
export class StandardCharsets extends JavaObject {
  @java('public static final Charset UTF_8') static readonly UTF_8 = new Charset('UTF-8');
  @java('public static final Charset US_ASCII') static readonly US_ASCII = new Charset('US-ASCII', 0x7f);
  @java('public static final Charset ISO_8859_1') static readonly ISO_8859_1 = new Charset('ISO-8859-1', 0xff);
}
