import type { Assignment, CompoundAssignment, Increment, Variable } from '../../check/typed-tree';
import { INT, LONG, PRIMITIVES, erasure, isIntegral, type PrimitiveType, type Type } from '../../check/types';
import { writeMayChange } from '../analysis/effects';
import { sequence, type Code } from '../javascript';
import type { Scope } from '../scope';
import { emitElementAssignment, locateElement } from './arrays';
import { concatenate, printable } from './concatenation';
import { box, checkedCast, convertNumber, unbox, unboxedName } from './conversions';
import { emitExpression } from './expression';
import { emitFieldAssignment, locateField } from './fields';
import { payIfStored } from './kept-text';
import { arithmetic, emitRightOperand } from './operators';

/** A variable that is to be read, and perhaps then written. */
export interface Location {
  /** They find the variable, and throw if it cannot be read. */
  readonly steps: readonly (Code | undefined)[];
  readonly reference: Code;
}

export function emitAssignment(node: Assignment, scope: Scope): Code {
  const { target, value } = node;
  scope.mayChangeState ||= writeMayChange(target, scope.routine);
  switch (target.kind) {
    case 'local':
      return `(${scope.read(target.variable)} = ${emitExpression(value, scope)})`;
    case 'field':
      return payIfStored(node, emitFieldAssignment(target, value, scope), scope);
    case 'array-element':
      return payIfStored(node, emitElementAssignment(target, value, scope), scope);
    default:
      return emitExpression(target, scope);
  }
}

export function emitCompoundAssignment(node: CompoundAssignment, scope: Scope): Code {
  const { target, operator, operationType } = node;
  if (!isSimulated(target)) return emitExpression(target, scope);
  const { steps, reference } = locate(target, scope);
  if (operationType.kind !== 'primitive') {
    const before = printable(reference, target.type, scope);
    const added = printable(emitExpression(node.value, scope), node.value.type, scope);
    return sequence(...steps, `(${reference} = ${concatenate([before, added], scope)})`);
  }
  const operate = (before: Code): Code =>
    arithmetic(operator, operationType, before, emitRightOperand(operator, operationType, node.value, scope));
  return sequence(...steps, `(${reference} = ${update(reference, target.type, operationType, operate, scope)})`);
}

/** `isValueUsed` is false for a statement of its own. */
export function emitIncrement(node: Increment, scope: Scope, isValueUsed = true): Code {
  const { target, operator } = node;
  if (!isSimulated(target)) return emitExpression(target, scope);
  const { steps, reference } = locate(target, scope);
  const promoted = isIntegral(node.operationType) && node.operationType !== LONG ? INT : node.operationType;
  const operate = (before: Code): Code =>
    arithmetic(operator === '++' ? '+' : '-', promoted, before, promoted === LONG ? '1n' : '1');
  const assignment = `(${reference} = ${update(reference, target.type, promoted, operate, scope)})`;
  if (node.isPrefix || !isValueUsed) return sequence(...steps, assignment);
  const before = scope.temporary();
  return sequence(...steps, `${before} = ${reference}`, assignment, before);
}

function isSimulated(target: Variable): boolean {
  return target.kind !== 'not-simulated' && target.type.kind !== 'unknown';
}

function locate(target: Variable, scope: Scope): Location {
  scope.mayChangeState ||= writeMayChange(target, scope.routine);
  if (target.kind === 'field') return locateField(target, scope);
  if (target.kind === 'array-element') return locateElement(target, scope);
  return { steps: [], reference: emitExpression(target, scope) };
}

/** Unboxes and widens the old value, operates, then narrows and boxes. A generic field may hold anything. */
function update(
  old: Code,
  type: Type,
  operationType: PrimitiveType,
  operate: (value: Code) => Code,
  scope: Scope,
): Code {
  const isBoxed = type.kind !== 'primitive';
  const own = isBoxed ? PRIMITIVES[unboxedName(erasure(type)) ?? operationType.name] : type;
  const widened = convertNumber(isBoxed ? unbox(checkedCast(old, type, scope), own, scope) : old, own, operationType);
  const result = convertNumber(operate(widened), operationType, own);
  return isBoxed ? box(result, own, scope) : result;
}
