import type { Place } from '../../../diagnostics/diagnostic';
import { libraryClass } from '../../check/library-symbols';
import { isInterface, isSubclass, type MethodSymbol } from '../../check/symbols';
import type { Call, Expression } from '../../check/typed-tree';
import { erasure, INT, isObject, type Type } from '../../check/types';
import { nullReceiverMessage } from '../../runtime/core/nulls';
import { byIntKey } from '../../runtime/util/int-keys';
import { callMayChange } from '../analysis/effects';
import { COSTS } from '../bookkeeping';
import { call, sequence, type Code } from '../javascript';
import type { Scope } from '../scope';
import { methodName } from '../type-names';
import { joinableAppends } from './appends';
import { printable } from './concatenation';
import { emitExpression, emitExpressions } from './expression';
import { payIfCollected } from './kept-text';
import { holdOperands, mayBeNull, orThrow, orThrowOnUse } from './operands';

export function emitCall(node: Call, scope: Scope): Code {
  const { method, receiver } = node;
  scope.mayChangeState ||= callMayChange(method);
  if (method.library) scope.charge(COSTS.libraryCall);
  if (method.isStatic) return emitStaticCall(node, scope);
  if (node.superclass) return emitSuperCall(node, scope);
  const appends = joinableAppends(node, scope);
  if (appends.length > 1) return emitAppends(appends, scope);
  const needsDispatcher = method.library?.dispatch !== undefined && mayBeStringOrArray(receiver!.type);
  return method.library?.onClass || needsDispatcher ? emitReceiverFirstCall(node, scope) : emitVirtualCall(node, scope);
}

/** Calls a method of an object. In a generator, the thread is suspended if the method blocks. */
export function invoke(method: MethodSymbol, receiver: Code, values: readonly Code[], scope: Scope): Code {
  const key = scope.names.keyOf(method);
  if (!scope.noteCall(method)) return call(`${receiver}.${key}`, ...values);
  const held = scope.temporary();
  return suspend(`${held} = ${receiver}`, `${held}.${key}`, values);
}

export function suspend(receiver: Code, callee: Code, values: readonly Code[]): Code {
  return `(yield* ${call('callSuspendable', receiver, callee, ...values)})`;
}

/** The line of the call is recorded after the last of them, or if there is none, by the step. */
export function emitArguments(
  nodes: readonly Expression[],
  place: Place,
  scope: Scope,
): { readonly values: Code[]; readonly step?: Code } {
  const values = emitExpressions(nodes, scope);
  if (values.length === 0) return { values, step: scope.reach(place) };
  return { values: [...values.slice(0, -1), scope.reachAfter(values.at(-1)!, place)] };
}

/** A static method of the app initialises its own class. */
function emitStaticCall(node: Call, scope: Scope): Code {
  const { method, receiver } = node;
  const dropped = receiver && emitExpression(receiver, scope);
  const { values, step } = emitArguments(node.arguments, node.place, scope);
  if (method.library) return sequence(dropped, step, invoke(method, scope.output.classOf(method.owner), values, scope));
  if (method.owner.library) {
    const helper = method.implied === 'enum-values' ? 'enumValues' : 'enumValueOf';
    return sequence(dropped, step, call(helper, scope.output.classOf(method.owner), ...values));
  }
  const name = scope.names.of(method);
  return sequence(dropped, step, scope.noteCall(method) ? suspend('null', name, values) : call(name, ...values));
}

function emitSuperCall(node: Call, scope: Scope): Code {
  const { method } = node;
  const self = emitExpression(node.receiver!, scope);
  const { values, step } = emitArguments(node.arguments, node.place, scope);
  const callee = `${scope.output.classOf(node.superclass!)}.prototype.${scope.names.keyOf(method)}`;
  const result = scope.noteCall(method) ? suspend(self, callee, values) : call(`${callee}.call`, self, ...values);
  return sequence(step, result);
}

function emitVirtualCall(node: Call, scope: Scope): Code {
  const receiver = node.receiver!;
  let object = emitExpression(receiver, scope);
  if (node.arguments.length === 0) object = scope.reachAfter(object, node.place);
  if (mayBeNull(receiver)) object = orThrowOnUse(object, nullMessage(node.method, receiver.type), scope);
  const key = intKeyOf(node);
  if (key && !scope.noteCall(node.method)) {
    const { values } = emitArguments([key, ...node.arguments.slice(1)], node.place, scope);
    return call(`byIntKey.${node.method.name}`, object, ...payIfCollected(node, values, scope));
  }
  const values = node.arguments.length === 0 ? [] : emitArguments(node.arguments, node.place, scope).values;
  return invoke(node.method, object, payIfCollected(node, values, scope), scope);
}

function emitAppends(calls: readonly Call[], scope: Scope): Code {
  const [{ method, receiver, place }] = calls;
  let builder = emitExpression(receiver!, scope);
  if (mayBeNull(receiver!)) builder = orThrowOnUse(builder, nullMessage(method, receiver!.type), scope);
  const pieces = calls.map((each) => each.arguments[0]);
  const { values } = emitArguments(pieces, place, scope);
  const texts = values.map((value, index) => `"" + ${printable(value, pieces[index].type, scope)}`);
  scope.noteCall(method);
  return call(`${builder}.addSeveral`, ...texts);
}

/** The int that a call boxes only to look it up in a map. */
function intKeyOf({ method, arguments: [key] }: Call): Expression | undefined {
  if (!method.library || !Object.hasOwn(byIntKey, method.name)) return undefined;
  if (!isSubclass(method.owner, libraryClass('java.util.Map')!)) return undefined;
  const isBoxedInt = key?.kind === 'conversion' && key.conversion === 'box' && key.operand.type === INT;
  return isBoxedInt ? key.operand : undefined;
}

/** For a receiver that may be a string or an array, which has no Java methods of its own in JavaScript. */
function emitReceiverFirstCall(node: Call, scope: Scope): Code {
  const { method } = node;
  const receiver = node.receiver!;
  const held = holdOperands([receiver, ...node.arguments], scope);
  const steps = [...held.steps, scope.reach(node.place)];
  const [object, ...values] = held.values;
  const checked = mayBeNull(receiver) ? orThrow(object, nullMessage(method, receiver.type), scope) : object;
  const owner = scope.output.classOf(method.owner);
  if (method.library!.onClass) return sequence(...steps, invoke(method, owner, [checked, ...values], scope));
  // Object.wait is final, so its generator serves for any receiver.
  if (method.library!.suspendable && scope.noteCall(method)) {
    return sequence(...steps, suspend(checked, `${owner}.prototype.${scope.names.keyOf(method)}`, values));
  }
  return sequence(...steps, call(scope.output.dispatcherOf(method), checked, ...values));
}

function mayBeStringOrArray(type: Type): boolean {
  const erased = erasure(type);
  if (erased.kind !== 'class' || erased.symbol.binaryName === 'java.lang.Cloneable') return true;
  return isSubclass(libraryClass('java.lang.String')!, erased.symbol);
}

/** A phone names the method as a member of the receiver's declared type, unless it is one of Object's. */
export function nullMessage(method: MethodSymbol, receiverType: Type): string {
  const erased = erasure(receiverType);
  const named = erased.kind === 'class' && !isObject(method.owner.type) ? erased.symbol : method.owner;
  const name = methodName(method, named.binaryName);
  if (method.access === 'private') return nullReceiverMessage(name, 'direct');
  return nullReceiverMessage(name, isInterface(named) ? 'interface' : 'virtual');
}
