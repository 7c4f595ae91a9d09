// Array operations. Their checks are written out in place: a shared function would meet every kind of array,
// and be slow for all of them.
import type { ArrayClone, ArrayElement, ArrayLength, ArrayLiteral, Expression, NewArray } from '../../check/typed-tree';
import { erasure, type Type } from '../../check/types';
import { NUMERIC_ARRAYS } from '../../runtime/core/types';
import { COSTS } from '../bookkeeping';
import { call, list, sequence, type Code } from '../javascript';
import type { Scope } from '../scope';
import { emitExpressions } from './expression';
import { emitNonNull, holdOperands } from './operands';
import type { Location } from './assignments';

export function emitArrayElement(node: ArrayElement, scope: Scope): Code {
  const { steps, reference } = locateElement(node, scope);
  return sequence(...steps, reference);
}

export function locateElement(node: ArrayElement, scope: Scope): Location {
  const { steps, values } = holdOperands([node.array, node.index], scope);
  const [array, index] = values;
  return {
    steps: [...steps, checkAccess(array, index, 'throwBadArrayRead', scope)],
    reference: elementOf(array, index),
  };
}

export function emitElementAssignment(target: ArrayElement, assigned: Expression, scope: Scope): Code {
  const { steps, values } = holdOperands([target.array, target.index, assigned], scope);
  const [array, index, value] = values;
  const checks = [checkAccess(array, index, 'throwBadArrayWrite', scope), checkStore(array, value, target.type, scope)];
  return sequence(...steps, ...checks, `${elementOf(array, index)} = ${value}`);
}

/** This is the only key that the app computes. Whatever may go wrong elsewhere, it is a number and never a name. */
function elementOf(array: Code, index: Code): Code {
  return `${array}[${index} | 0]`;
}

function checkAccess(array: Code, index: Code, thrower: string, scope: Scope): Code {
  return `${array} !== null && ${index} >>> 0 < ${array}.length || ${scope.failure(call(thrower, array, index))}`;
}

function checkStore(array: Code, value: Code, elementType: Type, scope: Scope): Code | undefined {
  const erased = erasure(elementType);
  if (erased.kind === 'primitive' || (erased.kind === 'class' && erased.symbol.isFinal)) return undefined;
  scope.mayThrow();
  return `${array}.elementType === ${scope.output.runtimeType(erased)} || ${call('checkArrayStore', array, value)}`;
}

export const NULL_ARRAY_LENGTH = 'Attempt to get length of null array';

export function emitArrayLength({ array }: ArrayLength, scope: Scope): Code {
  return `${emitNonNull(array, NULL_ARRAY_LENGTH, scope)}.length`;
}

export function emitArrayClone({ array }: ArrayClone, scope: Scope): Code {
  scope.mayThrow();
  return call('cloneArray', emitNonNull(array, 'Attempt to clone a null array', scope));
}

export function emitNewArray({ type, dimensions }: NewArray, scope: Scope): Code {
  const lengths = emitExpressions(dimensions, scope);
  scope.charge(COSTS.allocation);
  scope.mayThrow();
  if (lengths.length > 1) return call('newNestedArray', scope.output.runtimeType(type), list(lengths));
  return call('newArray', scope.output.runtimeType(type.element), lengths[0]);
}

export function emitArrayLiteral({ type: { element }, elements }: ArrayLiteral, scope: Scope): Code {
  const values = list(emitExpressions(elements, scope));
  scope.charge(COSTS.allocation + elements.length);
  const isNumeric = element.kind === 'primitive' && element.name !== 'boolean';
  if (isNumeric) return `new ${NUMERIC_ARRAYS[element.name].name}(${values})`;
  return call('arrayOf', scope.output.runtimeType(element), values);
}
