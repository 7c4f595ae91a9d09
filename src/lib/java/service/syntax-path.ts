// Finding what stands at an offset in a syntax tree.
import type * as ast from '../parse/ast';

/** Any part of the tree. Names, imports and a few others have no kind. */
export type SyntaxNode =
  | ast.Expression
  | ast.Statement
  | ast.Member
  | ast.TypeNode
  | ast.Variable
  | ast.EnumConstant
  | ast.Annotation
  | (ast.Node & { readonly kind?: undefined });

/** The nodes from the name that begins at `start` out to the root. Empty if no name begins there. */
export function pathToName(node: object, start: number): SyntaxNode[] {
  if (isName(node)) return node.start === start && node.text ? [node] : [];
  for (const child of Object.values(node)) {
    const path = typeof child === 'object' && child !== null ? pathToName(child, start) : [];
    if (path.length > 0) return 'start' in node ? [...path, node as SyntaxNode] : path;
  }
  return [];
}

function isName(node: object): node is ast.Name {
  return 'text' in node;
}
