// Making objects. JavaScript's `new` only allocates; the Java constructor is a method that runs next.
import { libraryClass } from '../../check/library-symbols';
import { isSubclass, type ClassSymbol } from '../../check/symbols';
import type { ConstructorCall, Lambda, MethodReference, New } from '../../check/typed-tree';
import type { Type } from '../../check/types';
import { keepsOuterInstance } from '../analysis/captures';
import { creationMayChange } from '../analysis/effects';
import { COSTS } from '../bookkeeping';
import { lambdaClassOf } from '../declarations/lambda-class';
import { call, sequence, type Code } from '../javascript';
import type { Scope } from '../scope';
import { invoke } from './calls';
import { emitExpressions } from './expression';
import { emitNonNull } from './operands';

/** `prepare` gives a step to take between allocation and the constructor. */
export function emitNew(node: New, scope: Scope, prepare?: (object: Code) => Code): Code {
  const { method } = node;
  const symbol = node.body?.symbol ?? node.type.symbol;
  const type = scope.output.classOf(symbol);
  const initialization = scope.initialize(symbol);
  const values = emitConstructorArguments(node, scope);
  scope.charge(costOfInstance(symbol));
  scope.mayThrow();
  scope.mayChangeState ||= creationMayChange(symbol);
  if (method.library?.onClass) return invoke(method, type, values, scope);

  // An exception takes its stack trace when it is allocated, which must be after its arguments have set the line.
  const isThrowable = isSubclass(symbol, libraryClass('java.lang.Throwable')!);
  const held = isThrowable ? values.map(() => scope.temporary()) : values;
  const evaluations = isThrowable ? values.map((value, index) => `${held[index]} = ${value}`) : [];
  const object = scope.temporary();
  const construction = construct(node, object, held, scope);
  return sequence(initialization, ...evaluations, `${object} = new ${type}()`, prepare?.(object), construction, object);
}

function costOfInstance({ library, fields }: ClassSymbol): number {
  if (library) return COSTS.libraryObject;
  return Math.max(COSTS.allocation, COSTS.field * fields.filter((field) => !field.isStatic).length);
}

export function emitConstructorCall(node: ConstructorCall, scope: Scope): Code {
  const values = emitConstructorArguments(node, scope);
  if (values.length === 0) return sequence(scope.reach(node.place), construct(node, 'this', [], scope) ?? 'this');
  values.push(scope.reachAfter(values.pop()!, node.place));
  return construct(node, 'this', values, scope)!;
}

/** A library class's `default` constructor has nothing to run. */
function construct({ method }: New | ConstructorCall, object: Code, values: Code[], scope: Scope): Code | undefined {
  return method.owner.library && !method.library ? undefined : invoke(method, object, values, scope);
}

/** The outer instance comes before the written arguments, and captured values after them. */
function emitConstructorArguments(node: New | ConstructorCall, scope: Scope): Code[] {
  const { owner } = node.method;
  const outer = keepsOuterInstance(owner) && !owner.library ? [emitOuterInstance(node, scope)] : [];
  const written = emitExpressions(node.arguments, scope);
  return [...outer, ...written, ...scope.output.survey.captures.of(owner).map((captured) => scope.read(captured))];
}

function emitOuterInstance({ outerInstance, method }: New | ConstructorCall, scope: Scope): Code {
  return outerInstance ? emitNonNull(outerInstance, null, scope) : scope.read(method.owner.enclosingClass!);
}

/** `types` are the interfaces that it implements. A cast can name several. */
export function emitLambda(node: Lambda | MethodReference, scope: Scope, types: readonly Type[] = [node.type]): Code {
  const { name, captured } = lambdaClassOf(node, types, scope);
  const bound = node.kind === 'method-reference' ? node.bound : undefined;
  const binding =
    bound && `${scope.declare(bound.variable, { isHidden: true })} = ${emitNonNull(bound.value, null, scope)}`;
  scope.charge(COSTS.allocation);
  return sequence(binding, call(`new ${name}`, ...captured.map((each) => scope.read(each))));
}
