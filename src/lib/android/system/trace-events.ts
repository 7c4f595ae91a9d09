// Everything that a trace can hold. It is all plain data, so a trace keeps no view or object of the app alive.
// `list`, `row` and `view` are the keys of views, as in a ViewFrame. Positions are the list's, so headers count.
import type { StackFrame } from '../../java/runtime/core/call-stack';
import type { DatabaseEvents } from '../database/events';

export type LogLevel = 'V' | 'D' | 'I' | 'W' | 'E' | 'A';

/** What a transcript or Logcat prints. */
interface OutputEvents {
  /** A case's step is about to be played. */
  step: { readonly text: string };
  /** The lines that a `screen` or `bounds` step printed. */
  screen: { readonly lines: readonly string[] };
  /** `system` lines reach Logcat but no transcript. */
  log: { readonly source: 'app' | 'system'; readonly level: LogLevel; readonly tag: string; readonly message: string };
  /** One line of System.out or System.err. */
  print: { readonly stream: 'out' | 'err'; readonly line: string };
}

/** One request for a row. */
export interface BindCall {
  /** Counts the run's requests, from 1. */
  readonly bind: number;
  readonly list: number;
  readonly position: number;
}

interface ListEvents {
  /** A list is about to call `getView`. Headers and footers are not asked for. */
  'bind-start': BindCall & {
    /** The adapter's simple name. `isAppCode` is false if the `getView` is one of Android's own. */
    readonly adapter: string;
    readonly isAppCode: boolean;
    /** A spinner's drop-down calls the second. */
    readonly method: 'getView' | 'getDropDownView';
    readonly viewType: number;
    /** The `convertView`. */
    readonly offered: number | null;
    /** The row is wanted only for its size. */
    readonly isForMeasuring: boolean;
  };
  /** `getView` has returned. Its place is the last line in it that made a call. */
  bind: BindCall & {
    readonly offered: number | null;
    readonly row: number;
    /** No list has had this row before. */
    readonly isNew: boolean;
    /** A row that has none gets the list's default. */
    readonly hasLayoutParams: boolean;
    /** The row's small number, which it keeps for life. */
    readonly rowNumber: number;
    /** The small number of a `convertView` that was not used. */
    readonly ignoredNumber: number | undefined;
    /** A short text of the item, if that can be read without changing the run. */
    readonly item: string | undefined;
  };
  /** A row went to a scrap pile, was put aside for its own item, or was thrown away. */
  recycle: {
    readonly list: number;
    readonly row: number;
    readonly rowNumber: number;
    /** The one that it was last bound to. */
    readonly position: number;
    readonly move: 'scrap' | 'park' | 'discard';
  };
  /** A list got an adapter, or heard from the one that it has. `count` is what it now believes. */
  notify: { readonly list: number; readonly change: 'adapter' | 'changed' | 'invalidated'; readonly count: number };
  /** A list is about to place all its rows afresh. Scrolling is not a layout. */
  layout: { readonly list: number; readonly count: number; readonly isDataChanged: boolean };
  /** A finger went down on a row. */
  press: { readonly list: number; readonly position: number };
  'item-click': {
    readonly list: number;
    readonly position: number;
    readonly isLong: boolean;
    readonly hasListener: boolean;
  };
  /** A tap on a row gave no item click, because `by` is focusable. */
  'press-swallowed': {
    readonly list: number;
    readonly position: number;
    readonly hasListener: boolean;
    readonly by: ViewName;
  };
}

export interface XmlPlace {
  readonly path: string;
  readonly line: number;
}

export interface ViewName {
  readonly key: number;
  /** The class's simple name, and the name of its id. */
  readonly type: string;
  readonly id?: string;
  /** Absent for a view made in Java, or from one of Android's own layouts. */
  readonly xml?: XmlPlace;
}

export type ViewProperty = 'text' | 'text-color' | 'background' | 'image' | 'checked' | 'visibility';

interface ViewEvents {
  inflate: {
    /** Such as `row_fruit` or `android:simple_list_item_1`. */
    readonly layout: string;
    /** Whether the app's own code made the call, or Android did, as for `setContentView` or in ArrayAdapter. */
    readonly by: 'app' | 'framework';
    readonly hasParent: boolean;
    readonly isAttached: boolean;
    /** The layout's root. Absent if the inflation threw. */
    readonly root?: ViewName;
    /** The root's `layout_height` in px, if that is a fixed size. With no parent it is lost. */
    readonly rootHeight?: number;
  };
  /** The app's own code called `findViewById`. `within` is absent for an activity's, a dialog's or a window's.
   * `id` is the name of the id, or its number if nothing was found. */
  'find-view': { readonly id: string; readonly within?: number; readonly found: number | null };
  /** A setter was called in a row or by a `getView`, even if with the value that was there. */
  'view-change': {
    readonly view: ViewName;
    readonly property: ViewProperty;
    /** Short texts, such as `Apple`, `#FFFF0000`, `true` or `gone`. */
    readonly value: string;
    readonly previous: string;
    /** The row that holds the view, and the position that it was last bound to. Absent before its first `bind`. */
    readonly row?: { readonly key: number; readonly list: number; readonly position: number };
  };
  /** A view's own click listener is about to run. */
  click: { readonly view: ViewName; readonly isLong: boolean };
}

interface ThreadEvents {
  /** Work was handed to a thread's looper. `post` counts them, from 1. */
  post: { readonly post: number; readonly to: string; readonly delay: number; readonly what: string };
  /** That work is about to run. */
  run: { readonly post: number; readonly what: string };
  thread: { readonly name: string; readonly change: 'start' | 'end' };
  /** The event's thread begins to sleep, or with no `millis` to wait for another. */
  sleep: { readonly millis?: number };
}

export type WindowKind = 'activity' | 'dialog' | 'popup' | 'toast';

interface SystemEvents {
  /** The live phone's input, such as `touch down` or `turn`. */
  input: { readonly input: string };
  lifecycle: { readonly activity: string; readonly callback: string };
  /** The app asked for another app's activity. */
  'implicit-intent': { readonly action: string | null };
  /** `window` is the key of its root view. */
  window: {
    readonly window: number;
    readonly change: 'open' | 'close';
    readonly type: WindowKind;
    readonly title: string;
  };
  'window-leak': { readonly activity: string; readonly window: number; readonly openedAt?: StackFrame };
  /** `toast` counts the app's Toast objects, from 1. `text` is empty for a custom one.
   * A toast is `dropped` if the statement that made it neither kept nor showed it. */
  'toast-state': {
    readonly toast: number;
    readonly state: 'made' | 'dropped' | 'queued' | 'refused' | 'shown' | 'hidden';
    readonly text: string;
  };
  /** The app called `show()`. A custom toast has the texts of its views. */
  toast: { readonly isLong: boolean; readonly isCustom: boolean; readonly texts: readonly string[] };
  'toast-cancel': object;
  /** The last event of a run that ends badly. `summary` is the exception and its message, or why it was stopped. */
  ending: { readonly isCrash: boolean; readonly summary: string };
}

/** What each kind of event holds. */
export interface TraceEvents extends OutputEvents, ListEvents, ViewEvents, ThreadEvents, DatabaseEvents, SystemEvents {}

export type TraceEvent = {
  [Kind in keyof TraceEvents]: { readonly kind: Kind } & TraceEvents[Kind];
}[keyof TraceEvents];

/** What the trace adds to every event. */
export interface Circumstances {
  /** Counts the run's events, from 0. A replay gives each event the same number. */
  readonly number: number;
  /** In milliseconds of uptime. */
  readonly time: number;
  /** `main`, or a worker's name. */
  readonly thread: string;
  /** The innermost line of the app's code that was running. Absent if Android acted by itself. */
  readonly place: StackFrame | undefined;
  /** The `getView` call that was running. */
  readonly during: BindCall | undefined;
  /** The earlier `getView` call that set this work going, through any chain of posts, threads and tasks. */
  readonly startedBy: BindCall | undefined;
}

export type TimedEvent = TraceEvent & Circumstances;

export type EventOf<Kind extends keyof TraceEvents> = Extract<TimedEvent, { readonly kind: Kind }>;
