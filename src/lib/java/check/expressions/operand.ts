// Some expressions take their type from where they stand (JLS 15.2). Each is read once, into an operand, which can
// be tried against several target types and is finished with the one that wins.
import type { Place } from '../../../diagnostics/diagnostic';
import { reasons } from '../../../diagnostics/messages/java-type-reasons';
import type { Inference } from '../inference/inference';
import { boxed, primitiveOf } from '../relations/boxing';
import { isCapture } from '../relations/capture';
import { instantiate } from '../relations/substitution';
import { isSubtype, isSubtypeOrUnchecked } from '../relations/subtyping';
import { show } from '../type-text';
import type { Expression } from '../typed-tree';
import { BYTE, CHAR, INT, isNumeric, SHORT, UNKNOWN, type Type, type UnknownType } from '../types';
import { convertConstant } from './constants';
import { convert } from './conversions';

export type Operand = Expression | Pending;

export interface Pending {
  readonly kind: 'pending';
  readonly place: Place;
  /** Whether it is a lambda or a method reference. */
  readonly isFunction: boolean;
  /** Tests it against a target, and bounds the target's inference variables. */
  constrain(target: Type, demand: Demand): Mismatch | undefined;
  /** Called once: after a test against this target, or else with none or an unknown one. */
  finish(target: Type | undefined): Expression;
  /** How javac lists it among the arguments of a call. */
  describe(): string;
  /** For a function whose parameters' types do not depend on its target: which of its results are primitive. */
  primitiveResults?(): readonly boolean[] | undefined;
}

export interface Demand {
  readonly inference: Inference;
  /** `strict` allows no boxing. `assignment` also lets a constant narrow. */
  readonly conversion: 'strict' | 'loose' | 'assignment';
  /** Whether overloads are being compared, in which a lambda that leaves out its types takes no part. */
  readonly isChoosing: boolean;
  /** Puts a reason in the words of the call that makes the demand, for a test that fails only later. */
  readonly explain?: (reason: string) => string;
}

export interface Mismatch {
  readonly reason: string;
  /** The part at fault, if that is not the whole operand. */
  readonly place?: Place;
  /** A type that the fault is about, though the reason does not name it. */
  readonly wanted?: Type;
}

export function constrain(operand: Operand, target: Type, demand: Demand): Mismatch | undefined {
  if (operand.kind === 'pending') return operand.constrain(target, demand);
  if (demand.conversion === 'assignment' && isNarrowableConstant(operand, target)) return undefined;
  const { type } = operand;
  const isArgument = demand.conversion !== 'assignment';
  return constrainType(isArgument && isCapture(type) && type !== target ? type.upperBound : type, target, demand);
}

export function constrainType(source: Type, target: Type, { conversion }: Demand): Mismatch | undefined {
  const fits = conversion === 'strict' ? isSubtypeOrUnchecked : isConvertible;
  const isBoxing = source.kind === 'primitive' && target.kind === 'unknown';
  if (fits(source, target) && !(conversion === 'strict' && isBoxing)) return undefined;
  const describe = isNumeric(source) && isNumeric(target) ? reasons.lossy : reasons.inconvertible;
  return { reason: describe(show(source), show(target)) };
}

/** By subtyping, after boxing or unboxing if need be (JLS 5.3). */
export function isConvertible(from: Type, to: Type): boolean {
  const source = instantiate(from);
  if (source.kind === 'void') return isSubtype(source, to);
  if (source.kind === 'unknown' || (source.kind === 'primitive') === (to.kind === 'primitive')) {
    return isSubtypeOrUnchecked(source, to);
  }
  if (source.kind === 'primitive') return isSubtype(boxed(source), to);
  if (source.kind === 'inference') return isSubtype(source, boxed(to));
  const primitive = primitiveOf(source);
  return primitive !== undefined && isSubtype(primitive, to);
}

/** As in `byte small = 7`. */
export function isNarrowableConstant(value: Expression, target: Type): boolean {
  const narrowTypes: Type[] = [BYTE, SHORT, CHAR];
  if (value.kind !== 'constant' || ![...narrowTypes, INT].includes(value.type)) return false;
  const primitive = target.kind === 'variable' ? undefined : primitiveOf(target);
  if (!primitive || !narrowTypes.includes(primitive)) return false;
  return convertConstant(value.value, primitive) === value.value;
}

/** The operand as a value of the target type, which it has been found to fit. */
export function finishAs(operand: Operand, target: Type): Expression {
  return convert(operand.kind === 'pending' ? operand.finish(target) : operand, target);
}

export function finishAlone(operand: Operand): Expression {
  return operand.kind === 'pending' ? operand.finish(undefined) : operand;
}

/** Finishes an operand whose target is unknown, so that the errors within it are still found. */
export function recover(operand: Operand, cause: UnknownType = UNKNOWN): Expression {
  return operand.kind === 'pending' ? operand.finish(cause) : operand;
}

export function describeOperands(operands: readonly Operand[]): string {
  return operands.map((operand) => (operand.kind === 'pending' ? operand.describe() : show(operand.type))).join(',');
}
