// Anonymous classes, whose one constructor hands its arguments on to the superclass's.
import type * as ast from '../../parse/ast';
import type { Creation } from '../calls/creation';
import { impliedOuterInstance } from '../names/instances';
import { readLocal } from '../names/locals';
import type { Scope } from '../names/scope';
import { withoutCaptures } from '../relations/capture';
import type { Signature } from '../relations/supertypes';
import { isInterface } from '../symbols';
import type { ConstructorCall, New } from '../typed-tree';
import type { Type } from '../types';
import { checkClass } from './class-bodies';
import { constructorNode, parametersOf } from './constructors';
import { completeClass, enterAnonymousClass } from './enter-classes';
import { addSupertype } from './headers';
import { constructorSymbol } from './implied-members';
import type { SourceClass } from './source-class';

function declare(body: ast.ClassBody, supertype: Type, name: ast.Node, scope: Scope): SourceClass {
  const symbol = enterAnonymousClass(body, name, scope);
  addSupertype(symbol.header, supertype, supertype.kind === 'class' && isInterface(supertype.symbol));
  completeClass(symbol);
  return symbol;
}

/** For a class that cannot be instantiated, whose own errors should still be found. */
export function checkAnonymousBody(body: ast.ClassBody, supertype: Type, name: ast.Node, scope: Scope): void {
  checkClass(declare(body, supertype, name, scope));
}

/** `base` is the same creation without the body. */
export function createAnonymous(base: New, signature: Signature, creation: Creation, scope: Scope): New {
  const { place, thrownTypes } = base;
  const symbol = declare(creation.body!, base.type, creation.name, scope);
  const passedOuter = base.outerInstance ? [base.outerInstance] : [];
  const parameterTypes = [...passedOuter.map(({ type }) => withoutCaptures(type)), ...signature.parameterTypes];
  const parameterNames = parameterTypes.map((_, index) => `argument${index}`);
  const method = constructorSymbol(symbol, { parameterTypes, parameterNames, thrownTypes });
  symbol.members.constructors.push(method);

  const parameters = parametersOf(method, place);
  const values = parameters.map((parameter) => readLocal(parameter, place));
  const superCall: ConstructorCall = {
    kind: 'constructor-call',
    target: 'super',
    place,
    method: base.method,
    outerInstance: base.outerInstance && values[0],
    arguments: values.slice(passedOuter.length),
    thrownTypes,
  };
  const checked = checkClass(symbol);
  const members = [constructorNode(method, parameters, [superCall], 'anonymous', place), ...checked.members];
  return {
    ...base,
    type: symbol.type,
    method,
    arguments: [...passedOuter, ...base.arguments],
    outerInstance: impliedOuterInstance(symbol, place, scope),
    body: { ...checked, members },
  };
}
