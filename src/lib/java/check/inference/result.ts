// How the target of a generic call bounds its type arguments (JLS 18.5.2.1).
import { isConvertible } from '../expressions/operand';
import { boxed, primitiveOf } from '../relations/boxing';
import { capture, hasWildcards } from '../relations/capture';
import { instantiate, isProper } from '../relations/substitution';
import { isIdentical, isUncheckedSubtype } from '../relations/subtyping';
import { ancestorsOf, asSuper, classesOf } from '../relations/supertypes';
import type { InferenceVariable, Type } from '../types';
import type { Inference } from './inference';

export function constrainResult(returnType: Type, target: Type, inference: Inference): boolean {
  if (target.kind === 'unknown') return true;
  if (returnType.kind !== 'inference') return isConvertible(inference.capture(returnType), target);
  if (!mustResolveFirst(returnType, target)) return isConvertible(returnType, boxed(target));
  return !inference.resolve([returnType]) && isConvertible(capture(instantiate(returnType)), target);
}

/** Whether the result needs unboxing, capture or an unchecked conversion, none of which a bound can express. */
function mustResolveFirst({ bounds }: InferenceVariable, target: Type): boolean {
  const below = [...bounds.equal, ...bounds.lower].filter(isProper);
  if (target.kind === 'primitive')
    return [...below, ...bounds.upper].some((bound) => bound.kind === 'class' && primitiveOf(bound));
  if (below.some((bound) => isUncheckedSubtype(bound, target))) return true;
  if (hasWildcards(target)) return false;
  const lower = bounds.lower.filter(isProper);
  return below.some(hasWildcards) || lower.some((first) => lower.some((second) => disagree(first, second)));
}

/** Whether two types inherit one generic class with different arguments. */
function disagree(first: Type, second: Type): boolean {
  if (first === second) return false;
  return classesOf(first)
    .flatMap(({ symbol }) => ancestorsOf(symbol))
    .some((ancestor) => {
      const other = ancestor.typeParameters.length > 0 && asSuper(second, ancestor);
      return other && !isIdentical(asSuper(first, ancestor)!, other);
    });
}
