/** In the order in which aapt2 lists them. */
export const FORMAT_KINDS = [
  'reference',
  'string',
  'integer',
  'boolean',
  'color',
  'float',
  'dimension',
  'fraction',
  'enum',
  'flags',
] as const;

export type FormatKind = (typeof FORMAT_KINDS)[number];
export type Symbols = Readonly<Record<string, number>>;

/** The values that an attribute takes. A reference will do for any. */
export interface Format {
  readonly kinds: readonly FormatKind[];
  readonly symbols?: Symbols;
  readonly minimum?: number;
}

export function formatOf(...kinds: FormatKind[]): Format {
  return { kinds };
}

export function enumOf(symbols: Symbols, ...otherKinds: FormatKind[]): Format {
  return { kinds: [...otherKinds, 'enum'], symbols };
}

export function flagsOf(symbols: Symbols, ...otherKinds: FormatKind[]): Format {
  return { kinds: [...otherKinds, 'flags'], symbols };
}

export const ANY = formatOf('reference', 'string', 'integer', 'boolean', 'color', 'float', 'dimension', 'fraction');
export const REFERENCE = formatOf('reference');
export const STRING = formatOf('string');
export const INTEGER = formatOf('integer');
export const COUNT: Format = { ...INTEGER, minimum: 0 };
export const BOOLEAN = formatOf('boolean');
export const COLOR = formatOf('color');
export const FLOAT = formatOf('float');
export const DIMENSION = formatOf('dimension');
export const REFERENCE_OR_COLOR = formatOf('reference', 'color');

/** As aapt2 prints it: `dimension|enum [fill_parent=4294967295, …]`. */
export function describeFormat({ kinds, symbols, minimum }: Format): string {
  const listed = kinds === ANY.kinds ? 'any' : FORMAT_KINDS.filter((kind) => kinds.includes(kind)).join('|');
  if (!symbols) return minimum === undefined ? listed : `${listed} min=${minimum}`;
  const entries = Object.keys(symbols)
    .sort()
    .map((symbol) => `${symbol}=${symbols[symbol] >>> 0}`);
  return `${listed} [${entries.join(', ')}]`;
}
