// Ways through the typed tree that the passes share.
import type { ClassNode, Expression, MemberNode, MethodNode, Statement, SwitchCase } from '../check/typed-tree';

export type Code = Expression | Statement;

/** The parts of a node, in the order in which they run. */
export function childrenOf(node: Code): Code[] {
  return partsOf(node).filter((part) => part !== undefined);
}

function partsOf(node: Code): readonly (Code | undefined)[] {
  switch (node.kind) {
    case 'field':
      return [node.receiver];
    case 'array-element':
      return [node.array, node.index];
    case 'array-length':
    case 'array-clone':
      return [node.array];
    case 'new-array':
      return node.dimensions;
    case 'array-literal':
      return node.elements;
    case 'call':
      return [node.receiver, ...node.arguments];
    case 'new':
      return [node.outerInstance, ...node.arguments, node.body];
    case 'constructor-call':
      return [node.outerInstance, ...node.arguments];
    case 'unary':
    case 'instanceof':
    case 'conversion':
      return [node.operand];
    case 'binary':
      return [node.left, node.right];
    case 'concatenation':
      return node.parts;
    case 'assignment':
    case 'compound-assignment':
      return [node.target, node.value];
    case 'increment':
      return [node.target];
    case 'conditional':
    case 'if':
      return [node.condition, node.whenTrue, node.whenFalse];
    case 'method-reference':
      // Its body was not written by anybody, and has been checked along with its type.
      return [node.bound?.value];
    case 'not-simulated':
      return node.operands;
    case 'switch':
    case 'switch-expression':
      return [node.selector, ...node.cases.flatMap(({ statements }) => statements)];
    case 'class':
      return node.members.map(codeOf);
    case 'block':
      return node.statements;
    case 'local-declaration':
      return [node.initializer];
    case 'expression':
      return [node.expression];
    case 'while':
      return [node.condition, node.body];
    case 'do-while':
      return [node.body, node.condition];
    case 'for':
      return [...node.initializers, node.condition, node.body, ...node.updates];
    case 'for-each':
      return [node.iterable, node.body];
    case 'labeled':
    case 'lambda':
      return [node.body];
    case 'yield':
    case 'return':
      return [node.value];
    case 'throw':
      return [node.exception];
    case 'try': {
      const resources = node.resources.map(({ initializer }) => initializer);
      return [...resources, node.body, ...node.catches.map(({ body }) => body), node.finalizer];
    }
    case 'synchronized':
      return [node.lock, node.body];
    case 'assert':
      return [node.condition, node.detail];
    case 'constant':
    case 'null':
    case 'class-literal':
    case 'this':
    case 'local':
    case 'erroneous':
    case 'break':
    case 'continue':
    case 'empty':
      return [];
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
