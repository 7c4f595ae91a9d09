// Which of several applicable methods is the most specific (JLS 15.12.2.5).
import type { Operand } from '../expressions/operand';
import { Inference } from '../inference/inference';
import { functionTypeOf } from '../relations/functional-interfaces';
import { mentionsUnknown } from '../relations/substitution';
import { areSameTypes, isSubtype } from '../relations/subtyping';
import { inheritsUnknown, withTypeArguments } from '../relations/supertypes';
import { isSubclass } from '../symbols';
import { VOID, type Type } from '../types';
import { formalTypes, type Choice } from './overloads';

/** More than one makes the call ambiguous. */
export function mostSpecific(choices: readonly Choice[], operands: readonly Operand[]): readonly Choice[] {
  if (choices.length === 1) return choices;
  const beats = (choice: Choice, other: Choice): boolean => choice === other || isAsSpecific(choice, other, operands);
  const best = choices.filter((choice) => choices.every((other) => beats(choice, other)));
  if (best.length > 0) return [best.find(({ method }) => !method.isAbstract) ?? best[0]];

  // What is unknown fits every overload, which is no fault of the code's.
  const known = choices.filter(({ signature }) => !signature.parameterTypes.some(mentionsUnknown));
  if (known.length > 0 && known.length < choices.length) return mostSpecific(known, operands);
  if (known.length === 0 || operands.some(isUncertain)) return [choices[0]];
  const unbeaten = choices.filter((choice) => !choices.some((other) => other !== choice && beats(other, choice)));
  return unbeaten.length > 1 ? unbeaten : choices;
}

function isUncertain(operand: Operand): boolean {
  if (operand.kind === 'pending') return false;
  const { type } = operand;
  return mentionsUnknown(type) || (type.kind === 'class' && inheritsUnknown(type.symbol));
}

function isAsSpecific(choice: Choice, other: Choice, operands: readonly Operand[]): boolean {
  const inference = new Inference();
  const general = withTypeArguments(other.signature, inference.addVariables(other.signature.typeParameters));
  const count = Math.max(operands.length, choice.method.parameterTypes.length, other.method.parameterTypes.length);
  const theirs = formalTypes(general, other.phase, count);
  const fits = formalTypes(choice.signature, choice.phase, count).every((own, index) =>
    isPreferable(own, theirs[index], operands[index]),
  );
  return fits && !inference.incorporate();
}

function isPreferable(own: Type, theirs: Type, operand: Operand | undefined): boolean {
  if (own.kind === 'unknown') return theirs.kind === 'unknown';
  const areUnrelated =
    own.kind === 'class' &&
    theirs.kind === 'class' &&
    !isSubclass(own.symbol, theirs.symbol) &&
    !isSubclass(theirs.symbol, own.symbol);
  const results = areUnrelated && operand?.kind === 'pending' ? operand.primitiveResults?.() : undefined;
  return results ? hasPreferableResult(own, theirs, results) : isSubtype(own, theirs);
}

/** Between two functional interfaces, the one whose result suits the function better. */
function hasPreferableResult(own: Type, theirs: Type, primitiveResults: readonly boolean[]): boolean {
  const [first, second] = [functionTypeOf(own), functionTypeOf(theirs)];
  if (!first || !second || !areSameTypes(first.parameterTypes, second.parameterTypes)) return false;
  if (second.returnType === VOID || first.returnType === VOID) return second.returnType === VOID;
  const isPrimitive = first.returnType.kind === 'primitive';
  if (isPrimitive === (second.returnType.kind === 'primitive')) return isSubtype(first.returnType, second.returnType);
  return primitiveResults.length > 0 && primitiveResults.every((result) => result === isPrimitive);
}
