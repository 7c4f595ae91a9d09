// The rules for a record's accessors and constructors (JLS 8.10).
import { reasons } from '../../../diagnostics/messages/java-type-reasons';
import type * as ast from '../../parse/ast';
import { namePlace } from '../names/scope';
import { areSameTypes, isSameType } from '../relations/subtyping';
import type { FieldSymbol, MethodSymbol } from '../symbols';
import { showMethod } from '../type-text';
import { erasure } from '../types';
import { writtenConstructorCall } from './constructors';
import { isWeaker } from './overriding';
import type { SourceClass } from './source-class';

export function checkRecordMember(record: SourceClass, method: MethodSymbol, node: ast.Method): void {
  const { scope, name } = record;
  const components = record.recordComponents!;
  const place = namePlace(node);
  if (method.kind === 'method') {
    const component = components.find((field) => field.name === method.name && method.parameterTypes.length === 0);
    const fault = component && accessorFault(method, component);
    if (fault) scope.report(place, 'invalid-accessor', name, fault);
    return;
  }

  const call = node.body ? writtenConstructorCall(node.body) : undefined;
  const componentTypes = components.map(({ type }) => erasure(type));
  if (!areSameTypes(method.parameterTypes.map(erasure), componentTypes)) {
    if (call?.callee !== 'this') scope.report(place, 'record-constructor-must-delegate', name);
    return;
  }
  const form = node.isCompact ? 'compact' : 'canonical';
  const fault = canonicalFault(record, method, form);
  if (fault) scope.report(place, 'invalid-canonical-constructor', 'canonical', name, fault);
  else if (call) scope.report(call, 'invalid-canonical-constructor', form, name, reasons.canonicalDelegates);
}

function accessorFault(method: MethodSymbol, component: FieldSymbol): string | undefined {
  if (method.access !== 'public') return reasons.accessorNotPublic;
  if (!isSameType(method.returnType, component.type)) return reasons.accessorType(showMethod(method), component.name);
  if (method.thrownTypes.length > 0) return reasons.accessorThrows;
  return method.isStatic ? reasons.accessorIsStatic : undefined;
}

function canonicalFault(record: SourceClass, method: MethodSymbol, form: string): string | undefined {
  if (isWeaker(method.access, record.access)) return reasons.canonicalAccess(record.access);
  if (method.thrownTypes.length > 0) return reasons.canonicalThrows(form);
  const isRenamed = record.recordComponents!.some(({ name }, index) => name !== method.parameterNames[index]);
  return isRenamed ? reasons.canonicalNames : undefined;
}
