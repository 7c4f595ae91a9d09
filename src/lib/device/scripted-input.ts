// Plays the input that only a case's steps make. The recorder does these things by calling the views, so we do too.
import { Toolbar } from '../android/app/action-bar/toolbar';
import { activityStack } from '../android/app/activity-stack';
import { firstOfType, visibleViews } from '../android/system/view-search';
import { windowStack } from '../android/system/window-stack';
import type { View } from '../android/view/view';
import { EditText } from '../android/widget/edit-text';
import { AbsListView } from '../android/widget/lists/abs-list-view';
import { pickerFor } from './case/pickers';
import type { InputStep, ScriptedInput } from './input';

const KINDS: Record<ScriptedInput['kind'], true> = {
  'scroll-list': true,
  append: true,
  backspace: true,
  pick: true,
  'choose-menu': true,
  recreate: true,
  cue: true,
};

export function isScripted(step: InputStep): step is ScriptedInput {
  return Object.hasOwn(KINDS, step.kind);
}

/** Input whose target has gone is dropped. */
export function playScripted(input: ScriptedInput): void {
  switch (input.kind) {
    case 'scroll-list':
      return scrollList(viewWithKey(input.view), input.distance);
    case 'append':
      return append(viewWithKey(input.view), input.text);
    case 'backspace':
      return backspace(viewWithKey(input.view));
    case 'pick':
      return pick(input.values);
    case 'choose-menu':
      return menuItemCalled(input.title)?.choose();
    case 'recreate':
      return activityStack().rotate();
    case 'cue':
      return;
  }
}

/** As on the recorder, the item is found by its title and then chosen by its id, which several may share. */
export function menuItemCalled(title: string): { choose(): void } | undefined {
  const window = windowStack().top;
  const toolbar = window && firstOfType(window.view, Toolbar);
  if (!toolbar) return undefined;
  const menu = toolbar.getMenu();
  const item = menu.items.find((each) => String(each.getTitle()) === title);
  const context = toolbar.popupContext ?? toolbar.getContext();
  return item && { choose: () => void menu.findItem(item.getItemId())!.choose(context) };
}

/** Any window will do, since typing may have opened a popup over the field. */
function viewWithKey(key: number): View | undefined {
  const views = windowStack().showing.flatMap(({ view }) => visibleViews(view));
  return views.find((view) => view.key === key);
}

function scrollList(view: View | undefined, distance: number): void {
  if (view instanceof AbsListView) view.scrollListBy(distance);
}

function append(view: View | undefined, text: string): void {
  if (!(view instanceof EditText)) return;
  for (const letter of text.split('')) view.getText().appendChar(letter.charCodeAt(0));
}

function backspace(view: View | undefined): void {
  if (view instanceof EditText && view.length() > 0) view.getText().delete(view.length() - 1, view.length());
}

function pick(values: readonly number[]): void {
  const window = windowStack().top;
  const picker = window && pickerFor(window.view, values);
  if (picker) picker.pickedValues = values;
}
