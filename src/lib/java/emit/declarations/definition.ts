// Writes the ClassDefinition by which the runtime knows a class, and the framework finds its members by name.
import type { ClassSymbol } from '../../check/symbols';
import { keepsOuterInstance } from '../analysis/captures';
import { list, literal, objectLiteral, sequence, type Code } from '../javascript';
import type { Output } from '../output';
import { erasedName, signatureOf } from '../type-names';
import { enumConstantsOf } from './constructors';

export function emitDefinition(symbol: ClassSymbol, output: Output): Code {
  const { names } = output;
  const initialization = output.initialize(symbol);
  const constants = list(enumConstantsOf(symbol).map((constant) => names.of(constant)));
  const staticFields = symbol.fields.filter((field) => field.isStatic);
  return objectLiteral({
    type: output.classOf(symbol),
    binaryName: literal(symbol.binaryName),
    simpleName: literal(symbol.name),
    kind: literal(symbol.kind),
    superclass: symbol.superclass && output.classOf(symbol.superclass.symbol),
    interfaces: list(symbol.interfaces.map((parent) => output.classOf(parent.symbol))),
    isPublic: literal(symbol.access === 'public'),
    isAbstract: literal(symbol.isAbstract),
    initialize: initialization && `() => ${initialization}`,
    enumConstants: symbol.kind === 'enum' ? `() => ${sequence(initialization, constants)}` : undefined,
    constructors: emitConstructors(symbol, output),
    publicMethods: emitPublicMethods(symbol, output),
    staticFields: list(staticFields.map((field) => list([literal(field.name), `() => ${names.of(field)}`]))),
  });
}

/** A class that captures variables cannot be constructed by name. */
function emitConstructors(symbol: ClassSymbol, { names, survey }: Output): Code {
  const outer = keepsOuterInstance(symbol) ? [symbol.enclosingClass!.type] : [];
  const constructors = survey.captures.of(symbol).length > 0 ? [] : symbol.constructors;
  const entries = constructors.map((method) => [
    `(${[...outer, ...method.parameterTypes].map(erasedName).join()})`,
    list([literal(names.keyOf(method)), literal(method.access === 'public')]),
  ]);
  return objectLiteral(Object.fromEntries(entries));
}

function emitPublicMethods(symbol: ClassSymbol, { names }: Output): Code {
  const entries = symbol.methods
    .filter((method) => method.access === 'public')
    .map((method) => [signatureOf(method), method.isStatic ? names.of(method) : literal(names.keyOf(method))]);
  return objectLiteral(Object.fromEntries(entries));
}
