// What Java knows about a single character.

export const MAX_CODE_POINT = 0x10ffff;
const FULLWIDTH_OFFSET = 0xfee0;

export function isCodePoint(value: number): boolean {
  return value >= 0 && value <= MAX_CODE_POINT;
}

function category(members: RegExp): (codePoint: number) => boolean {
  return (codePoint) => isCodePoint(codePoint) && members.test(String.fromCodePoint(codePoint));
}

export const isDigit = category(/\p{Nd}/u);
export const isLetter = category(/\p{L}/u);
export const isLetterOrDigit = category(/[\p{L}\p{Nd}]/u);
export const isAlphabetic = category(/\p{Alphabetic}/u);
export const isUpperCase = category(/\p{Uppercase}/u);
export const isLowerCase = category(/\p{Lowercase}/u);
export const isSpaceChar = category(/\p{Z}/u);
export const isControl = category(/\p{Cc}/u);
export const isIdentifierStart = category(/[\p{L}\p{Nl}\p{Sc}\p{Pc}]/u);
export const isIdentifierPart = category(/[\p{L}\p{Nl}\p{Sc}\p{Pc}\p{Nd}\p{Mn}\p{Mc}\p{Cf}]/u);
/** Spaces that forbid a line break do not count. */
// eslint-disable-next-line no-control-regex
export const isWhitespace = category(/(?![\u00a0\u2007\u202f])[\p{Z}\t-\r\x1c-\x1f]/u);

/** One character for one, so ß stays as it is. */
export function toUpperCase(codePoint: number): number {
  if (!isCodePoint(codePoint)) return codePoint;
  const original = String.fromCodePoint(codePoint);
  const upper = original.toUpperCase();
  return upper.length === original.length ? upper.codePointAt(0)! : codePoint;
}

export function toLowerCase(codePoint: number): number {
  return isCodePoint(codePoint) ? String.fromCodePoint(codePoint).toLowerCase().codePointAt(0)! : codePoint;
}

/** As `Character.digit`: -1 if it is no digit in that radix. */
export function digitValue(codePoint: number, radix: number): number {
  const value = isDigit(codePoint) ? decimalValue(codePoint) : letterValue(codePoint);
  return radix >= 2 && radix <= 36 && value < radix ? value : -1;
}

/** Every script's digits stand together, from zero to nine. */
function decimalValue(digit: number): number {
  let first = digit;
  while (isDigit(first - 1)) first--;
  return (digit - first) % 10;
}

function letterValue(codePoint: number): number {
  if (!isCodePoint(codePoint)) return -1;
  const letter = String.fromCodePoint(codePoint > FULLWIDTH_OFFSET ? codePoint - FULLWIDTH_OFFSET : codePoint);
  return /[a-zA-Z]/.test(letter) ? parseInt(letter, 36) : -1;
}
