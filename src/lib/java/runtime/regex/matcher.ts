import { java, javaClass } from '../core/declare';
import { spendFuel } from '../core/machine';
import { requireNonNull } from '../core/nulls';
import { textOf, type CharSequenceValue } from '../lang/char-sequence';
import { IllegalArgumentException, IndexOutOfBoundsException } from '../lang/exceptions';
import { TextBuffer } from '../lang/text-buffer';
import { payForBacktracking } from './backtracking';
import type { Search } from './expressions';
import { MatchResult } from './match-result';
import type { Pattern } from './pattern';

const FUEL_PER_SEARCH = 30;
const REPLACEMENT_PART = /\\(.?)|\$(?:\{(\w+)\}|(\d+))?/gs;

interface Replacer {
  apply(result: MatchResult): string | null;
}

@javaClass('public final class java.util.regex.Matcher extends MatchResult')
export class Matcher extends MatchResult {
  private searchFrom = 0;
  private appendFrom = 0;

  constructor(
    owner: Pattern,
    private input: string,
  ) {
    super(owner);
  }

  @java('public static String quoteReplacement(String text)')
  static quoteReplacement(text: string): string {
    return text.replace(/[\\$]/g, '\\$&');
  }

  @java('public Pattern pattern()')
  pattern(): Pattern {
    return this.owner;
  }

  @java('public Matcher reset()')
  reset(): this {
    this.found = null;
    this.searchFrom = 0;
    this.appendFrom = 0;
    return this;
  }

  @java('public Matcher reset(CharSequence input)')
  resetWith(input: CharSequenceValue | null): this {
    this.input = textOf(input);
    return this.reset();
  }

  @java('public boolean matches()')
  matches(): boolean {
    return this.search(this.owner.expressions.whole, 0);
  }

  @java('public boolean lookingAt()')
  lookingAt(): boolean {
    return this.search(this.owner.expressions.prefix, 0);
  }

  @java('public boolean find()')
  find(): boolean {
    return this.search(this.owner.expressions.anywhere, this.searchFrom);
  }

  @java('public boolean find(int start)')
  findFrom(start: number): boolean {
    if (start < 0 || start > this.input.length) throw new IndexOutOfBoundsException('Illegal start index');
    return this.reset().search(this.owner.expressions.anywhere, start);
  }

  @java('public String group(String name)')
  groupNamed(name: string): string | null {
    return this.groupAt(this.numberOf(name));
  }

  @java('public int start(String name)')
  startOfNamed(name: string): number {
    return this.startOf(this.numberOf(name));
  }

  @java('public int end(String name)')
  endOfNamed(name: string): number {
    return this.endOf(this.numberOf(name));
  }

  @java('public MatchResult toMatchResult()')
  toMatchResult(): MatchResult {
    return new MatchResult(this.owner, this.found);
  }

  @java('public String replaceAll(String replacement)')
  replaceAll(replacement: string | null): string {
    return this.replaceAllWith({ apply: () => replacement });
  }

  @java('public String replaceAll(Function<MatchResult, String> replacer)')
  replaceAllWith(replacer: Replacer): string {
    const result = new TextBuffer();
    this.reset();
    while (this.find()) this.appendReplacement(result, replacer.apply(this));
    return this.appendTail(result).toString();
  }

  @java('public String replaceFirst(String replacement)')
  replaceFirst(replacement: string | null): string {
    const result = new TextBuffer();
    if (this.reset().find()) this.appendReplacement(result, replacement);
    return this.appendTail(result).toString();
  }

  @java('public Matcher appendReplacement(StringBuilder builder, String replacement)')
  appendReplacement(builder: TextBuffer, replacement: string | null): this {
    builder.add(this.input.slice(this.appendFrom, this.start()) + this.expand(requireNonNull(replacement)));
    this.appendFrom = this.end();
    return this;
  }

  @java('public Matcher appendReplacement(StringBuffer buffer, String replacement)')
  appendReplacementToBuffer(buffer: TextBuffer, replacement: string | null): this {
    return this.appendReplacement(buffer, replacement);
  }

  @java('public StringBuilder appendTail(StringBuilder builder)')
  appendTail(builder: TextBuffer): TextBuffer {
    return builder.add(this.input.slice(this.appendFrom));
  }

  @java('public StringBuffer appendTail(StringBuffer buffer)')
  appendTailToBuffer(buffer: TextBuffer): TextBuffer {
    return this.appendTail(buffer);
  }

  private search({ pattern, expression }: Search, from: number): boolean {
    payForBacktracking(pattern, this.input, from, expression.sticky);
    expression.lastIndex = from;
    const match = expression.exec(this.input);
    spendFuel(FUEL_PER_SEARCH + (match ? expression.lastIndex : this.input.length) - from);
    this.found = match && { match, expression };
    if (match) this.searchFrom = match[0] === '' ? this.afterCharacter(match.index) : expression.lastIndex;
    return match !== null;
  }

  private afterCharacter(index: number): number {
    const isSurrogatePair = (this.input.codePointAt(index) ?? 0) > 0xffff;
    return index + (isSurrogatePair ? 2 : 1);
  }

  private expand(replacement: string): string {
    return replacement.replace(
      REPLACEMENT_PART,
      (_part, escaped?: string, name?: string, digits?: string, offset?: number) => {
        if (escaped === '') throw new IllegalArgumentException('character to be escaped is missing');
        if (escaped) return escaped;
        if (name) return this.namedText(name);
        if (digits) return this.numberedText(digits);
        const isLast = offset === replacement.length - 1;
        throw new IllegalArgumentException(`Illegal group reference${isLast ? ': group index is missing' : ''}`);
      },
    );
  }

  private namedText(name: string): string {
    if (!this.owner.expressions.groupNumbers.has(name))
      throw new IllegalArgumentException(`No group with name {${name}}`);
    return this.groupNamed(name) ?? '';
  }

  /** The reference takes as many digits as still name a group. */
  private numberedText(digits: string): string {
    let length = digits.length;
    while (length > 1 && Number(digits.slice(0, length)) > this.groupCount()) length--;
    return (this.groupAt(Number(digits.slice(0, length))) ?? '') + digits.slice(length);
  }
}
