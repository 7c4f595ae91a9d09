// What a folder's name, such as `values-w820dp-v21`, asks of the phone, and which folder suits the phone best.

/** All that can differ between one moment and the next. Otherwise the phone is mdpi, US English and in day mode. */
export interface Screen {
  readonly landscape: boolean;
}

export const PHONE = { shortSide: 360, longSide: 640, density: 160, apiLevel: 34 };

/** A folder's qualifiers, in lower case, each at the index of its kind in `KINDS`. */
export type Qualifiers = readonly (string | undefined)[];

interface QualifierKind {
  readonly pattern: RegExp;
  /** Higher suits the phone better, and a negative rank rules the folder out. */
  readonly rank: (word: string, screen: Screen) => number;
  /** The rank of a folder that does not mention this kind. */
  readonly unqualified?: number;
}

const RULED_OUT = -1;
const DENSITIES: Readonly<Record<string, number>> = {
  ldpi: 120,
  mdpi: 160,
  tvdpi: 213,
  hdpi: 240,
  xhdpi: 320,
  xxhdpi: 480,
  xxxhdpi: 640,
};
const EXACT_DENSITY_RANK = 100_000;

const LANGUAGE = oneOf(/^(?!car$)([a-z]{2,3}|b\+.+)$/, 'en', 'b+en', 'b+en+us');
const DENSITY: QualifierKind = {
  pattern: /^(l|m|tv|h|xh|xxh|xxxh|no|any|\d+)dpi$/,
  rank: rankDensity,
  unqualified: EXACT_DENSITY_RANK - 1,
};

/** In the order in which they must be written, which is also their order of importance. */
const KINDS: readonly QualifierKind[] = [
  oneOf(/^mcc\d{3}$/),
  oneOf(/^mnc\d{1,3}$/),
  LANGUAGE,
  oneOf(/^r[a-z]{2}$/, 'rus'),
  oneOf(/^ld(ltr|rtl)$/, 'ldltr'),
  atMost(/^sw\d+dp$/, () => PHONE.shortSide),
  atMost(/^w\d+dp$/, ({ landscape }) => (landscape ? PHONE.longSide : PHONE.shortSide)),
  atMost(/^h\d+dp$/, ({ landscape }) => (landscape ? PHONE.shortSide : PHONE.longSide)),
  { ...oneOf(/^(small|normal|large|xlarge)$/, 'small', 'normal'), unqualified: 1.5 },
  oneOf(/^(not)?long$/, 'long'),
  oneOf(/^(not)?round$/, 'notround'),
  oneOf(/^(no)?widecg$/, 'nowidecg'),
  oneOf(/^(high|low)dr$/, 'lowdr'),
  { pattern: /^(port|land)$/, rank: (word, { landscape }) => (landscape === (word === 'land') ? 1 : RULED_OUT) },
  oneOf(/^(car|desk|television|appliance|watch|vrheadset)$/),
  oneOf(/^(not)?night$/, 'notnight'),
  DENSITY,
  oneOf(/^(notouch|stylus|finger)$/, 'finger'),
  oneOf(/^keys(exposed|hidden|soft)$/, 'keyssoft'),
  oneOf(/^(nokeys|qwerty|12key)$/, 'nokeys'),
  oneOf(/^nav(exposed|hidden)$/, 'navhidden'),
  oneOf(/^(nonav|dpad|trackball|wheel)$/, 'nonav'),
  oneOf(/^\d+x\d+$/),
  atMost(/^v\d+$/, () => PHONE.apiLevel),
];

/** Gives undefined if a word is unknown or out of order. */
export function parseQualifiers(words: readonly string[]): Qualifiers | undefined {
  const qualifiers: (string | undefined)[] = [];
  for (const word of words.map((each) => each.toLowerCase())) {
    const index = KINDS.findIndex(({ pattern }, place) => place >= qualifiers.length && pattern.test(word));
    if (index < 0) return undefined;
    qualifiers[index] = word;
  }
  return qualifiers;
}

/** The dots per inch for which a folder's bitmaps were drawn. Those that are never scaled count as the phone's. */
export function densityOf(qualifiers: Qualifiers): number {
  return dotsPerInch(qualifiers[KINDS.indexOf(DENSITY)] ?? 'mdpi');
}

export function namesLanguage(qualifiers: Qualifiers): boolean {
  return qualifiers[KINDS.indexOf(LANGUAGE)] !== undefined;
}

export function bestVariant<Variant extends { readonly qualifiers: Qualifiers }>(
  variants: readonly Variant[],
  screen: Screen,
): Variant | undefined {
  const ranked = variants.map((variant) => ({ variant, ranks: ranksOf(variant.qualifiers, screen) }));
  const suitable = ranked.filter(({ ranks }) => !ranks.includes(RULED_OUT));
  return suitable.sort((first, second) => compareRanks(second.ranks, first.ranks))[0]?.variant;
}

function ranksOf(qualifiers: Qualifiers, screen: Screen): number[] {
  return KINDS.map(({ rank, unqualified = 0 }, index) => {
    const word = qualifiers[index];
    return word === undefined ? unqualified : rank(word, screen);
  });
}

function compareRanks(first: readonly number[], second: readonly number[]): number {
  const index = first.findIndex((rank, place) => rank !== second[place]);
  return index < 0 ? 0 : first[index] - second[index];
}

/** `suitable` lists the words that fit the phone, with the best last. */
function oneOf(pattern: RegExp, ...suitable: string[]): QualifierKind {
  return { pattern, rank: (word) => (suitable.includes(word) ? suitable.indexOf(word) + 1 : RULED_OUT) };
}

function atMost(pattern: RegExp, limit: (screen: Screen) => number): QualifierKind {
  return {
    pattern,
    rank(word, screen) {
      const wanted = Number(word.replace(/\D/g, ''));
      return wanted <= limit(screen) ? wanted : RULED_OUT;
    },
  };
}

/** A picture for any density beats an exact one. After that, scaling down is better than scaling up. */
function rankDensity(word: string): number {
  if (word === 'anydpi') return EXACT_DENSITY_RANK + 1;
  if (word === 'nodpi') return EXACT_DENSITY_RANK / 2;
  const density = dotsPerInch(word);
  return density < PHONE.density ? density : EXACT_DENSITY_RANK - 2 * (density - PHONE.density);
}

function dotsPerInch(word: string): number {
  return DENSITIES[word] ?? (parseInt(word) || PHONE.density);
}
