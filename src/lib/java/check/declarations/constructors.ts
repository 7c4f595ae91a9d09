// The bodies of constructors, with what Java adds to them: the call of the superclass's, and a record's assignments.
import type { Place } from '../../../diagnostics/diagnostic';
import type * as ast from '../../parse/ast';
import { checkConstructorCall, impliedSuperCall } from '../calls/constructor-calls';
import { readLocal, syntheticLocal } from '../names/locals';
import { checkBlock } from '../statements/statements';
import type { LocalSymbol, MethodSymbol } from '../symbols';
import type { Block, Expression, MemberNode, MethodNode, Statement, Variable } from '../typed-tree';
import type { SourceClass } from './source-class';
import type { DeclaredMethod } from './source-members';

export function writtenConstructorCall({ statements: [first] }: ast.Block): ast.ConstructorCall | undefined {
  const expression = first?.kind === 'expression-statement' ? first.expression : undefined;
  return expression?.kind === 'constructor-call' ? expression : undefined;
}

export function checkConstructorBody(node: ast.Block, { parameters, scope }: DeclaredMethod): Block {
  const written = writtenConstructorCall(node);
  const brace = { start: node.start, end: node.start + 1 };
  const call = written ? checkConstructorCall(written, scope) : impliedSuperCall(brace, scope);
  const body = checkBlock({ ...node, statements: node.statements.slice(written ? 1 : 0) }, scope);
  const isCompact = scope.member?.isCompactConstructor;
  const assignments = isCompact ? assignComponents(scope.currentClass, parameters, body.endPlace) : [];
  return { ...body, statements: [...call, ...body.statements, ...assignments] };
}

export function impliedConstructorNode(owner: SourceClass, symbol: MethodSymbol): MethodNode {
  const { place } = owner;
  const parameters = parametersOf(symbol, place);
  const scope = owner.bodyScope.with({ kind: 'member', isStatic: false, method: symbol });
  const isRecord = owner.kind === 'record';
  const statements = isRecord ? assignComponents(owner, parameters, place) : impliedSuperCall(place, scope);
  return constructorNode(symbol, parameters, statements, isRecord ? 'canonical' : 'default', place);
}

export function parametersOf(method: MethodSymbol, place: Place): LocalSymbol[] {
  return method.parameterTypes.map((type, index) => syntheticLocal(method.parameterNames[index], type, place));
}

export function constructorNode(
  symbol: MethodSymbol,
  parameters: readonly LocalSymbol[],
  statements: readonly Statement[],
  form: MethodNode['form'],
  place: Place,
): MethodNode {
  const body: Block = { kind: 'block', place, statements, endPlace: place };
  return { kind: 'method', place, symbol, parameters, body, overrides: [], form };
}

function assignComponents(record: SourceClass, parameters: readonly LocalSymbol[], place: Place): Statement[] {
  const receiver: Expression = { kind: 'this', type: record.type, place, of: record };
  return (record.recordComponents ?? []).map((field, index) => {
    const { type } = field;
    const target: Variable = { kind: 'field', type, place, field, receiver, isSimple: true };
    const value = readLocal(parameters[index], place);
    return { kind: 'expression', place, expression: { kind: 'assignment', type, place, target, value } };
  });
}

export function checkConstructorCycles(owner: SourceClass, members: readonly MemberNode[]): void {
  const delegations = new Map<MethodSymbol, MethodSymbol>();
  const constructors = members.filter((member) => member.kind === 'method');
  for (const { symbol, body } of constructors) {
    const first = body?.statements[0];
    if (first?.kind === 'constructor-call' && first.target === 'this') delegations.set(symbol, first.method);
  }
  for (const start of delegations.keys()) {
    const visited = new Set<MethodSymbol>();
    let current: MethodSymbol | undefined = start;
    for (; current && !visited.has(current); current = delegations.get(current)) visited.add(current);
    const recursive = constructors.find(({ symbol }) => symbol === current);
    if (recursive) return owner.scope.report(recursive.place, 'recursive-constructor');
  }
}
