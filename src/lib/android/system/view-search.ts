// Ways to look through the views that can be seen.
import type { JavaClass } from '../../java/runtime/core/values';
import type { View } from '../view/view';
import { ViewGroup } from '../view/view-group';
import { TextView } from '../widget/text-view';

export function childrenOf(view: View): readonly View[] {
  return view instanceof ViewGroup ? view.children : [];
}

/** The view and all that is visible under it, parents first. */
export function visibleViews(view: View): View[] {
  return view.isVisible ? [view, ...childrenOf(view).flatMap(visibleViews)] : [];
}

export function firstOfType<Found extends View>(root: View, type: JavaClass<Found>): Found | undefined {
  return visibleViews(root).find((view): view is Found => view instanceof type);
}

export function firstWithId(root: View, name: string): View | undefined {
  return visibleViews(root).find((view) => view.idName() === name);
}

export function textOfView(view: View): string | undefined {
  return view instanceof TextView ? String(view.getText()) : undefined;
}

/** Empty texts are left out. */
export function textsIn(root: View): string[] {
  return visibleViews(root).flatMap((view) => textOfView(view) || []);
}
