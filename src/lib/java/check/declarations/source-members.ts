// Reads the fields and the signatures of a class of the app.
import type * as ast from '../../parse/ast';
import { constantOfField } from '../expressions/constant-fields';
import { haveSameErasure } from '../members';
import { declareLocal } from '../names/locals';
import { namePlace, type Scope } from '../names/scope';
import { resolveBounds, resolveType, resolveValueType, typeVariablesFor } from '../names/written-types';
import { mentions } from '../relations/substitution';
import { areSameTypes } from '../relations/subtyping';
import { isInterface, type ConstantValue, type FieldSymbol, type LocalSymbol, type MethodSymbol } from '../symbols';
import { showClass, showMethod } from '../type-text';
import { UNKNOWN, VOID, type Type } from '../types';
import { showWithOwnKind } from './enter-classes';
import { constructorSymbol, enumMethods, methodSymbol, recordMethods } from './implied-members';
import { ACCESS_MODIFIERS, accessOf, checkModifiers, METHOD_EXCLUSIONS } from './modifiers';
import type { SourceClass } from './source-class';

const OBJECT_METHOD_NAMES = ['clone', 'finalize', 'getClass', 'hashCode', 'notify', 'notifyAll', 'toString', 'wait'];

export interface SourceField extends FieldSymbol {
  readonly node: ast.Variable | ast.EnumConstant;
}

export interface DeclaredMethod {
  readonly symbol: MethodSymbol;
  readonly parameters: readonly LocalSymbol[];
  /** That of its body. */
  readonly scope: Scope;
}

export interface SourceMembers {
  readonly fields: SourceField[];
  readonly methods: MethodSymbol[];
  readonly constructors: MethodSymbol[];
  /** Every written member, even one that is refused as a duplicate. */
  readonly declared: Map<ast.Node, SourceField | DeclaredMethod>;
  /** A default or canonical constructor that is not written. */
  impliedConstructor?: MethodSymbol;
}

export function readMembers(owner: SourceClass, members: SourceMembers): void {
  const { recordComponents, body } = owner.node;
  const fieldNames = new Set<string>();
  if (owner.kind === 'enum') members.methods.push(...enumMethods(owner));
  for (const node of recordComponents) addField(members, owner, fieldNames, readField(owner, node, true));
  for (const node of body.enumConstants) addField(members, owner, fieldNames, enumConstant(owner, node));
  for (const node of body.members) {
    if (node.kind === 'method') addMethod(members, owner, node);
    if (node.kind !== 'fields') continue;
    for (const variable of node.variables) addField(members, owner, fieldNames, readField(owner, variable, false));
  }
  if (owner.kind === 'record') addRecordMembers(members, owner);
  if (members.constructors.length === 0 && !isInterface(owner) && owner.nesting !== 'anonymous') {
    members.impliedConstructor = constructorSymbol(owner, { access: owner.kind === 'enum' ? 'private' : owner.access });
    members.constructors.push(members.impliedConstructor);
  }
}

function enumConstant(owner: SourceClass, node: ast.EnumConstant): SourceField {
  const modifiers = { access: 'public', isStatic: true, isFinal: true, isEnumConstant: true } as const;
  return { kind: 'field', name: node.name.text, owner, type: owner.type, constant: undefined, node, ...modifiers };
}

function readField(owner: SourceClass, node: ast.Variable, isComponent: boolean): SourceField {
  const { keywords } = node.modifiers;
  const allowed: ast.Modifier[] = isInterface(owner) ? ['public'] : [...ACCESS_MODIFIERS, 'transient', 'volatile'];
  checkModifiers(node.modifiers, [...allowed, 'static', 'final'], namePlace(node), owner.bodyScope);
  const isStatic = keywords.includes('static') || isInterface(owner);
  const scope = owner.bodyScope.with({ kind: 'member', isStatic });
  const impliedAccess = isInterface(owner) ? 'public' : 'package';
  const field: SourceField = {
    kind: 'field',
    name: node.name.text,
    owner,
    node,
    access: isComponent ? 'private' : accessOf(keywords, impliedAccess),
    isStatic,
    isFinal: keywords.includes('final') || isInterface(owner) || isComponent,
    isEnumConstant: false,
    isVolatile: keywords.includes('volatile'),
    type: node.type ? resolveValueType(node.type, scope) : UNKNOWN,
    get constant(): ConstantValue | undefined {
      return constantOfField(field, owner);
    },
  };
  return field;
}

function addField(members: SourceMembers, owner: SourceClass, names: Set<string>, field: SourceField): void {
  members.declared.set(field.node, field);
  owner.bodyScope.mention(field.node.name, { referent: { kind: 'variable', variable: field, type: field.type } });
  if (names.has(field.name)) {
    const kind = owner.kind === 'record' && !field.isStatic ? 'record component' : 'variable';
    owner.scope.report(namePlace(field.node), 'already-defined', `${kind} ${field.name}`, showWithOwnKind(owner));
  } else {
    names.add(field.name);
    members.fields.push(field);
  }
}

function addMethod(members: SourceMembers, owner: SourceClass, node: ast.Method): void {
  const declared = readMethod(owner, node);
  const { symbol, scope } = declared;
  members.declared.set(node, declared);
  scope.mention(node.name, { referent: { kind: 'method', method: symbol, signature: symbol } });
  const siblings = symbol.kind === 'constructor' ? members.constructors : members.methods;
  const rival = siblings.find((other) => other.name === symbol.name && haveSameErasure(other, symbol));
  const isFaulty = symbol.parameterTypes.some((type) => mentions(type, (part) => part === UNKNOWN));
  if (!rival || isFaulty) siblings.push(symbol);
  else reportDuplicate(symbol, rival, node, scope);
}

function reportDuplicate(method: MethodSymbol, rival: MethodSymbol, node: ast.Method, scope: Scope): void {
  const place = namePlace(node);
  const areGeneric = method.typeParameters.length > 0 && rival.typeParameters.length > 0;
  if (method.isVarargs !== rival.isVarargs) {
    scope.report(place, 'array-and-varargs', showMethod(method), showMethod(rival), showClass(method.owner));
  } else if (areGeneric || areSameTypes(method.parameterTypes, rival.parameterTypes)) {
    scope.report(place, 'already-defined', `${method.kind} ${showMethod(rival)}`, showWithOwnKind(method.owner));
  } else {
    scope.report(place, 'same-erasure', showMethod(method), showMethod(rival));
  }
}

function readMethod(owner: SourceClass, node: ast.Method): DeclaredMethod {
  const { keywords } = node.modifiers;
  checkModifiers(node.modifiers, allowedModifiers(owner, node), namePlace(node), owner.bodyScope, METHOD_EXCLUSIONS);
  const isStatic = keywords.includes('static') && node.returnType !== null;
  const isDefault = keywords.includes('default');
  const hasInterfaceBody = isStatic || isDefault || keywords.includes('private');
  const typeParameters = typeVariablesFor(node.typeParameters);
  const parameterNodes = node.isCompact ? owner.node.recordComponents : node.parameters;
  const parameterTypes: Type[] = [];
  const symbol: { -readonly [Key in keyof MethodSymbol]: MethodSymbol[Key] } = methodSymbol(owner, node.name.text, {
    kind: node.returnType ? 'method' : 'constructor',
    access: accessOf(keywords, impliedAccess(owner, node)),
    isStatic,
    isDefault,
    isFinal: keywords.includes('final'),
    isAbstract: keywords.includes('abstract') || (isInterface(owner) && !hasInterfaceBody),
    isSynchronized: keywords.includes('synchronized'),
    isVarargs: parameterNodes.at(-1)?.isVarargs ?? false,
    typeParameters,
    parameterTypes,
    parameterNames: parameterNodes.map((parameter) => parameter.name.text),
  });

  const signatureScope = owner.bodyScope
    .with({ kind: 'member', isStatic, method: symbol, isCompactConstructor: node.isCompact })
    .with({ kind: 'type-variables', variables: typeParameters });
  resolveBounds(node.typeParameters, typeParameters, `${symbol.kind} ${symbol.name}`, signatureScope);
  parameterTypes.push(...parameterNodes.map(({ type }) => (type ? resolveValueType(type, signatureScope) : UNKNOWN)));
  let scope = signatureScope;
  const parameters = parameterNodes.map((parameter, index) => {
    const variable = declareLocal(parameter, parameterTypes[index], 'parameter', scope);
    scope = scope.withLocals([variable]);
    return variable;
  });
  symbol.returnType = node.returnType ? resolveType(node.returnType, signatureScope) : VOID;
  symbol.thrownTypes = node.thrown.map((thrown) => resolveType(thrown, signatureScope));
  return { symbol, parameters, scope };
}

function impliedAccess(owner: SourceClass, node: ast.Method): MethodSymbol['access'] {
  if (isInterface(owner)) return 'public';
  return owner.kind === 'enum' && !node.returnType ? 'private' : 'package';
}

function allowedModifiers(owner: SourceClass, node: ast.Method): readonly ast.Modifier[] {
  if (!node.returnType) return owner.kind === 'enum' ? ['private'] : ACCESS_MODIFIERS;
  if (owner.kind === 'annotation') return ['public', 'abstract'];
  if (owner.kind === 'interface') return ['public', 'private', 'abstract', 'static', 'default', 'strictfp'];
  const allowed: ast.Modifier[] = [...ACCESS_MODIFIERS, 'abstract', 'static', 'final', 'synchronized', 'strictfp'];
  return owner.kind === 'record' ? allowed : [...allowed, 'native'];
}

function addRecordMembers(members: SourceMembers, owner: SourceClass): void {
  const components = owner.recordComponents!;
  for (const node of owner.node.recordComponents) {
    if (OBJECT_METHOD_NAMES.includes(node.name.text))
      owner.scope.report(node, 'illegal-component-name', node.name.text);
  }
  const isWritten = (implied: MethodSymbol, written: readonly MethodSymbol[]): boolean =>
    written.some((other) => other.name === implied.name && haveSameErasure(other, implied));
  members.methods.push(...recordMethods(owner, components).filter((method) => !isWritten(method, members.methods)));
  const canonical = constructorSymbol(owner, {
    access: owner.access,
    isVarargs: owner.node.recordComponents.at(-1)?.isVarargs ?? false,
    parameterTypes: components.map(({ type }) => type),
    parameterNames: components.map(({ name }) => name),
  });
  if (isWritten(canonical, members.constructors)) return;
  members.impliedConstructor = canonical;
  members.constructors.push(canonical);
}
