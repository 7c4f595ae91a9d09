// Java sees a view's state as an array of attribute ids. The framework keeps it as bit flags.
import { State } from '../graphics/state';
import { builtInId } from '../r';

const STATE_ATTRIBUTES = {
  state_enabled: State.enabled,
  state_pressed: State.pressed,
  state_focused: State.focused,
  state_selected: State.selected,
  state_activated: State.activated,
  state_checked: State.checked,
  state_checkable: State.checkable,
  state_window_focused: State.windowFocused,
};

function flagsAndIds(): { flag: number; id: number }[] {
  return Object.entries(STATE_ATTRIBUTES).map(([name, flag]) => ({ flag, id: builtInId(`android:attr/${name}`) }));
}

export function stateToIds(state: number): number[] {
  return flagsAndIds()
    .filter(({ flag }) => state & flag)
    .map(({ id }) => id);
}

export function stateOfIds(ids: Int32Array): number {
  return flagsAndIds().reduce((state, { flag, id }) => (ids.includes(id) ? state | flag : state), 0);
}
