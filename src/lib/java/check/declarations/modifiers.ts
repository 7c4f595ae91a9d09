// Which modifiers may stand where, and together.
import type { Place } from '../../../diagnostics/diagnostic';
import type { Modifier, Modifiers } from '../../parse/ast';
import type { Scope } from '../names/scope';
import type { Access } from '../symbols';

export const ACCESS_MODIFIERS = ['public', 'private', 'protected'] as const;

/** In the order in which javac lists them. */
const ORDER: readonly Modifier[] = [
  ...ACCESS_MODIFIERS,
  'static',
  'final',
  'synchronized',
  'volatile',
  'transient',
  'native',
  'abstract',
  'default',
  'strictfp',
  'sealed',
  'non-sealed',
];

type Exclusion = readonly [first: Modifier, excluded: readonly Modifier[]];

const EXCLUSIONS: readonly Exclusion[] = [
  ['abstract', ['final', 'synchronized', 'native']],
  ['public', ['private', 'protected']],
  ['private', ['protected']],
  ['final', ['volatile', 'sealed', 'non-sealed']],
  ['sealed', ['non-sealed']],
];

export const METHOD_EXCLUSIONS: readonly Exclusion[] = [
  ['abstract', ['private', 'static', 'default']],
  ['static', ['default']],
  ['private', ['default']],
];

export function accessOf(keywords: readonly Modifier[], implied: Access): Access {
  return ACCESS_MODIFIERS.find((access) => keywords.includes(access)) ?? implied;
}

export function checkModifiers(
  { keywords }: Modifiers,
  allowed: readonly Modifier[],
  place: Place,
  scope: Scope,
  furtherExclusions: readonly Exclusion[] = [],
): void {
  if (keywords.length === 0) return;
  const illegal = ORDER.filter((keyword) => keywords.includes(keyword) && !allowed.includes(keyword));
  if (illegal.length > 0) return scope.report(place, 'modifier-not-allowed', illegal.join(','));
  for (const [first, excluded] of [...furtherExclusions, ...EXCLUSIONS]) {
    const second = keywords.includes(first) && excluded.find((keyword) => keywords.includes(keyword));
    if (second) return scope.report(place, 'modifiers-conflict', first, second);
  }
}
