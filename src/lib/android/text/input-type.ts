import { constant, javaClass } from '../../java/runtime/core/declare';
import { JavaObject } from '../../java/runtime/lang/object';
import type { TextField } from '../frame/view-frame';
import { PatternFilter, type InputFilter } from './input-filter';

@javaClass('public interface android.text.InputType')
export abstract class InputType extends JavaObject {
  @constant static readonly TYPE_NULL: number = 0;
  @constant static readonly TYPE_MASK_CLASS: number = 0xf;
  @constant static readonly TYPE_MASK_VARIATION: number = 0xff0;
  @constant static readonly TYPE_MASK_FLAGS: number = 0xfff000;
  @constant static readonly TYPE_CLASS_TEXT: number = 1;
  @constant static readonly TYPE_CLASS_NUMBER: number = 2;
  @constant static readonly TYPE_CLASS_PHONE: number = 3;
  @constant static readonly TYPE_CLASS_DATETIME: number = 4;
  @constant static readonly TYPE_TEXT_VARIATION_NORMAL: number = 0;
  @constant static readonly TYPE_TEXT_VARIATION_URI: number = 0x10;
  @constant static readonly TYPE_TEXT_VARIATION_EMAIL_ADDRESS: number = 0x20;
  @constant static readonly TYPE_TEXT_VARIATION_SHORT_MESSAGE: number = 0x40;
  @constant static readonly TYPE_TEXT_VARIATION_LONG_MESSAGE: number = 0x50;
  @constant static readonly TYPE_TEXT_VARIATION_PERSON_NAME: number = 0x60;
  @constant static readonly TYPE_TEXT_VARIATION_POSTAL_ADDRESS: number = 0x70;
  @constant static readonly TYPE_TEXT_VARIATION_PASSWORD: number = 0x80;
  @constant static readonly TYPE_TEXT_VARIATION_VISIBLE_PASSWORD: number = 0x90;
  @constant static readonly TYPE_TEXT_VARIATION_WEB_PASSWORD: number = 0xe0;
  @constant static readonly TYPE_TEXT_FLAG_CAP_CHARACTERS: number = 0x1000;
  @constant static readonly TYPE_TEXT_FLAG_CAP_WORDS: number = 0x2000;
  @constant static readonly TYPE_TEXT_FLAG_CAP_SENTENCES: number = 0x4000;
  @constant static readonly TYPE_TEXT_FLAG_AUTO_CORRECT: number = 0x8000;
  @constant static readonly TYPE_TEXT_FLAG_AUTO_COMPLETE: number = 0x10000;
  @constant static readonly TYPE_TEXT_FLAG_MULTI_LINE: number = 0x20000;
  @constant static readonly TYPE_TEXT_FLAG_NO_SUGGESTIONS: number = 0x80000;
  @constant static readonly TYPE_NUMBER_VARIATION_NORMAL: number = 0;
  @constant static readonly TYPE_NUMBER_VARIATION_PASSWORD: number = 0x10;
  @constant static readonly TYPE_NUMBER_FLAG_SIGNED: number = 0x1000;
  @constant static readonly TYPE_NUMBER_FLAG_DECIMAL: number = 0x2000;
  @constant static readonly TYPE_DATETIME_VARIATION_DATE: number = 0x10;
  @constant static readonly TYPE_DATETIME_VARIATION_TIME: number = 0x20;
}

const NUMERIC_SIGNED = 2;
const NUMERIC_DECIMAL = 4;
const PASSWORD_TYPES = [
  InputType.TYPE_CLASS_TEXT | InputType.TYPE_TEXT_VARIATION_PASSWORD,
  InputType.TYPE_CLASS_TEXT | InputType.TYPE_TEXT_VARIATION_WEB_PASSWORD,
  InputType.TYPE_CLASS_NUMBER | InputType.TYPE_NUMBER_VARIATION_PASSWORD,
];

const CHARACTERS_BY_CLASS = new Map([
  [InputType.TYPE_CLASS_PHONE, '0123456789#*+-(),/N. ;'],
  [InputType.TYPE_CLASS_DATETIME, '0123456789apmAPM:/-. '],
]);

function classOf(type: number): number {
  return type & InputType.TYPE_MASK_CLASS;
}

/** From the flags of `android:numeric`. */
export function numberTypeOf(numeric: number): number {
  const sign = numeric & NUMERIC_SIGNED ? InputType.TYPE_NUMBER_FLAG_SIGNED : 0;
  return InputType.TYPE_CLASS_NUMBER | sign | (numeric & NUMERIC_DECIMAL ? InputType.TYPE_NUMBER_FLAG_DECIMAL : 0);
}

export function isMultiline(type: number): boolean {
  return classOf(type) === InputType.TYPE_CLASS_TEXT && (type & InputType.TYPE_TEXT_FLAG_MULTI_LINE) !== 0;
}

export function isPassword(type: number): boolean {
  return PASSWORD_TYPES.includes(type & ~InputType.TYPE_MASK_FLAGS);
}

/** The kind of field that the page shows for it. */
export function fieldKindOf(type: number): TextField['input'] {
  if (isPassword(type)) return 'password';
  if (isMultiline(type)) return 'multiline';
  if (classOf(type) === InputType.TYPE_CLASS_PHONE) return 'phone';
  if (classOf(type) === InputType.TYPE_CLASS_NUMBER)
    return type & InputType.TYPE_NUMBER_FLAG_DECIMAL ? 'decimal' : 'number';
  return (type & InputType.TYPE_MASK_VARIATION) === InputType.TYPE_TEXT_VARIATION_EMAIL_ADDRESS ? 'email' : 'text';
}

export function onlyCharacters(allowed: string): InputFilter {
  return new PatternFilter((_text, character) => allowed.includes(character));
}

/** What keeps letters out of a field for numbers. */
export function filterFor(type: number): InputFilter | undefined {
  const allowed = CHARACTERS_BY_CLASS.get(classOf(type));
  if (allowed) return onlyCharacters(allowed);
  if (classOf(type) !== InputType.TYPE_CLASS_NUMBER) return undefined;

  const allowsSign = (type & InputType.TYPE_NUMBER_FLAG_SIGNED) !== 0;
  const allowsPoint = (type & InputType.TYPE_NUMBER_FLAG_DECIMAL) !== 0;
  return new PatternFilter((text, character) => {
    if (character === '.') return allowsPoint && text.indexOf('.') === text.lastIndexOf('.');
    if ('+-'.includes(character)) return allowsSign && /^[+-][^+-]*$/.test(text);
    return /\d/.test(character);
  });
}
