// The tree of views in each window.
import { rows } from '../../../android/system/rows';
import { shortened } from '../../../android/system/value-text';
import { childrenOf, textOfView } from '../../../android/system/view-search';
import { windowStack } from '../../../android/system/window-stack';
import type { View } from '../../../android/view/view';
import { nameOfView } from '../../../android/view/view-tracing';
import { spellVisibility } from '../../../android/view/visibility';
import { probe } from '../../../java/runtime/core/probe';
import type { ViewNode, ViewsSnapshot } from '../snapshots';
import { describeParams } from './layout-params';

const MOST_VIEWS_OF_A_WINDOW = 600;

interface Point {
  readonly x: number;
  readonly y: number;
}

export function readViews(): ViewsSnapshot {
  const windows = windowStack().showing.map(({ view, left, top, title, settings }) => ({
    type: settings.kind,
    title,
    root: describe(view, { x: left, y: top }, { left: MOST_VIEWS_OF_A_WINDOW }),
  }));
  return { windows };
}

/** `origin` is where the parent's content begins, on the screen. */
function describe(view: View, origin: Point, budget: { left: number }): ViewNode {
  const left = origin.x + view.getLeft();
  const top = origin.y + view.getTop();
  const innerOrigin = { x: left - view.getScrollX(), y: top - view.getScrollY() };
  const all = childrenOf(view);
  const children = all.flatMap((child) => (budget.left-- > 0 ? describe(child, innerOrigin, budget) : []));
  const text = probe(() => textOfView(view));
  return {
    ...nameOfView(view),
    bounds: { left, top, width: view.getWidth(), height: view.getHeight() },
    visibility: spellVisibility(view.getVisibility()),
    text: text && shortened(text),
    ...describeParams(view),
    row: rows().historyOf(view)?.number,
    children,
    omitted: all.length - children.length || undefined,
  };
}
