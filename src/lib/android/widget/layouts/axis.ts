// Lets a layout say once what it does in both directions.
import { alignedOffset, horizontalAlignment, verticalAlignment, type Alignment } from '../../view/gravity';
import type { LayoutParams, MarginLayoutParams } from '../../view/layout-params';
import { MEASURED_HEIGHT_STATE_SHIFT, resolveSizeAndState } from '../../view/measure-spec';
import type { View } from '../../view/view';

export interface Axis {
  wanted(params: LayoutParams): number;
  startMargin(params: MarginLayoutParams): number;
  endMargin(params: MarginLayoutParams): number;
  margins(params: MarginLayoutParams): number;
  startPadding(view: View): number;
  padding(view: View): number;
  minimum(view: View): number;
  measured(view: View): number;
  size(view: View): number;
  alignment(gravity: number): Alignment;
  /** Moves this axis's part of a measured state to the top byte. */
  state(measuredState: number): number;
  /** Puts a value along this axis and one across it in the order of x and y. */
  pair<Value>(along: Value, across: Value): [Value, Value];
}

export const HORIZONTAL: Axis = {
  wanted: (params) => params.width,
  startMargin: (params) => params.leftMargin,
  endMargin: (params) => params.rightMargin,
  margins: (params) => params.horizontalMargins,
  startPadding: (view) => view.padding.left,
  padding: (view) => view.horizontalPadding,
  minimum: (view) => view.getSuggestedMinimumWidth(),
  measured: (view) => view.getMeasuredWidth(),
  size: (view) => view.getWidth(),
  alignment: horizontalAlignment,
  state: (measuredState) => measuredState,
  pair: (along, across) => [along, across],
};

export const VERTICAL: Axis = {
  wanted: (params) => params.height,
  startMargin: (params) => params.topMargin,
  endMargin: (params) => params.bottomMargin,
  margins: (params) => params.verticalMargins,
  startPadding: (view) => view.padding.top,
  padding: (view) => view.verticalPadding,
  minimum: (view) => view.getSuggestedMinimumHeight(),
  measured: (view) => view.getMeasuredHeight(),
  size: (view) => view.getHeight(),
  alignment: verticalAlignment,
  state: (measuredState) => measuredState << MEASURED_HEIGHT_STATE_SHIFT,
  pair: (along, across) => [across, along],
};

/** The measured size and state of a group whose content needs `content`. */
export function settleSize(group: View, axis: Axis, content: number, spec: number, childState: number): number {
  const wanted = Math.max(content + axis.padding(group), axis.minimum(group));
  return resolveSizeAndState(wanted, spec, axis.state(childState));
}

/** Where a child starts when gravity places it within the group's padding. */
export function placeAlong(group: View, axis: Axis, child: View, params: MarginLayoutParams, gravity: number): number {
  const alignment = axis.alignment(gravity);
  const spare = axis.size(group) - axis.padding(group) - axis.measured(child);
  const pushFromStart = alignment === 'end' ? 0 : axis.startMargin(params);
  const pushFromEnd = alignment === 'end' || alignment === 'center' ? axis.endMargin(params) : 0;
  return axis.startPadding(group) + alignedOffset(alignment, spare) + pushFromStart - pushFromEnd;
}
