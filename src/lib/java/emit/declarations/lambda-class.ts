// Each lambda and method reference becomes a class of its own, whose fields hold what it captures.
import { overriddenMethods } from '../../check/members';
import { ancestorsOf, classesOf } from '../../check/relations/supertypes';
import type { ClassSymbol, MethodSymbol } from '../../check/symbols';
import type { Lambda, MethodReference } from '../../check/typed-tree';
import { isObject, type Type } from '../../check/types';
import type { Capturable } from '../analysis/captures';
import { emitClashCheck } from '../analysis/clashes';
import { braces, call, lines, list, literal, statements } from '../javascript';
import type { Scope } from '../scope';
import { emitStatement } from '../statements/statement';
import { signatureOf } from '../type-names';
import { emitAliases } from './methods';
import { emitRoutine } from './routine';

export interface LambdaClass {
  readonly name: string;
  /** What its JavaScript constructor takes. */
  readonly captured: readonly Capturable[];
}

/** Writes the class when it is first asked for. */
export function lambdaClassOf(node: Lambda | MethodReference, types: readonly Type[], scope: Scope): LambdaClass {
  const { lambdas } = scope.output;
  if (!lambdas.has(node)) lambdas.set(node, emitLambdaClass(node, types, scope));
  return lambdas.get(node)!;
}

function emitLambdaClass(
  node: Lambda | MethodReference,
  types: readonly Type[],
  { output, names, routine: { owner } }: Scope,
): LambdaClass {
  const name = names.fresh('Lambda');
  const answers = methodsImplementedBy(node);
  const keys = names.keysOf(answers);
  const { code, captured } = emitRoutine(
    {
      owner,
      answers,
      place: node.place,
      nameInTraces: node.kind === 'lambda' ? output.survey.lambdaNames.get(node) : undefined,
      isLambda: true,
      reference: `${name}.prototype.${keys[0]}`,
      parameters: node.parameters,
      emitBody: (scope) => emitStatement(node.body, scope),
    },
    output,
  );
  const fields = captured.map((each) => names.of(each));
  const stores = statements('super()', ...fields.map((field) => `this.${field} = ${field}`));
  const members = braces(`constructor(${fields.join(', ')}) ${braces(stores)}`, `${keys[0]}${code}`);
  const type = output.classOf(node.type.symbol);
  const interfaces = types.filter((each) => !isObject(each)).map((each) => output.runtimeType(each));
  const binaryName = `${owner.binaryName}$$ExternalSyntheticLambda${output.lambdas.size}`;
  output.extras.push(
    lines(
      emitClashCheck(
        { kind: 'intersection', parts: types },
        types.flatMap(classesOf).map(({ symbol }) => symbol),
      ),
      `class ${name} extends ${type} ${members}`,
      emitAliases(name, keys),
      statements(call('defineLambda', name, literal(binaryName), list(interfaces))),
    ),
  );
  return { name, captured };
}

/** An interface may inherit the same abstract method from several parents. */
function methodsImplementedBy({ type, method }: Lambda | MethodReference): MethodSymbol[] {
  const twins = methodsOfInterface(type.symbol).filter((each) => signatureOf(each) === signatureOf(method));
  return [...new Set([method, ...twins].flatMap((each) => [each, ...overriddenMethods(each)]))];
}

function methodsOfInterface(symbol: ClassSymbol): MethodSymbol[] {
  return ancestorsOf(symbol).flatMap(({ methods }) => methods.filter((method) => method.isAbstract));
}
