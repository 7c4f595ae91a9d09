// Lambdas. A body is checked once, as soon as the types of the parameters are certain; what it returns stays
// pending until the result type is.
import type { Place } from '../../../diagnostics/diagnostic';
import { reasons } from '../../../diagnostics/messages/java-type-reasons';
import type * as ast from '../../parse/ast';
import { declareLocal } from '../names/locals';
import { erroneous, type Scope } from '../names/scope';
import { standIn } from '../names/unsimulated';
import { resolveValueType } from '../names/written-types';
import { functionTypeOf, type FunctionType } from '../relations/functional-interfaces';
import { instantiate, isProper } from '../relations/substitution';
import { areSameTypes, isSubtype } from '../relations/subtyping';
import { canCompleteNormally, returnsIn } from '../statements/completion';
import { checkBlock } from '../statements/statements';
import type { LocalSymbol } from '../symbols';
import { classKind, show, showClass, showMethod } from '../type-text';
import type { Block, Expression, Statement } from '../typed-tree';
import { UNKNOWN, VOID, type Type, type UnknownType } from '../types';
import { withoutErasureCast } from './conversions';
import { readOperand } from './expressions';
import { constrainThrown, infersThrownType, notFunctional, postpone } from './function-targets';
import { abbreviate, sourceOf } from './function-text';
import { constrain, finishAlone, finishAs, recover, type Demand, type Mismatch, type Pending } from './operand';
import { Results } from './results';

const STATEMENT_EXPRESSIONS = ['call', 'new', 'assignment', 'increment', 'error'];

interface Body {
  readonly parameters: readonly LocalSymbol[];
  readonly block: Block;
  readonly results: Results;
  readonly thrownTypes: readonly Type[];
}

export class PendingLambda implements Pending {
  readonly kind = 'pending';
  readonly isFunction = true;
  readonly place: Place;

  /** Absent if the parameters' types are left out. */
  private readonly writtenTypes: readonly Type[] | undefined;
  /** Those of the last target that was tried. If none fits, the body is still worth checking with them. */
  private likelyTypes: readonly Type[] = [];
  private checkedBody: Body | undefined;

  constructor(
    private readonly node: ast.Lambda,
    private readonly scope: Scope,
  ) {
    this.place = node;
    const isExplicit = node.parameters.every(({ type }) => type);
    this.writtenTypes = isExplicit ? node.parameters.map(({ type }) => resolveValueType(type!, scope)) : undefined;
  }

  constrain(unresolved: Type, demand: Demand): Mismatch | undefined {
    const target = instantiate(unresolved);
    if (target.kind === 'unknown') return undefined;
    if (target.kind === 'inference') return postpone(this, target, demand, [target]);
    const functionType = functionTypeOf(target, this.writtenTypes);
    if (!functionType) return notFunctional(target);
    const { parameterTypes, returnType, thrownTypes } = functionType;
    const misfit = this.checkParameters(functionType, target);
    if (misfit) return misfit;
    if (parameterTypes.every(isProper)) this.likelyTypes = parameterTypes;
    if (!this.writtenTypes && (demand.isChoosing || !parameterTypes.every(isProper))) {
      return (
        this.checkShape(returnType) ?? postpone(this, target, demand, parameterTypes, [returnType, ...thrownTypes])
      );
    }
    if (infersThrownType(functionType)) constrainThrown(this.body(parameterTypes).thrownTypes, functionType);
    return returnType === VOID ? this.checkReturnsNothing() : this.constrainResults(functionType, demand);
  }

  finish(target: Type | undefined): Expression {
    const functionType = target && functionTypeOf(target, this.writtenTypes);
    if (!functionType) {
      if (!target) this.scope.report(this.node, 'unexpected-lambda');
      return this.abandon(target?.kind === 'unknown' ? target : UNKNOWN);
    }
    const { type, method, returnType, thrownTypes } = functionType;
    const { parameters, block, results } = this.body(functionType.parameterTypes);
    let body = block;
    if (returnType !== VOID) {
      results.fill(results.operands.map((operand) => finishAs(operand, returnType)));
    } else if (this.node.body.kind !== 'block') {
      const expression = withoutErasureCast(finishAlone(results.operands[0]));
      body = { ...block, statements: [{ kind: 'expression', place: expression.place, expression }] };
    }
    return { kind: 'lambda', type, place: this.node, method, parameters, body, returnType, thrownTypes };
  }

  describe(): string {
    const parameters = this.node.parameters.map((parameter) => sourceOf(parameter, this.scope));
    const body = sourceOf(this.node.body, this.scope).replace(/^\{ ?/, '{ ').replace(/ ?\}$/, ' }');
    return abbreviate(`(${parameters.join(',')})->${body}`);
  }

  primitiveResults(): readonly boolean[] | undefined {
    if (!this.writtenTypes) return undefined;
    const { operands } = this.body(this.writtenTypes).results;
    return operands.map((operand) => operand.kind !== 'pending' && operand.type.kind === 'primitive');
  }

  private checkParameters(
    { type, method, typeParameters, parameterTypes }: FunctionType,
    target: Type,
  ): Mismatch | undefined {
    if (typeParameters.length > 0) {
      return { reason: reasons.genericFunction(showMethod(method), classKind(type.symbol), showClass(type.symbol)) };
    }
    const { writtenTypes } = this;
    const fits = writtenTypes
      ? areSameTypes(writtenTypes, parameterTypes)
      : parameterTypes.length === this.node.parameters.length;
    if (!fits) return { reason: reasons.lambdaParameters };
    const isInstance = !writtenTypes || target.kind === 'intersection' || isSubtype(type, target);
    return isInstance ? undefined : { reason: reasons.noFunctionType(show(target)) };
  }

  /** All that can be told without looking at types (JLS 15.12.2.1). */
  private checkShape(returnType: Type): Mismatch | undefined {
    const { body } = this.node;
    const missingValue = { reason: reasons.inLambdaResult(reasons.missingReturnValue), wanted: returnType };
    if (body.kind !== 'block') {
      return returnType === VOID && !STATEMENT_EXPRESSIONS.includes(body.kind) ? missingValue : undefined;
    }
    const returns = returnsIn(body);
    if (returnType === VOID)
      return returns.some(({ value }) => value) ? { reason: reasons.unexpectedReturnValue } : undefined;
    if (returns.every(({ value }) => value) && !canCompleteNormally(body)) return undefined;
    if (returns.some(({ value }) => value)) this.scope.report(body, 'lambda-body-mixed');
    return missingValue;
  }

  private checkReturnsNothing(): Mismatch | undefined {
    const { body } = this.node;
    if (body.kind === 'block') {
      const place = returnsIn(body).find(({ value }) => value)?.value;
      return place ? { reason: reasons.inLambdaResult(reasons.unexpectedReturnValue), place } : undefined;
    }
    return STATEMENT_EXPRESSIONS.includes(body.kind)
      ? undefined
      : { reason: reasons.lambdaBodyIsNoStatement, place: body };
  }

  private constrainResults({ parameterTypes, returnType }: FunctionType, demand: Demand): Mismatch | undefined {
    const { operands, emptyReturns } = this.body(parameterTypes).results;
    const missingValue = reasons.inLambdaResult(reasons.missingReturnValue);
    if (emptyReturns.length > 0) return { reason: missingValue, place: demand.explain ? undefined : emptyReturns[0] };
    for (const operand of operands) {
      const mismatch = constrain(operand, returnType, { ...demand, conversion: 'assignment' });
      if (mismatch) return { reason: reasons.inLambdaResult(mismatch.reason), place: mismatch.place ?? operand.place };
    }
    const { body } = this.node;
    return body.kind === 'block' && canCompleteNormally(body) ? { reason: missingValue } : undefined;
  }

  private abandon(cause: UnknownType): Expression {
    const { results } = this.body(cause.unsimulated ? this.node.parameters.map(() => cause) : this.likelyTypes);
    results.operands.forEach((operand) => recover(operand, cause));
    return cause.unsimulated ? standIn(cause, [], this.node) : erroneous(this.node);
  }

  private body(parameterTypes: readonly Type[]): Body {
    return (this.checkedBody ??= this.checkBody(this.writtenTypes ?? parameterTypes));
  }

  private checkBody(parameterTypes: readonly Type[]): Body {
    const results = new Results();
    const thrownTypes: Type[] = [];
    let scope = this.scope.with({ kind: 'lambda', results, thrownTypes });
    const parameters = this.node.parameters.map((node, index) => {
      const parameter = declareLocal(node, instantiate(parameterTypes[index] ?? UNKNOWN), 'parameter', scope);
      scope = scope.withLocals([parameter]);
      return parameter;
    });
    const { body } = this.node;
    if (body.kind === 'block') return { parameters, results, thrownTypes, block: checkBlock(body, scope) };
    const statements: Statement[] = [results.add('return', readOperand(body, scope), body)];
    return { parameters, results, thrownTypes, block: { kind: 'block', place: body, statements, endPlace: body } };
  }
}
