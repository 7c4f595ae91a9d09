// From a call's candidates to the chosen one, or else to the right kind of complaint.
import { messageText } from '../../../diagnostics/catalogue';
import { reasons } from '../../../diagnostics/messages/java-type-reasons';
import type * as ast from '../../parse/ast';
import { readOperand, requireValue } from '../expressions/expressions';
import { describeOperands, type Operand } from '../expressions/operand';
import type { Scope } from '../names/scope';
import { notSimulated, opaqueSupertype, standIn, unindexedMember, unknownSupertypes } from '../names/unsimulated';
import { mentions, substitute } from '../relations/substitution';
import { isSubtypeOrUnchecked } from '../relations/subtyping';
import { withTypeArguments } from '../relations/supertypes';
import { show } from '../type-text';
import type { Expression } from '../typed-tree';
import { UNKNOWN, type Type } from '../types';
import { reportFailure, type FailedCall } from './overload-errors';
import { chooseOverload, type Candidate, type Choice } from './overloads';
import { CONSTRUCTOR_NAME, unsimulatedOverloads } from './unsimulated-overloads';

export interface Request extends FailedCall {
  readonly candidates: readonly Candidate[];
  readonly typeArguments: readonly Type[];
  /** The types that could have a member which is not simulated. */
  readonly sites: readonly Type[];
  /** Evaluated before the app stops at something that is not simulated. */
  readonly receiver?: Expression;
  /** Where javac says that it looked. */
  readonly location?: () => string;
}

export function readArguments(nodes: readonly ast.Expression[], scope: Scope): Operand[] {
  return nodes.map((node) => readArgument(node, scope));
}

export function readArgument(node: ast.Expression, scope: Scope): Operand {
  return requireValue(readOperand(node, scope), scope);
}

/** Gives an expression, to stand for the whole call, if no simulated method can be called. */
export function resolveCall(request: Request, scope: Scope): Choice | Expression {
  const { kind, name, operands, place, sites, typeArguments } = request;
  const candidates = request.candidates.map((candidate) => applyTypeArguments(candidate, typeArguments));
  const resolution = chooseOverload(candidates, operands);
  if (resolution.kind === 'chosen') return resolution;

  const evaluated = request.receiver ? [request.receiver, ...operands] : operands;
  const unsimulated = unsimulatedOverloads(
    sites,
    kind === 'method' ? name : CONSTRUCTOR_NAME,
    request.candidates,
    scope,
  );
  const isNullAmbiguous = resolution.kind === 'ambiguous' && operands.some((operand) => operand.kind === 'null');
  const real = !isNullAmbiguous && unsimulated.find((overload) => overload.mightAccept(operands));
  if (real) {
    const inherited = sites.flatMap(unknownSupertypes).find((parent) => parent.unsimulated === real.owner.name);
    return inherited ? standIn(inherited, evaluated, place) : notSimulated(real.description, evaluated, place, scope);
  }
  const unindexed = sites.map((site) => unindexedMember(site, `${name}(…)`)).find(Boolean);
  if (unindexed) return notSimulated(unindexed, evaluated, place, scope);
  const opaque = kind === 'method' && sites.map((site) => opaqueSupertype(site, scope.program)).find(Boolean);
  if (opaque) return standIn(opaque, evaluated, place);

  if (name && !operands.some(isFaulty)) {
    if (candidates.length + unsimulated.length > 0) reportFailure(resolution, unsimulated, request, scope);
    else if (kind === 'constructor') scope.report(place, 'no-access', `${name}()`, 'private', name);
    else
      scope.report(
        place,
        'cannot-find-symbol',
        `method ${name}(${describeOperands(operands)})`,
        request.location?.() ?? '',
      );
  }
  return standIn(UNKNOWN, operands, place);
}

function isFaulty(operand: Operand): boolean {
  return operand.kind !== 'pending' && mentions(operand.type, (part) => part === UNKNOWN);
}

function applyTypeArguments(candidate: Candidate, typeArguments: readonly Type[]): Candidate {
  const { typeParameters } = candidate.signature;
  if (typeParameters.length === 0 || typeArguments.length === 0) return candidate;
  if (typeParameters.length !== typeArguments.length) {
    return { ...candidate, refusal: messageText('type-argument-count', String(typeParameters.length)) };
  }
  const bounds = typeParameters.map(({ upperBound }) => substitute(upperBound, typeParameters, typeArguments));
  const index = typeArguments.findIndex((argument, position) => !isSubtypeOrUnchecked(argument, bounds[position]));
  if (index >= 0)
    return { ...candidate, refusal: reasons.outsideBounds(show(typeArguments[index]), show(bounds[index])) };
  return { ...candidate, signature: withTypeArguments(candidate.signature, typeArguments) };
}
