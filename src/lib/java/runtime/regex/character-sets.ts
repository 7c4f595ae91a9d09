// Translates the parts of a Java pattern that match one character.
import { notSimulated } from '../core/halt';
import { isCodePoint } from '../lang/code-points';
import type { PatternReader } from './pattern-reader';

const SHORTHANDS: Record<string, string> = {
  d: '0-9',
  w: 'a-zA-Z0-9_',
  s: ' \\t-\\r',
  h: '\\t\\u180e\\p{Zs}',
  v: '\\n-\\r\\x85\\u2028\\u2029',
};

const UNICODE_SHORTHANDS: Record<string, string> = {
  ...SHORTHANDS,
  d: '\\p{Nd}',
  w: '\\p{Alphabetic}\\p{M}\\p{Nd}\\p{Pc}',
  s: '\\p{White_Space}',
};

const NAMED_SETS = new Map(
  Object.entries({
    Lower: 'a-z',
    Upper: 'A-Z',
    Alpha: 'a-zA-Z',
    Digit: '0-9',
    Alnum: 'a-zA-Z0-9',
    XDigit: '0-9a-fA-F',
    Punct: '!-\\/:-@\\[-`{-~',
    Graph: '!-~',
    Print: ' -~',
    Blank: ' \\t',
    Space: SHORTHANDS.s,
    Cntrl: '\\x00-\\x1f\\x7f',
    ASCII: '\\x00-\\x7f',
    IsDigit: '\\p{Nd}',
    javaLowerCase: '\\p{Lowercase}',
    javaUpperCase: '\\p{Uppercase}',
    InCombiningDiacriticalMarks: '\\u0300-\\u036f',
  }),
);

const CONTROL_ESCAPES: Record<string, string> = { t: '\t', n: '\n', r: '\r', f: '\f', a: '\x07', e: '\x1b' };

/** Matches the character, in either case if the flags say so. */
export function literal(reader: PatternReader, character: string): string {
  return reader.has('i') ? `[${range(reader, character, character)}]` : escaped(character);
}

/** Reads `\d`, `\p{L}` and their like, if one comes next. */
export function predefinedSet(reader: PatternReader): string | undefined {
  const found = reader.match(/\\(?:([dwshv])|(p)(?:\{([^}]*)\}|(\w)))/iy);
  if (!found) return undefined;
  const [, shorthand, property, longName, shortName] = found;
  const letter = shorthand ?? property;
  const shorthands = reader.has('U') ? UNICODE_SHORTHANDS : SHORTHANDS;
  const members = shorthand ? shorthands[shorthand.toLowerCase()] : namedSet(reader, longName ?? shortName);
  return letter === letter.toUpperCase() ? `[^${members}]` : `[${members}]`;
}

function namedSet(reader: PatternReader, name: string): string {
  const known = NAMED_SETS.get(name);
  if (known) return known;
  const bare = name.replace(/^Is/, '');
  const property = [`\\p{${bare}}`, `\\p{Script=${bare}}`].find(isUnderstood);
  if (property) return property;
  if (/^(Is|In|java)|=/.test(name)) notSimulated(`\\p{${name}} in a regular expression`);
  throw reader.error(`Unknown character property name {${name}}`);
}

function isUnderstood(source: string): boolean {
  try {
    return Boolean(new RegExp(source, 'u'));
  } catch {
    return false;
  }
}

/** Reads one character, which may be written as an escape. */
export function singleCharacter(reader: PatternReader): string {
  if (!reader.accept('\\')) return reader.nextCharacter();
  if (reader.isAtEnd) throw reader.error('Unexpected internal error', reader.position);
  const pair = reader.match(/u(d[89ab][\da-f]{2})\\u(d[c-f][\da-f]{2})/iy);
  if (pair) return String.fromCharCode(parseInt(pair[1], 16), parseInt(pair[2], 16));
  const hex = reader.match(/u([\da-fA-F]{4})|x([\da-fA-F]{2})|x\{([\da-fA-F]+)\}/y);
  if (hex) {
    const codePoint = parseInt(hex[1] ?? hex[2] ?? hex[3], 16);
    if (!isCodePoint(codePoint)) throw reader.error('Hexadecimal codepoint is too big');
    return String.fromCodePoint(codePoint);
  }
  const octal = reader.match(/0([0-3][0-7]{2}|[0-7]{1,2})/y);
  if (octal) return String.fromCharCode(parseInt(octal[1], 8));
  const control = reader.match(/c(.)/y);
  if (control) return String.fromCharCode(control[1].charCodeAt(0) ^ 0x40);

  const character = reader.nextCharacter();
  if (!/[a-zA-Z0-9]/.test(character)) return character;
  if (character in CONTROL_ESCAPES) return CONTROL_ESCAPES[character];
  if ('GXN'.includes(character)) notSimulated(`\\${character} in a regular expression`);
  throw reader.error('Illegal/unsupported escape sequence');
}

/** Reads what follows a `[`. Unions become alternatives, and intersections become lookaheads. */
export function bracketedSet(reader: PatternReader): string {
  const isNegated = reader.accept('^');
  const operands = [union(reader, true)];
  while (reader.accept('&&')) operands.push(union(reader, false));
  reader.accept(']');
  const [first = '[]', ...others] = operands.filter((operand) => operand !== undefined);
  const set = others.map((operand) => `(?=${operand})`).join('') + first;
  return isNegated ? `(?:(?!${set})[^])` : `(?:${set})`;
}

function union(reader: PatternReader, isFirst: boolean): string | undefined {
  const sets: string[] = [];
  // A bracket that comes first closes nothing.
  let members = isFirst && reader.accept(']') ? escaped(']') : '';
  for (reader.skipComments(); !reader.sees(']') && !reader.sees('&&'); reader.skipComments()) {
    if (reader.isAtEnd) throw reader.error('Unclosed character class');
    const set = reader.accept('[') ? bracketedSet(reader) : predefinedSet(reader);
    if (set === undefined) members += plainMembers(reader);
    else if (/^\[[^^]/.test(set)) members += set.slice(1, -1);
    else sets.push(set);
  }
  if (members !== '') sets.push(`[${members}]`);
  // The lookahead keeps sets that overlap from multiplying the ways to backtrack.
  return sets.length > 1 ? `(?=${sets.join('|')})[^]` : sets[0];
}

function plainMembers(reader: PatternReader): string {
  const quoted = reader.quotation();
  if (quoted) return quoted.map((character) => range(reader, character, character)).join('');
  const first = singleCharacter(reader);
  if (!reader.match(/-(?=[^[\]])/y)) return range(reader, first, first);
  const last = predefinedSet(reader) ? undefined : singleCharacter(reader);
  if (last === undefined || last.codePointAt(0)! < first.codePointAt(0)!) throw reader.error('Illegal character range');
  return range(reader, first, last);
}

/** JavaScript cannot ignore case in only a part of a pattern, so the other case is spelled out. */
function range(reader: PatternReader, first: string, last: string): string {
  const own = first === last ? escaped(first) : `${escaped(first)}-${escaped(last)}`;
  if (!reader.has('i')) return own;
  const end = Math.min(last.codePointAt(0)!, reader.has('u') || reader.has('U') ? 0xffff : 0x7f);
  let others = '';
  for (let code = first.codePointAt(0)!; code <= end; code++) {
    const character = String.fromCharCode(code);
    const variants = [character.toLowerCase(), character.toUpperCase()];
    others += variants.filter((variant) => variant !== character && variant.length === 1).join('');
  }
  return own + others;
}

function escaped(character: string): string {
  return /[a-zA-Z]/.test(character) ? character : `\\u{${character.codePointAt(0)!.toString(16)}}`;
}
