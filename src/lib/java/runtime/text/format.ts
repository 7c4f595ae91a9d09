// String.format and printf.
import { notSimulated } from '../core/halt';
import { reserveMemory } from '../core/memory';
import { spendFuel } from '../core/machine';
import { requireNonNull } from '../core/nulls';
import type { Reference } from '../core/values';
import { JavaBoolean } from '../lang/boolean';
import { Character } from '../lang/character';
import { isCodePoint } from '../lang/code-points';
import { Long } from '../lang/long';
import { getClass, hashCode, stringOf } from '../lang/object';
import { formatDateField } from './format-dates';
import * as exceptions from './format-exceptions';
import { formatFloating, formatWhole, widthInBits } from './format-numbers';
import { parseFormat, type Specifier } from './format-specifier';
import { Locale } from './locale';

type Values = readonly Reference[] | null;

const FUEL_PER_SPECIFIER = 200;

export function formatString(format: string | null, values: Values, locale: Locale | null = null): string {
  let text = '';
  formatPieces(format, values, locale, (piece) => (text += piece));
  return text;
}

/** Writes piece by piece, so that what comes before a bad argument is still printed. */
export function formatPieces(
  format: string | null,
  values: Values,
  locale: Locale | null,
  write: (piece: string) => void,
): void {
  const takeArgument = argumentTaker(values);
  for (const piece of parseFormat(requireNonNull(format))) {
    if (typeof piece !== 'string') write(render(piece, takeArgument, locale ?? Locale.getDefault()));
    else if (piece !== '') write(piece);
  }
}

function argumentTaker(values: Values): (specifier: Specifier) => Reference {
  let nextInOrder = 0;
  let index = -1;
  return ({ flags, argumentNumber, text }) => {
    if (!flags.includes('<')) index = argumentNumber === undefined ? nextInOrder++ : argumentNumber - 1;
    if (index < 0 || (values && index >= values.length)) {
      throw new exceptions.MissingFormatArgumentException(`Format specifier '${text}'`);
    }
    return values && values[index];
  };
}

function render(specifier: Specifier, takeArgument: (specifier: Specifier) => Reference, locale: Locale): string {
  const { conversion, flags, width = 0, precision = 0, isUpperCase } = specifier;
  spendFuel(FUEL_PER_SPECIFIER);
  reserveMemory(width + precision);
  if (conversion === 'n') return '\n';
  const converted = conversion === '%' ? '%' : convert(specifier, takeArgument(specifier), locale);
  const text = isUpperCase ? locale.toUpperCase(converted) : converted;
  return flags.includes('-') ? text.padEnd(width) : text.padStart(width);
}

function convert(specifier: Specifier, value: Reference, locale: Locale): string {
  const { conversion, precision, dateField } = specifier;
  if (conversion === 'b')
    return String(value instanceof JavaBoolean ? value.value : value !== null).slice(0, precision);
  if (conversion === 's' || value === null) return stringOf(value).slice(0, precision);
  const text = convertTyped(specifier, value, locale);
  if (text !== undefined) return text;
  throw new exceptions.IllegalFormatConversionException(`${dateField ?? conversion} != ${getClass(value).getName()}`);
}

/** Undefined if the conversion does not take a value of that type. */
function convertTyped(specifier: Specifier, value: Reference, locale: Locale): string | undefined {
  switch (specifier.conversion) {
    case 'h':
      return (hashCode(value) >>> 0).toString(16).slice(0, specifier.precision);
    case 'c':
      return formatCharacter(value);
    case 't':
      return formatDateField(specifier.dateField!, value, locale);
    case 'd':
    case 'o':
    case 'x':
      return formatWhole(specifier, value, locale);
    case 'a':
      return notSimulated('The format %a');
    default:
      return formatFloating(specifier, value, locale);
  }
}

function formatCharacter(value: Reference): string | undefined {
  if (value instanceof Character) return value.toString();
  if (widthInBits(value) === undefined || value instanceof Long) return undefined;
  const codePoint = Number(stringOf(value));
  if (isCodePoint(codePoint)) return String.fromCodePoint(codePoint);
  throw new exceptions.IllegalFormatCodePointException(`Code point = 0x${(codePoint >>> 0).toString(16)}`);
}
