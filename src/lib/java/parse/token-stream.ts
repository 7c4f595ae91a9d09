import type { Place } from '../../diagnostics/diagnostic';
import type { ErrorNode, Name, Node } from './ast';
import { tokenize } from './lex/lexer';
import type { Complaint, Token, TokenKind } from './lex/token';

export interface SyntaxFailure {
  readonly place: Place;
  readonly complaint: Complaint;
}

// Every later pass recurses over the tree, so its height is limited here, once.
// A level of nesting costs those passes more stack than a link in a chain such as `a + b + c`.
const HEIGHT_LIMIT = 600;
const NESTING_COST = 3;

/** The marks that javac puts in quotes when it expects them. */
const QUOTED_MARKS = new Set<TokenKind>(['.', ',', ';', '(', ')', '[', ']', '{', '}']);

/** Words that were once names, with the release that took them. */
const RESERVED_SINCE: Partial<Record<TokenKind, string>> = { assert: '1.4', enum: '5', _: '9' };

/**
 * The parser's position in a file. Nothing here throws: the first error is kept, what is missing is
 * taken as read, and parsing goes on, so that an editor still has a tree for the rest of the file.
 */
export class TokenStream {
  failure: SyntaxFailure | null = null;
  current: Token;
  /** In `case RED -> …` the arrow belongs to the case, and starts no lambda. */
  isInCaseLabel = false;
  private readonly tokens: Token[];
  private index = 0;
  private previous: Token | null = null;
  private depth = 0;
  private deepest = 0;

  constructor(text: string) {
    this.tokens = tokenize(text);
    this.current = this.tokens[0];
    this.reportFault();
  }

  get start(): number {
    return this.current.start;
  }

  peek(distance: number): Token {
    return this.tokens[Math.min(this.index + distance, this.tokens.length - 1)];
  }

  at(kind: TokenKind, distance = 0): boolean {
    return (distance === 0 ? this.current : this.peek(distance)).kind === kind;
  }

  /** For words such as `record`, which are keywords only in some places. */
  atWord(word: string, distance = 0): boolean {
    return this.at('identifier', distance) && this.peek(distance).text === word;
  }

  /** Also true of a reserved word that was surely meant as a name. */
  atName(distance = 0): boolean {
    const { kind } = this.peek(distance);
    return kind === 'identifier' || kind in RESERVED_SINCE;
  }

  advance(): Token {
    const token = this.current;
    if (token.kind === 'end') return token;
    this.previous = token;
    this.current = this.tokens[++this.index];
    this.reportFault();
    return token;
  }

  take(kind: TokenKind): boolean {
    if (!this.at(kind)) return false;
    this.advance();
    return true;
  }

  expect(kind: TokenKind): void {
    if (!this.take(kind)) this.missing(QUOTED_MARKS.has(kind) ? `'${kind}'` : kind);
  }

  /** Takes one `>`, even from the front of a longer mark, as at the end of `List<List<String>>`. */
  takeClosingAngle(): boolean {
    const token = this.current;
    if (!token.kind.startsWith('>')) return false;
    if (token.kind === '>') return this.take('>');
    const rest = token.kind.slice(1) as TokenKind;
    this.previous = { ...token, end: token.start + 1 };
    this.current = this.tokens[this.index] = { ...token, kind: rest, text: rest, start: token.start + 1 };
    return true;
  }

  name(): Name {
    const { kind, text, start, end } = this.current;
    const release = RESERVED_SINCE[kind];
    if (release) this.fail(this.current, 'keyword-as-name', text, release);
    else if (kind === 'this') this.fail(this.current, 'this-as-name');
    if (this.take('identifier')) return { text, start, end, point: start };
    this.missing('<identifier>');
    return { text: '', ...this.placeFrom(this.previous?.end ?? start) };
  }

  /** One or more. */
  separated<Item>(separator: TokenKind, read: () => Item): Item[] {
    const items = [read()];
    while (this.take(separator)) items.push(read());
    return items;
  }

  /** Reads items until `isDone`, skipping any token with which no item can start. */
  repeat<Item>(isDone: () => boolean, read: () => Item | null): Item[] {
    const items: Item[] = [];
    while (!this.at('end') && !isDone()) {
      const before = this.current;
      const item = read();
      if (this.current === before) this.advance();
      else if (item !== null) items.push(item);
    }
    return items;
  }

  /** From `start` to the end of the last token that was taken. */
  placeFrom(start: number, point = start): Node {
    return { start, end: Math.max(start, this.previous?.end ?? start), point };
  }

  fail(place: Place, ...complaint: Complaint): void {
    this.failure ??= { place: { start: place.start, end: place.end, point: place.point }, complaint };
  }

  /** Reports that the current token cannot stand here. */
  unexpected(...complaint: Complaint): ErrorNode {
    if (this.at('end')) this.fail({ ...(this.previous ?? this.current), point: this.start }, 'premature-end');
    else this.fail(this.current, ...complaint);
    return { kind: 'error', ...this.placeFrom(this.start) };
  }

  /** Reports what should have followed the last token, on that token's line. */
  missing(what: string): void {
    const { start, end } = this.previous ?? this.current;
    if (this.at('end')) this.fail({ start, end, point: end }, 'premature-end');
    else this.fail({ start, end, point: end }, 'expected', what);
  }

  /** Reads something that may contain more of its own kind. */
  nested<Result>(read: () => Result): Result {
    const deepestOutside = this.deepest;
    this.depth += NESTING_COST;
    this.deepest = this.depth;
    this.checkHeight();
    const result = read();
    this.depth -= NESTING_COST;
    this.deepest = Math.max(this.deepest, deepestOutside);
    return result;
  }

  /** Notes that what has just been read becomes the child of a new node, as the `a + b` of `a + b + c` does. */
  extendChain(): void {
    this.deepest++;
    this.checkHeight();
  }

  private checkHeight(): void {
    if (this.deepest <= HEIGHT_LIMIT) return;
    this.fail(this.current, 'nested-too-deeply');
    this.index = this.tokens.length - 1;
    this.current = this.tokens[this.index];
  }

  private reportFault(): void {
    const { fault, end } = this.current;
    if (fault) this.fail({ start: fault.offset, end }, ...fault.complaint);
  }
}
