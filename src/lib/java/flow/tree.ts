// Ways through the typed tree that the passes share.
import { childrenOf as allChildrenOf } from '../check/tree-walk';
import type { ClassNode, Expression, MemberNode, MethodNode, Statement, SwitchCase } from '../check/typed-tree';

export type Code = Expression | Statement;

/** The parts of a node that somebody wrote, in the order in which they run. */
export function childrenOf(node: Code): Code[] {
  switch (node.kind) {
    case 'class':
      return node.members.flatMap((member) => codeOf(member) ?? []);
    case 'for-each':
      return [node.iterable, node.body];
    case 'method-reference':
      // Its body has been checked along with its type.
      return node.bound ? [node.bound.value] : [];
    default:
      // Only a class has members among its children.
      return allChildrenOf(node) as Code[];
  }
}

export function codeOf(member: MemberNode): Code | undefined {
  if (member.kind === 'class') return member;
  return member.kind === 'field' ? member.initializer : member.body;
}

export interface ClassParts {
  readonly statics: readonly MemberNode[];
  readonly instanceParts: readonly MemberNode[];
  readonly methods: readonly MethodNode[];
}

/** javac reads a class in three rounds. Fields, initialisers and nested classes come before any method. */
export function partsOfClass({ members }: ClassNode): ClassParts {
  const others = members.filter((member) => member.kind !== 'method');
  return {
    statics: others.filter(isWrittenStatic),
    instanceParts: others.filter((member) => !isWrittenStatic(member)),
    methods: members.filter((member) => member.kind === 'method'),
  };
}

function isWrittenStatic(member: MemberNode): boolean {
  if (member.kind === 'initializer') return member.isStatic;
  return member.symbol.isStatic && (member.kind !== 'class' || member.symbol.kind === 'class');
}

/** A constructor that does not start with `this(…)`, and so runs the class's initialisers. */
export function isInitialConstructor({ symbol, body }: MethodNode): boolean {
  const first = body?.statements[0];
  return symbol.kind === 'constructor' && !(first?.kind === 'constructor-call' && first.target === 'this');
}

export function isConstant(expression: Expression | undefined, value: boolean): boolean {
  return expression?.kind === 'constant' && expression.value === value;
}

export function hasDefault(cases: readonly SwitchCase[]): boolean {
  return cases.some(({ isDefault }) => isDefault);
}
