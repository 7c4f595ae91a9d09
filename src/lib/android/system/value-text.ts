// Short texts for the app's values. They are made from fields, or by a probe, so making one changes nothing.
import { probe } from '../../java/runtime/core/probe';
import { typeInfoOf } from '../../java/runtime/core/type-info';
import { JavaObject } from '../../java/runtime/lang/object';
import { ViewNode } from '../view/layers/view-node';
import { typeNameOf } from '../view/view-tracing';

const LONGEST_TEXT = 80;
const MOST_PARTS = 6;
/** Compiled code gives each of the app's fields a suffix, and a longer one to what an inner class has captured. */
const FIELD_KEY = /^(.+?)\$\d+(_in_.+)?$/;
/** The library classes whose `toString` only reads, and tells more than a hash. */
const PRINTABLE = /^(java\.(lang|math|time|util)|org\.json|android\.text)\.(?!concurrent|stream)/;

export interface Field {
  readonly name: string;
  readonly value: unknown;
  /** It holds an outer instance or a variable of an enclosing method. */
  readonly isCaptured: boolean;
}

export function shortened(text: string): string {
  return text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT - 1)}…` : text;
}

/** The fields that the app's own classes declare. */
export function fieldsOf(object: object): Field[] {
  return Object.entries(object).flatMap(([key, value]) => {
    const match = FIELD_KEY.exec(key);
    return match ? [{ name: match[1], value, isCaptured: match[2] !== undefined }] : [];
  });
}

/** Whether a call of the method would run the app's code. */
export function isAppMethod(object: object, key: string): boolean {
  let owner: object | null = object;
  while (owner && !Object.hasOwn(owner, key)) owner = Object.getPrototypeOf(owner);
  return owner !== null && typeInfoOf(owner)?.isApp === true;
}

/** As a row would show it: a string has no quotes. */
export function itemText(value: unknown): string {
  return shortened(typeof value === 'string' ? value : textOf(value, 1));
}

/** As a debugger would show it. */
export function valueText(value: unknown): string {
  return shortened(textOf(value, 1));
}

/** `depth` is how many levels of fields and elements may be opened. */
function textOf(value: unknown, depth: number): string {
  if (typeof value === 'string') return JSON.stringify(shortened(value));
  if (value instanceof ViewNode) return viewText(value);
  if (value instanceof JavaObject) return objectText(value, depth);
  if (typeof value !== 'object' || value === null) return String(value);
  const array = value as ArrayLike<unknown>;
  if (depth === 0) return `array of ${array.length}`;
  const shown = Array.from({ length: Math.min(array.length, MOST_PARTS) }, (_, index) => textOf(array[index], 0));
  return `[${shown.join(', ')}${array.length > MOST_PARTS ? `, … ${array.length} in all` : ''}]`;
}

function viewText(view: ViewNode): string {
  const id = view.idName();
  return id ? `${typeNameOf(view)} #${id}` : typeNameOf(view);
}

function objectText(object: JavaObject, depth: number): string {
  const name = typeNameOf(object);
  const size = sizeOfCollection(object);
  if (size !== undefined && (size > MOST_PARTS || depth === 0)) return `${name} of ${size}`;
  const printed = isPrintable(object) ? probe(() => object.toString()) : undefined;
  if (typeof printed === 'string') return printed;
  const fields = depth > 0 ? fieldsOf(object).filter(({ isCaptured }) => !isCaptured) : [];
  const parts = fields.slice(0, MOST_PARTS).map((field) => `${field.name}=${textOf(field.value, depth - 1)}`);
  return parts.length > 0 ? `${name}{${parts.join(', ')}}` : name;
}

function isPrintable(object: JavaObject): boolean {
  if (object.toString === JavaObject.prototype.toString) return false;
  const { isApp, kind, binaryName } = typeInfoOf(object);
  return isApp ? isAppMethod(object, 'toString') || kind === 'enum' : PRINTABLE.test(binaryName);
}

export function sizeOfCollection(object: JavaObject): number | undefined {
  const { size } = object as { size?: unknown };
  const isCollection = typeof size === 'function' && typeInfoOf(object).binaryName.startsWith('java.util.');
  return isCollection ? probe((): number => size.call(object)) : undefined;
}
