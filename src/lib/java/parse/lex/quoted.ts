// Character literals, strings and text blocks.
import { invalid, matchAt, type Scanned } from './token';

const ESCAPE = /\\([0-3][0-7]{2}|[0-7]{1,2}|\r\n?|[^]|$)/g;
const ONE_CHARACTER = /\\(?:[0-3][0-7]{2}|[0-7]{1,2}|[^]|$)|[^]/uy;
const TEXT_BLOCK_QUOTES = '"""';
const REST_OF_OPENING_LINE = /[ \t\f]*(?:\r\n?|\n)/y;

const ESCAPED: Readonly<Record<string, string>> = {
  b: '\b',
  t: '\t',
  n: '\n',
  f: '\f',
  r: '\r',
  s: ' ',
  '"': '"',
  "'": "'",
  '\\': '\\',
};

export function scanCharacter(text: string, start: number): Scanned {
  const content = matchAt(ONE_CHARACTER, text, start + 1)?.[0] ?? '';
  const contentEnd = start + 1 + content.length;
  if (content === "'") return invalid(contentEnd, start, 'empty-character');
  if (isLineEnd(content)) return invalid(contentEnd, start, 'line-end-in-character');
  const badEscape = findBadEscape(content, false);
  if (badEscape !== null) return invalid(contentEnd, start + 1 + badEscape, 'illegal-escape');
  if (text[contentEnd] !== "'") return invalid(contentEnd, start, 'unclosed-character');
  return { kind: 'literal', end: contentEnd + 1, literal: { type: 'char', value: unescape(content).charCodeAt(0) } };
}

export function scanString(text: string, start: number): Scanned {
  if (text.startsWith(TEXT_BLOCK_QUOTES, start)) return scanTextBlock(text, start);
  const contentEnd = findUnescaped(text, start + 1, (offset) => text[offset] === '"' || isLineEnd(text[offset]));
  const content = text.slice(start + 1, contentEnd);
  const isClosed = text[contentEnd] === '"';
  const end = isClosed ? contentEnd + 1 : contentEnd;
  const badEscape = findBadEscape(content, false);
  if (badEscape !== null) return invalid(end, start + 1 + badEscape, 'illegal-escape');
  if (!isClosed) return invalid(end, start, 'unclosed-string');
  return { kind: 'literal', end, literal: { type: 'string', value: unescape(content) } };
}

function scanTextBlock(text: string, start: number): Scanned {
  const quotesEnd = start + TEXT_BLOCK_QUOTES.length;
  const restOfLine = matchAt(REST_OF_OPENING_LINE, text, quotesEnd);
  if (!restOfLine) return invalid(quotesEnd, start, 'text-block-opening');

  const contentStart = quotesEnd + restOfLine[0].length;
  const contentEnd = findUnescaped(text, contentStart, (offset) => text.startsWith(TEXT_BLOCK_QUOTES, offset));
  const content = text.slice(contentStart, contentEnd);
  const end = Math.min(contentEnd + TEXT_BLOCK_QUOTES.length, text.length);
  const badEscape = findBadEscape(content, true);
  if (badEscape !== null) return invalid(end, contentStart + badEscape, 'illegal-escape');
  if (contentEnd === text.length) return invalid(end, start, 'unclosed-text-block');
  return { kind: 'literal', end, literal: { type: 'string', value: unescape(stripIndentation(content)) } };
}

/** The line of the closing quotes counts towards the shared indentation even when it is blank. */
function stripIndentation(content: string): string {
  const lines = content.split(/\r\n?|\n/);
  const indentation = lines
    .filter((line, index) => /[^ \t\f]/.test(line) || index === lines.length - 1)
    .reduce((least, line) => Math.min(least, line.search(/[^ \t\f]|$/)), Infinity);
  return lines.map((line) => line.slice(indentation).replace(/(?<![ \t\f])[ \t\f]+$/, '')).join('\n');
}

/** The first offset that `isEnd` accepts and that no backslash protects, or else the end of the text. */
function findUnescaped(text: string, start: number, isEnd: (offset: number) => boolean): number {
  let offset = start;
  while (offset < text.length && !isEnd(offset)) offset += text[offset] === '\\' ? 2 : 1;
  return Math.min(offset, text.length);
}

function findBadEscape(content: string, mayJoinLines: boolean): number | null {
  if (!content.includes('\\')) return null;
  for (const { 1: escaped, index } of content.matchAll(ESCAPE)) {
    const isValid = escaped in ESCAPED || isOctal(escaped) || (mayJoinLines && isLineEnd(escaped[0]));
    if (!isValid) return index;
  }
  return null;
}

function unescape(content: string): string {
  return content.replace(ESCAPE, (_escape, escaped: string) => {
    if (isOctal(escaped)) return String.fromCharCode(parseInt(escaped, 8));
    return isLineEnd(escaped) ? '' : ESCAPED[escaped];
  });
}

function isOctal(escaped: string): boolean {
  return /^[0-7]/.test(escaped);
}

function isLineEnd(character: string): boolean {
  return character === '\n' || character === '\r';
}
