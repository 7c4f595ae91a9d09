import { directSupertypes, type FieldSymbol } from '../../check/symbols';
import type { ClassNode } from '../../check/typed-tree';
import { BOOLEAN, LONG } from '../../check/types';
import { emitClashCheck } from '../analysis/clashes';
import { braces, call, lines, literal, statements, type Code, type Lines } from '../javascript';
import type { Output } from '../output';
import { emitConstructor, emitStaticInitializer } from './constructors';
import { emitDefinition } from './definition';
import { emitImpliedMethod } from './implied-methods';
import { answeredBy, emitAliases, emitBridge, emitMethod, type EmittedMethod } from './methods';

/** Its nested classes are written apart. Its supertypes must come earlier in the output. */
export function emitClass(node: ClassNode, output: Output): Lines {
  const { symbol } = node;
  const { names } = output;
  const type = output.classOf(symbol);
  const superclass = symbol.superclass
    ? output.classOf(symbol.superclass.symbol)
    : output.libraryClass('java.lang.Object');
  const [staticFields, instanceFields] = splitByStatic(symbol.fields, (field) => field);
  const [staticMethods, instanceMethods] = splitByStatic(emitMethods(node, output), (method) => method.symbol);
  const members = braces(
    ...instanceFields.map((field) => `${names.of(field)} = ${startingValue(field)};`),
    ...instanceMethods.map((method) => `${names.keyOf(method.symbol)}${method.code}`),
  );
  return lines(
    emitClashCheck(
      symbol.type,
      directSupertypes(symbol).map((parent) => parent.symbol),
    ),
    `class ${type} extends ${superclass} ${members}`,
    ...instanceMethods.map((method) => emitAliases(type, names.keysOf(answeredBy(method.symbol)))),
    ...node.inheritedImplementations.map((bridge) => emitBridge(node, bridge, output)),
    ...staticFields.map((field) => `var ${names.of(field)} = ${startingValue(field)};`),
    ...staticMethods.map((method) => `function ${names.of(method.symbol)}${method.code}`),
    emitStaticInitializer(node, output),
    statements(call('defineClass', emitDefinition(symbol, output))),
  );
}

function emitMethods(node: ClassNode, output: Output): EmittedMethod[] {
  const written = node.members.flatMap((member) => {
    if (member.kind !== 'method' || member.symbol.isAbstract) return [];
    return member.symbol.kind === 'constructor' ? emitConstructor(member, node, output) : emitMethod(member, output);
  });
  const implied = node.symbol.methods.filter((method) => method.implied);
  return [...written, ...implied.map((method) => emitImpliedMethod(method, node, output))];
}

function splitByStatic<Member>(
  members: readonly Member[],
  symbolOf: (member: Member) => { readonly isStatic: boolean },
): [statics: Member[], others: Member[]] {
  return [
    members.filter((member) => symbolOf(member).isStatic),
    members.filter((member) => !symbolOf(member).isStatic),
  ];
}

/** What a field holds before any initialiser has run. */
function startingValue({ type, constant }: FieldSymbol): Code {
  if (constant !== undefined) return literal(constant);
  if (type === BOOLEAN) return 'false';
  if (type === LONG) return '0n';
  return type.kind === 'primitive' ? '0' : 'null';
}
