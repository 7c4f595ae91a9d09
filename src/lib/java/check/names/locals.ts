// Declaring local variables and parameters.
import type * as ast from '../../parse/ast';
import { checkAnnotations } from '../declarations/annotations';
import { checkModifiers } from '../declarations/modifiers';
import type { ConstantValue, LocalSymbol } from '../symbols';
import { classKind, showClass, showMethod } from '../type-text';
import type { Expression } from '../typed-tree';
import type { Type } from '../types';
import { namePlace, type Scope } from './scope';

/** Its type and value may be settled by its initialiser, in which it is already in scope. */
export interface DraftLocal extends LocalSymbol {
  type: Type;
  constant?: ConstantValue;
}

/** Makes the symbol. The caller adds it to a scope. */
export function declareLocal(node: ast.Variable, type: Type, role: LocalSymbol['role'], scope: Scope): DraftLocal {
  const name = node.name.text;
  const place = namePlace(node);
  const isFinal = node.modifiers.keywords.includes('final') || role === 'resource' || role === 'multi-catch-parameter';
  const variable: DraftLocal = {
    kind: 'local',
    role,
    name,
    type,
    isFinal,
    place,
    hasInitializer: node.initializer !== null,
  };
  checkModifiers(node.modifiers, ['final'], place, scope);
  scope.program.whenDeclared(() => checkAnnotations(node.modifiers.annotations, 'variable', scope));
  if (name && scope.localFrames().some((frame) => frame.kind === 'local' && frame.variable.name === name)) {
    scope.report(place, 'already-defined', `variable ${name}`, describeMember(scope));
  }
  scope.mention(node.name, { referent: { kind: 'variable', variable, type } });
  return variable;
}

/** A variable that the checker introduces, which no code can name. */
export function syntheticLocal(name: string, type: Type, place: LocalSymbol['place']): LocalSymbol {
  return { kind: 'local', role: 'parameter', name, type, isFinal: false, place };
}

export function readLocal(variable: LocalSymbol, place: LocalSymbol['place']): Expression {
  return { kind: 'local', type: variable.type, place, variable };
}

/** The method or initialiser that holds the code. */
export function describeMember({ member, currentClass, program }: Scope): string {
  // javac counts an instance field's initialiser as part of the first constructor.
  const method = member?.method ?? (member?.field && !member.isStatic ? currentClass.constructors[0] : undefined);
  if (method) return `${method.kind} ${program.declaring ? method.name : showMethod(method)}`;
  const initializer = member?.isStatic ? 'static initializer' : 'instance initializer';
  return `${initializer} of ${classKind(currentClass)} ${showClass(currentClass)}`;
}
