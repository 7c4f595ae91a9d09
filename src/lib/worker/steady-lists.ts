// Android scrolls a list by moving every row. The page does less if the rows stay put and one box around them moves.
import type { Box, Frame, ViewFrame } from '../device/frame';

/** Browsers place boxes with single precision, so the count starts again before it gets coarse. */
const MOST_TRAVEL = 100_000;

/** The same picture as `frame`, with each list's `travel` chosen so that its rows are where they were in `earlier`. */
export function withSteadyLists(frame: Frame, earlier: Frame): Frame {
  const windows = frame.windows.map((window) => {
    const before = earlier.windows.find(({ root }) => root.key === window.root.key);
    return { ...window, root: steadied(window.root, before?.root) };
  });
  return { ...frame, windows };
}

function steadied(view: ViewFrame, earlier: ViewFrame | undefined): ViewFrame {
  if (!view.children || !earlier?.children || view === earlier) return view;
  const earlierChildren = new Map(earlier.children.map((child) => [child.key, child]));
  const children = view.children.map((child) => steadied(child, earlierChildren.get(child.key)));
  const travel = view.resting ? travelOf(children, earlierChildren) : 0;
  if (travel === 0) return { ...view, children };
  const moved = <Item extends Box>(item: Item): Item => ({ ...item, top: item.top + travel });
  return { ...view, travel, children: children.map(moved), drawings: view.drawings?.map(moved) };
}

/** Goes by a row that still shows the same position, since a recycled one has jumped. */
function travelOf(rows: readonly ViewFrame[], earlierRows: ReadonlyMap<number, ViewFrame>): number {
  for (const row of rows) {
    const earlier = earlierRows.get(row.key);
    if (!earlier || earlier.semantics?.row?.position !== row.semantics?.row?.position) continue;
    const travel = earlier.top - row.top;
    return Math.abs(travel) < MOST_TRAVEL ? travel : 0;
  }
  return 0;
}
