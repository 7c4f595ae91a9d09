import { java, javaClass } from '../core/declare';
import { requireNonNull } from '../core/nulls';
import { StandardCharsets } from '../io/charset';
import type { InputStream } from '../io/input-streams';
import { IllegalStateException } from '../lang/exceptions';
import { JavaObject } from '../lang/object';
import { Pattern } from '../regex/pattern';
import { InputMismatchException, NoSuchElementException } from '../util/exceptions';

const WHOLE_NUMBER = /^[-+]?(\d+|[1-9]\d{0,2}(,\d{3})+)$/;
const DECIMAL_NUMBER = /^[-+]?(((\d+|[1-9]\d{0,2}(,\d{3})+)(\.\d*)?|\.\d+)([eE][-+]?\d+)?|NaN|Infinity)$/;
const TRUTH_VALUE = /^(true|false)$/i;
const LINE = /(.*)(\r\n|[^]|$)/y;
const INT_BITS = 32;
const LONG_BITS = 64;

interface Token {
  readonly text: string;
  readonly end: number;
}

/** It reads from a string or a file, since a phone has no console to type in. */
@javaClass('public final class java.util.Scanner implements Iterator<String>, Closeable')
export class Scanner extends JavaObject {
  private source = '';
  private position = 0;
  private delimiter = Pattern.compile('\\s+');
  private isClosed = false;

  @java('public Scanner(String source)')
  init(source: string | null): void {
    this.source = requireNonNull(source);
  }

  @java('public Scanner(InputStream source)')
  initWithStream(source: InputStream | null): void {
    this.source = StandardCharsets.UTF_8.decode(requireNonNull(source).readAllBytes());
  }

  @java('public Scanner useDelimiter(String pattern)')
  useDelimiter(pattern: string | null): this {
    this.delimiter = Pattern.compile(pattern);
    return this;
  }

  @java('public boolean hasNext()')
  hasNext(): boolean {
    return this.upcoming() !== undefined;
  }

  @java('public String next()')
  next(): string {
    return this.take(() => true);
  }

  @java('public boolean hasNextLine()')
  hasNextLine(): boolean {
    this.checkOpen();
    return this.position < this.source.length;
  }

  @java('public String nextLine()')
  nextLine(): string {
    if (!this.hasNextLine()) throw new NoSuchElementException('No line found');
    LINE.lastIndex = this.position;
    const [withBreak, line] = LINE.exec(this.source)!;
    this.position += withBreak.length;
    return line;
  }

  @java('public boolean hasNextInt()')
  hasNextInt(): boolean {
    return fits(this.upcomingText(), INT_BITS);
  }

  @java('public int nextInt()')
  nextInt(): number {
    return Number(this.takeWhole(INT_BITS));
  }

  @java('public boolean hasNextLong()')
  hasNextLong(): boolean {
    return fits(this.upcomingText(), LONG_BITS);
  }

  @java('public long nextLong()')
  nextLong(): bigint {
    return this.takeWhole(LONG_BITS);
  }

  @java('public boolean hasNextDouble()')
  @java('public boolean hasNextFloat()')
  hasNextDouble(): boolean {
    return DECIMAL_NUMBER.test(this.upcomingText());
  }

  @java('public double nextDouble()')
  nextDouble(): number {
    return Number(ungrouped(this.take((text) => DECIMAL_NUMBER.test(text))));
  }

  @java('public float nextFloat()')
  nextFloat(): number {
    return Math.fround(this.nextDouble());
  }

  @java('public boolean hasNextBoolean()')
  hasNextBoolean(): boolean {
    return TRUTH_VALUE.test(this.upcomingText());
  }

  @java('public boolean nextBoolean()')
  nextBoolean(): boolean {
    return this.take((text) => TRUTH_VALUE.test(text)).toLowerCase() === 'true';
  }

  @java('public void close()')
  close(): void {
    this.isClosed = true;
  }

  private takeWhole(bits: number): bigint {
    const text = this.upcomingText();
    if (WHOLE_NUMBER.test(text) && !fits(text, bits)) {
      throw new InputMismatchException(`For input string: "${ungrouped(text)}"`);
    }
    return BigInt(ungrouped(this.take(() => fits(text, bits))));
  }

  /** A token that is refused stays to be read. */
  private take(isAcceptable: (text: string) => boolean): string {
    const token = this.upcoming();
    if (!token) throw new NoSuchElementException();
    if (!isAcceptable(token.text)) throw new InputMismatchException();
    this.position = token.end;
    return token.text;
  }

  private upcomingText(): string {
    return this.upcoming()?.text ?? '';
  }

  private upcoming(): Token | undefined {
    this.checkOpen();
    const { source, position } = this;
    const matcher = this.delimiter.matcher(source);
    const start = matcher.findFrom(position) && matcher.start() === position ? matcher.end() : position;
    if (start === source.length) return undefined;
    // A delimiter of no length does not end a token that has not begun.
    const isDelimited = matcher.findFrom(start) && (matcher.end() > start || matcher.find());
    const end = isDelimited ? matcher.start() : source.length;
    return { text: source.slice(start, end), end };
  }

  private checkOpen(): void {
    if (this.isClosed) throw new IllegalStateException('Scanner closed');
  }
}

function ungrouped(number: string): string {
  return number.replaceAll(',', '');
}

function fits(text: string, bits: number): boolean {
  if (!WHOLE_NUMBER.test(text)) return false;
  const value = BigInt(ungrouped(text));
  return BigInt.asIntN(bits, value) === value;
}
