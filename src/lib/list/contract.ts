// What the list engine needs from those who use it. A Row is opaque to it: a View on the phone, anything in a test.

export type Edge = 'top' | 'bottom';

/** Rows of these types are never recycled. Fixed rows, which are headers and footers, are not even let go. */
export const IGNORED_TYPE = -1;
export const FIXED_TYPE = -2;

/** An adapter. An app can watch each of these calls, so the engine makes them when Android would. */
export interface RowSource<Row> {
  readonly hasStableIds: boolean;
  readonly typeCount: number;
  typeAt(position: number): number;
  idAt(position: number): bigint;
  rowAt(position: number, convertView: Row | null): Row;
}

export interface Geometry {
  readonly height: number;
  readonly padding: Readonly<Record<Edge, number>>;
  /** If not, rows show in the padding, and are kept until they have crossed it. */
  readonly clipsToPadding: boolean;
  /** Between lines: a divider's height, or a grid's vertical spacing. */
  readonly gap: number;
  readonly columns: number;
  /** The edge that the first layout starts from, and that short content sits against. */
  readonly stacksFrom: Edge;
}

export interface Placement {
  readonly position: number;
  /** Among the attached rows. */
  readonly index: number;
  readonly column: number;
  /** This edge of the row goes at `y`. */
  readonly edge: Edge;
  readonly y: number;
}

/** The view that holds the attached rows. */
export interface RowContainer<Row> {
  geometry(): Geometry;
  /** In order of position. */
  rows(): readonly Row[];
  edgeOf(row: Row, edge: Edge): number;
  /** Measures the row and puts it in its place. */
  attach(row: Row, placement: Placement): void;
  /** Takes rows off the screen. Each is then attached again, scrapped or discarded. */
  detach(index: number, count: number): void;
  /** Moves all rows down by that much. */
  shift(distance: number): void;
}

/** What happens to a row while it is off the screen. */
export interface RowLifecycle<Row> {
  /** Whether it is busy, as with an animation, and so must not be given to another item. */
  hasTransientState(row: Row): boolean;
  /** It has entered a scrap pile. */
  onScrapped(row: Row): void;
  /** It waits for its own item to come back. */
  onParked(row: Row): void;
  /** The list is done with it. */
  onDiscarded(row: Row): void;
  /** Its type has no pile. */
  failForType(type: number, typeCount: number): never;
  /** The app has taken the adapter away while rows were being asked for. */
  failForNoSource(): never;
}

export function opposite(edge: Edge): Edge {
  return edge === 'top' ? 'bottom' : 'top';
}

/** 1 toward the bottom and the end of the data, and -1 toward the top. */
export function direction(edge: Edge): 1 | -1 {
  return edge === 'bottom' ? 1 : -1;
}
