/** What the live phone sends. These are steps like a case's, but finer, and no time passes after them. */
export type InputStep =
  | {
      readonly kind: 'touch';
      readonly action: 'down' | 'move' | 'up' | 'cancel';
      readonly x: number;
      readonly y: number;
    }
  /** Scrolls what lies under the point, by px toward the end. */
  | { readonly kind: 'wheel'; readonly x: number; readonly y: number; readonly distance: number }
  /** A key pressed on a scrollable view. `view` is a ViewFrame's key. */
  | { readonly kind: 'scroll-key'; readonly view: number; readonly key: ScrollKey }
  /** A click or long click by keyboard or screen reader. */
  | { readonly kind: 'activate'; readonly view: number; readonly long: boolean }
  | { readonly kind: 'edit'; readonly view: number; readonly text: string }
  /** The Enter key in a single-line field. */
  | { readonly kind: 'submit'; readonly view: number }
  | { readonly kind: 'press-back' }
  | { readonly kind: 'turn' }
  | { readonly kind: 'wait'; readonly millis: number }
  | ScriptedInput;

/** What a case's steps do without a finger. `view` is a ViewFrame's key. */
export type ScriptedInput =
  | { readonly kind: 'scroll-list'; readonly view: number; readonly distance: number }
  | { readonly kind: 'append'; readonly view: number; readonly text: string }
  | { readonly kind: 'backspace'; readonly view: number }
  /** A year, month and day, or an hour and minute. */
  | { readonly kind: 'pick'; readonly values: readonly number[] }
  | { readonly kind: 'choose-menu'; readonly title: string }
  /** Unlike `turn`, this takes no notice of the manifest. */
  | { readonly kind: 'recreate' }
  /** Does nothing but tell the watcher of a replay which step comes next. */
  | { readonly kind: 'cue'; readonly text: string };

export type ScrollKey = 'up' | 'down' | 'page-up' | 'page-down' | 'home' | 'end';
