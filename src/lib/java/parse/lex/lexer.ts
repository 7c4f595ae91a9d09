import type { LiteralValue } from '../ast';
import { scanNumber } from './numbers';
import { scanCharacter, scanString } from './quoted';
import { invalid, KEYWORDS, matchAt, PUNCTUATION, type Scanned, type Token, type TokenKind } from './token';
import { translateUnicodeEscapes } from './unicode-escapes';

const SPACE_OR_COMMENT = /[ \t\f\r\n]+|\/\/[^\r\n]*|\/\*[^]*?\*\//y;
const WORD = /[\p{L}\p{Nl}\p{Sc}\p{Pc}][\p{L}\p{Nl}\p{Sc}\p{Pc}\p{Nd}\p{Mn}\p{Mc}\p{Cf}]*/uy;
/** Such as a zero-width space, which Java ignores inside a name. */
const IGNORED_IN_WORD = /\p{Cf}/gu;
const NUMBER_START = /\.?\d/y;
const LONGEST_PUNCTUATION = '>>>='.length;

const keywords: ReadonlySet<string> = new Set(KEYWORDS);
const punctuation: ReadonlySet<string> = new Set(PUNCTUATION);
const literalWords = new Map<string, LiteralValue>([
  ['true', { type: 'boolean', value: true }],
  ['false', { type: 'boolean', value: false }],
  ['null', { type: 'null', value: null }],
]);

/** The last token is always of the kind `end`. Text that is not Java gives `invalid` tokens. */
export function tokenize(source: string): Token[] {
  const { text, firstMalformed, originalOffset } = translateUnicodeEscapes(source);
  const tokens: Token[] = [];
  let offset = 0;
  while (tokens.at(-1)?.kind !== 'end') {
    const start = skipSpace(text, offset);
    const scanned = scanToken(text, start);
    const hasMalformedEscape = offset <= firstMalformed && firstMalformed < scanned.end;
    const { fault } = hasMalformedEscape ? invalid(scanned.end, firstMalformed, 'illegal-unicode-escape') : scanned;
    const written = text.slice(start, scanned.end);
    tokens.push({
      kind: scanned.kind,
      text: scanned.kind === 'identifier' ? written.replace(IGNORED_IN_WORD, '') : written,
      start: originalOffset(start),
      end: originalOffset(scanned.end),
      literal: scanned.literal ?? null,
      fault: fault ? { ...fault, offset: originalOffset(fault.offset) } : null,
    });
    offset = scanned.end;
  }
  return tokens;
}

function skipSpace(text: string, start: number): number {
  let offset = start;
  SPACE_OR_COMMENT.lastIndex = start;
  while (SPACE_OR_COMMENT.test(text)) offset = SPACE_OR_COMMENT.lastIndex;
  return offset;
}

function scanToken(text: string, start: number): Scanned {
  if (start === text.length) return { kind: 'end', end: start };
  const word = matchAt(WORD, text, start);
  if (word) return classifyWord(word[0], start + word[0].length);
  if (text[start] === '"') return scanString(text, start);
  if (text[start] === "'") return scanCharacter(text, start);
  if (matchAt(NUMBER_START, text, start)) return scanNumber(text, start);
  if (text.startsWith('/*', start)) return invalid(text.length, start, 'unclosed-comment');
  return scanPunctuation(text, start) ?? scanIllegalCharacter(text, start);
}

function classifyWord(word: string, end: number): Scanned {
  const literal = literalWords.get(word);
  if (literal) return { kind: 'literal', end, literal };
  return { kind: keywords.has(word) ? (word as TokenKind) : 'identifier', end };
}

function scanPunctuation(text: string, start: number): Scanned | null {
  for (let length = LONGEST_PUNCTUATION; length > 0; length--) {
    const mark = text.slice(start, start + length);
    if (mark === '..') return invalid(start + mark.length, start, 'illegal-dot');
    if (punctuation.has(mark)) return { kind: mark as TokenKind, end: start + mark.length };
  }
  return null;
}

function scanIllegalCharacter(text: string, start: number): Scanned {
  const character = String.fromCodePoint(text.codePointAt(start)!);
  const shown = character.replace(/[^!-~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  return invalid(start + character.length, start, 'illegal-character', shown);
}
