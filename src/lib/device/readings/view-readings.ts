// What a check can read from a view. A reading throws Stuck if the view holds nothing of the kind.
import { ColorDrawable } from '../../android/graphics/drawable/color-drawable';
import { firstOfType, textsIn, visibleViews } from '../../android/system/view-search';
import type { View } from '../../android/view/view';
import { Checkable } from '../../android/widget/checkable';
import { ImageView } from '../../android/widget/image-view';
import { AbsListView } from '../../android/widget/lists/abs-list-view';
import { TextView } from '../../android/widget/text-view';
import { isInstance } from '../../java/runtime/core/types';
import { found } from '../case/targets';
import type { Reading } from './reading';

const NONE = 'none';

export const VIEW_READINGS: Readonly<Record<string, Reading<View>>> = {
  text: { type: 'texts', label: 'Text', read: textsIn },
  visible: { type: 'flag', label: 'Visible', read: (view) => view.isShown() },
  checked: { type: 'flag', label: 'Checked', read: isChecked },
  enabled: { type: 'flag', label: 'Enabled', read: (view) => view.isEnabled() },
  error: { type: 'texts', label: 'Error message', read: errorsIn },
  width: { type: 'number', label: 'Width', read: (view) => view.getWidth() },
  height: { type: 'number', label: 'Height', read: (view) => view.getHeight() },
  alpha: { type: 'number', label: 'Opacity in percent', read: (view) => Math.round(view.getAlpha() * 100) },
  background: { type: 'texts', label: 'Background', read: (view) => [backgroundOf(view)] },
  'text-color': { type: 'texts', label: 'Text colour', read: (view) => [textColorIn(view)] },
  picture: { type: 'texts', label: 'Picture', read: (view) => [pictureIn(view)] },
  count: { type: 'number', label: 'Items in the list', read: (view) => listIn(view).getCount() },
  first: { type: 'number', label: 'First position in sight', read: (view) => listIn(view).getFirstVisiblePosition() },
  columns: { type: 'number', label: 'Columns', read: columnsIn },
};

function listIn(view: View): AbsListView {
  return found(firstOfType(view, AbsListView));
}

function isChecked(view: View): boolean {
  return found(visibleViews(view).find((each) => isInstance(each, Checkable))).isChecked();
}

function errorsIn(view: View): string[] {
  const errors = visibleViews(view).map((each) => (each instanceof TextView ? each.getError() : null));
  return errors.filter((error) => error !== null).map(String);
}

function backgroundOf(view: View): string {
  const background = view.getBackground();
  const color = background instanceof ColorDrawable ? background.getColor() : 0;
  return color >>> 24 === 0 ? NONE : hexOf(color);
}

function textColorIn(view: View): string {
  return hexOf(found(firstOfType(view, TextView)).getCurrentTextColor());
}

function pictureIn(view: View): string {
  const drawable = found(firstOfType(view, ImageView)).getDrawable();
  return drawable ? (drawable.resourceName ?? 'unnamed') : NONE;
}

function columnsIn(view: View): number {
  const rows = listIn(view).children;
  return new Set(rows.map((row) => row.getLeft())).size;
}

function hexOf(color: number): string {
  return `#${(color >>> 0).toString(16).padStart(8, '0')}`;
}
