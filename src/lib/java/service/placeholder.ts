// Puts a name where the cursor is, so that the compiler meets one there and says what it could have meant.
import { tokenize } from '../parse/lex/lexer';
import type { Token, TokenKind } from '../parse/lex/token';

const PLACEHOLDER = '$cursor';
const WORD_PART = /[\p{L}\p{N}_$]/u;
const CONTINUING_WORDS = new Set<TokenKind>(['extends', 'implements', 'throws', 'instanceof']);

export interface PreparedText {
  readonly text: string;
  /** Where the placeholder begins, as did the word that it replaces. */
  readonly start: number;
}

/** Null within a comment, a string or a number. */
export function withPlaceholder(text: string, offset: number): PreparedText | null {
  let start = offset;
  let end = offset;
  while (WORD_PART.test(text.charAt(start - 1))) start--;
  while (WORD_PART.test(text.charAt(end))) end++;
  if (/\d/.test(text.slice(start, end).charAt(0))) return null;

  const head = text.slice(0, start) + PLACEHOLDER;
  const tail = text.slice(end);
  const tokens = tokenize(head + tail);
  const index = tokens.findIndex((token) => token.start === start && token.text === PLACEHOLDER);
  if (index < 0) return null;
  const next = tokens[index + 1];
  const endsLine = tail.slice(0, next.start - head.length).includes('\n');
  const isAnnotation = tokens[index - 1]?.kind === '@';
  // Without a semicolon, `names.` above `count = 1;` would declare a variable.
  return { text: endsLine && !isAnnotation && startsAfresh(next) ? `${head};${tail}` : head + tail, start };
}

function startsAfresh({ kind, text }: Token): boolean {
  return kind === '@' || kind === '(' || (WORD_PART.test(text.charAt(0)) && !CONTINUING_WORDS.has(kind));
}
