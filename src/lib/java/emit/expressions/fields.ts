import type { FieldSymbol } from '../../check/symbols';
import type { Expression, FieldAccess } from '../../check/typed-tree';
import { sequence, type Code } from '../javascript';
import type { Scope } from '../scope';
import { fieldName, methodName } from '../type-names';
import type { Location } from './assignments';
import { emitExpression } from './expression';
import { emitNonNull, mayBeNull, orThrowOnUse } from './operands';

export function emitFieldAccess(node: FieldAccess, scope: Scope): Code {
  if (node.field.isVolatile) scope.sharedReads++;
  if (!node.field.isStatic) return `${emitOwnerToRead(node, scope)}.${fieldKey(node.field, scope)}`;
  const { steps, reference } = locateField(node, scope);
  return sequence(...steps, reference);
}

export function locateField(node: FieldAccess, scope: Scope): Location {
  const { field, receiver } = node;
  if (field.isStatic) {
    const dropped = receiver && emitExpression(receiver, scope);
    return { steps: [dropped, initializeFor(field, scope)], reference: staticField(field, scope) };
  }
  const owner = emitOwnerToRead(node, scope);
  if (receiver?.kind === 'this') return { steps: [], reference: `${owner}.${fieldKey(field, scope)}` };
  const held = scope.temporary();
  return { steps: [`${held} = ${owner}`], reference: `${held}.${fieldKey(field, scope)}` };
}

/** Java evaluates the value before it initialises the field's class, or finds that there is no object. */
export function emitFieldAssignment({ field, receiver }: FieldAccess, assigned: Expression, scope: Scope): Code {
  const owner = receiver && emitExpression(receiver, scope);
  const value = emitExpression(assigned, scope);
  if (!field.isStatic) {
    const checked = mayBeNull(receiver!) ? orThrowOnUse(owner!, nullMessage('write to', field, scope), scope) : owner;
    return `(${checked}.${fieldKey(field, scope)} = ${value})`;
  }
  const initialization = initializeFor(field, scope);
  if (!initialization) return sequence(owner, `(${staticField(field, scope)} = ${value})`);
  const held = scope.temporary();
  return sequence(owner, `${held} = ${value}`, initialization, `${staticField(field, scope)} = ${held}`);
}

/** Without initialising its class. */
export function staticField(field: FieldSymbol, scope: Scope): Code {
  return field.library ? `${scope.output.classOf(field.owner)}.${field.library.key}` : scope.names.of(field);
}

function initializeFor(field: FieldSymbol, scope: Scope): Code | undefined {
  return field.constant === undefined ? scope.initialize(field.owner) : undefined;
}

function fieldKey(field: FieldSymbol, scope: Scope): string {
  return field.library?.key ?? scope.names.of(field);
}

function emitOwnerToRead({ field, receiver }: FieldAccess, scope: Scope): Code {
  return emitNonNull(receiver!, nullMessage('read from', field, scope), scope);
}

function nullMessage(action: string, field: FieldSymbol, { routine: { method } }: Scope): string {
  const where = method ? ` in method '${methodName(method)}'` : '';
  return `Attempt to ${action} field '${fieldName(field)}' on a null object reference${where}`;
}
