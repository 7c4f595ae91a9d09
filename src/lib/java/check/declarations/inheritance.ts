// Checks that what a class inherits fits together, and leaves nothing abstract in a concrete class.
import { reasons } from '../../../diagnostics/messages/java-type-reasons';
import { inheritableMethods, isSubsignature, methodsNamed, overriddenMethods, replacedMethods } from '../members';
import { namePlace } from '../names/scope';
import { isErasedSubtype } from '../relations/subtyping';
import { ancestorsOf, inheritsUnknown, signatureIn } from '../relations/supertypes';
import { directSupertypes, isInterface, isSubclass, type ClassSymbol, type MethodSymbol } from '../symbols';
import { showAll, showClass, showMethod } from '../type-text';
import type { InheritedImplementation } from '../typed-tree';
import { showWithOwnKind } from './enter-classes';
import { checkOverride, isReturnSubstitutable } from './overriding';
import type { SourceClass } from './source-class';
import type { DeclaredMethod } from './source-members';

export function checkInheritance(symbol: SourceClass): InheritedImplementation[] {
  if (!mayStayAbstract(symbol) && !inheritsUnknown(symbol)) {
    const missing = firstUnimplemented(symbol, symbol);
    if (missing) {
      const method = showMethod(missing, signatureIn(symbol.type, missing).parameterTypes);
      symbol.scope.report(
        symbol.place,
        'abstract-not-implemented',
        showClass(symbol),
        method,
        showClass(missing.owner),
      );
    }
  }
  const added = methodsOfAddedInterfaces(symbol);
  if (directSupertypes(symbol).length > 1) added.forEach((method) => checkRivals(symbol, method));
  checkImplementations(symbol);
  return added.flatMap((implemented) => {
    const implementation = methodStandingFor(symbol, implemented);
    if (!implementation || implementation.owner === symbol || implementation === implemented) return [];
    if (overriddenMethods(implementation).includes(implemented)) return [];
    if (!implementation.isAbstract && !isInterface(implementation.owner)) {
      checkOverride(implementation, implemented, symbol, symbol.place);
    }
    return [{ implementation, implemented }];
  });
}

/** javac holds methods against the abstract ones that they implement before it looks at any other overriding. */
function checkImplementations(symbol: SourceClass): void {
  for (const node of symbol.node.body.members) {
    if (node.kind !== 'method') continue;
    const method = (symbol.members.declared.get(node) as DeclaredMethod).symbol;
    const implemented = replacedMethods(method).filter((other) => other.isAbstract);
    implemented.forEach((other) => checkOverride(method, other, symbol, namePlace(node)));
  }
}

export function hasAbstractMethods(symbol: ClassSymbol): boolean {
  return firstUnimplemented(symbol, symbol) !== undefined;
}

/** An enum whose constants have bodies leaves its abstract methods to them. */
function mayStayAbstract(symbol: SourceClass): boolean {
  const { enumConstants } = symbol.node.body;
  return symbol.isAbstract || enumConstants.some((constant) => constant.body);
}

/** The member of `symbol` that has the signature of an inherited method. */
function methodStandingFor(symbol: ClassSymbol, inherited: MethodSymbol): MethodSymbol | undefined {
  const signature = signatureIn(symbol.type, inherited);
  return methodsNamed(symbol, inherited.name).find(
    (method) =>
      method === inherited ||
      isSubsignature(signatureIn(symbol.type, method), signature) ||
      overriddenMethods(method).includes(inherited),
  );
}

/** In javac's order: a class's own methods from last to first, then its superclass's, then each interface's. */
function firstUnimplemented(symbol: ClassSymbol, ancestor: ClassSymbol): MethodSymbol | undefined {
  if (ancestor !== symbol && !ancestor.isAbstract && ancestor.kind !== 'enum') return undefined;
  const own = ancestor.methods.findLast((method) => method.isAbstract && !isImplemented(symbol, method));
  return directSupertypes(ancestor).reduce((found, parent) => found ?? firstUnimplemented(symbol, parent.symbol), own);
}

function isImplemented(symbol: ClassSymbol, method: MethodSymbol): boolean {
  const implementation = methodStandingFor(symbol, method);
  if (!implementation || implementation.isAbstract) return false;
  if (implementation.library || replacedMethods(implementation).some((other) => !other.isAbstract)) return true;
  return isReturnSubstitutable(signatureIn(symbol.type, implementation), signatureIn(symbol.type, method));
}

function methodsOfAddedInterfaces(symbol: ClassSymbol): MethodSymbol[] {
  const parent = symbol.superclass?.symbol;
  return ancestorsOf(symbol)
    .filter((ancestor) => ancestor !== symbol && isInterface(ancestor) && !(parent && isSubclass(parent, ancestor)))
    .flatMap((ancestor) => ancestor.methods.filter((method) => !method.isStatic && method.access === 'public'));
}

/** Two unrelated interfaces may bring the same method, but only if both leave it abstract and agree on its result. */
function checkRivals(symbol: SourceClass, method: MethodSymbol): void {
  const chosen = methodStandingFor(symbol, method);
  if (!chosen || chosen.owner === symbol || !isInterface(chosen.owner)) return;
  const signature = signatureIn(symbol.type, method);
  const namesakes = inheritableMethods(symbol, method.name).filter(
    (other) => isInterface(other.owner) && isSubsignature(signatureIn(symbol.type, other), signature),
  );
  const [first, second] = namesakes.filter(
    (candidate) => !namesakes.some((other) => other !== candidate && isSubclass(other.owner, candidate.owner)),
  );
  if (!second) return;
  const name = `${method.name}(${showAll(signature.parameterTypes)})`;
  const [left, right] = (first.isDefault ? [first, second] : [second, first]).map(({ owner }) => showClass(owner));
  const report = (reason: string): void =>
    symbol.scope.report(symbol.place, 'incompatible-supertypes', left, right, reason);
  if (first.isDefault || second.isDefault) {
    const describe = first.isDefault && second.isDefault ? reasons.unrelatedDefaults : reasons.abstractAndDefault;
    return report(describe(showWithOwnKind(symbol), name, left, right));
  }
  const [one, other] = [first, second].map((each) => signatureIn(symbol.type, each).returnType);
  if (!isErasedSubtype(one, other) && !isErasedSubtype(other, one)) report(reasons.unrelatedReturnTypes(name));
}
