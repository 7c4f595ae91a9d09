// How the widgets of other groups ask a CoordinatorLayout to keep them apart.
import type { Insets } from '../../frame/picture';
import type { View } from '../../view/view';

/** A button that moves up out of a bar's way. The room for its shadow may hang over the layout's edge. */
export interface Floating {
  readonly shadowRoom: Insets;
}

/** A bar that pushes floating buttons up. */
export interface BottomBar {
  readonly pushesButtonsUp: boolean;
}

export function isFloating(view: View): view is View & Floating {
  return 'shadowRoom' in view;
}

export function pushesButtonsUp(view: View): boolean {
  return 'pushesButtonsUp' in view && (view as View & BottomBar).pushesButtonsUp;
}
