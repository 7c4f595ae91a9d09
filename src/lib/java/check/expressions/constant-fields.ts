// The value of a constant field, which code may need before the field's own class has been checked.
import type * as ast from '../../parse/ast';
import type { SourceClass } from '../declarations/source-class';
import type { SourceField } from '../declarations/source-members';
import type { ConstantValue, FieldSymbol } from '../symbols';
import type { Expression } from '../typed-tree';
import { isString } from '../types';
import { checkAssigned } from './assignment-context';

const values = new WeakMap<FieldSymbol, Expression | undefined>();

export function constantOfField(field: SourceField, owner: SourceClass): ConstantValue | undefined {
  if (!values.has(field)) {
    // Fields that are defined by each other meet this entry, and so are no constants.
    values.set(field, undefined);
    values.set(field, evaluate(field, owner));
  }
  const value = values.get(field);
  return value?.kind === 'constant' ? value.value : undefined;
}

/** Whether the field would be a constant, but for an initialiser that is faulty or not simulated. */
export function hasUnknownValue(field: FieldSymbol): boolean {
  return field.constant === undefined && values.get(field)?.type.kind === 'unknown';
}

function evaluate(field: SourceField, owner: SourceClass): Expression | undefined {
  const { node, type, isStatic } = field;
  const initializer = node.kind === 'variable' ? node.initializer : null;
  const hasConstantType = type.kind === 'primitive' || isString(type);
  if (!field.isFinal || !hasConstantType || !initializer || !looksConstant(initializer)) return undefined;
  const scope = owner.bodyScope.with({ kind: 'member', isStatic, field });
  return scope.program.quietly(() => checkAssigned(initializer, type, scope));
}

function looksConstant(node: ast.Expression): boolean {
  switch (node.kind) {
    case 'literal':
    case 'identifier':
      return true;
    case 'member-access':
      return looksConstant(node.target);
    case 'parenthesized':
      return looksConstant(node.expression);
    case 'unary':
    case 'cast':
      return looksConstant(node.operand);
    case 'binary':
      return looksConstant(node.left) && looksConstant(node.right);
    case 'conditional':
      return [node.condition, node.whenTrue, node.whenFalse].every(looksConstant);
    default:
      return false;
  }
}
