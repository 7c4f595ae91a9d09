// What a view offers to input that a finger cannot give: a wheel, a keyboard, a screen reader.
import type { View } from '../view/view';

export type ScrollKey = 'up' | 'down' | 'page-up' | 'page-down' | 'home' | 'end';

export interface Scrollable {
  /** Moves by px toward the end. Returns false if it could not move at all, so that a view around it may. */
  scrollByWheel(distance: number): boolean;
  scrollByKey(key: ScrollKey): void;
}

/** A group that handles clicks for its children, as a list does for its rows. */
export interface ChildActivator {
  /** Does what a tap or a hold on the child would. Returns false to leave the click to the child itself. */
  activateChild(child: View, isLong: boolean): boolean;
}

export function isScrollable(view: View): view is View & Scrollable {
  return 'scrollByWheel' in view;
}

export function isChildActivator(view: View): view is View & ChildActivator {
  return 'activateChild' in view;
}
