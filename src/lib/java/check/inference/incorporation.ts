// Checks each new bound of an inference variable against its others, which may in turn bound other variables.
import { reasons } from '../../../diagnostics/messages/java-type-reasons';
import type { Mismatch } from '../expressions/operand';
import { isSameType, isSubtypeOrUnchecked } from '../relations/subtyping';
import { ancestorsOf, asSuper } from '../relations/supertypes';
import { show, showAll } from '../type-text';
import { isObject, type Bound, type BoundKind, type InferenceVariable, type Type } from '../types';

const CHECKING_ORDER: readonly BoundKind[] = ['equal', 'lower', 'upper'];
const LISTING_ORDER: readonly BoundKind[] = ['equal', 'upper', 'lower'];

/** Bounds that keep producing larger bounds are given up on after this many. */
const MAX_STEPS = 5000;

export function incorporate(agenda: Bound[]): Mismatch | undefined {
  for (let step = 0; step < agenda.length && step < MAX_STEPS; step++) {
    const { variable, kind, type } = agenda[step];
    for (const otherKind of CHECKING_ORDER) {
      const others = variable.bounds[otherKind].filter((other) => other !== type);
      if (others.every((other) => agree(kind, type, otherKind, other))) continue;
      agenda.length = 0;
      return { reason: describeConflict(variable, kind, otherKind) };
    }
  }
  agenda.length = 0;
  return undefined;
}

function agree(kind: BoundKind, type: Type, otherKind: BoundKind, other: Type): boolean {
  if (kind === otherKind) {
    if (kind === 'equal') return isSameType(type, other);
    return kind === 'lower' || shareTypeArguments(type, other);
  }
  const isBelow = kind === 'lower' || otherKind === 'upper';
  return isBelow ? isSubtypeOrUnchecked(type, other) : isSubtypeOrUnchecked(other, type);
}

/** A type inherits each generic class in one way only, so two upper bounds must agree on its arguments. */
function shareTypeArguments(first: Type, second: Type): boolean {
  if (first.kind !== 'class' || second.kind !== 'class' || isObject(first) || isObject(second)) return true;
  return ancestorsOf(first.symbol).every((ancestor) => {
    const others = asSuper(second, ancestor)?.typeArguments ?? [];
    if (others.length === 0) return true;
    return asSuper(first, ancestor)!.typeArguments.every(
      (argument, index) =>
        argument.kind === 'wildcard' || others[index].kind === 'wildcard' || isSameType(argument, others[index]),
    );
  });
}

function describeConflict(variable: InferenceVariable, kind: BoundKind, otherKind: BoundKind): string {
  const name = show(variable.parameter);
  const listed = (which: BoundKind): string => showAll(variable.bounds[which].toReversed());
  if (kind === otherKind) {
    return kind === 'equal'
      ? reasons.equalBoundsConflict(name, listed(kind))
      : reasons.upperBoundsConflict(name, listed(kind));
  }
  const [first, second] = LISTING_ORDER.filter((each) => each === kind || each === otherKind).map((each) =>
    each === 'equal' ? reasons.equalBounds(listed(each)) : reasons.otherBounds(listed(each)),
  );
  return reasons.boundsConflict(name, first, second);
}
