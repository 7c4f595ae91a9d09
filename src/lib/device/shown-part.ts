import { Rect } from '../android/graphics/rect';
import type { View } from '../android/view/view';

/** The part of a view that its parents do not cut off, within its window. */
export function shownPart(view: View): Rect {
  const corner = new Int32Array(2);
  view.getLocationInWindow(corner);
  const [left, top] = corner;
  const part = Rect.of(left, top, left + view.getWidth(), top + view.getHeight());
  if (!view.parent) return part;
  const visible = shownPart(view.parent);
  return Rect.of(
    Math.max(part.left, visible.left),
    Math.max(part.top, visible.top),
    Math.min(part.right, visible.right),
    Math.min(part.bottom, visible.bottom),
  );
}
