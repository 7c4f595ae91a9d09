// Checks a method against those that it overrides or hides (JLS 8.4.8).
import type { Place } from '../../../diagnostics/diagnostic';
import { reasons } from '../../../diagnostics/messages/java-type-reasons';
import type * as ast from '../../parse/ast';
import { hasParameters, simpleTypeName } from '../calls/unsimulated-overloads';
import { haveSameErasure, inheritableMethods, isPublicObjectMethod, replacedMethods } from '../members';
import { namePlace } from '../names/scope';
import { displayName, opaqueSupertype, realClassesOf } from '../names/unsimulated';
import { isHandledBy } from '../relations/exceptions';
import { mentions, substitute } from '../relations/substitution';
import { isSubtype, isSubtypeOrUnchecked } from '../relations/subtyping';
import { ancestorsOf, signatureIn, type Signature } from '../relations/supertypes';
import { isInterface, type Access, type MethodSymbol } from '../symbols';
import { show, showClass, showMethod } from '../type-text';
import { erasure, isReference, UNKNOWN } from '../types';
import { findAnnotation } from './annotations';
import { showWithOwnKind } from './enter-classes';
import type { SourceClass } from './source-class';

const ACCESS_ORDER: readonly Access[] = ['private', 'package', 'protected', 'public'];
const WITHOUT_CALLBACKS = ['BaseAdapter', 'ArrayAdapter', 'SimpleAdapter'];
const CALLBACK_NAME = /^((on|dispatch)[A-Z]|draw)/;

export function isWeaker(access: Access, other: Access): boolean {
  return ACCESS_ORDER.indexOf(access) < ACCESS_ORDER.indexOf(other);
}

/** Gives the methods that it overrides. */
export function checkOverriding(method: MethodSymbol, node: ast.Method, owner: SourceClass): MethodSymbol[] {
  const name = namePlace(node);
  const replaced = replacedMethods(method);
  const clashing = inheritableMethods(owner, method.name).find(
    (other) => method.kind === 'method' && !replaced.includes(other) && haveSameErasure(method, other),
  );
  if (clashing && !hasFaultyParameters(method) && clashing.access !== 'protected') {
    const [own, other] = [method, clashing].map((each) => `${showMethod(each)} in ${showClass(each.owner)}`);
    owner.scope.report(name, 'name-clash', own, other, method.isStatic ? 'hides' : 'overrides');
  }
  if (method.isDefault && isPublicObjectMethod(method)) {
    owner.scope.report(name, 'default-overrides-object', method.name, showWithOwnKind(owner));
  }
  for (const other of replaced) checkOverride(method, other, owner, name);
  const annotation = findAnnotation(node.modifiers, 'Override');
  if (annotation && method.kind === 'method') checkOverrideAnnotation(method, replaced, annotation, owner);
  else if (replaced.length === 0 && mayBeCallback(method, owner)) reportIfUnsimulated(method, name, owner);
  return method.isStatic ? [] : replaced;
}

/** Only these are looked up in the platform's index, which is costly to load. `android:onClick` handlers are not. */
function mayBeCallback(method: MethodSymbol, owner: SourceClass): boolean {
  const isClickHandler = method.parameterTypes.map(simpleTypeName).join() === 'View';
  const extendsAndroid = ancestorsOf(owner).some(
    (ancestor) =>
      ancestor.library &&
      !isInterface(ancestor) &&
      ancestor.packageName.startsWith('android') &&
      !WITHOUT_CALLBACKS.includes(ancestor.name),
  );
  const canOverride = !method.isStatic && !isWeaker(method.access, 'protected');
  return CALLBACK_NAME.test(method.name) && canOverride && extendsAndroid && !isClickHandler;
}

function hasFaultyParameters(method: MethodSymbol): boolean {
  return method.parameterTypes.some((type) => mentions(type, (part) => part === UNKNOWN));
}

export function checkOverride(method: MethodSymbol, other: MethodSymbol, site: SourceClass, place: Place): void {
  const own = signatureIn(site.type, method);
  const inherited = signatureIn(site.type, other);
  const [ownName, otherName] = [method, other].map((each) => `${showMethod(each)} in ${showClass(each.owner)}`);
  const report = (reason: string, verb = relationBetween(method, other)): void =>
    site.scope.report(place, 'cannot-override', ownName, verb, otherName, reason);

  if (method.isStatic && !other.isStatic) return report(reasons.overridingIsStatic);
  if (other.isFinal || (other.isStatic && !method.isStatic)) {
    const modifiers = [other.isStatic && 'static', other.isFinal && 'final'].filter(Boolean);
    return report(reasons.overriddenIs(modifiers.join(',')));
  }
  if (isWeaker(method.access, other.access)) return report(reasons.weakerAccess(other.access));
  if (!isReturnSubstitutable(own, inherited)) {
    const reason = reasons.incompatibleReturn(show(own.returnType), show(inherited.returnType));
    return method.isStatic ? report(reason, 'cannot hide') : report(reason);
  }
  const allowed = inherited.thrownTypes.map(erasure);
  const added = own.thrownTypes.find((thrown) => !isHandledBy(thrown, allowed));
  if (added) report(reasons.doesNotThrow(show(added)));
}

function relationBetween(method: MethodSymbol, other: MethodSymbol): string {
  if (!isInterface(other.owner)) return 'cannot override';
  return isInterface(method.owner) ? 'clashes with' : 'cannot implement';
}

export function isReturnSubstitutable(own: Signature, inherited: Signature): boolean {
  const expected = substitute(inherited.returnType, inherited.typeParameters, own.typeParameters);
  const actual = own.returnType;
  if (actual.kind === 'unknown' || expected.kind === 'unknown') return true;
  if (!isReference(actual) || !isReference(expected)) return actual === expected;
  if (isSubtypeOrUnchecked(actual, expected)) return true;
  return own.typeParameters.length !== inherited.typeParameters.length && isSubtype(actual, erasure(expected));
}

function checkOverrideAnnotation(
  method: MethodSymbol,
  replaced: readonly MethodSymbol[],
  annotation: ast.Annotation,
  owner: SourceClass,
): void {
  const { scope } = owner;
  if (method.isStatic) return scope.report(annotation, 'static-override');
  const isAccessor =
    method.parameterTypes.length === 0 && owner.recordComponents?.some(({ name }) => name === method.name);
  if (replaced.length > 0 || isAccessor || hasFaultyParameters(method)) return;
  if (opaqueSupertype(owner.type, scope.program)) return;
  if (!reportIfUnsimulated(method, annotation, owner)) scope.report(annotation, 'overrides-nothing');
}

/** Tells whether the method overrides one that the platform has and ListLab lacks. */
function reportIfUnsimulated(method: MethodSymbol, place: Place, owner: SourceClass): boolean {
  const { scope } = owner;
  const written = method.parameterTypes.map(simpleTypeName);
  // The index is erased, so Object may stand for a type variable.
  const matches = (real: readonly string[]): boolean =>
    real.length === written.length &&
    real.every((name, index) => name === 'Object' || name.replace('...', '[]').split('.').at(-1) === written[index]);
  const isSimulated = (real: readonly string[]): boolean =>
    inheritableMethods(owner, method.name).some((other) => hasParameters(other, real));
  const realOwner = realClassesOf(owner.type, scope.program).find((real) =>
    real.overloads(method.name).some((overload) => matches(overload) && !isSimulated(overload)),
  );
  if (realOwner && !owner.unknownSupertypes.some(({ unsimulated }) => unsimulated === realOwner.name)) {
    scope.report(place, 'not-simulated', `${displayName(realOwner)}.${method.name}(${written.join(', ')})`);
  }
  return realOwner !== undefined;
}
