// One value of a row, and how a cursor converts it to the type that is asked for. The rules are those of C.
import { MAX_LONG, MIN_LONG } from '../../java/runtime/lang/narrowing';
import { Cursor } from './cursor';
import { misuse } from './sqlite/exceptions';

/** A value as SQLite holds it: an INTEGER is a bigint, and a REAL a number. */
export type Cell = bigint | number | string | Int8Array | null;

const SIGNIFICANT_DIGITS = 6;
const ENOUGH_DIGITS = 40;
const EXACT_DIGITS = /^(-?\d\.\d{5})(\d+)(e.+)$/;
const LOWEST_PLAIN_EXPONENT = -4;
const LEADING_WHOLE = /^\s*(?<sign>[+-]?)(?:(?<hexadecimal>0x[\da-f]+)|(?<octal>0[0-7]*)|(?<decimal>\d+))/i;
const LEADING_HEXADECIMAL = /^\s*[+-]?0x[\da-f]/i;

export function typeOfCell(cell: Cell): number {
  if (cell === null) return Cursor.FIELD_TYPE_NULL;
  if (typeof cell === 'bigint') return Cursor.FIELD_TYPE_INTEGER;
  if (typeof cell === 'number') return Cursor.FIELD_TYPE_FLOAT;
  return typeof cell === 'string' ? Cursor.FIELD_TYPE_STRING : Cursor.FIELD_TYPE_BLOB;
}

export function cellAsString(cell: Cell): string | null {
  if (cell instanceof Int8Array) throw misuse('Unable to convert BLOB to string');
  if (cell === null) return null;
  return typeof cell === 'number' ? shortText(cell) : String(cell);
}

export function cellAsLong(cell: Cell): bigint {
  if (cell instanceof Int8Array) throw misuse('Unable to convert BLOB to long');
  if (typeof cell === 'string') return leadingWhole(cell);
  if (typeof cell !== 'number') return cell ?? 0n;
  return Math.abs(cell) < Number(MAX_LONG) ? BigInt(Math.trunc(cell)) : MIN_LONG;
}

export function cellAsDouble(cell: Cell): number {
  if (cell instanceof Int8Array) throw misuse('Unable to convert BLOB to double');
  if (typeof cell !== 'string') return Number(cell);
  return LEADING_HEXADECIMAL.test(cell) ? Number(leadingWhole(cell)) : Number.parseFloat(cell) || 0;
}

/** Text comes with the zero that ends it. */
export function cellAsBlob(cell: Cell): Int8Array | null {
  if (typeof cell === 'bigint') throw misuse('INTEGER data in nativeGetBlob ');
  if (typeof cell === 'number') throw misuse('FLOAT data in nativeGetBlob ');
  return typeof cell === 'string' ? new Int8Array(new TextEncoder().encode(`${cell}\0`)) : cell && cell.slice();
}

/** As SQL would write it, but for a blob, of which only the size is given. */
export function describeCell(cell: Cell): string {
  if (cell instanceof Int8Array) return `<${cell.length} bytes>`;
  return typeof cell === 'string' ? quoted(cell) : String(cell ?? 'NULL');
}

export function quoted(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}

/** A leading zero means octal, so the text `010` reads as 8. */
function leadingWhole(text: string): bigint {
  const { sign, hexadecimal, octal, decimal } = LEADING_WHOLE.exec(text)?.groups ?? {};
  const magnitude = BigInt(octal ? `0o${octal}` : (hexadecimal ?? decimal ?? 0));
  if (magnitude > MAX_LONG) return sign === '-' ? MIN_LONG : MAX_LONG;
  return sign === '-' ? -magnitude : magnitude;
}

/** As C's `%g`. */
function shortText(value: number): string {
  if (!Number.isFinite(value)) return value < 0 ? '-inf' : 'inf';
  const rounded = roundToEven(value);
  const [digits, exponentText] = rounded.toExponential().split('e');
  const exponent = Number(exponentText);
  if (exponent >= LOWEST_PLAIN_EXPONENT && exponent < SIGNIFICANT_DIGITS) return String(rounded);
  return `${digits}e${exponentText[0]}${exponentText.slice(1).padStart(2, '0')}`;
}

/** JavaScript rounds an exact half away from zero, and C to the even digit. */
function roundToEven(value: number): number {
  const [, kept, dropped, exponent] = EXACT_DIGITS.exec(value.toExponential(ENOUGH_DIGITS))!;
  const staysEven = /^50*$/.test(dropped) && Number(kept.at(-1)) % 2 === 0;
  return Number(staysEven ? kept + exponent : value.toPrecision(SIGNIFICANT_DIGITS));
}
