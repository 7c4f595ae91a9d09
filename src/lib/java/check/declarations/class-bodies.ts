// Checks a class, member by member, and builds its node.
import type * as ast from '../../parse/ast';
import { checkEnumConstant } from '../calls/creation';
import { checkInitializer } from '../expressions/arrays';
import { namePlace } from '../names/scope';
import { checkBlock } from '../statements/statements';
import type { ClassNode, FieldNode, MemberNode } from '../typed-tree';
import { checkAnnotations, resolveAnnotationNames } from './annotations';
import { checkClassRules } from './class-rules';
import { checkConstructorCycles, impliedConstructorNode } from './constructors';
import { checkInheritance } from './inheritance';
import { checkMethod } from './methods';
import { SourceClass } from './source-class';
import type { DeclaredMethod, SourceField } from './source-members';

/** Each class is checked once, and after its superclass, which decides the order of errors. */
export function checkClass(symbol: SourceClass): ClassNode {
  if (symbol.checked) return symbol.checked;
  const members: MemberNode[] = [];
  const inheritedImplementations: ClassNode['inheritedImplementations'][number][] = [];
  const { place, file, node } = symbol;
  symbol.checked = { kind: 'class', place, symbol, file, members, inheritedImplementations };
  for (const first of [symbol.superclass?.symbol, symbol.enclosingClass]) {
    if (first instanceof SourceClass) checkClass(first);
  }

  checkAnnotations(node.modifiers.annotations, 'class', symbol.scope);
  checkClassRules(symbol);
  inheritedImplementations.push(...checkInheritance(symbol));
  symbol.lateChecks.splice(0).forEach((check) => check());

  const { impliedConstructor } = symbol.members;
  if (impliedConstructor) members.push(impliedConstructorNode(symbol, impliedConstructor));
  for (const field of [...node.recordComponents, ...node.body.enumConstants]) members.push(checkField(symbol, field));
  for (const member of node.body.members) members.push(...checkMember(symbol, member));
  checkConstructorCycles(symbol, members);
  return symbol.checked;
}

export function resolveMemberAnnotations({ node, scope, bodyScope }: SourceClass): void {
  resolveAnnotationNames(node.modifiers.annotations, scope);
  for (const member of node.body.members) {
    if (member.kind === 'fields') resolveAnnotationNames(member.variables[0]?.modifiers.annotations ?? [], bodyScope);
    if (member.kind !== 'method') continue;
    for (const { modifiers } of [member, ...member.parameters])
      resolveAnnotationNames(modifiers.annotations, bodyScope);
  }
}

function checkMember(owner: SourceClass, node: ast.Member): MemberNode[] {
  switch (node.kind) {
    case 'fields':
      return node.variables.map((variable) => checkField(owner, variable));
    case 'method':
      return [checkMethod(owner, node, owner.members.declared.get(node) as DeclaredMethod)];
    case 'initializer': {
      const body = checkBlock(node.body, owner.bodyScope.with({ kind: 'member', isStatic: node.isStatic }));
      return [{ kind: 'initializer', place: node, isStatic: node.isStatic, body }];
    }
    case 'class': {
      const member = owner.memberClasses.get(node.name.text);
      return member?.node === node ? [checkClass(member)] : [];
    }
  }
}

function checkField(owner: SourceClass, node: ast.Variable | ast.EnumConstant): FieldNode {
  const symbol = owner.members.declared.get(node) as SourceField;
  const scope = owner.bodyScope.with({ kind: 'member', isStatic: symbol.isStatic, field: symbol });
  const place = namePlace(node);
  if (node.kind === 'enum-constant') {
    checkAnnotations(node.annotations, 'variable', scope);
    return { kind: 'field', place, symbol, initializer: checkEnumConstant(node, scope) };
  }
  const isComponent = owner.node.recordComponents.includes(node);
  checkAnnotations(node.modifiers.annotations, isComponent ? 'method' : 'variable', scope);
  const initializer = node.initializer ? checkInitializer(node.initializer, symbol.type, scope) : undefined;
  return { kind: 'field', place, symbol, initializer };
}
