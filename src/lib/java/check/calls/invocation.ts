// Completes a call whose method has been chosen: infers its type arguments, and converts and packs its arguments.
import type { Place } from '../../../diagnostics/diagnostic';
import { reasons } from '../../../diagnostics/messages/java-type-reasons';
import { noteThrown } from '../expressions/function-targets';
import {
  constrainType,
  finishAs,
  recover,
  type Demand,
  type Mismatch,
  type Operand,
  type Pending,
} from '../expressions/operand';
import { Inference } from '../inference/inference';
import { constrainResult } from '../inference/result';
import { erroneous, type Scope } from '../names/scope';
import { instantiate, isProper, mentions } from '../relations/substitution';
import { isIdentical } from '../relations/subtyping';
import { mapSignature, type Signature } from '../relations/supertypes';
import { show, showAll, showClass } from '../type-text';
import type { Expression, Invocation } from '../typed-tree';
import { erasure, type Type } from '../types';
import { constrainArguments, formalTypes, type Choice, type Trial } from './overloads';

export interface Inferred extends Invocation {
  readonly returnType: Type;
}

/** `signature` has the inferred type arguments filled in. */
type Build = (invocation: Inferred, signature: Signature) => Expression;

/** The result is pending if its type depends on the call's target. */
export function invoke(
  choice: Choice,
  operands: readonly Operand[],
  place: Place,
  scope: Scope,
  build: Build,
): Operand {
  const { typeParameters, returnType, thrownTypes } = choice.signature;
  const isInferred = (type: Type): boolean =>
    mentions(type, (part) => (typeParameters as readonly Type[]).includes(part));
  noteThrown(
    thrownTypes.filter((type) => !isInferred(type)),
    scope,
  );
  const pending = new PendingInvocation(choice, operands, place, scope, build);
  if (!isInferred(returnType)) return pending.finish(undefined);
  const { misfit, isUnchecked } = constrainArguments(choice, operands, new Inference(), false);
  return misfit || isUnchecked ? pending.finish(undefined) : pending;
}

interface Attempt extends Trial {
  readonly inference: Inference;
  readonly target: Type | undefined;
}

class PendingInvocation implements Pending {
  readonly kind = 'pending';
  readonly isFunction = false;

  private latest: Attempt | undefined;

  constructor(
    private readonly choice: Choice,
    private readonly operands: readonly Operand[],
    readonly place: Place,
    private readonly scope: Scope,
    private readonly build: Build,
  ) {}

  constrain(unresolved: Type, demand: Demand): Mismatch | undefined {
    const target = instantiate(unresolved);
    if (demand.conversion === 'strict' && target.kind === 'primitive') {
      return constrainType(this.choice.signature.returnType, target, demand);
    }
    const { latest } = this;
    if (latest?.inference.isComplete && latest.target && isIdentical(latest.target, target)) return undefined;

    // A target that is still being inferred ties this call to the one around it. Otherwise it is settled here.
    const isIndependent = isProper(target);
    const inference = isIndependent ? new Inference() : demand.inference;
    const { signature, misfit } = this.attempt(inference, target);
    let mismatch = misfit ?? this.constrainReturnType(signature, target, inference);
    if (isIndependent) mismatch ??= demand.isChoosing ? inference.resolveAll() : inference.complete();
    return mismatch && { reason: this.inContext(mismatch.reason) };
  }

  finish(target: Type | undefined): Expression {
    const { choice, place, operands } = this;
    const attempt = this.latest?.inference.isComplete ? this.latest : this.attempt(new Inference(), undefined);
    const { inference, misfit } = attempt;
    const mismatch = misfit ?? (inference.isComplete ? undefined : inference.complete());
    if (mismatch) {
      const simplified = choice.signature.typeParameters.length === 0 ? misfit?.simplified : undefined;
      const { reason, place: culprit } = simplified ?? { reason: this.inContext(mismatch.reason), place };
      if (target?.kind !== 'unknown' || target.unsimulated) this.scope.report(culprit, 'incompatible-types', reason);
      operands.forEach((operand) => recover(operand));
      return erroneous(place);
    }
    const signature = mapSignature(attempt.signature, [], instantiate);
    const { returnType, thrownTypes } = attempt.isUnchecked ? mapSignature(choice.signature, [], erasure) : signature;
    const invocation = { method: choice.method, arguments: this.finishArguments(signature), returnType, thrownTypes };
    return this.build(invocation, signature);
  }

  describe(): string {
    const inference = new Inference();
    const { signature } = constrainArguments(this.choice, this.operands, inference, false);
    inference.resolveAll();
    return show(instantiate(signature.returnType));
  }

  private attempt(inference: Inference, target: Type | undefined): Attempt {
    this.latest = { ...constrainArguments(this.choice, this.operands, inference, false), inference, target };
    return this.latest;
  }

  private constrainReturnType({ returnType }: Signature, target: Type, inference: Inference): Mismatch | undefined {
    if (constrainResult(returnType, target, inference)) return inference.incorporate();
    const variables = showAll(this.choice.signature.typeParameters);
    return { reason: reasons.noConformingInstance(variables, show(this.choice.signature.returnType), show(target)) };
  }

  private inContext(reason: string): string {
    const { method, signature } = this.choice;
    const isDiamond = method.kind === 'constructor' && signature.typeParameters.length > method.typeParameters.length;
    return isDiamond ? reasons.cannotInferDiamond(showClass(method.owner), reason) : reason;
  }

  private finishArguments(signature: Signature): Expression[] {
    const { operands, choice, place } = this;
    const formals = formalTypes(signature, choice.phase, operands.length);
    const values = operands.map((operand, index) => finishAs(operand, formals[index]));
    const type = signature.parameterTypes.at(-1);
    if (choice.phase !== 'varargs' || type?.kind !== 'array') return values;
    const elements = values.splice(signature.parameterTypes.length - 1);
    return [...values, { kind: 'array-literal', type, place, elements }];
  }
}
