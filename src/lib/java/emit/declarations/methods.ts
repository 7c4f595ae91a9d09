// An instance method goes on its class's prototype, and a static one is a function beside the class.
import { overriddenMethods } from '../../check/members';
import type { MethodSymbol } from '../../check/symbols';
import type { ClassNode, InheritedImplementation, MethodNode } from '../../check/typed-tree';
import { call, literal, statements, type Code, type Lines } from '../javascript';
import type { Output } from '../output';
import type { Scope } from '../scope';
import { withMonitor } from '../statements/exceptions';
import { emitStatement } from '../statements/statement';
import { methodName } from '../type-names';
import { emitRoutine } from './routine';

export interface EmittedMethod {
  readonly symbol: MethodSymbol;
  /** Its parameters and body. */
  readonly code: Lines;
}

export function emitMethod(node: MethodNode, output: Output): EmittedMethod {
  const { symbol, parameters, place } = node;
  const { code } = emitRoutine(
    {
      owner: symbol.owner,
      method: symbol,
      place,
      parameters,
      nameInTraces: symbol.name,
      reference: referenceTo(symbol, output),
      answers: answeredBy(symbol),
      emitBody: (scope) => emitMethodBody(node, scope),
    },
    output,
  );
  return { symbol, code };
}

function emitMethodBody({ symbol, body, place }: MethodNode, scope: Scope): Lines {
  if (!body) return statements(call('throwUnlinkedNative', literal(methodName(symbol))));
  const emitBody = (): Lines => emitStatement(body, scope);
  if (!symbol.isSynchronized) return emitBody();
  const lock = symbol.isStatic ? call('classOf', scope.output.classOf(symbol.owner)) : 'this';
  return withMonitor(place, scope, () => lock, emitBody);
}

export function referenceTo(method: MethodSymbol, output: Output): Code {
  if (method.isStatic) return output.names.of(method);
  return `${output.classOf(method.owner)}.prototype.${output.names.keyOf(method)}`;
}

export function answeredBy(method: MethodSymbol): MethodSymbol[] {
  return method.isStatic || method.kind === 'constructor' ? [method] : [method, ...overriddenMethods(method)];
}

/** Puts the method that stands under the first key under the others too. */
export function emitAliases(type: Code, [key, ...others]: readonly string[]): Lines {
  return statements(...others.map((other) => `${type}.prototype.${other} = ${type}.prototype.${key}`));
}

/** Lets a method inherited from the superclass answer the calls of an interface that only this class adds. */
export function emitBridge(node: ClassNode, bridge: InheritedImplementation, output: Output): Lines {
  const { implementation, implemented } = bridge;
  const answers = answeredBy(implemented);
  output.bridges.push({ answers, calls: new Set([implementation]), entersMonitor: false });
  return emitAliases(output.classOf(node.symbol), output.names.keysOf([implementation, ...answers]));
}
