// What lambdas and method references ask alike of their target type.
import { reasons } from '../../../diagnostics/messages/java-type-reasons';
import type { Scope } from '../names/scope';
import { isHandledBy } from '../relations/exceptions';
import { whyNotFunctional, type FunctionType } from '../relations/functional-interfaces';
import { isProper } from '../relations/substitution';
import { isSubtype } from '../relations/subtyping';
import { show } from '../type-text';
import type { Type } from '../types';
import type { Demand, Mismatch, Pending } from './operand';

export function notFunctional(target: Type): Mismatch {
  return { reason: target.kind === 'class' ? whyNotFunctional(target.symbol) : reasons.notFunctional(show(target)) };
}

/** Leaves the test until the inference has resolved `inputs`. */
export function postpone(
  pending: Pending,
  target: Type,
  demand: Demand,
  inputs: readonly Type[],
  outputs: readonly Type[] = [],
): undefined {
  const check = (): Mismatch | undefined => {
    const mismatch = pending.constrain(target, { ...demand, isChoosing: false });
    return mismatch && { reason: demand.explain?.(mismatch.reason) ?? mismatch.reason, place: mismatch.place };
  };
  demand.inference.postponed.push({ inputs, outputs, check });
  return undefined;
}

export function infersThrownType({ thrownTypes }: FunctionType): boolean {
  return !thrownTypes.every(isProper);
}

/** Where an interface declares `throws E`, what the function throws decides E. */
export function constrainThrown(thrownTypes: readonly Type[], functionType: FunctionType): void {
  const inferred = functionType.thrownTypes.filter((type) => !isProper(type));
  const declared = functionType.thrownTypes.filter(isProper);
  for (const thrown of thrownTypes) {
    if (!isHandledBy(thrown, declared)) inferred.forEach((variable) => isSubtype(thrown, variable));
  }
}

/** Tells the nearest lambda of exceptions that nothing within it catches. */
export function noteThrown(thrownTypes: readonly Type[], scope: Scope): void {
  if (thrownTypes.length === 0) return;
  const frames = scope.localFrames();
  const lambda = frames.find((frame) => frame.kind === 'lambda');
  if (!lambda) return;
  const caught = frames
    .slice(0, frames.indexOf(lambda))
    .flatMap((frame) => (frame.kind === 'try' ? frame.caughtTypes() : []));
  lambda.thrownTypes.push(...thrownTypes.filter((thrown) => !isHandledBy(thrown, caught)));
}
