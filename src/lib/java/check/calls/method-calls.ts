// Calls of methods.
import type { Place } from '../../../diagnostics/diagnostic';
import type * as ast from '../../parse/ast';
import { withErasureCast } from '../expressions/conversions';
import type { Operand } from '../expressions/operand';
import { checkDereference, locationIn, resolveReceiver, type Meaning } from '../expressions/variables';
import { libraryType } from '../library-symbols';
import { methodsNamed, methodsOf } from '../members';
import { isAccessible } from '../names/access';
import { classLevels, instanceAt } from '../names/instances';
import type { Scope } from '../names/scope';
import { locationOf } from '../names/type-lookup';
import { resolveReferenceType } from '../names/written-types';
import { capture } from '../relations/capture';
import { signatureIn, upperBoundOf } from '../relations/supertypes';
import { isInterface } from '../symbols';
import { show, showClass, showMethod } from '../type-text';
import type { Call } from '../typed-tree';
import { erasure, type Type } from '../types';
import { invoke } from './invocation';
import type { Candidate, Choice } from './overloads';
import { readArgument, resolveCall, type Request } from './resolution';

type Owner = Exclude<Meaning, { kind: 'package' }>;

export function methodCandidates(site: Type, name: string, isSuper: boolean | undefined, scope: Scope): Candidate[] {
  return methodsOf(site, name).map((method) => ({
    method,
    signature: signatureIn(site, method),
    isAccessible: isAccessible(method, isSuper ? undefined : site, scope),
  }));
}

const LATE_ARGUMENTS: readonly ast.Expression['kind'][] = ['call', 'parenthesized', 'conditional', 'switch-expression'];

/** javac finds the errors in plain arguments before those in the receiver, and in the other arguments after. */
export function readCall(node: ast.Call, scope: Scope): Operand {
  const early = node.arguments.map((argument) =>
    LATE_ARGUMENTS.includes(argument.kind) ? undefined : readArgument(argument, scope),
  );
  const typeArguments = node.typeArguments.map((argument) => resolveReferenceType(argument, scope));
  const owner = node.target && resolveReceiver(node.target, scope);
  const operands = node.arguments.map((argument, index) => early[index] ?? readArgument(argument, scope));
  const request = { kind: 'method', name: node.name.text, operands, typeArguments, place: node.name } as const;
  return owner ? readQualifiedCall(node, owner, request, scope) : readSimpleCall(node, request, scope);
}

type Written = Omit<Request, 'candidates' | 'sites'>;

function readSimpleCall(node: ast.Call, written: Written, scope: Scope): Operand {
  const { name, operands } = written;
  const levels = classLevels(scope);
  const level = levels.find(({ symbol }) => methodsNamed(symbol, name).length > 0);
  const candidates = level
    ? methodCandidates(level.symbol.type, name, false, scope)
    : scope.fileScope.findStaticMethods(name).map((method) => ({ method, signature: method, isAccessible: true }));
  const searched = level ? levels.slice(0, levels.indexOf(level) + 1) : levels;
  const sites = [...searched.map(({ symbol }) => symbol.type), ...(level ? [] : scope.fileScope.staticSources(name))];
  scope.mention(node.name, {});
  const choice = resolveCall({ ...written, candidates, sites, location: () => locationOf(scope) }, scope);
  if (choice.kind !== 'chosen') return choice;

  const { method } = choice;
  const value =
    level && !method.isStatic && instanceAt(level, { kind: 'method', name: showMethod(method) }, node.name, scope);
  const owner: Owner = value
    ? { kind: 'value', value, type: level.symbol.type }
    : { kind: 'type', type: method.owner.type };
  return callMethod(choice, owner, operands, { place: node, name: node.name, isSimple: true }, scope);
}

function readQualifiedCall(node: ast.Call, owner: Owner, written: Written, scope: Scope): Operand {
  const { name, operands } = written;
  scope.mention(node.name, { qualifier: owner });
  const unusable = checkDereference(owner, node.name, operands, scope);
  if (unusable) return unusable;
  const site = capture(upperBoundOf(owner.type));
  const receiver = owner.kind === 'value' ? owner.value : undefined;
  if (site.kind === 'array' && receiver && name === 'clone' && operands.length === 0) {
    return { kind: 'array-clone', type: site, place: node, array: receiver };
  }

  const candidates = methodCandidates(site, name, owner.kind === 'value' && owner.isSuper, scope);
  const choice = resolveCall(
    { ...written, candidates, sites: [site], receiver, location: () => locationIn(owner) },
    scope,
  );
  if (choice.kind !== 'chosen') return choice;
  const { method } = choice;
  if (!receiver && !method.isStatic) scope.report(node.name, 'not-static', `method ${showMethod(method)}`);
  if (receiver && method.isStatic && isInterface(method.owner))
    scope.report(node.name, 'static-interface-call', show(site));
  return callMethod(choice, owner, operands, { place: node, name: node.name }, scope);
}

export function callMethod(
  choice: Choice,
  owner: Owner,
  operands: readonly Operand[],
  { place, name, isSimple }: { readonly place: Place; readonly name: ast.Name; readonly isSimple?: boolean },
  scope: Scope,
): Operand {
  const { method } = choice;
  const receiver = owner.kind === 'value' ? owner.value : undefined;
  const isSuper = owner.kind === 'value' && owner.isSuper && !method.isStatic;
  const superclass = isSuper && owner.type.kind === 'class' ? owner.type.symbol : undefined;
  if (isSuper && method.isAbstract)
    scope.report(name, 'abstract-super-call', showMethod(method), showClass(method.owner));
  return invoke(choice, operands, place, scope, ({ returnType, ...invocation }, signature) => {
    scope.mention(name, { qualifier: isSimple ? undefined : owner, referent: { kind: 'method', method, signature } });
    const isGetClass = method.name === 'getClass' && method.parameterTypes.length === 0;
    const type = capture(
      isGetClass ? libraryType('java.lang.Class', { kind: 'wildcard', upperBound: erasure(owner.type) }) : returnType,
    );
    const call: Call = { kind: 'call', type, place, receiver, superclass, ...invocation };
    return withErasureCast(call, method.returnType);
  });
}
