// What a method reference refers to, and which method it means for given arguments (JLS 15.13.1).
import { messageText } from '../../../diagnostics/catalogue';
import { reasons } from '../../../diagnostics/messages/java-type-reasons';
import { asTypeName } from '../../parse';
import type * as ast from '../../parse/ast';
import { constructorCandidates, whyNotInstantiable } from '../calls/creation';
import { invoke } from '../calls/invocation';
import { callMethod, methodCandidates } from '../calls/method-calls';
import { explainFailure } from '../calls/overload-errors';
import { chooseOverload, type Candidate, type Resolution } from '../calls/overloads';
import { CONSTRUCTOR_NAME, unsimulatedOverloads } from '../calls/unsimulated-overloads';
import { impliedOuterInstance } from '../names/instances';
import { readLocal, syntheticLocal } from '../names/locals';
import type { Scope } from '../names/scope';
import { notSimulated, opaqueSupertype, standIn } from '../names/unsimulated';
import { resolveType } from '../names/written-types';
import { capture } from '../relations/capture';
import { isErasedSubtype, isReifiable, isSubtypeOrUnchecked } from '../relations/subtyping';
import { asSuper, isRaw, upperBoundOf, type Signature } from '../relations/supertypes';
import { show, showMethod } from '../type-text';
import type { Expression, MethodReference } from '../typed-tree';
import { INT, isReference, type ArrayType, type ClassType, type Type } from '../types';
import { convert } from './conversions';
import { isConvertible, type Operand } from './operand';
import { Results } from './results';
import { resolveReceiver, type ValueMeaning } from './variables';

export interface Referent {
  /** Present if it can mean only one method. An unbound receiver is the first parameter. */
  readonly exact: Signature | undefined;
  readonly bound?: MethodReference['bound'];
  mayTake(count: number): boolean;
  apply(values: readonly Expression[]): Application;
}

export type Application =
  | { readonly kind: 'call'; readonly call: Operand; readonly thrownTypes: readonly Type[] }
  | { readonly kind: 'refused'; readonly reason: string }
  | { readonly kind: 'unsimulated'; readonly what: string };

type Owner = ValueMeaning | { readonly kind: 'type'; readonly type: Type };

/** Gives an expression instead where the reference is faulty or not simulated, whatever its target. */
export function readReferent(node: ast.MethodReference, outer: Scope): Referent | Expression {
  const owner = readOwner(node, outer);
  const scope = outer.with({ kind: 'lambda', results: new Results(), thrownTypes: [] });
  const type = upperBoundOf(owner.type);
  if (type.kind === 'unknown') return standIn(type, owner.kind === 'value' ? [owner.value] : [], node);
  if (!isReference(type)) return scope.fail(node.target, 'cannot-dereference', show(type));
  if (node.name.text !== 'new') {
    const isArrayClone = type.kind === 'array' && owner.kind === 'type' && node.name.text === 'clone';
    return isArrayClone ? arrayClone(type, node) : methodReferent(owner, node, scope);
  }
  if (owner.type.kind === 'class') return constructorReferent(owner.type, node, scope);
  if (owner.type.kind !== 'array')
    return scope.fail(node.target, 'unexpected-type', 'class or array', `type parameter ${show(owner.type)}`);
  return isReifiable(type) ? arrayConstructor(owner.type, node) : scope.fail(node.target, 'generic-array-creation');
}

function readOwner({ target, name }: ast.MethodReference, scope: Scope): Owner {
  switch (target.kind) {
    case 'primitive-type':
    case 'named-type':
    case 'array-type':
    case 'wildcard-type':
      return { kind: 'type', type: resolveType(target, scope) };
    default: {
      const typeName = name.text === 'new' && asTypeName(target);
      return typeName ? { kind: 'type', type: resolveType(typeName, scope) } : resolveReceiver(target, scope);
    }
  }
}

function singleParameter(parameter: Type, returnType: Type, build: (value: Expression) => Expression): Referent {
  return {
    exact: { typeParameters: [], parameterTypes: [parameter], returnType, thrownTypes: [] },
    mayTake: (count) => count === 1,
    apply: (values) =>
      values.length === 1 && isConvertible(values[0].type, parameter)
        ? { kind: 'call', call: build(convert(values[0], parameter)), thrownTypes: [] }
        : { kind: 'refused', reason: reasons.referenceParameters },
  };
}

function arrayConstructor(type: ArrayType, place: ast.Node): Referent {
  return singleParameter(INT, type, (length) => ({ kind: 'new-array', type, place, dimensions: [length] }));
}

function arrayClone(type: ArrayType, place: ast.Node): Referent {
  return singleParameter(type, type, (array) => ({ kind: 'array-clone', type, place, array }));
}

function exactOf([first, ...others]: readonly Candidate[]): Candidate | undefined {
  const isPlain = first && !first.method.isVarargs && first.signature.typeParameters.length === 0;
  return isPlain && others.length === 0 ? first : undefined;
}

function takes({ method }: Candidate, count: number): boolean {
  return method.isVarargs ? count >= method.parameterTypes.length - 1 : count === method.parameterTypes.length;
}

function constructorReferent(type: ClassType, node: ast.MethodReference, scope: Scope): Referent | Expression {
  const refusal = whyNotInstantiable(type.symbol, node, scope);
  if (refusal) return refusal;
  const candidates = constructorCandidates(type, isRaw(type), type, scope);
  const outerInstance = impliedOuterInstance(type.symbol, node, scope);
  const unsimulated = (): ReturnType<typeof unsimulatedOverloads> =>
    unsimulatedOverloads([type], CONSTRUCTOR_NAME, candidates, scope);
  return {
    exact: exactOf(candidates)?.signature,
    mayTake: (count) =>
      candidates.some((candidate) => takes(candidate, count)) || unsimulated().some((real) => real.takes(count)),
    apply(values) {
      const resolution = chooseOverload(candidates, values);
      if (resolution.kind !== 'chosen') {
        const real = unsimulated().find((overload) => overload.mightAccept(values));
        if (real) return { kind: 'unsimulated', what: real.description };
        return refuse('constructor', explainFailure(resolution, 'constructor', type.symbol.name, values));
      }
      const call = invoke(resolution, values, node, scope, ({ returnType, ...invocation }) => {
        return { kind: 'new', type: returnType as ClassType, place: node, outerInstance, ...invocation };
      });
      return { kind: 'call', call, thrownTypes: resolution.signature.thrownTypes };
    },
  };
}

function refuse(kind: 'method' | 'constructor', detail: string): Application {
  return { kind: 'refused', reason: reasons.invalidReference(kind, detail) };
}

function methodReferent(owner: Owner, node: ast.MethodReference, scope: Scope): Referent | Expression {
  const name = node.name.text;
  const site = capture(upperBoundOf(owner.type));
  const candidatesIn = (type: Type): Candidate[] =>
    methodCandidates(type, name, owner.kind === 'value' && owner.isSuper, scope);
  const candidates = candidatesIn(site);
  const unsimulated = (): ReturnType<typeof unsimulatedOverloads> =>
    unsimulatedOverloads([site], name, candidates, scope);
  scope.mention(node.name, { qualifier: owner });
  if (candidates.length === 0) {
    const opaque = opaqueSupertype(site, scope.program);
    const [real] = unsimulated();
    if (opaque || real) return opaque ? standIn(opaque, [], node) : notSimulated(real.description, [], node, scope);
    return scope.fail(node, 'invalid-method-reference', messageText('cannot-find-symbol', `method ${name}()`, ''));
  }

  const isBound = owner.kind === 'value' && owner.value.kind !== 'this';
  const bound = isBound ? { variable: syntheticLocal('receiver', owner.type, node), value: owner.value } : undefined;
  const call = (
    resolution: Resolution & { kind: 'chosen' },
    from: Owner,
    values: readonly Expression[],
  ): Application => ({
    kind: 'call',
    call: callMethod(resolution, from, values, { place: node, name: node.name }, scope),
    thrownTypes: resolution.signature.thrownTypes,
  });

  function applyUnbound([receiver, ...rest]: readonly Expression[]): Resolution | undefined {
    if (owner.kind === 'value' || !receiver || !isReference(receiver.type)) return undefined;
    if (!isErasedSubtype(receiver.type, site) || !isSubtypeOrUnchecked(receiver.type, owner.type)) return undefined;
    const seen = site.kind === 'class' && isRaw(site) ? asSuper(receiver.type, site.symbol) : undefined;
    return chooseOverload(seen ? candidatesIn(capture(seen)) : candidates, rest);
  }

  function apply(values: readonly Expression[]): Application {
    const direct = chooseOverload(candidates, values);
    const unbound = applyUnbound(values);
    const isStaticMatch = direct.kind === 'chosen' && direct.method.isStatic;
    if (unbound?.kind === 'chosen' && !unbound.method.isStatic) {
      if (isStaticMatch)
        return refuse(
          'method',
          explainFailure({ kind: 'ambiguous', rivals: [direct, unbound] }, 'method', name, values),
        );
      return call(unbound, { kind: 'value', value: values[0], type: values[0].type }, values.slice(1));
    }
    if (direct.kind === 'chosen') {
      const method = showMethod(direct.method);
      if (owner.kind === 'type')
        return isStaticMatch
          ? call(direct, owner, values)
          : refuse('method', reasons.instanceMethodInUnboundLookup(method));
      if (isStaticMatch) return refuse('method', reasons.staticMethodInLookup(method, 'bound'));
      return call(direct, bound ? { ...owner, value: readLocal(bound.variable, node) } : owner, values);
    }
    if (unbound?.kind === 'chosen')
      return refuse('method', reasons.staticMethodInLookup(showMethod(unbound.method), 'unbound'));
    const real = unsimulated().find(
      (overload) => overload.mightAccept(values) || (unbound && overload.mightAccept(values.slice(1))),
    );
    return real
      ? { kind: 'unsimulated', what: real.description }
      : refuse('method', explainFailure(direct, 'method', name, values));
  }

  const only = owner.kind === 'type' && isRaw(site) ? undefined : exactOf(candidates);
  const isUnbound = (candidate: Candidate): boolean => owner.kind === 'type' && !candidate.method.isStatic;
  const receiverTypes = only && isUnbound(only) ? [owner.type] : [];
  return {
    exact: only && { ...only.signature, parameterTypes: [...receiverTypes, ...only.signature.parameterTypes] },
    bound,
    mayTake: (count) =>
      candidates.some(
        (candidate) => takes(candidate, count) || (isUnbound(candidate) && takes(candidate, count - 1)),
      ) || unsimulated().some((real) => real.takes(count) || real.takes(count - 1)),
    apply,
  };
}
