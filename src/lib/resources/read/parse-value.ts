// From the text of an attribute or an item to its value.
import type { Format, FormatKind, Symbols } from '../model/format';
import { APP_PREFIX, isResourceType, type AttributeName, type ResourceName } from '../model/names';
import { PHONE } from '../model/qualifiers';
import { NULL_VALUE, type Value } from '../model/value';

const NUMBER = /^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/i;
const POINTS_PER_INCH = 72;
const MILLIMETRES_PER_INCH = 25.4;
export const PIXELS_PER_UNIT: ReadonlyMap<string, number> = new Map([
  ['px', 1],
  ['dp', 1],
  ['dip', 1],
  ['sp', 1],
  ['in', PHONE.density],
  ['pt', PHONE.density / POINTS_PER_INCH],
  ['mm', PHONE.density / MILLIMETRES_PER_INCH],
]);

/** In the order in which they are tried. */
const PARSERS: readonly (readonly [FormatKind, (text: string, symbols: Symbols) => Value | undefined])[] = [
  ['color', parseColor],
  ['boolean', parseBoolean],
  ['integer', parseInteger],
  ['float', parseFloat],
  ['dimension', parseDimension],
  ['fraction', parseFraction],
  ['enum', parseEnum],
  ['flags', parseFlags],
];

/** Gives undefined for what is only a string, which has escapes of its own, and for what the format does not take. */
export function parseValue(text: string, format: Format): Value | undefined {
  const trimmed = text.trim();
  const reference = parseReference(trimmed);
  if (reference) return reference;
  for (const [kind, parse] of PARSERS) {
    const value = format.kinds.includes(kind) && parse(trimmed, format.symbols ?? {});
    if (value) return value;
  }
  return undefined;
}

export function parseReference(text: string): Value | undefined {
  if (text === '@null' || text === '@empty') return NULL_VALUE;
  const attribute = /^\?\*?(?:([\w.]+):)?(?:attr\/)?(?:([\w.]+):)?([^/:]+)$/.exec(text);
  if (attribute) return { kind: 'theme-attribute', name: attributeNamed(attribute[1] ?? attribute[2], attribute[3]) };
  const resource = /^@(\+)?\*?(?:([\w.]+):)?(\w+)\/(?:(android):)?(.+)$/.exec(text);
  if (!resource) return undefined;
  const [, plus, packageName, type, latePackageName, entry] = resource;
  if (!isResourceType(type) || (plus && type !== 'id')) return undefined;
  return { kind: 'reference', name: resourceNamed(packageName ?? latePackageName, `${type}/${entry}`) };
}

export function resourceNamed(packageName: string | undefined, typeAndEntry: string): ResourceName {
  return packageName ? `${packageName}:${typeAndEntry}` : typeAndEntry;
}

function attributeNamed(packageName: string | undefined, entry: string): AttributeName {
  return packageName === 'android' ? entry : APP_PREFIX + entry;
}

function parseColor(text: string): Value | undefined {
  const digits = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.exec(text)?.[1];
  if (!digits) return undefined;
  const doubled = digits.length <= 'argb'.length ? digits.replace(/./g, '$&$&') : digits;
  return { kind: 'color', value: parseInt(doubled.padStart('aarrggbb'.length, 'f'), 16) | 0, digits: digits.length };
}

function parseBoolean(text: string): Value | undefined {
  if (/^(true|True|TRUE)$/.test(text)) return { kind: 'boolean', value: true };
  return /^(false|False|FALSE)$/.test(text) ? { kind: 'boolean', value: false } : undefined;
}

function parseInteger(text: string): Value | undefined {
  const value = Number(text);
  const fits = /^0x[\da-fA-F]{1,8}$/.test(text) || (/^-?\d+$/.test(text) && value === (value | 0));
  return fits ? { kind: 'integer', value: value | 0 } : undefined;
}

function parseFloat(text: string): Value | undefined {
  const [value, unit] = splitQuantity(text);
  return unit === '' ? { kind: 'float', value: Math.fround(value) } : undefined;
}

function parseDimension(text: string): Value | undefined {
  const [value, unit = ''] = splitQuantity(text);
  const scale = PIXELS_PER_UNIT.get(unit);
  return scale ? { kind: 'dimension', value: Math.fround(value * scale) } : undefined;
}

function parseFraction(text: string): Value | undefined {
  const [percent, unit] = splitQuantity(text);
  const fraction = { kind: 'fraction', value: Math.fround(percent / 100) } as const;
  if (unit === '%p') return { ...fraction, isOfParent: true };
  return unit === '%' ? fraction : undefined;
}

function splitQuantity(text: string): [value: number, unit: string | undefined] {
  const digits = NUMBER.exec(text)?.[0];
  return digits ? [Number(digits), text.slice(digits.length)] : [NaN, undefined];
}

function parseEnum(text: string, symbols: Symbols): Value | undefined {
  return Object.hasOwn(symbols, text) ? { kind: 'integer', value: symbols[text], symbol: text } : undefined;
}

function parseFlags(text: string, symbols: Symbols): Value | undefined {
  const words = text === '' ? [] : text.split('|').map((word) => word.trim());
  if (!words.every((word) => Object.hasOwn(symbols, word))) return undefined;
  return { kind: 'integer', value: words.reduce((flags, word) => flags | symbols[word], 0), symbol: words.join('|') };
}
