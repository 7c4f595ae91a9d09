// What a resource or an attribute holds once it is compiled. All of it is immutable, and shared between runs.
import type { AttributeName, ResourceName } from './names';

export type Value =
  | { readonly kind: 'null' | 'id' }
  | { readonly kind: 'reference'; readonly name: ResourceName }
  | { readonly kind: 'theme-attribute'; readonly name: AttributeName }
  | { readonly kind: 'boolean'; readonly value: boolean }
  | { readonly kind: 'float' | 'fraction'; readonly value: number; readonly isOfParent?: true }
  /** `digits` is how many it was written with, which Android remembers. */
  | { readonly kind: 'color'; readonly value: number; readonly digits?: number }
  /** `symbol` is the word for it, if it was written as an enum or as flags. */
  | { readonly kind: 'integer'; readonly value: number; readonly symbol?: string }
  /** In px. */
  | { readonly kind: 'dimension'; readonly value: number }
  | { readonly kind: 'array'; readonly items: readonly Value[] }
  | { readonly kind: 'plurals'; readonly items: ReadonlyMap<string, Value> }
  | { readonly kind: 'file'; readonly path: string; readonly content: string | Uint8Array }
  /** Stands for a real resource that ListLab lacks. Reading it ends the run. */
  | { readonly kind: 'not-simulated'; readonly what: string }
  | StringValue
  | StyleValue
  | XmlValue
  | BitmapValue;

export interface StringValue {
  readonly kind: 'string';
  readonly text: string;
  readonly spans?: readonly StyleSpan[];
}

/** A stretch of a string that was inside a tag such as `<b>`. */
export interface StyleSpan {
  readonly tag: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly start: number;
  readonly end: number;
}

export type AttributeValues = ReadonlyMap<AttributeName, Value>;

export interface StyleValue {
  readonly kind: 'style';
  readonly parent: ResourceName | undefined;
  readonly items: AttributeValues;
}

export interface XmlValue {
  readonly kind: 'xml';
  readonly path: string;
  readonly root: CompiledElement;
  /** The text of a file in `res/xml`, which an app can parse for itself. */
  readonly source?: string;
}

/** Its size is already scaled to the phone's density. */
export interface BitmapValue {
  readonly kind: 'bitmap';
  readonly path: string;
  readonly width: number;
  readonly height: number;
}

export interface CompiledElement {
  readonly tag: string;
  readonly line: number;
  readonly attributes: AttributeValues;
  readonly children: readonly CompiledElement[];
  /** Names what ListLab lacks of it: its library, or an attribute that changes behaviour on a phone. */
  readonly notSimulated?: string;
}

export const NULL_VALUE: Value = { kind: 'null' };
export const ID_VALUE: Value = { kind: 'id' };
