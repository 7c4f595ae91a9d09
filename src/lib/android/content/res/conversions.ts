// Turning one kind of value into another, as Android does when an app asks for the wrong kind.
import type { CharSequenceValue } from '../../../java/runtime/lang/char-sequence';
import { floatToString } from '../../../java/runtime/lang/floating-text';
import type { Value } from '../../../resources/model/value';
import { styleText } from '../../text/style/markup';

/** The values of TypedValue's `TYPE_…` constants. */
const TYPE_CODES: Partial<Record<Value['kind'], number>> = {
  null: 0x00,
  'theme-attribute': 0x02,
  string: 0x03,
  xml: 0x03,
  bitmap: 0x03,
  file: 0x03,
  float: 0x04,
  dimension: 0x05,
  fraction: 0x06,
  integer: 0x10,
  boolean: 0x12,
  id: 0x12,
  color: 0x1c,
};
const REFERENCE_CODE = 0x01;
/** Each way of writing a colour has a code of its own, in this order. */
const COLOR_LENGTHS = ['aarrggbb', 'rrggbb', 'argb', 'rgb'].map((form) => form.length);

export function typeCodeOf(value: Value): number {
  const offset = value.kind === 'color' ? Math.max(COLOR_LENGTHS.indexOf(value.digits ?? 0), 0) : 0;
  return (TYPE_CODES[value.kind] ?? REFERENCE_CODE) + offset;
}

export function hexTypeOf(value: Value): string {
  return `0x${typeCodeOf(value).toString(16)}`;
}

/** Gives undefined for a value that Android does not keep as an int. */
export function integerOf(value: Value): number | undefined {
  if (value.kind === 'integer' || value.kind === 'color') return value.value;
  if (value.kind === 'boolean') return value.value ? -1 : 0;
  return value.kind === 'id' ? 0 : undefined;
}

export function plainTextOf(value: Value): string | null {
  switch (value.kind) {
    case 'string':
      return value.text;
    case 'integer':
    case 'boolean':
      return String(value.value);
    case 'id':
      return 'false';
    case 'float':
      return floatToString(value.value);
    case 'dimension':
      return `${floatToString(value.value)}dip`;
    case 'fraction':
      return `${floatToString(Math.fround(value.value * 100))}%`;
    case 'color':
      return `#${(value.value >>> 0).toString(16)}`;
    case 'xml':
    case 'bitmap':
    case 'file':
      return value.path;
    default:
      return null;
  }
}

export function styledTextOf(value: Value): CharSequenceValue | null {
  return value.kind === 'string' && value.spans ? styleText(value.text, value.spans) : plainTextOf(value);
}

/** The nearest whole px, except that no size is rounded away to nothing. */
export function pixelSizeOf(exact: number): number {
  return Math.sign(exact) * Math.max(Math.round(Math.abs(exact)), 1);
}

/** Android keeps a file as its path, so it cannot tell the two apart. */
export function isTextOrFile(value: Value): boolean {
  return value.kind === 'string' || 'path' in value;
}
