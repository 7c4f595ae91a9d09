// Where a CoordinatorLayout puts each child.
import { alignedOffset, Gravity } from '../../view/gravity';
import type { View } from '../../view/view';
import type { ViewGroup } from '../../view/view-group';
import { HORIZONTAL, VERTICAL, type Axis } from '../layouts/axis';
import { paramsOf } from './coordinator-params';
import { isFloating } from './floating';

/** The stretch in which a child may start, within the layout's padding and its own margins. */
function rangeOf(layout: ViewGroup, axis: Axis, child: View): { first: number; spare: number } {
  const params = paramsOf(child);
  return {
    first: axis.startPadding(layout) + axis.startMargin(params),
    spare: axis.size(layout) - axis.padding(layout) - axis.margins(params) - axis.measured(child),
  };
}

export function startByGravity(layout: ViewGroup, axis: Axis, child: View): number {
  const { first, spare } = rangeOf(layout, axis, child);
  return first + alignedOffset(axis.alignment(paramsOf(child).gravity), spare);
}

/** `anchorGravity` picks a point on the anchor, and `gravity` says on which side of that point the child lies. */
export function startByAnchor(layout: ViewGroup, axis: Axis, child: View, anchor: View): number {
  const { gravity, anchorGravity } = paramsOf(child);
  const point = startWithin(layout, axis, anchor) + alignedOffset(axis.alignment(anchorGravity), axis.size(anchor));
  const size = axis.measured(child);
  const wanted = point - size + alignedOffset(axis.alignment(gravity || Gravity.CENTER), size);
  const { first, spare } = rangeOf(layout, axis, child);
  return Math.max(first, Math.min(wanted, first + spare));
}

function startWithin(layout: ViewGroup, axis: Axis, view: View): number {
  let start = 0;
  for (let each: View | null = view; each && each !== layout; each = each.parent) {
    start += axis === HORIZONTAL ? each.getX() : each.getY();
  }
  return Math.round(start);
}

/** A floating button at an edge moves out by the room that it keeps for its shadow. */
export function withShadowOutside(layout: ViewGroup, axis: Axis, child: View, start: number): number {
  if (!isFloating(child)) return start;
  const room = axis === VERTICAL ? child.shadowRoom.top : child.shadowRoom.left;
  const { first, spare } = rangeOf(layout, axis, child);
  if (start >= first + spare) return start + room;
  return start <= first ? start - room : start;
}
