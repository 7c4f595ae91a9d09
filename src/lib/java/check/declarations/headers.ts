// Reads a class's type parameters, and what it extends, implements and permits.
import type * as ast from '../../parse/ast';
import { libraryType } from '../library-symbols';
import type { Scope } from '../names/scope';
import { resolveBounds, resolveType } from '../names/written-types';
import { directSupertypes, isInterface, type ClassSymbol } from '../symbols';
import { show, showClass } from '../type-text';
import { UNKNOWN, type Type } from '../types';
import { showWithOwnKind } from './enter-classes';
import type { Header, SourceClass } from './source-class';

export function readHeader(symbol: SourceClass, header: Header): void {
  const { node } = symbol;
  symbol.scope.fileScope.resolveImports();
  if (symbol.nesting === 'top-level') symbol.scope.program.checkingOrder.push(symbol);
  const outer = symbol.isStatic ? symbol.scope.with({ kind: 'member', isStatic: true }) : symbol.scope;
  const scope = outer.with({ kind: 'type-variables', variables: symbol.typeParameters });

  if (node.superclass) addSupertype(header, resolveSupertype(symbol, node.superclass, false, scope), false);
  const implied = impliedSuperclass(symbol);
  if (implied?.kind === 'class') header.superclass = implied;
  for (const written of node.interfaces) {
    const type = resolveSupertype(symbol, written, true, scope);
    const isRepeated = type.kind === 'class' && header.interfaces.some((other) => other.symbol === type.symbol);
    if (isRepeated) scope.report(written, 'repeated-interface');
    else addSupertype(header, type, true);
  }
  resolveBounds(node.typeParameters, symbol.typeParameters, showWithOwnKind(symbol), scope);
  readPermissions(symbol, scope);
}

export function addSupertype(header: Header, type: Type, isImplemented: boolean): void {
  if (type.kind === 'unknown') {
    header.unknownSupertypes.push(type);
    if (!isImplemented) header.unknownSuperclass = type;
  } else if (type.kind === 'class') {
    if (isImplemented) header.interfaces.push(type);
    else header.superclass = type;
  }
}

function impliedSuperclass(symbol: SourceClass): Type | undefined {
  if (symbol.kind === 'enum') return libraryType('java.lang.Enum', symbol.type);
  return symbol.kind === 'record' ? libraryType('java.lang.Record') : undefined;
}

function resolveSupertype(symbol: SourceClass, node: ast.TypeNode, wantsInterface: boolean, scope: Scope): Type {
  const type = resolveType(node, scope);
  if (type.kind === 'unknown') return type;
  if (type.kind !== 'class') {
    const found = type.kind === 'variable' ? `type parameter ${show(type)}` : show(type);
    return scope.fail(node, 'unexpected-type', 'class', found).type;
  }
  if (isInterface(type.symbol) !== wantsInterface) {
    return scope.fail(node, wantsInterface ? 'interface-expected' : 'no-interface-expected').type;
  }
  if (dependsOn(type.symbol, symbol)) {
    scope.report(symbol.place, 'cyclic-inheritance', showClass(symbol));
    return UNKNOWN;
  }
  if (type.symbol.isFinal) scope.report(node, 'inherits-from-final', showClass(type.symbol));
  const wildcard = type.typeArguments.find((argument) => argument.kind === 'wildcard');
  if (wildcard) return scope.fail(node, 'unexpected-type', 'class or interface without bounds', show(wildcard)).type;
  return type;
}

function dependsOn(start: ClassSymbol, wanted: ClassSymbol): boolean {
  const reached = new Set([start]);
  for (const symbol of reached) {
    if (symbol === wanted) return true;
    if (symbol.library) continue;
    directSupertypes(symbol).forEach((parent) => reached.add(parent.symbol));
    if (symbol.nesting === 'member') reached.add(symbol.enclosingClass!);
  }
  return false;
}

/** A sealed class that permits nothing by name permits the subclasses in its own file. */
function readPermissions(symbol: SourceClass, scope: Scope): void {
  for (const written of symbol.node.permitted) {
    const type = resolveType(written, scope);
    if (type.kind === 'class') symbol.permittedSubclasses?.push(type.symbol);
  }
  if (symbol.nesting === 'local') return;
  for (const parent of directSupertypes(symbol)) {
    const sealed = parent.symbol as SourceClass;
    if (sealed.file === symbol.file && sealed.node.permitted.length === 0) sealed.permittedSubclasses?.push(symbol);
  }
}
