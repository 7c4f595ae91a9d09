// `new`, and an enum's constants.
import type { Place } from '../../../diagnostics/diagnostic';
import type * as ast from '../../parse/ast';
import { checkAnonymousBody, createAnonymous } from '../declarations/anonymous-classes';
import { hasAbstractMethods } from '../declarations/inheritance';
import { checkValue } from '../expressions/expressions';
import { finishAlone, type Operand } from '../expressions/operand';
import { objectType } from '../library-symbols';
import { isAccessible } from '../names/access';
import { impliedOuterInstance } from '../names/instances';
import { namePlace, type Scope } from '../names/scope';
import { findMemberType } from '../names/type-lookup';
import { standIn } from '../names/unsimulated';
import { applyTypeArguments, outerTypeOf, resolveReferenceType, resolveType } from '../names/written-types';
import { signatureIn, upperBoundOf } from '../relations/supertypes';
import { isInterface, type ClassSymbol } from '../symbols';
import { show, showClass, showWithKind } from '../type-text';
import type { Expression } from '../typed-tree';
import { classType, UNKNOWN, type ClassType, type Type } from '../types';
import { invoke } from './invocation';
import type { Candidate } from './overloads';
import { readArguments, resolveCall } from './resolution';

export interface Creation {
  readonly type: ClassType;
  readonly isDiamond: boolean;
  readonly operands: readonly Operand[];
  readonly typeArguments: readonly Type[];
  readonly body: ast.ClassBody | null;
  readonly writtenOuter?: Expression;
  readonly place: Place;
  /** The class's name, or the enum constant's. */
  readonly name: ast.TypeNode | ast.Name;
}

/** `site` is absent where a subclass calls the constructor, which may then be a protected one. */
export function constructorCandidates(
  type: ClassType,
  isDiamond: boolean,
  site: Type | undefined,
  scope: Scope,
): Candidate[] {
  const { symbol } = type;
  const returnType = isDiamond
    ? classType(symbol, symbol.typeParameters, type.outer ?? outerTypeOf(symbol, undefined, scope))
    : type;
  const inferred = isDiamond ? symbol.typeParameters : [];
  return (isInterface(symbol) ? objectType().symbol : symbol).constructors.map((method) => {
    const { typeParameters, parameterTypes, thrownTypes } = signatureIn(returnType, method);
    const signature = { typeParameters: [...inferred, ...typeParameters], parameterTypes, thrownTypes, returnType };
    return { method, signature, isAccessible: isAccessible(method, site, scope) };
  });
}

export function whyNotInstantiable(symbol: ClassSymbol, place: Place, scope: Scope): Expression | undefined {
  if (symbol.kind === 'enum') return scope.fail(place, 'instantiates-enum');
  return symbol.isAbstract ? scope.fail(place, 'instantiates-abstract', showClass(symbol)) : undefined;
}

export function readCreation(node: ast.New, scope: Scope): Operand {
  const { body } = node;
  const writtenOuter = node.outer ? checkValue(node.outer, scope) : undefined;
  const written = writtenOuter ? resolveInnerClass(writtenOuter, node.type, scope) : resolveType(node.type, scope);
  const isDiamond = node.type.kind === 'named-type' && node.type.typeArguments?.length === 0;
  const operands = readArguments(node.arguments, scope);
  const type = checkCreatedType(written, isDiamond, node, scope);
  if (type.kind !== 'class') {
    const cause = type.kind === 'unknown' ? type : UNKNOWN;
    const result = standIn(cause, operands, node);
    if (body) checkAnonymousBody(body, cause, node.type, scope);
    return result;
  }
  const typeArguments = node.typeArguments.map((argument) => resolveReferenceType(argument, scope));
  return create({ type, isDiamond, operands, typeArguments, body, writtenOuter, place: node, name: node.type }, scope);
}

function resolveInnerClass(outer: Expression, node: ast.TypeNode, scope: Scope): Type {
  if (node.kind !== 'named-type') return UNKNOWN;
  const site = upperBoundOf(outer.type);
  const type = findMemberType(site, node.name.text, scope.program);
  if (!type) return scope.fail(node, 'cannot-find-symbol', `class ${node.name.text}`, showWithKind(site)).type;
  if (type.kind === 'class' && !type.symbol.hasOuterInstance)
    return scope.fail(outer.place, 'qualified-new-of-static').type;
  return node.typeArguments?.length ? applyTypeArguments(type, node, site, scope) : type;
}

function checkCreatedType(type: Type, isDiamond: boolean, node: ast.New, scope: Scope): Type {
  if (type.kind === 'unknown') return type;
  if (type.kind !== 'class')
    return scope.fail(node.type, 'unexpected-type', 'class', `type parameter ${show(type)}`).type;
  const { symbol, typeArguments } = type;
  const wildcard = typeArguments.find((argument) => argument.kind === 'wildcard');
  if (wildcard)
    return scope.fail(node.type, 'unexpected-type', 'class or interface without bounds', show(wildcard)).type;
  if (isDiamond && symbol.typeParameters.length === 0) {
    return scope.fail(node.type, 'diamond-not-generic', show(type)).type;
  }
  if (!node.body || symbol.kind === 'enum') return whyNotInstantiable(symbol, node, scope)?.type ?? type;
  if (isInterface(symbol) && node.arguments.length > 0)
    return scope.fail(node.arguments[0], 'interface-with-arguments').type;
  if (symbol.isFinal) scope.report(node.type, 'inherits-from-final', showClass(symbol));
  return type;
}

export function checkEnumConstant(node: ast.EnumConstant, scope: Scope): Expression {
  const operands = readArguments(node.arguments, scope);
  const { type } = scope.currentClass;
  const place = namePlace(node);
  if (!node.body && !type.symbol.isFinal && hasAbstractMethods(type.symbol))
    scope.report(place, 'instantiates-abstract', showClass(type.symbol));
  return finishAlone(
    create({ type, isDiamond: false, operands, typeArguments: [], body: node.body, place, name: node.name }, scope),
  );
}

function create(creation: Creation, scope: Scope): Operand {
  const { type, isDiamond, operands, typeArguments, body, place } = creation;
  const outerInstance = creation.writtenOuter ?? impliedOuterInstance(type.symbol, place, scope);
  const candidates = constructorCandidates(type, isDiamond, body ? undefined : type, scope);
  const { name } = type.symbol;
  const choice = resolveCall(
    {
      kind: 'constructor',
      name,
      candidates,
      operands,
      typeArguments,
      place,
      diamond: isDiamond ? type.symbol : undefined,
      sites: [type],
    },
    scope,
  );
  if (choice.kind !== 'chosen') {
    if (body) checkAnonymousBody(body, isDiamond ? UNKNOWN : type, creation.name, scope);
    // The class is known even so, which keeps what follows checked.
    return choice.kind === 'not-simulated' && !isDiamond ? { ...choice, type } : choice;
  }
  return invoke(choice, operands, place, scope, ({ returnType, ...invocation }, signature) => {
    if ('qualifier' in creation.name && !isInterface(type.symbol)) {
      scope.mention(creation.name.name, { referent: { kind: 'method', method: choice.method, signature } });
    }
    const created = { kind: 'new', type: returnType as ClassType, place, outerInstance, ...invocation } as const;
    return body ? createAnonymous(created, signature, creation, scope) : created;
  });
}
