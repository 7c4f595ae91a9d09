// The methods that Java declares by itself for enums and records.
import type { FieldSymbol, MethodSymbol } from '../../check/symbols';
import type { ClassNode } from '../../check/typed-tree';
import { DOUBLE, FLOAT } from '../../check/types';
import { printable } from '../expressions/concatenation';
import { box } from '../expressions/conversions';
import { call, list, literal, type Code } from '../javascript';
import type { Output } from '../output';
import type { Scope } from '../scope';
import type { EmittedMethod } from './methods';
import { emitRoutine } from './routine';

export function emitImpliedMethod(symbol: MethodSymbol, { place }: ClassNode, output: Output): EmittedMethod {
  const { code } = emitRoutine(
    {
      owner: symbol.owner,
      method: symbol,
      place,
      nameInTraces: undefined,
      answers: [],
      parameters: [],
      parameterNames: symbol.parameterTypes.map(() => 'given'),
      emitBody: (scope) => `return ${emitResult(symbol, scope)};`,
    },
    output,
  );
  return { symbol, code };
}

function emitResult({ implied, owner, name }: MethodSymbol, scope: Scope): Code {
  const type = scope.output.classOf(owner);
  const components = owner.recordComponents ?? [];
  switch (implied!) {
    case 'enum-values':
      return call('enumValues', type);
    case 'enum-value-of':
      return call('enumValueOf', type, 'given');
    case 'record-accessor':
      return `this.${scope.names.of(components.find((component) => component.name === name)!)}`;
    case 'record-equals':
      return [`given instanceof ${type}`, ...components.map((each) => emitEquality(each, scope))].join(' && ');
    case 'record-hash-code':
      return call('recordHashCode', list(components.map((each) => emitBoxed(each, scope))));
    case 'record-to-string':
      return emitRecordText(owner.name, components, scope);
  }
}

function emitEquality(component: FieldSymbol, scope: Scope): Code {
  const [mine, theirs] = ['this', 'given'].map((record) => `${record}.${scope.names.of(component)}`);
  if (component.type === DOUBLE || component.type === FLOAT) return call('Object.is', mine, theirs);
  return component.type.kind === 'primitive' ? `${mine} === ${theirs}` : call('equals', mine, theirs);
}

function emitBoxed(component: FieldSymbol, scope: Scope): Code {
  const value = `this.${scope.names.of(component)}`;
  return component.type.kind === 'primitive' ? box(value, component.type, scope) : value;
}

function emitRecordText(name: string, components: readonly FieldSymbol[], scope: Scope): Code {
  const parts = components.flatMap((component, index) => [
    literal(`${index > 0 ? ', ' : ''}${component.name}=`),
    printable(`this.${scope.names.of(component)}`, component.type, scope),
  ]);
  return [literal(`${name}[`), ...parts, literal(']')].join(' + ');
}
