// Android scrolls a list by moving every row. The page does less if the rows stay put and one box around them moves.
import type { Box, Drawing, Frame, ViewFrame } from '../device/frame';

/** Browsers place boxes with single precision, so the count starts again before it gets coarse. */
const MOST_TRAVEL = 100_000;
/** Anything thicker may be the selector, which must stay under the next row. */
const THICKEST_DIVIDER = 8;

/** Which of the earlier frames' rows a list reports as `passed`. */
type Passing = 'none' | 'first-step' | 'later-step';

/**
 * The same picture as `frame`, with each list's `travel` chosen so that its rows are where they were in `earlier`.
 * Given the frames between the two, each list also has the rows that it `passed`.
 */
export function withSteadyLists(frame: Frame, earlier: Frame, framesBetween?: readonly Frame[]): Frame {
  if (!framesBetween) return steadyFrame(frame, earlier, 'none');
  return [...framesBetween, frame].reduce(
    (last, next, step) => steadyFrame(next, last, step === 0 ? 'first-step' : 'later-step'),
    earlier,
  );
}

function steadyFrame(frame: Frame, earlier: Frame, passing: Passing): Frame {
  const windows = frame.windows.map((window) => {
    const before = earlier.windows.find(({ root }) => root.key === window.root.key);
    return { ...window, root: steadyView(window.root, before?.root, passing) };
  });
  return { ...frame, windows };
}

function steadyView(view: ViewFrame, earlier: ViewFrame | undefined, passing: Passing): ViewFrame {
  if (!view.children || !earlier?.children || view === earlier) return view;
  const earlierChildren = byKey(earlier.children);
  const children = view.children.map((child) => steadyView(child, earlierChildren.get(child.key), passing));
  return view.resting ? steadyList({ ...view, children }, earlier, passing) : { ...view, children };
}

function steadyList(list: ViewFrame, earlier: ViewFrame, passing: Passing): ViewFrame {
  const travel = travelOf(list, earlier);
  const moved = <Item extends Box>(item: Item): Item => ({ ...item, top: item.top + (travel ?? 0) });
  const drawings = new Set(list.drawings?.map(moved));
  const children = list.children?.map((row) => withDivider(moved(row), drawings));

  // A scrapped row is not seen, so it may as well stay where it was.
  const earlierRows = byKey([...(earlier.children ?? []), ...(earlier.resting ?? [])]);
  const resting = list.resting?.map((row) => {
    const { top, divider } = earlierRows.get(row.key) ?? row;
    return { ...row, top, divider };
  });

  const passedBefore = { none: undefined, 'first-step': [], 'later-step': earlier.passed }[passing];
  const passed = passedBefore && travel !== undefined ? [...passedBefore, ...rowsGone(earlier, list)] : undefined;
  return { ...list, travel, children, resting, passed, drawings: [...drawings] };
}

/** Goes by a row that still shows the same position, since a recycled one has jumped. Nothing if the count restarts. */
function travelOf({ children = [] }: ViewFrame, earlier: ViewFrame): number | undefined {
  const earlierRows = byKey(earlier.children ?? []);
  for (const row of children) {
    const before = earlierRows.get(row.key);
    if (!before || positionOf(before) !== positionOf(row)) continue;
    const travel = before.top - row.top;
    return Math.abs(travel) < MOST_TRAVEL ? travel : undefined;
  }
  return undefined;
}

/** Takes the row's divider out of `drawings`, so that the two are recycled as one. A row that fades or slides goes alone. */
function withDivider(row: ViewFrame, drawings: Set<Drawing>): ViewFrame {
  if (row.alpha !== undefined || row.transform) return row;
  const divider = [...drawings].find(({ top, height }) => top === row.top + row.height && height <= THICKEST_DIVIDER);
  if (!divider) return row;
  drawings.delete(divider);
  return { ...row, divider: { ...divider, left: divider.left - row.left, top: row.height } };
}

function rowsGone({ children = [] }: ViewFrame, later: ViewFrame): ViewFrame[] {
  const shown = new Set(later.children?.map(positionOf));
  return children.filter((row) => !shown.has(positionOf(row)));
}

function positionOf(row: ViewFrame): number | undefined {
  return row.semantics?.row?.position;
}

function byKey(views: readonly ViewFrame[]): Map<number, ViewFrame> {
  return new Map(views.map((view) => [view.key, view]));
}
