// Chooses among overloads (JLS 15.12.2): first without boxing, then with it, then with varargs.
import type { Place } from '../../../diagnostics/diagnostic';
import { reasons } from '../../../diagnostics/messages/java-type-reasons';
import { constrain, type Demand, type Mismatch, type Operand } from '../expressions/operand';
import { Inference } from '../inference/inference';
import { whyInaccessible } from '../names/access';
import { isReifiable, isUncheckedSubtype } from '../relations/subtyping';
import { withTypeArguments, type Signature } from '../relations/supertypes';
import type { MethodSymbol } from '../symbols';
import { show, showAll } from '../type-text';
import { UNKNOWN, type Type } from '../types';
import { mostSpecific } from './specificity';

const PHASES = ['strict', 'loose', 'varargs'] as const;

export interface Candidate {
  readonly method: MethodSymbol;
  /** As a member of the receiver's type. A constructor returns its class, and with `<>` has its type parameters. */
  readonly signature: Signature;
  readonly isAccessible: boolean;
  /** Why the type arguments that are written rule it out. */
  readonly refusal?: string;
}

export interface Choice extends Candidate {
  readonly kind: 'chosen';
  readonly phase: (typeof PHASES)[number];
}

/** Why a method does not take the arguments. */
export interface Misfit extends Mismatch {
  /** Whether the number of arguments is wrong, for a method that is not generic. */
  readonly isArity?: boolean;
  /** One argument's own fault, which javac reports in place of the call's. */
  readonly simplified?: { readonly reason: string; readonly place: Place };
}

export type Failure =
  | { readonly kind: 'inapplicable'; readonly misfits: ReadonlyMap<Candidate, Misfit> }
  | { readonly kind: 'ambiguous'; readonly rivals: readonly Choice[] }
  | { readonly kind: 'inaccessible'; readonly method: MethodSymbol };

export type Resolution = Choice | Failure;

export function chooseOverload(candidates: readonly Candidate[], operands: readonly Operand[]): Resolution {
  const misfits = new Map<Candidate, Misfit>();
  let inaccessible: Candidate | undefined;
  for (const phase of PHASES) {
    const applicable: Choice[] = [];
    for (const candidate of candidates) {
      if (phase === 'varargs' && !candidate.method.isVarargs) continue;
      const choice: Choice = { ...candidate, kind: 'chosen', phase };
      const { misfit } = constrainArguments(choice, operands, new Inference(), true);
      if (misfit) misfits.set(candidate, misfit);
      else if (candidate.isAccessible) applicable.push(choice);
      else inaccessible ??= candidate;
    }
    if (applicable.length === 0) continue;
    const rivals = mostSpecific(applicable, operands);
    return rivals.length === 1 ? rivals[0] : { kind: 'ambiguous', rivals };
  }
  if (inaccessible) {
    if (candidates.length === 1) return { kind: 'inaccessible', method: inaccessible.method };
    misfits.set(inaccessible, { reason: whyInaccessible(inaccessible.method) });
  }
  return { kind: 'inapplicable', misfits };
}

/** The type that each of `count` arguments must have. */
export function formalTypes({ parameterTypes }: Signature, phase: Choice['phase'], count: number): readonly Type[] {
  if (phase !== 'varargs') return parameterTypes;
  const last = parameterTypes.at(-1)!;
  const fixed = parameterTypes.slice(0, -1);
  const element = last.kind === 'array' ? last.element : UNKNOWN;
  return [...fixed, ...Array<Type>(Math.max(0, count - fixed.length)).fill(element)];
}

export interface Trial {
  /** With inference variables in place of the type parameters. */
  readonly signature: Signature;
  readonly misfit?: Misfit;
  /** Whether a raw argument was passed for a parameterised one, which erases the result. */
  readonly isUnchecked?: boolean;
}

export function constrainArguments(
  choice: Choice,
  operands: readonly Operand[],
  inference: Inference,
  isChoosing: boolean,
): Trial {
  const { typeParameters, thrownTypes } = choice.signature;
  if (choice.refusal) return { signature: choice.signature, misfit: { reason: choice.refusal } };
  const isGeneric = typeParameters.length > 0;
  const inContext = (reason: string): string =>
    isGeneric ? reasons.cannotInfer(showAll(typeParameters), reason) : reason;
  const wrongLength = (): Trial => ({
    signature: choice.signature,
    misfit: { reason: inContext(reasons.arityMismatch), isArity: !isGeneric },
  });
  if (choice.phase !== 'varargs' && choice.signature.parameterTypes.length !== operands.length) return wrongLength();

  const signature = withTypeArguments(choice.signature, inference.addVariables(typeParameters, thrownTypes));
  const formals = formalTypes(signature, choice.phase, operands.length);
  const conversion = choice.phase === 'strict' ? 'strict' : 'loose';
  let isUnchecked = false;
  for (const [index, operand] of operands.entries()) {
    const formal = formals[index];
    const isPacked = choice.phase === 'varargs' && index >= signature.parameterTypes.length - 1;
    const explain = (reason: string): string =>
      inContext((isPacked ? reasons.varargsMismatch : reasons.argumentMismatch)(reason));
    const demand: Demand = { inference, conversion, isChoosing, explain };
    const mismatch = constrain(operand, formal, demand);
    if (mismatch) {
      const subject = mismatch.reason + (mismatch.wanted ? show(mismatch.wanted) : '');
      const mentionsInferred = typeParameters.some((parameter) => subject.includes(show(parameter)));
      const simplified =
        mentionsInferred || isPacked ? undefined : { reason: mismatch.reason, place: mismatch.place ?? operand.place };
      return { signature, misfit: { reason: explain(mismatch.reason), simplified } };
    }
    isUnchecked ||= operand.kind !== 'pending' && !isReifiable(formal) && isUncheckedSubtype(operand.type, formal);
  }
  return formals.length > operands.length ? wrongLength() : { signature, isUnchecked, misfit: inference.incorporate() };
}
