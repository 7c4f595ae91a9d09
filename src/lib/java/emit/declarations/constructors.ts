// Constructors, and the initialisers of fields.
import type { ClassSymbol } from '../../check/symbols';
import type { ClassNode, FieldNode, InitializerNode, MethodNode } from '../../check/typed-tree';
import { keepsOuterInstance, type Capturable } from '../analysis/captures';
import { initializedBefore, initializersOf } from '../analysis/initialization';
import { emitNew } from '../expressions/creation';
import { emitExpression } from '../expressions/expression';
import { call, lines, list, literal, statements, type Code, type Lines } from '../javascript';
import type { Output } from '../output';
import type { Scope } from '../scope';
import { emitStatement, emitStatements, evaluate } from '../statements/statement';
import { referenceTo, type EmittedMethod } from './methods';
import { emitRoutine } from './routine';

export function emitConstructor(node: MethodNode, owner: ClassNode, output: Output): EmittedMethod {
  const { symbol, parameters, place } = node;
  const outer = keepsOuterInstance(owner.symbol) ? [owner.symbol.enclosingClass!] : [];
  const captured = output.survey.captures.of(owner.symbol);
  const fieldFor = (kept: Capturable): string => output.names.fieldFor(kept, owner.symbol);
  // These are stored first, since the superclass's constructor may call a method that uses them.
  const stores = statements(...[...outer, ...captured].map(fieldFor).map((field) => `this.${field} = ${field}`));
  const written = parameters.map((parameter) => output.names.of(parameter));
  const { code } = emitRoutine(
    {
      owner: owner.symbol,
      method: symbol,
      place,
      parameters,
      parameterNames: [...outer.map(fieldFor), ...written, ...captured.map(fieldFor)],
      nameInTraces: '<init>',
      reference: referenceTo(symbol, output),
      answers: [symbol],
      emitBody: (scope) => lines(stores, emitConstructorBody(node, owner, scope)),
    },
    output,
  );
  return { symbol, code };
}

function emitConstructorBody({ body }: MethodNode, owner: ClassNode, scope: Scope): Lines {
  const all = body!.statements;
  const [first] = all;
  if (first?.kind === 'constructor-call' && first.target === 'this') return emitStatements(all, scope);
  const callsSuper = first?.kind === 'constructor-call' || owner.symbol.unsimulatedSuperclass !== undefined;
  const restStart = callsSuper ? 1 : 0;
  return lines(
    emitStatements(all.slice(0, restStart), scope),
    emitInitializers(initializersOf(owner, false), scope),
    emitStatements(all.slice(restStart), scope),
  );
}

export function emitStaticInitializer(node: ClassNode, output: Output): Lines {
  const { symbol, place } = node;
  const name = output.initializerOf(symbol);
  if (!name) return '';
  const earlier = initializedBefore(symbol, output.survey.classes).map((each) => output.initializerOf(each)!);
  const emitBody = (scope: Scope): Lines => emitInitializers(initializersOf(node, true), scope);
  const routine = { owner: symbol, place, nameInTraces: '<clinit>', answers: [], parameters: [], emitBody };
  const body = `function ${emitRoutine(routine, output).code}`;
  return `const ${name} = ${call('new StaticInitializer', literal(symbol.binaryName), `() => ${list(earlier)}`, body)};`;
}

function emitInitializers(nodes: readonly (FieldNode | InitializerNode)[], scope: Scope): Lines {
  return lines(
    ...nodes.map((node) => {
      if (node.kind === 'initializer') return emitStatement(node.body, scope);
      const field = `${node.symbol.isStatic ? '' : 'this.'}${scope.names.of(node.symbol)}`;
      return scope.statement(() => evaluate(node.place, scope, () => `${field} = ${emitInitialValue(node, scope)}`));
    }),
  );
}

function emitInitialValue({ symbol, initializer }: FieldNode, scope: Scope): Code {
  if (!symbol.isEnumConstant || initializer?.kind !== 'new') return emitExpression(initializer!, scope);
  const ordinal = enumConstantsOf(symbol.owner).indexOf(symbol);
  return emitNew(initializer, scope, (object) => call(`${object}.initConstant`, literal(symbol.name), ordinal));
}

export function enumConstantsOf(symbol: ClassSymbol): ClassSymbol['fields'] {
  return symbol.fields.filter((field) => field.isEnumConstant);
}
