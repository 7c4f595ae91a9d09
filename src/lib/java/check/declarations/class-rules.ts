// Rules about a class as a whole: sealing, special superclasses, functional interfaces.
import { reasons } from '../../../diagnostics/messages/java-type-reasons';
import type * as ast from '../../parse/ast';
import { libraryClass } from '../library-symbols';
import { functionalMethod, whyNotFunctional } from '../relations/functional-interfaces';
import { substituteArguments } from '../relations/substitution';
import { areSameTypes } from '../relations/subtyping';
import { ancestorsOf, asSuper, isParameterized } from '../relations/supertypes';
import { directSupertypes, isInterface, isSubclass, type ClassSymbol } from '../symbols';
import { showAll, showClass } from '../type-text';
import type { ClassType } from '../types';
import { findAnnotation } from './annotations';
import type { SourceClass } from './source-class';

export function checkClassRules(symbol: SourceClass): void {
  checkSealed(symbol);
  checkSealedSupertypes(symbol);
  checkSuperclass(symbol);
  checkInheritedArguments(symbol);
  const functional = findAnnotation(symbol.node.modifiers, 'FunctionalInterface');
  if (functional && !functionalMethod(symbol) && !symbol.hasUnknownSupertype) {
    symbol.scope.report(functional, 'not-functional-annotation', whyNotFunctional(symbol));
  }
}

function checkSuperclass(symbol: SourceClass): void {
  const { scope, node, place } = symbol;
  const parent = symbol.superclass?.symbol;
  if (!parent || !node.superclass) return;
  if (parent.binaryName === 'java.lang.Enum') scope.report(place, 'extends-enum-class');
  if (parent.binaryName === 'java.lang.Record') scope.report(place, 'extends-record-class');
  if (parent.kind === 'enum') scope.report(place, 'extends-enum');
  const throwable = libraryClass('java.lang.Throwable');
  if (isParameterized(symbol.type) && throwable && isSubclass(parent, throwable)) {
    scope.report(node.superclass, 'generic-throwable');
  }
}

function checkInheritedArguments(symbol: SourceClass): void {
  const seen = new Map<ClassSymbol, ClassType>();
  for (const parent of directSupertypes(symbol)) {
    for (const ancestor of ancestorsOf(parent.symbol)) {
      const view = asSuper(substituteArguments(parent, symbol.type), ancestor)!;
      const earlier = seen.get(ancestor) ?? view;
      seen.set(ancestor, earlier);
      if (areSameTypes(earlier.typeArguments, view.typeArguments)) continue;
      const [first, second] = [view, earlier].map(({ typeArguments }) => showAll(typeArguments));
      return symbol.scope.report(
        symbol.place,
        'inherited-with-different-arguments',
        showClass(ancestor),
        first,
        second,
      );
    }
  }
}

function checkSealed(symbol: SourceClass): void {
  const { scope, node, place, permittedSubclasses } = symbol;
  if (!permittedSubclasses) return;
  if (permittedSubclasses.length === 0 && node.permitted.length === 0) scope.report(place, 'sealed-without-subclasses');
  permittedSubclasses.forEach((child, index) => {
    if (directSupertypes(child).some((parent) => parent.symbol === symbol)) return;
    scope.report(node.permitted[index], 'invalid-permits', reasons.doesNotExtendSealed(showClass(child)));
  });
}

function checkSealedSupertypes(symbol: SourceClass): void {
  const { scope, node, place } = symbol;
  const isNonSealed = node.modifiers.keywords.includes('non-sealed');
  const sealedParents = directSupertypes(symbol).filter((parent) => parent.symbol.permittedSubclasses);
  if (sealedParents.length === 0) {
    if (isNonSealed && !symbol.hasUnknownSupertype) scope.report(place, 'non-sealed-without-sealed', showClass(symbol));
    return;
  }
  for (const { symbol: parent } of sealedParents) {
    const written = writtenSupertype(node, parent) ?? place;
    if (symbol.nesting === 'local' || symbol.nesting === 'anonymous') {
      return scope.report(written, 'local-extends-sealed', symbol.nesting);
    }
    if (!parent.permittedSubclasses!.includes(symbol)) scope.report(written, 'not-permitted', showClass(parent));
  }
  if (symbol.isFinal || symbol.kind === 'enum' || isNonSealed || symbol.permittedSubclasses) return;
  scope.report(place, isInterface(symbol) ? 'sealed-or-non-sealed-expected' : 'sealed-or-final-expected');
}

function writtenSupertype(node: ast.ClassDeclaration, parent: ClassSymbol): ast.TypeNode | null | undefined {
  return [node.superclass, ...node.interfaces].find(
    (type) => type?.kind === 'named-type' && type.name.text === parent.name,
  );
}
