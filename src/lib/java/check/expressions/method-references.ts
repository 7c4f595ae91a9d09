// Method references, which become the lambdas that they stand for.
import type { Place } from '../../../diagnostics/diagnostic';
import { reasons } from '../../../diagnostics/messages/java-type-reasons';
import type * as ast from '../../parse/ast';
import { readLocal, syntheticLocal } from '../names/locals';
import { erroneous, type Scope } from '../names/scope';
import { notSimulated, standIn } from '../names/unsimulated';
import { capture } from '../relations/capture';
import { isHandledBy } from '../relations/exceptions';
import { functionTypeOf, type FunctionType } from '../relations/functional-interfaces';
import { instantiate, isProper } from '../relations/substitution';
import { isIdentical } from '../relations/subtyping';
import type { LocalSymbol } from '../symbols';
import { show, showAll } from '../type-text';
import type { Block, Expression, Statement } from '../typed-tree';
import { VOID, type Type } from '../types';
import { withoutErasureCast } from './conversions';
import { constrainThrown, notFunctional, postpone } from './function-targets';
import { abbreviatedSource } from './function-text';
import {
  constrain,
  constrainType,
  finishAlone,
  finishAs,
  isConvertible,
  type Demand,
  type Mismatch,
  type Operand,
  type Pending,
} from './operand';
import { readReferent, type Application, type Referent } from './referents';

export function readMethodReference(node: ast.MethodReference, scope: Scope): Operand {
  const referent = readReferent(node, scope);
  return 'apply' in referent ? new PendingMethodReference(node, referent, scope) : referent;
}

function returnsNothing(wanted: Type): Mismatch {
  return { reason: reasons.inReferenceResult(reasons.inconvertible('void', show(wanted))) };
}

class PendingMethodReference implements Pending {
  readonly kind = 'pending';
  readonly isFunction = true;
  readonly place: Place;

  private readonly attempts: { parameters: LocalSymbol[]; application: Application }[] = [];

  constructor(
    private readonly node: ast.MethodReference,
    private readonly referent: Referent,
    private readonly scope: Scope,
  ) {
    this.place = node;
  }

  constrain(unresolved: Type, demand: Demand): Mismatch | undefined {
    const target = instantiate(unresolved);
    if (target.kind === 'unknown') return undefined;
    if (target.kind === 'inference') return postpone(this, target, demand, [target]);
    const functionType = functionTypeOf(target);
    if (!functionType) return notFunctional(target);
    const { parameterTypes, returnType, thrownTypes } = functionType;
    const areParametersKnown = parameterTypes.every(isProper);
    if (this.referent.exact && !areParametersKnown) return this.constrainExact(functionType, demand);
    if (!this.referent.exact && (demand.isChoosing || !areParametersKnown)) {
      if (!this.referent.mayTake(parameterTypes.length)) return { reason: reasons.referenceParameters };
      return postpone(this, target, demand, parameterTypes, [returnType, ...thrownTypes]);
    }

    const { application } = this.attempt(parameterTypes);
    if (application.kind === 'refused') return { reason: application.reason };
    if (application.kind === 'unsimulated') {
      return constrainType({ kind: 'unknown', unsimulated: application.what }, returnType, demand);
    }
    constrainThrown(application.thrownTypes, functionType);
    if (returnType === VOID) return undefined;
    const { call } = application;
    if (call.kind !== 'pending' && call.type === VOID) return returnsNothing(returnType);
    const mismatch = constrain(call, returnType, { ...demand, conversion: 'assignment' });
    return mismatch && { reason: reasons.inReferenceResult(mismatch.reason) };
  }

  finish(target: Type | undefined): Expression {
    const { node, scope } = this;
    const functionType = target && functionTypeOf(target);
    if (!target) return scope.fail(node, 'unexpected-method-reference');
    if (!functionType) return target.kind === 'unknown' ? standIn(target, [], node) : erroneous(node);
    const { type, method, returnType, thrownTypes } = functionType;
    const { parameters, application } = this.attempt(functionType.parameterTypes);
    if (application.kind === 'refused') return scope.fail(node, 'incompatible-types', application.reason);
    if (application.kind === 'unsimulated') return notSimulated(application.what, [], node, scope);
    const unhandled = application.thrownTypes.filter((thrown) => !isHandledBy(thrown, thrownTypes));
    if (unhandled.length > 0) return scope.fail(node, 'incompatible-thrown-types', showAll(unhandled));

    const statement: Statement =
      returnType === VOID
        ? { kind: 'expression', place: node, expression: withoutErasureCast(finishAlone(application.call)) }
        : { kind: 'return', place: node, value: finishAs(application.call, returnType) };
    const body: Block = { kind: 'block', place: node, statements: [statement], endPlace: node };
    const { bound } = this.referent;
    return { kind: 'method-reference', type, place: node, method, parameters, body, returnType, thrownTypes, bound };
  }

  describe(): string {
    return abbreviatedSource(this.node, this.scope);
  }

  primitiveResults(): readonly boolean[] | undefined {
    const { exact } = this.referent;
    return exact && [exact.returnType.kind === 'primitive'];
  }

  /** With only one method to mean, its parameters tell us about the target's (JLS 18.2.1). */
  private constrainExact(functionType: FunctionType, demand: Demand): Mismatch | undefined {
    const { parameterTypes, returnType } = functionType;
    const exact = this.referent.exact!;
    const fits =
      exact.parameterTypes.length === parameterTypes.length &&
      parameterTypes.every((type, index) => isConvertible(type, exact.parameterTypes[index]));
    if (!fits) return { reason: reasons.invalidReference('method', reasons.referenceParameters) };
    constrainThrown(exact.thrownTypes, functionType);
    if (returnType === VOID) return undefined;
    if (exact.returnType === VOID) return returnsNothing(returnType);
    const mismatch = constrainType(capture(exact.returnType), returnType, { ...demand, conversion: 'assignment' });
    return mismatch && { reason: reasons.inReferenceResult(mismatch.reason) };
  }

  private attempt(parameterTypes: readonly Type[]): (typeof this.attempts)[number] {
    const earlier = this.attempts.find(
      ({ parameters }) =>
        parameters.length === parameterTypes.length &&
        parameters.every(({ type }, index) => isIdentical(type, parameterTypes[index])),
    );
    if (earlier) return earlier;
    const parameters = parameterTypes.map((type, index) => syntheticLocal(`argument${index}`, type, this.node));
    const values = parameters.map((parameter) => ({
      ...readLocal(parameter, this.node),
      type: capture(parameter.type),
    }));
    const attempt = { parameters, application: this.referent.apply(values as Expression[]) };
    this.attempts.push(attempt);
    return attempt;
  }
}
