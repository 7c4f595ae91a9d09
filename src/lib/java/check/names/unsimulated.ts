// Tells a mistake from a real class or member that ListLab lacks, by asking the index of the platform's names.
import type { Place } from '../../../diagnostics/diagnostic';
import { isUnindexed, unsupportedWhole } from '../../../diagnostics/unsupported';
import type { PlatformClass } from '../../platform';
import type { SourceClass } from '../declarations/source-class';
import { recover, type Operand } from '../expressions/operand';
import type { Program } from '../program';
import { ancestorsOf, classesOf, upperBoundOf } from '../relations/supertypes';
import { qualifiedName } from '../type-text';
import type { Expression, NotSimulated } from '../typed-tree';
import type { Type, UnknownType } from '../types';
import { erroneous, type Scope } from './scope';

/** Android Studio writes these into most apps, which should not have to load the index for them. */
const EVERYDAY_ANNOTATIONS = [
  'androidx.annotation.NonNull',
  'androidx.annotation.Nullable',
  'android.support.annotation.NonNull',
  'android.support.annotation.Nullable',
  'android.annotation.SuppressLint',
];

export function unsimulatedClass(name: string, program: Program): UnknownType | undefined {
  if (EVERYDAY_ANNOTATIONS.includes(name)) return { kind: 'unknown', unsimulated: name };
  const platform = program.consultPlatform();
  const looksLikeClass = /\.[A-Z][^.]*$/.test(name);
  const exists = platform?.classNamed(name) || (looksLikeClass && program.isThirdParty(name));
  return exists ? { kind: 'unknown', unsimulated: name } : undefined;
}

/** The supertypes, near or far, that the app's classes name and that could not be resolved. */
export function unknownSupertypes(type: Type): UnknownType[] {
  const bound = upperBoundOf(type);
  if (bound.kind === 'unknown') return [bound];
  return classesOf(type)
    .flatMap(({ symbol }) => ancestorsOf(symbol))
    .flatMap((ancestor) => (ancestor.hasUnknownSupertype ? (ancestor as SourceClass).unknownSupertypes : []));
}

/** The real classes from which a type has members: itself if it is the library's, or else its supertypes. */
export function realClassesOf(type: Type, program: Program): PlatformClass[] {
  const ancestors = classesOf(type).flatMap(({ symbol }) => ancestorsOf(symbol));
  const names = [
    ...unknownSupertypes(type).flatMap(({ unsimulated }) => unsimulated ?? []),
    ...ancestors.filter((ancestor) => ancestor.library).map(qualifiedName),
  ];
  return names.flatMap((name) => program.consultPlatform()?.classNamed(name) ?? []);
}

/** A supertype of which nothing is known, not even its library's version, so that the type may have any member at all. */
export function opaqueSupertype(type: Type, program: Program): UnknownType | undefined {
  return unknownSupertypes(type).find(
    ({ unsimulated }) =>
      !unsimulated ||
      unsupportedWhole(unsimulated) !== undefined ||
      !program.consultPlatform()?.classNamed(unsimulated)?.hasKnownMembers,
  );
}

/** Names a member of a simulated class whose real members are not known, and which may well have this one. */
export function unindexedMember(site: Type, name: string): string | undefined {
  const owner = classesOf(site).find(({ symbol }) => symbol.library && isUnindexed(qualifiedName(symbol)));
  return owner && `${owner.symbol.name}.${name}`;
}

/** The type of a field that the platform has and ListLab lacks. */
export function unsimulatedField(site: Type, name: string, program: Program): UnknownType | undefined {
  const owner = realClassesOf(site, program).find((real) => real.hasField(name));
  const unsimulated = owner ? `${displayName(owner)}.${name}` : unindexedMember(site, name);
  return unsimulated === undefined ? undefined : { kind: 'unknown', unsimulated };
}

export function hasUnsimulatedMember(site: Type, name: string, program: Program): boolean {
  return realClassesOf(site, program).some(
    (real) => real.hasField(name) || real.overloads(name).length > 0 || real.memberClass(name),
  );
}

/** Without the package, but for the platform's resources, which the app's own would be mistaken for. */
export function displayName({ name }: PlatformClass): string {
  return name.startsWith('android.R.') ? name : name.replace(/^([a-z]\w*\.)+/, '');
}

/** Says that something is not simulated, and gives the node that stops the app there. */
export function notSimulated(what: string, operands: readonly Operand[], place: Place, scope: Scope): NotSimulated {
  scope.report(place, 'not-simulated', what);
  return standIn({ kind: 'unknown', unsimulated: what }, operands, place) as NotSimulated;
}

/** The node for an expression that depends on an unknown type, of which all has been said already. */
export function standIn(cause: UnknownType, operands: readonly Operand[], place: Place): Expression {
  const finished = operands.map((operand) => recover(operand, cause));
  if (!cause.unsimulated) return erroneous(place);
  return { kind: 'not-simulated', type: cause, place, what: cause.unsimulated, operands: finished };
}
