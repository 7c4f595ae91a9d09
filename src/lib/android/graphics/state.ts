/** A view's state is some of these, joined with `|`. Drawables and colour lists choose their look by it. */
export const State = {
  enabled: 1 << 0,
  pressed: 1 << 1,
  focused: 1 << 2,
  selected: 1 << 3,
  activated: 1 << 4,
  checked: 1 << 5,
  checkable: 1 << 6,
  windowFocused: 1 << 7,
  hovered: 1 << 8,
  expanded: 1 << 9,
} as const;

/** Stands for every state that no view here is ever in, such as being dragged over. */
const NEVER = 1 << 30;

const STATES_BY_ATTRIBUTE = new Map<string, number>([
  ['state_enabled', State.enabled],
  ['state_pressed', State.pressed],
  ['state_focused', State.focused],
  ['state_selected', State.selected],
  ['state_activated', State.activated],
  ['state_checked', State.checked],
  ['state_checkable', State.checkable],
  ['state_window_focused', State.windowFocused],
  ['state_hovered', State.hovered],
  ['state_expanded', State.expanded],
]);

/** What one item of a selector asks of a state. */
export interface StateTest {
  readonly required: number;
  readonly forbidden: number;
}

export const ANY_STATE: StateTest = { required: 0, forbidden: 0 };

/** From pairs such as `['state_pressed', true]`. */
export function stateTestOf(conditions: Iterable<readonly [attribute: string, wanted: boolean]>): StateTest {
  let { required, forbidden } = ANY_STATE;
  for (const [attribute, wanted] of conditions) {
    const flag = STATES_BY_ATTRIBUTE.get(attribute) ?? NEVER;
    if (wanted) required |= flag;
    else forbidden |= flag;
  }
  return { required, forbidden };
}

export function passes(state: number, { required, forbidden }: StateTest): boolean {
  return (state & required) === required && (state & forbidden) === 0;
}

export function isConditional({ required, forbidden }: StateTest): boolean {
  return (required | forbidden) !== 0;
}
