// The shape of the typed tree, for passes that only look.
import type { LocalSymbol } from './symbols';
import type { Expression, MemberNode, Statement } from './typed-tree';

export type TreeNode = MemberNode | Statement | Expression;

/** In the order in which they run. */
export function childrenOf(node: TreeNode): TreeNode[] {
  return possibleChildren(node).filter((child) => child !== undefined);
}

function possibleChildren(node: TreeNode): readonly (TreeNode | undefined)[] {
  switch (node.kind) {
    case 'class':
      return node.members;
    case 'field':
      return ['symbol' in node ? node.initializer : node.receiver];
    case 'method':
    case 'initializer':
    case 'labeled':
    case 'lambda':
      return [node.body];
    case 'block':
      return node.statements;
    case 'local-declaration':
      return [node.initializer];
    case 'expression':
      return [node.expression];
    case 'constructor-call':
      return [node.outerInstance, ...node.arguments];
    case 'if':
    case 'conditional':
      return [node.condition, node.whenTrue, node.whenFalse];
    case 'while':
      return [node.condition, node.body];
    case 'do-while':
      return [node.body, node.condition];
    case 'for':
      return [...node.initializers, node.condition, node.body, ...node.updates];
    case 'for-each':
      return [node.iterable, node.value, node.body];
    case 'switch':
    case 'switch-expression':
      return [node.selector, ...node.cases.flatMap((each) => each.statements)];
    case 'yield':
    case 'return':
      return [node.value];
    case 'throw':
      return [node.exception];
    case 'try':
      return [
        ...node.resources.map((resource) => resource.initializer),
        node.body,
        ...node.catches.map((each) => each.body),
        node.finalizer,
      ];
    case 'synchronized':
      return [node.lock, node.body];
    case 'assert':
      return [node.condition, node.detail];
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
    case 'method-reference':
      return [node.bound?.value, node.body];
    case 'not-simulated':
      return node.operands;
    case 'break':
    case 'continue':
    case 'empty':
    case 'constant':
    case 'null':
    case 'class-literal':
    case 'this':
    case 'local':
    case 'erroneous':
      return [];
  }
}

/** The variables that the node itself declares. */
export function variablesDeclaredBy(node: TreeNode): readonly LocalSymbol[] {
  switch (node.kind) {
    case 'method':
    case 'lambda':
      return node.parameters;
    case 'method-reference':
      return node.bound ? [node.bound.variable, ...node.parameters] : node.parameters;
    case 'local-declaration':
      return [node.variable];
    case 'for-each':
      return [node.element, node.variable];
    case 'try':
      return [...node.resources.map((resource) => resource.variable), ...node.catches.map((each) => each.parameter)];
    case 'instanceof':
      return node.binding ? [node.binding] : [];
    default:
      return [];
  }
}
