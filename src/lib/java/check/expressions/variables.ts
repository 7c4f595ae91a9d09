// Names in expressions, which may mean a variable, a class or a package (JLS 6.5).
import { reasons } from '../../../diagnostics/messages/java-type-reasons';
import type * as ast from '../../parse/ast';
import type { SourceField } from '../declarations/source-members';
import { fieldsNamed } from '../members';
import type { Qualifier } from '../mentions';
import { isAccessible, reportInaccessible } from '../names/access';
import { classLevels, instanceAt, type ClassLevel } from '../names/instances';
import { erroneous, outward, type Scope } from '../names/scope';
import {
  checkTypeAccess,
  findInPackage,
  findMemberType,
  findSimpleType,
  findUnsimulatedType,
  looksLikePackage,
  opaqueSurrounding,
  reportNotFound,
  type PackageOrType,
} from '../names/type-lookup';
import { borrowedResource } from '../names/borrowed-resources';
import { notSimulated, opaqueSupertype, standIn, unsimulatedField } from '../names/unsimulated';
import { capture } from '../relations/capture';
import { classesOf, fieldTypeIn, upperBoundOf } from '../relations/supertypes';
import { isSubclass, type FieldSymbol, type LocalSymbol } from '../symbols';
import { show, showClass, showWithKind } from '../type-text';
import type { Expression } from '../typed-tree';
import { INT, UNKNOWN, type Type } from '../types';
import { withErasureCast, withoutErasureCast } from './conversions';
import { checkExpression, withoutParentheses } from './expressions';
import { checkSuper } from './super';

export type Meaning = PackageOrType | ValueMeaning;

export interface ValueMeaning {
  readonly kind: 'value';
  readonly value: Expression;
  /** The value's own, or for `super` the supertype. */
  readonly type: Type;
  readonly isSuper?: boolean;
}

/** What the surrounding code would accept. `target` is a variable that is only written to. */
type Wanted = 'target' | 'value' | 'value-or-type' | 'anything';

function valueMeaning(value: Expression): ValueMeaning {
  return { kind: 'value', value, type: value.type };
}

export function checkName(node: ast.Identifier | ast.MemberAccess, scope: Scope, isTarget = false): Expression {
  const meaning = resolve(node, isTarget ? 'target' : 'value', scope);
  return meaning.kind === 'value' ? meaning.value : erroneous(node);
}

/** What stands before the dot of a call, or before `::`. */
export function resolveReceiver(node: ast.Expression, scope: Scope): Exclude<Meaning, { kind: 'package' }> {
  const meaning = resolve(node, 'value-or-type', scope);
  return meaning.kind === 'package' ? valueMeaning(erroneous(node)) : meaning;
}

function resolve(node: ast.Expression, wanted: Wanted, scope: Scope): Meaning {
  if (node.kind === 'super') return checkSuper(node, scope);
  if (node.kind !== 'identifier' && node.kind !== 'member-access') return valueMeaning(checkExpression(node, scope));
  const meaning =
    node.kind === 'identifier' ? resolveSimple(node, wanted, scope) : resolveQualified(node, wanted, scope);
  if (meaning.kind === 'type' && meaning.type.kind === 'unknown' && meaning.type.unsimulated) {
    scope.report(node, 'not-simulated', meaning.type.unsimulated);
  }
  return meaning;
}

function allowsType(wanted: Wanted): boolean {
  return wanted === 'value-or-type' || wanted === 'anything';
}

function typeMeaning(type: Type, name: ast.Name, qualifier: Qualifier | undefined, scope: Scope): Meaning {
  scope.mention(name, { qualifier, referent: { kind: 'type', type } });
  return { kind: 'type', type: checkTypeAccess(type, name, scope) };
}

function resolveSimple(node: ast.Identifier, wanted: Wanted, scope: Scope): Meaning {
  const { name } = node;
  scope.mention(name, {});
  const variable = findVariable(node, wanted === 'target', scope);
  if (variable) return valueMeaning(variable);
  const type = allowsType(wanted) ? findSimpleType(name, scope) : undefined;
  if (type) return typeMeaning(type, name, undefined, scope);
  if (wanted === 'anything' && looksLikePackage(name.text) && scope.program.isPackageRoot(name.text)) {
    return { kind: 'package', name: name.text };
  }

  const unsimulatedType = allowsType(wanted) && findUnsimulatedType(name.text, scope);
  if (unsimulatedType) return typeMeaning(unsimulatedType, name, undefined, scope);
  const sites = [...classLevels(scope).map(({ symbol }) => symbol.type), ...scope.fileScope.staticSources(name.text)];
  const unsimulated = findUnsimulatedField(sites, node, undefined, scope);
  if (unsimulated && (unsimulated.type !== UNKNOWN || !allowsType(wanted))) return valueMeaning(unsimulated);
  scope.mention(name, { mayNeedImport: true });
  if (opaqueSurrounding(scope)) return valueMeaning(erroneous(node));
  if (wanted === 'anything') return { kind: 'package', name: name.text };
  reportNotFound('variable', undefined, name, scope);
  return valueMeaning(erroneous(node));
}

function findUnsimulatedField(
  sites: readonly Type[],
  node: ast.Identifier | ast.MemberAccess,
  receiver: Expression | undefined,
  scope: Scope,
): Expression | undefined {
  const operands = receiver ? [receiver] : [];
  for (const site of sites) {
    const borrowed = borrowedResource(site, node, scope);
    if (borrowed) return borrowed;
    const field = unsimulatedField(site, node.name.text, scope.program);
    if (field) return notSimulated(field.unsimulated!, operands, node.name, scope);
  }
  const opaque = sites.map((site) => opaqueSupertype(site, scope.program)).find(Boolean);
  return opaque && standIn(opaque, operands, node);
}

function findVariable(node: ast.Identifier, isTarget: boolean, scope: Scope): Expression | undefined {
  const { name } = node;
  let inaccessible: FieldSymbol | undefined;
  for (const level of outward(scope)) {
    const { frame } = level;
    if (frame.kind === 'local' && frame.variable.name === name.text) {
      if (frame.isBeingInferred) return scope.fail(node, 'cannot-infer-variable', name.text, reasons.varOfItself);
      if (level.isStatic && frame.variable.constant === undefined)
        return scope.fail(node, 'not-static', `variable ${name.text}`);
      return useLocal(frame.variable, node, isTarget, scope);
    }
    if (frame.kind !== 'class') continue;
    const fields = fieldsNamed(frame.symbol, name.text);
    if (fields.length === 0) continue;
    if (isAccessible(fields[0], frame.symbol.type, scope)) {
      return readSimpleField(fields, { ...level, symbol: frame.symbol }, node, isTarget, scope);
    }
    inaccessible ??= fields[0];
  }
  const imported = scope.fileScope.findStaticFields(name.text);
  if (imported.length > 0) return readSimpleField(imported, undefined, node, isTarget, scope);
  if (!inaccessible) return undefined;
  reportInaccessible(inaccessible, node, scope);
  return erroneous(node);
}

function useLocal(variable: LocalSymbol, node: ast.Identifier, isTarget: boolean, scope: Scope): Expression {
  const { type, constant } = variable;
  scope.mention(node.name, { referent: { kind: 'variable', variable, type } });
  if (isTarget) return { kind: 'local', type, place: node, variable };
  if (constant !== undefined) return { kind: 'constant', type, place: node, value: constant };
  return { kind: 'local', type: capture(type), place: node, variable };
}

function readSimpleField(
  [field, rival]: readonly FieldSymbol[],
  level: ClassLevel | undefined,
  node: ast.Identifier,
  isTarget: boolean,
  scope: Scope,
): Expression {
  if (rival) return reportAmbiguous(field, rival, node, scope);
  if (!isTarget) checkForwardReference(field, node, scope);
  const receiver =
    level && !field.isStatic ? instanceAt(level, { kind: 'variable', name: field.name }, node, scope) : undefined;
  if (receiver?.kind === 'erroneous') return receiver;
  return readField(field, { receiver, site: level?.symbol.type ?? field.owner.type, isTarget }, node, scope);
}

function reportAmbiguous(field: FieldSymbol, rival: FieldSymbol, node: ast.Node, scope: Scope): Expression {
  const [first, second] = [field, rival].map(({ name, owner }) => `variable ${name} in ${showClass(owner)}`);
  return scope.fail(node, 'ambiguous', field.name, first, second);
}

function checkForwardReference(field: FieldSymbol, node: ast.Identifier, scope: Scope): void {
  const { member, currentClass } = scope;
  if (field.owner !== currentClass || member?.method || member?.isStatic !== field.isStatic) return;
  if (member.field === field) scope.report(node, 'self-reference');
  else if ((field as SourceField).node.point > node.start) scope.report(node, 'forward-reference');
}

interface FieldUse {
  readonly receiver: Expression | undefined;
  readonly site: Type;
  readonly isTarget: boolean;
  readonly qualifier?: Qualifier;
}

function readField(
  field: FieldSymbol,
  use: FieldUse,
  node: ast.Identifier | ast.MemberAccess,
  scope: Scope,
): Expression {
  const { receiver, isTarget, qualifier } = use;
  const type = fieldTypeIn(use.site, field);
  scope.mention(node.name, { qualifier, referent: { kind: 'variable', variable: field, type } });
  checkEnumInitialization(field, node, scope);
  const written = node.kind === 'member-access' ? withoutParentheses(node.target) : undefined;
  const isSimple = !written || (written.kind === 'this' && !written.qualifier);
  if (isTarget) return { kind: 'field', type, place: node, field, receiver, isSimple };
  const isPure = !receiver || receiver.kind === 'this' || receiver.kind === 'local';
  if (field.constant !== undefined && isPure) return { kind: 'constant', type, place: node, value: field.constant };
  return withErasureCast({ kind: 'field', type: capture(type), place: node, field, receiver, isSimple }, field.type);
}

/** An enum's constants are constructed before its other static fields are set. */
function checkEnumInitialization(field: FieldSymbol, node: ast.Node, scope: Scope): void {
  const { member, currentClass } = scope;
  if (field.owner.kind !== 'enum' || !field.isStatic || !member || member.isStatic) return;
  if (member.method?.kind === 'method' || !isSubclass(currentClass, field.owner)) return;
  if (field.constant === undefined) scope.report(node, 'enum-static-reference');
}

function resolveQualified(node: ast.MemberAccess, wanted: Wanted, scope: Scope): Meaning {
  const { name } = node;
  const owner = resolve(node.target, allowsType(wanted) ? 'anything' : 'value-or-type', scope);
  scope.mention(name, { qualifier: owner });
  if (owner.kind === 'package') {
    const type = findInPackage(owner.name, name.text, scope, wanted === 'anything');
    if (type) return typeMeaning(type, name, owner, scope);
    if (wanted === 'anything') return { kind: 'package', name: `${owner.name}.${name.text}` };
    reportNotFound('class', owner, { ...name, point: node.point }, scope);
    return valueMeaning(erroneous(node));
  }

  const receiver = owner.kind === 'value' ? owner.value : undefined;
  const unusable = checkDereference(owner, node, [], scope);
  if (unusable) return valueMeaning(unusable);
  const field = selectField(owner, node, wanted === 'target', scope);
  if (field) return valueMeaning(field);
  const type = allowsType(wanted) && findMemberType(owner.type, name.text, scope.program);
  if (type && owner.kind === 'type') return typeMeaning(type, name, owner, scope);
  if (type) return valueMeaning(scope.fail(node.target, 'unexpected-type', 'class,package', 'value'));
  const unsimulated = name.text ? findUnsimulatedField([owner.type], node, receiver, scope) : erroneous(node);
  return valueMeaning(
    unsimulated ?? scope.fail(node, 'cannot-find-symbol', `variable ${name.text}`, locationIn(owner)),
  );
}

/** Where a dot cannot follow, gives what stands for the whole expression. */
export function checkDereference(
  owner: Exclude<Meaning, { kind: 'package' }>,
  place: ast.Node,
  operands: Parameters<typeof standIn>[1],
  scope: Scope,
): Expression | undefined {
  const bound = upperBoundOf(owner.type);
  if (bound.kind === 'unknown')
    return standIn(bound, owner.kind === 'value' ? [owner.value, ...operands] : operands, place);
  if (owner.kind === 'type' && owner.type.kind === 'variable') scope.report(place, 'select-from-type-variable');
  else if (classesOf(bound).length === 0) scope.report(place, 'cannot-dereference', show(bound));
  else return undefined;
  return standIn(UNKNOWN, operands, place);
}

/** Where javac says that it looked for a member. */
export function locationIn(owner: Exclude<Meaning, { kind: 'package' }>): string {
  if (owner.kind === 'type') return showWithKind(owner.type);
  const value = withoutErasureCast(owner.value);
  if (value.kind === 'this' || (value.kind === 'new' && value.body)) return '';
  const variable = (value.kind === 'local' && value.variable) || (value.kind === 'field' && value.field);
  return variable ? `variable ${variable.name} of type ${show(variable.type)}` : showWithKind(owner.type);
}

function selectField(
  owner: Exclude<Meaning, { kind: 'package' }>,
  node: ast.MemberAccess,
  isTarget: boolean,
  scope: Scope,
): Expression | undefined {
  const site = capture(upperBoundOf(owner.type));
  const receiver = owner.kind === 'value' ? owner.value : undefined;
  if (site.kind === 'array' && receiver && node.name.text === 'length') {
    return { kind: 'array-length', type: INT, place: node, array: receiver };
  }
  const [field, rival] = new Set(classesOf(site).flatMap(({ symbol }) => fieldsNamed(symbol, node.name.text)));
  if (!field) return undefined;
  if (rival) return reportAmbiguous(field, rival, node, scope);
  if (!isAccessible(field, owner.kind === 'value' && owner.isSuper ? undefined : site, scope)) {
    reportInaccessible(field, node, scope);
    return erroneous(node);
  }
  if (!receiver && !field.isStatic) return scope.fail(node, 'not-static', `variable ${field.name}`);
  return readField(field, { receiver, site, isTarget, qualifier: owner }, node, scope);
}
