// Writing JSON.
import { spendFuel } from '../core/machine';
import type { Reference } from '../core/values';
import { JavaBoolean } from '../lang/boolean';
import { JavaNumber } from '../lang/number';
import { stringOf } from '../lang/object';
import { repeat, scanned } from '../lang/string-operations';
import { JsonArray } from './json-array';
import { JsonException } from './json-exception';
import { JsonObject } from './json-object';
import { JSON_NULL, storable } from './json-values';

const SHORT_ESCAPES: Record<string, string> = {
  '\t': 't',
  '\b': 'b',
  '\n': 'n',
  '\r': 'r',
  '\f': 'f',
  '"': '"',
  '\\': '\\',
  '/': '/',
};
const FUEL_PER_VALUE = 50;

/** With no `indent` it is all on one line. */
export function jsonText(value: Reference, indent?: number): string {
  return write(value, indent === undefined ? undefined : repeat(' ', indent), '\n');
}

/** As `toString()`, which gives null for what cannot be written. */
export function jsonTextOrNull(value: Reference): string {
  try {
    return jsonText(value);
  } catch (caught) {
    if (caught instanceof JsonException) return null as unknown as string;
    throw caught;
  }
}

export function quote(text: string): string {
  const escape = (character: string): string =>
    `\\${SHORT_ESCAPES[character] ?? `u${character.charCodeAt(0).toString(16).padStart(4, '0')}`}`;
  return `"${scanned(text).replace(/["\\/]|[^ -\uffff]/g, escape)}"`;
}

/** A whole number has no fraction, whatever its type. */
export function numberText(number: JavaNumber): string {
  const value = storable(number).doubleValue();
  if (Object.is(value, -0)) return '-0';
  return value === Number(number.longValue()) ? String(number.longValue()) : number.toString();
}

function write(value: Reference, indent: string | undefined, lineStart: string): string {
  spendFuel(FUEL_PER_VALUE);
  const innerLineStart = lineStart + (indent ?? '');
  const enclose = (opening: string, items: string[], closing: string): string => {
    if (indent === undefined || items.length === 0) return opening + items.join(',') + closing;
    return opening + items.map((item) => innerLineStart + item).join(',') + lineStart + closing;
  };
  if (value instanceof JsonArray) {
    return enclose(
      '[',
      value.elements.map((element) => write(element, indent, innerLineStart)),
      ']',
    );
  }
  if (value instanceof JsonObject) {
    const colon = indent === undefined ? ':' : ': ';
    const members = value
      .entries()
      .map(([name, member]) => quote(name) + colon + write(member, indent, innerLineStart));
    return enclose('{', members, '}');
  }
  if (value instanceof JavaNumber) return numberText(value);
  const isBare = value === null || value === JSON_NULL || value instanceof JavaBoolean;
  return isBare ? stringOf(value) : quote(stringOf(value));
}
