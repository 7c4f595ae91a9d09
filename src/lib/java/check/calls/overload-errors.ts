// javac's words for a call that no overload takes, or that several take equally well.
import { messageText } from '../../../diagnostics/catalogue';
import type { Place } from '../../../diagnostics/diagnostic';
import { reasons } from '../../../diagnostics/messages/java-type-reasons';

import { describeOperands, type Operand } from '../expressions/operand';
import { reportInaccessible, whyInaccessible } from '../names/access';
import type { Scope } from '../names/scope';
import type { ClassSymbol } from '../symbols';
import { classKind, show, showClass, showMethod, showParameters } from '../type-text';
import type { Candidate, Choice, Failure, Misfit } from './overloads';
import type { UnsimulatedOverload } from './unsimulated-overloads';

export type CallKind = 'method' | 'constructor';

/** A method that does not take the arguments, described. */
interface Rejection extends Misfit {
  readonly qualifiedSignature: string;
  readonly owner: string;
  readonly required: string;
}

function rejectionOf({ method, signature }: Candidate, misfit: Misfit): Rejection {
  return {
    ...misfit,
    qualifiedSignature: `${showClass(method.owner)}.${showMethod(method, signature.parameterTypes)}`,
    owner: `${classKind(method.owner)} ${show(method.owner.type)}`,
    required: showParameters(signature.parameterTypes, false),
  };
}

function rejectionOfUnsimulated(overload: UnsimulatedOverload, name: string, operands: readonly Operand[]): Rejection {
  const ownerName = overload.owner.name.split('.').at(-1);
  const required = overload.parameters.join(',');
  const described = { qualifiedSignature: `${ownerName}.${name}(${required})`, owner: `class ${ownerName}`, required };
  if (!overload.takes(operands.length)) return { ...described, reason: reasons.arityMismatch, isArity: true };
  const index = overload.firstMisfit(operands);
  const reason = reasons.inconvertible(describeOperands([operands[index]]), overload.parameterAt(index));
  return {
    ...described,
    reason: reasons.argumentMismatch(reason),
    simplified: { reason, place: operands[index].place },
  };
}

/** javac leaves out those that take another number of arguments, unless all do. */
function relevant(rejections: readonly Rejection[]): readonly Rejection[] {
  const rightLength = rejections.filter(({ isArity }) => !isArity);
  return rightLength.length > 0 ? rightLength : rejections;
}

function describeRival({ method }: Choice): string {
  return `${method.kind} ${showMethod(method)} in ${showClass(method.owner)}`;
}

function listRejections(kind: CallKind, rejections: readonly Rejection[]): string {
  return rejections
    .map(({ qualifiedSignature, reason }) => reasons.notApplicable(kind, qualifiedSignature, reason))
    .join('\n');
}

export interface FailedCall {
  readonly kind: CallKind;
  readonly name: string;
  readonly operands: readonly Operand[];
  readonly place: Place;
  /** The class, if it is created with `<>`. */
  readonly diamond?: ClassSymbol;
}

export function reportFailure(
  failure: Failure,
  unsimulated: readonly UnsimulatedOverload[],
  call: FailedCall,
  scope: Scope,
): void {
  const { kind, name, operands, place } = call;
  if (failure.kind === 'inaccessible') return reportInaccessible(failure.method, place, scope);
  if (failure.kind === 'ambiguous') {
    return scope.report(place, 'ambiguous', name, describeRival(failure.rivals[0]), describeRival(failure.rivals[1]));
  }
  const rejections = relevant([
    ...[...failure.misfits].map(([candidate, misfit]) => rejectionOf(candidate, misfit)),
    ...unsimulated.map((overload) => rejectionOfUnsimulated(overload, name, operands)),
  ]);
  const only = rejections.length === 1 ? rejections[0] : undefined;
  const found = describeOperands(operands);
  if (only?.simplified) scope.report(only.simplified.place, 'incompatible-types', only.simplified.reason);
  else if (call.diamond) scope.report(place, 'cannot-infer-diamond', showClass(call.diamond), only?.reason ?? '');
  else if (only)
    scope.report(place, 'cannot-apply', `${kind} ${name} in ${only.owner}`, only.required, found, only.reason);
  else scope.report(place, 'no-suitable-overload', kind, name, found, listRejections(kind, rejections));
}

/** The same, as the detail of an invalid method reference. */
export function explainFailure(failure: Failure, kind: CallKind, name: string, operands: readonly Operand[]): string {
  if (failure.kind === 'inaccessible') return whyInaccessible(failure.method);
  if (failure.kind === 'ambiguous') {
    return messageText('ambiguous', name, describeRival(failure.rivals[0]), describeRival(failure.rivals[1]));
  }
  const rejections = relevant([...failure.misfits].map(([candidate, misfit]) => rejectionOf(candidate, misfit)));
  const found = describeOperands(operands);
  if (rejections.length !== 1)
    return messageText('no-suitable-overload', kind, name, found, listRejections(kind, rejections));
  const [{ simplified, owner, required, reason }] = rejections;
  if (simplified) return messageText('incompatible-types', simplified.reason);
  return messageText('cannot-apply', `${kind} ${name} in ${owner}`, required, found, reason);
}
