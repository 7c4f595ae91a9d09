// A view that takes a menu item's place in the toolbar.
import { javaClass } from '../../../java/runtime/core/declare';
import { JavaObject } from '../../../java/runtime/lang/object';
import type { View } from '../../view/view';
import type { MenuItem } from './menu-item';

@javaClass('public interface android.view.MenuItem$OnActionExpandListener', {
  abstract: {
    onMenuItemActionExpand: 'boolean onMenuItemActionExpand(MenuItem item)',
    onMenuItemActionCollapse: 'boolean onMenuItemActionCollapse(MenuItem item)',
  },
})
export abstract class ActionExpandListener extends JavaObject {
  abstract onMenuItemActionExpand(item: MenuItem): boolean;
  abstract onMenuItemActionCollapse(item: MenuItem): boolean;
}

/** An action view that wants to hear when its item opens and closes, as a SearchView does. */
export interface Collapsible {
  onActionViewExpanded(): void;
  onActionViewCollapsed(): void;
}

export function asCollapsible(view: View | null): Collapsible | undefined {
  return view && 'onActionViewExpanded' in view ? (view as View & Collapsible) : undefined;
}
