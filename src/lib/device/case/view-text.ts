// What a transcript says about one view. To give a new widget a value, add a line to `valueOf`.
import { Toolbar } from '../../android/app/action-bar/toolbar';
import { alphaOf } from '../../android/graphics/argb';
import { ColorDrawable } from '../../android/graphics/drawable/color-drawable';
import { textsIn } from '../../android/system/view-search';
import type { View } from '../../android/view/view';
import { Checkable } from '../../android/widget/checkable';
import { ImageView } from '../../android/widget/image-view';
import { AbsListView } from '../../android/widget/lists/abs-list-view';
import { AdapterView } from '../../android/widget/lists/adapter-view';
import { ProgressBar } from '../../android/widget/progress-bar';
import { TextView } from '../../android/widget/text-view';
import { typeInfo, typeInfoOf } from '../../java/runtime/core/type-info';
import { isInstance } from '../../java/runtime/core/types';
import { isPicker, pickedText } from './pickers';
import { quoted, quotedList } from './transcript';

export const DIALOG_LIST_ID = 'select_dialog_listview';
const SUBSTITUTE_NAME = /^(AppCompat|Material|RecycleListView$)/;

/** The class that the app asked for, before AppCompat or Material swapped in a subclass, and the view's id. */
export function nameOf(view: View): string {
  let type = typeInfoOf(view);
  while (type.simpleName === '' || (!type.isApp && SUBSTITUTE_NAME.test(type.simpleName)))
    type = typeInfo(type.superclass!);
  const id = view.idName();
  return id === undefined || id === DIALOG_LIST_ID || isPicker(view) ? type.simpleName : `${type.simpleName} #${id}`;
}

export function valueOf(view: View): string {
  if (view instanceof TextView) {
    const error = view.getError();
    return ` ${quoted(String(view.getText()))}${error === null ? '' : ` error=${quoted(String(error))}`}`;
  }
  if (view instanceof AbsListView) return ` count=${view.getCount()}`;
  if (view instanceof AdapterView) return quotedList(selectedTexts(view));
  if (view instanceof ImageView) return view.getDrawable() ? '' : ' empty';
  if (view instanceof ProgressBar)
    return view.isIndeterminate() ? ' indeterminate' : ` ${view.getProgress()}/${view.getMax()}`;
  return isPicker(view) ? ` ${pickedText(view)}` : '';
}

export function stateOf(view: View): string {
  const background = view.getBackground();
  const fill = background instanceof ColorDrawable ? background.getColor() : 0;
  const states = [
    isInstance(view, Checkable) && view.isChecked() && ' checked',
    view.parent instanceof AbsListView && view.isActivated() && ' activated',
    !view.isEnabled() && ' disabled',
    alphaOf(fill) > 0 && ` bg=#${(fill >>> 0).toString(16).padStart(8, '0')}`,
  ];
  return states.filter(Boolean).join('');
}

export function boundsOf(view: View): string {
  return ` [${view.getLeft()},${view.getTop()} ${view.getWidth()}x${view.getHeight()}]`;
}

/** Whether its children are Android's and not the app's. */
export function hidesChildren(view: View): boolean {
  return isPicker(view) || isToolbar(view) || view instanceof AdapterView;
}

export function isToolbar(view: View): view is Toolbar {
  return view instanceof Toolbar && !view.isHoloBar && !typeInfoOf(view).isApp;
}

function selectedTexts(spinner: AdapterView): string[] {
  const selected = spinner.getSelectedView();
  return selected ? textsIn(selected) : [];
}
