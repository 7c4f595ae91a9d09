// What each X-ray panel is given: plain data, read from the run. Times are milliseconds since the app was launched.
import type { ViewName, WindowKind } from '../../android/system/trace-events';
import type { Box } from '../frame';
import type { StackFrame } from '../report';

export type { ViewName, WindowKind, XmlPlace } from '../../android/system/trace-events';

export interface Snapshots {
  readonly recycler: RecyclerSnapshot;
  readonly counters: CountersSnapshot;
  readonly timeline: TimelineSnapshot;
  readonly data: DataSnapshot;
  readonly database: DatabaseSnapshot;
  readonly system: SystemSnapshot;
  readonly views: ViewsSnapshot;
}

export type PanelName = keyof Snapshots;

/** A variable or a field, with a short text of its value. */
export interface NamedValue {
  readonly name: string;
  readonly value: string;
  /** If the value is a view, its key, and if that is the row of a list, its `number`. */
  readonly view?: number;
  readonly row?: number;
}

// The recycler

export interface RecyclerSnapshot {
  /** The lists and grids that have an adapter, those of the top window first. */
  readonly lists: readonly ListSnapshot[];
}

export interface ListSnapshot {
  readonly view: ViewName;
  readonly adapter: string;
  /** As the list believes it, headers and footers included. */
  readonly count: number;
  readonly columns: number;
  readonly height: number;
  /** In order of position. */
  readonly screen: readonly PlacedRow[];
  /** One for each view type. */
  readonly piles: readonly Pile[];
  /** Rows that wait for their own item, as during an animation. */
  readonly parked: readonly RowView[];
  /** The items on screen, and a few on either side. */
  readonly items: readonly ItemLabel[];
  /** The latest, oldest first. */
  readonly moves: readonly RowMove[];
  /** How many rows the adapter has made for this list, and how many of them the list has thrown away. */
  readonly built: number;
  readonly discarded: number;
}

export interface RowView {
  /** From 1, in the order in which rows were first returned, and kept for life. A header or footer has 0. */
  readonly number: number;
  /** Its ViewFrame's key. */
  readonly key: number;
  /** Negative for a row that is never recycled. */
  readonly viewType: number;
  /** The texts that it shows now. */
  readonly text: string;
  /** The latest positions that it was bound to, oldest first, and how many binds there have been in all. */
  readonly positions: readonly number[];
  readonly binds: number;
  /** How its latest `getView` came by it: built with nothing on offer, built in spite of a `convertView`, or reused. */
  readonly arrival?: 'built' | 'built-needlessly' | 'reused';
  /** Its tag, with the fields if that is an object of the app; or the fields of a row of the app's own class. */
  readonly holder?: { readonly kind: 'tag' | 'view'; readonly text: string; readonly fields: readonly NamedValue[] };
}

/** Its box is within the list. */
export interface PlacedRow extends RowView, Box {
  readonly position: number;
}

export interface Pile {
  readonly viewType: number;
  readonly size: number;
  /** The top of the pile, the newest last. An adapter that ignores `convertView` has far more than are listed. */
  readonly rows: readonly RowView[];
}

export interface ItemLabel {
  readonly position: number;
  /** Absent if the item cannot be read without changing the run. */
  readonly text?: string;
}

export interface RowMove {
  /** The event's number. It only grows, so it tells which moves are new. */
  readonly id: number;
  readonly time: number;
  /** `build`: the adapter made a new row. `reuse`: it gave back an old one. */
  readonly kind: 'build' | 'reuse' | 'scrap' | 'park' | 'discard';
  /** The row's `number`. */
  readonly row: number;
  /** The position that it was bound to, or that it left. */
  readonly position: number;
  /** The number of a `convertView` that was offered and not used. */
  readonly ignored?: number;
  readonly isForMeasuring?: boolean;
  /** The app's calls to `inflate` and `findViewById` within that `getView`. */
  readonly inflations?: number;
  readonly lookups?: number;
}

// Counters

export interface Counts {
  /** The first three are the figures of `npm run case -- --counts`. The second and third count the app's own calls. */
  readonly getView: number;
  readonly inflate: number;
  readonly findViewById: number;
  /** New rows, whoever made them. ArrayAdapter's inflations show here. */
  readonly rowsBuilt: number;
  /** Rows that a list holds now, on screen or off. */
  readonly rowsAlive: number;
  readonly queries: number;
}

export interface CountersSnapshot {
  readonly totals: Counts;
  /** The totals as they stood at each time, oldest first. A long run's are thinned out. The last is now. */
  readonly series: readonly (Counts & { readonly time: number })[];
}

// The timeline

export interface TimelineSnapshot {
  /** The latest up to the present moment, oldest first. */
  readonly entries: readonly TimelineEntry[];
  /** How many came before those. */
  readonly earlier: number;
}

export type EntryKind =
  | 'input'
  | 'lifecycle'
  | 'callback'
  | 'getView'
  | 'notify'
  | 'layout'
  | 'post'
  | 'thread'
  | 'query'
  | 'window'
  | 'toast'
  | 'log'
  | 'crash';

export interface TimelineEntry {
  /** The event's number, by which to rewind to it. */
  readonly id: number;
  readonly time: number;
  readonly kind: EntryKind;
  /** Such as `getView(12)`, and `reused row 3`. */
  readonly title: string;
  readonly detail?: string;
  readonly thread: string;
  readonly place?: StackFrame;
  /** For a `getView`: the `number` of the row that it returned, and whether it has Java lines to step through. */
  readonly row?: number;
  readonly hasLines?: boolean;
}

/** One `getView` call, line by line, with the app's methods that it calls. */
export interface LineRecord {
  readonly lines: readonly LineStop[];
  /** It ran more lines than are kept. */
  readonly isCut: boolean;
  /** Such as `returned row 3`, or the exception that ended the run. */
  readonly outcome: string;
}

/** The state just before a line runs. */
export interface LineStop {
  readonly place: StackFrame;
  /** 0 in `getView` itself. */
  readonly depth: number;
  readonly locals: readonly NamedValue[];
  /** The fields of `this`. */
  readonly fields: readonly NamedValue[];
}

// Data against screen

export interface DataSnapshot {
  readonly lists: readonly ListData[];
}

export interface ListData {
  readonly view: ViewName;
  readonly adapter: string;
  /** What the list last heard, and what the adapter would say now, if that can be read. Both include headers. */
  readonly knownCount: number;
  readonly adapterCount?: number;
  /** The list has been told of a change and will ask for its rows again, so nothing is stale. */
  readonly awaitsLayout: boolean;
  readonly isCountStale: boolean;
  /** The rows on screen, and then a few of the items that would follow. */
  readonly rows: readonly DataRow[];
}

export interface DataRow {
  readonly position: number;
  /** The item now, and when its row was bound. Absent if there is none, or it cannot be read. */
  readonly item?: string;
  readonly boundItem?: string;
  /** The row's `number` and texts. Absent for an item that is not on screen. */
  readonly row?: number;
  readonly shown?: string;
  /** `changed`: the item is not what was bound. `removed`: the data now ends before it. `added`: unknown to the list. */
  readonly state: 'fresh' | 'changed' | 'removed' | 'added';
}

// The database

export type SqlValue = string | number | null;

export interface SqlRows {
  readonly columns: readonly string[];
  /** The first few, of `count` in all. */
  readonly rows: readonly (readonly SqlValue[])[];
  readonly count: number;
}

export interface DatabaseSnapshot {
  readonly tables: readonly (SqlRows & { readonly database: string; readonly name: string })[];
  /** The latest that are open. */
  readonly cursors: readonly CursorSnapshot[];
  /** The latest, oldest first. */
  readonly queries: readonly QuerySnapshot[];
}

export interface CursorSnapshot {
  readonly key: number;
  readonly sql: string;
  /** Absent until its query has run. */
  readonly count?: number;
  readonly position: number;
  /** The rows that it holds in memory. */
  readonly window: { readonly start: number; readonly size: number };
}

export interface QuerySnapshot {
  readonly id: number;
  readonly time: number;
  readonly sql: string;
  /** How many it changed or, for a query, stepped through. */
  readonly rows: number;
  /** How many more a query stepped over, to reach its OFFSET. */
  readonly skipped: number;
  /** Inside a transaction, the repeats of a statement are one entry, which is not timed. */
  readonly times: number;
  readonly error?: string;
  /** Measured in this browser. */
  readonly realMillis?: number;
  readonly thread: string;
  readonly place?: StackFrame;
}

/** With `hasMore`, the query was not run to its end, and `count` is only that of the rows given. */
export type SqlAnswer =
  (SqlRows & { readonly hasMore?: boolean; readonly realMillis?: number }) | { readonly error: string };

// Threads, windows and toasts

export interface SystemSnapshot {
  /** The main thread first. */
  readonly threads: readonly ThreadLane[];
  /** From the bottom up, with the activities that are hidden. */
  readonly windows: readonly WindowSnapshot[];
  /** The first is on screen. */
  readonly toasts: readonly ToastSnapshot[];
}

export interface ThreadLane {
  readonly name: string;
  readonly state: 'idle' | 'sleeping' | 'waiting' | 'ended';
  /** The latest things that it did, oldest first. */
  readonly marks: readonly ThreadMark[];
  /** The first of the posts that it has yet to run. */
  readonly pending: readonly { readonly post: number; readonly what: string; readonly due: number }[];
}

export interface ThreadMark {
  readonly id: number;
  readonly kind: 'start' | 'post' | 'run' | 'sleep' | 'wait' | 'query' | 'end';
  readonly time: number;
  /** When a sleep ends. */
  readonly until?: number;
  readonly label: string;
  /** The same in a `post` and in its `run`. */
  readonly post?: number;
  readonly place?: StackFrame;
}

export interface WindowSnapshot {
  readonly key: number;
  readonly type: WindowKind;
  readonly title: string;
  readonly isShowing: boolean;
  /** Whether it gets the input. */
  readonly isTop: boolean;
}

export interface ToastSnapshot {
  readonly key: number;
  readonly text: string;
  readonly isLong: boolean;
  /** Absent while it waits its turn. */
  readonly shown?: { readonly from: number; readonly until: number };
}

// Views

export interface ViewsSnapshot {
  /** The windows that are showing, from the bottom up. */
  readonly windows: readonly { readonly type: WindowKind; readonly title: string; readonly root: ViewNode }[];
}

export interface ViewNode extends ViewName {
  /** On the screen. */
  readonly bounds: Box;
  readonly visibility: 'visible' | 'invisible' | 'gone';
  readonly text?: string;
  /** The class of its layout params, and their values by their names in XML. */
  readonly paramsType?: string;
  readonly params: readonly NamedValue[];
  /** For the row of a list, its `number`. */
  readonly row?: number;
  readonly children: readonly ViewNode[];
  /** How many more children it has, in a tree too large to send. */
  readonly omitted?: number;
}
