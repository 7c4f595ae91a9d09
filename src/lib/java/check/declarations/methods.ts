// Checks one method or constructor.
import type * as ast from '../../parse/ast';
import { requireSubtype } from '../expressions/assignment-context';
import { namePlace } from '../names/scope';
import { throwableType } from '../relations/exceptions';
import { checkBlock } from '../statements/statements';
import { isInterface, type MethodSymbol } from '../symbols';
import type { MethodNode } from '../typed-tree';
import { isClassNamed, isString, type Type } from '../types';
import { checkAnnotations, checkAnnotationValue } from './annotations';
import { checkConstructorBody } from './constructors';
import { checkOverriding } from './overriding';
import { checkRecordMember } from './records';
import type { SourceClass } from './source-class';
import type { DeclaredMethod } from './source-members';

export function checkMethod(owner: SourceClass, node: ast.Method, declared: DeclaredMethod): MethodNode {
  const { symbol, parameters, scope } = declared;
  const overrides = checkOverriding(symbol, node, owner);
  checkAnnotations(node.modifiers.annotations, symbol.kind, scope);
  if (owner.kind === 'record') checkRecordMember(owner, symbol, node);
  if (owner.kind === 'annotation') checkAnnotationElement(owner, symbol, node);
  node.thrown.forEach((thrown, index) => requireSubtype(symbol.thrownTypes[index], throwableType(), thrown, scope));
  checkPresenceOfBody(owner, symbol, node);

  const checkBody = (body: ast.Block): MethodNode['body'] =>
    symbol.kind === 'constructor' ? checkConstructorBody(body, declared) : checkBlock(body, scope);
  const body = node.body ? checkBody(node.body) : undefined;
  const form = node.isCompact ? 'compact' : undefined;
  return { kind: 'method', place: namePlace(node), symbol, parameters, body, overrides, form };
}

function checkPresenceOfBody({ scope }: SourceClass, method: MethodSymbol, node: ast.Method): void {
  const place = namePlace(node);
  const isNative = node.modifiers.keywords.includes('native');
  if (!node.body) {
    if (isNative) scope.report(place, 'not-simulated', 'A native method');
    else if (!method.isAbstract) scope.report(place, 'missing-method-body');
  } else if (method.isAbstract) {
    if (isInterface(method.owner)) scope.report({ ...place, point: node.body.start }, 'interface-method-with-body');
    else scope.report(place, 'abstract-method-with-body');
  } else if (isNative) {
    scope.report(place, 'native-method-with-body');
  }
}

function checkAnnotationElement(owner: SourceClass, method: MethodSymbol, node: ast.Method): void {
  const scope = owner.bodyScope.with({ kind: 'member', isStatic: true });
  if (node.parameters.length > 0) scope.report(node.parameters[0], 'annotation-element-with-parameters');
  const { returnType } = method;
  if (!isElementType(returnType.kind === 'array' ? returnType.element : returnType)) {
    scope.report(node.returnType ?? node, 'annotation-element-type');
  } else if (node.defaultValue) {
    checkAnnotationValue(node.defaultValue, returnType, scope);
  }
}

function isElementType(type: Type): boolean {
  if (type.kind !== 'class') return type.kind === 'primitive' || type.kind === 'unknown';
  return ['enum', 'annotation'].includes(type.symbol.kind) || isString(type) || isClassNamed(type, 'java.lang.Class');
}
