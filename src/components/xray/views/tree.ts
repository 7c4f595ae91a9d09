import type { Box } from '../../../lib/device/frame';
import type { ViewNode, ViewsSnapshot } from '../../../lib/device/xray/snapshots';

/** A view, with its place in the tree. */
export interface Branch {
  readonly node: ViewNode;
  /** From the root down. */
  readonly ancestors: readonly ViewNode[];
}

/** Every view of every window, parents first. */
export function branchesOf({ windows }: ViewsSnapshot): Branch[] {
  const walk = (node: ViewNode, ancestors: readonly ViewNode[]): Branch[] => [
    { node, ancestors },
    ...node.children.flatMap((child) => walk(child, [...ancestors, node])),
  ];
  return windows.flatMap(({ root }) => walk(root, []));
}

/** The innermost view that shows at a point of the screen. */
export function viewAt({ windows }: ViewsSnapshot, x: number, y: number): ViewNode | undefined {
  function search(nodes: readonly ViewNode[]): ViewNode | undefined {
    const node = nodes.findLast(({ visibility, bounds }) => visibility === 'visible' && contains(bounds, x, y));
    return node && (search(node.children) ?? node);
  }
  return search(windows.map(({ root }) => root));
}

function contains({ left, top, width, height }: Box, x: number, y: number): boolean {
  return x >= left && x < left + width && y >= top && y < top + height;
}
