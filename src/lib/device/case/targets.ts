// Finds what a step is aimed at, in the top window.
import { firstOfType, firstWithId, textOfView, visibleViews } from '../../android/system/view-search';
import type { WindowRoot } from '../../android/system/window-root';
import { windowStack } from '../../android/system/window-stack';
import type { View } from '../../android/view/view';
import { EditText } from '../../android/widget/edit-text';
import { AbsListView } from '../../android/widget/lists/abs-list-view';
import { shownPart } from '../shown-part';
import { Stuck, type Target, type TargetPart } from './steps';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export function found<Value>(value: Value | null | undefined): Value {
  if (value === null || value === undefined) throw new Stuck();
  return value;
}

export function topWindow(): WindowRoot {
  return found(windowStack().top);
}

export function findView(target: Target): View {
  const root = topWindow().view;
  if ('text' in target) return found(visibleViews(root).find((view) => textOfView(view) === target.text));
  return target.path.reduce(findWithin, root);
}

/** With no path, it is the window's first list. */
export function findList(target: Target): AbsListView {
  return found(firstOfType(findView(target), AbsListView));
}

export function findField(target: Target): EditText {
  const view = findView(target);
  return found(view instanceof EditText ? view : undefined);
}

/** The centre of the view's visible part, on the screen. */
export function centreOf(view: View): Point {
  const { left, top, right, bottom } = shownPart(view);
  if (left >= right || top >= bottom) throw new Stuck();
  return onScreen({ x: (left + right) >> 1, y: (top + bottom) >> 1 });
}

export function onScreen({ x, y }: Point): Point {
  const { left, top } = topWindow();
  return { x: left + x, y: top + y };
}

function findWithin(view: View, part: TargetPart): View {
  if ('id' in part) return found(firstWithId(view, part.id));
  const list = found(firstOfType(view, AbsListView));
  return found(list.getChildAt(part.row - list.getFirstVisiblePosition()));
}
