// The structure of a pattern. Each part's `source` is JavaScript that can stand beside any other.

/** It matches in one way or not at all: a character, a set or a boundary. */
export interface Simple {
  readonly kind: 'simple';
  /** Each is made when it is first needed. */
  forward?: RegExp;
  backward?: RegExp;
}

export interface Repetition {
  readonly kind: 'repetition';
  readonly body: Part;
  readonly least: number;
  readonly most: number;
  readonly isLazy: boolean;
}

export type Part = { readonly source: string } & (
  | Simple
  | Repetition
  | { readonly kind: 'sequence'; readonly parts: readonly Part[] }
  | { readonly kind: 'choice'; readonly options: readonly Part[] }
  | { readonly kind: 'group'; readonly body: Part; readonly number: number }
  | { readonly kind: 'atomic'; readonly body: Part }
  | { readonly kind: 'lookahead' | 'lookbehind'; readonly body: Part; readonly isNegative: boolean }
  | { readonly kind: 'reference'; readonly number: number }
);

export function simple(source: string): Part {
  return { kind: 'simple', source: `(?:${source})` };
}

export function sequence(parts: readonly Part[]): Part {
  return parts.length === 1 ? parts[0] : { kind: 'sequence', parts, source: parts.map(sourceOf).join('') };
}

export function choice(options: readonly Part[]): Part {
  return options.length === 1
    ? options[0]
    : { kind: 'choice', options, source: `(?:${options.map(sourceOf).join('|')})` };
}

export function repetition(body: Part, least: number, most: number, isLazy: boolean): Part {
  const source = `(?:${body.source}){${least},${most === Infinity ? '' : most}}${isLazy ? '?' : ''}`;
  return { kind: 'repetition', body, least, most, isLazy, source };
}

function sourceOf({ source }: Part): string {
  return source;
}
