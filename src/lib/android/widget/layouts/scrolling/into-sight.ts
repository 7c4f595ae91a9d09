import type { View } from '../../../view/view';
import type { Axis } from '../axis';

/** The least that `window` must scroll to show all of a descendant, or to be filled by it. */
export function distanceIntoSight(descendant: View, window: View, axis: Axis): number {
  let start = 0;
  for (let view = descendant; view !== window && view.parent; view = view.parent) {
    const [edge] = axis.pair(view.getLeft() - view.parent.getScrollX(), view.getTop() - view.parent.getScrollY());
    start += edge;
  }
  const beyondEnd = start + axis.size(descendant) - axis.size(window);
  if (start > 0 && beyondEnd > 0) return Math.min(start, beyondEnd);
  return start < 0 && beyondEnd < 0 ? Math.max(start, beyondEnd) : 0;
}
