import { fillFrom, type Anchor } from './anchor';
import { opposite, type Edge, type RowContainer, type RowLifecycle, type RowSource } from './contract';
import { NO_POSITION, RecycleBin } from './recycle-bin';
import { Strip } from './strip';

/** Whether a change of data takes the list to its end: never, if it was there already, or always. */
export type Following = 'never' | 'at-end' | 'always';

/** Decides which rows are on screen, and so which `getView` calls an adapter gets, with which `convertView`. */
export class ListEngine<Row extends object> {
  /** The list's own idea of how many items there are, which can fall behind the adapter's. */
  itemCount = 0;
  /** The data has changed since the last layout, so no row on screen can be trusted. */
  isDirty = false;
  /** The row that is being asked for is wanted only for its size. */
  isSampling = false;
  following: Following = 'never';
  readonly bin: RecycleBin<Row>;
  readonly strip: Strip<Row>;

  /** During a clean layout, the rows that it began with and has not yet placed again, by position. */
  private readonly reusable = new Map<number, Row>();
  /** Where the list stood when the data changed. */
  private bookmark: { readonly position: number; readonly top: number } | undefined;
  private jump: Anchor | undefined;
  /** A list that has been tapped or told to jump stays where it is when its data is invalidated. */
  private hasBeenPointedAt = false;
  private countAtLastChange = 0;

  constructor(
    private readonly container: RowContainer<Row>,
    private readonly lifecycle: RowLifecycle<Row>,
  ) {
    this.bin = new RecycleBin(lifecycle);
    this.strip = new Strip(container, { itemCount: () => this.itemCount, rowFor: (position) => this.rowFor(position) });
  }

  get firstPosition(): number {
    return this.strip.firstPosition;
  }

  setSource(source: RowSource<Row> | undefined): void {
    this.empty();
    this.bin.setSource(source);
  }

  /** Lets go of the rows on screen, without scrapping them. */
  empty(): void {
    const rows = [...this.container.rows()];
    this.container.detach(0, rows.length);
    for (const row of rows.reverse()) this.lifecycle.onDiscarded(row);
    this.strip.firstPosition = 0;
    this.finishLayout();
  }

  /** The next layout asks for every row again, and keeps the first position where it is. */
  markChanged(): void {
    this.isDirty = true;
    const [first] = this.container.rows();
    if (first) this.bookmark = { position: this.firstPosition, top: this.container.edgeOf(first, 'top') };
  }

  markInvalid(): void {
    this.isDirty = true;
    this.itemCount = 0;
    this.bookmark = undefined;
  }

  /** For a list that takes over from another, as after a rotation. */
  restore(position: number, top: number): void {
    this.isDirty = true;
    this.bookmark = { position, top };
  }

  /** Takes effect in the next layout. A later change of data cancels it, if rows are on screen. */
  jumpTo(anchor: Anchor): void {
    this.hasBeenPointedAt = true;
    this.jump = anchor;
    if (this.bookmark && anchor.kind === 'row') this.bookmark = anchor;
  }

  /** A press on a row cancels a jump that has not happened yet. */
  notePress({ isRelease }: { isRelease: boolean }): void {
    this.jump = undefined;
    this.hasBeenPointedAt ||= isRelease;
  }

  /** Fills the screen afresh. `itemCount` must be the adapter's, and more than 0. */
  layOut(): void {
    const anchor = this.chooseAnchor();
    this.takeRowsOff();
    fillFrom(anchor, this.strip, this.itemCount, this.container.geometry().stacksFrom);
    // Only now do the rows that were not needed become scrap, which is why a jump has to build new ones.
    for (const [position, row] of [...this.reusable].reverse()) this.bin.scrap(row, position, { mayPark: true });
    this.reusable.clear();
    this.bin.trim();
    this.finishLayout();
  }

  /** One step of scrolling, by px toward the end. Returns false if the list was already at that end. */
  scrollBy(wanted: number): boolean {
    const { strip } = this;
    const entering: Edge = wanted > 0 ? 'bottom' : 'top';
    if (!this.canScroll(entering)) return false;
    if (wanted === 0 && !this.canScroll('bottom')) return false;

    const exit = opposite(entering);
    const distance = Math.min(Math.abs(wanted), strip.paddedEdge('bottom') - strip.paddedEdge('top') - 1);
    const leaving = strip.leaving(exit, distance);
    for (const { row, position } of leaving) this.bin.scrap(row, position, { mayPark: !this.isDirty });
    strip.drop(exit, leaving.length);
    strip.slide(exit, distance);
    strip.extend(entering);
    strip.pullBack(entering);
    return true;
  }

  canScroll(toward: Edge): boolean {
    return this.strip.length > 0 && !(this.strip.isComplete(toward) && this.strip.overhang(toward) <= 0);
  }

  /** Borrows a position's row only to measure it. It goes straight to its pile, so one row can serve a whole pass. */
  withSample<Result>(position: number, measure: (row: Row) => Result, { claims = false } = {}): Result {
    this.isSampling = true;
    const row = this.bin.obtain(position);
    this.isSampling = false;
    const result = measure(row);
    this.bin.scrap(row, claims ? position : NO_POSITION, { mayPark: !this.isDirty });
    return result;
  }

  private chooseAnchor(): Anchor {
    const home: Anchor = { kind: 'end', edge: this.container.geometry().stacksFrom };
    if (this.isDirty) {
      const wasAtEnd = this.showsEndOf(this.countAtLastChange);
      this.countAtLastChange = this.itemCount;
      if (this.bookmark) {
        const follows = this.following === 'always' || (this.following === 'at-end' && wasAtEnd);
        return follows ? { kind: 'end', edge: 'bottom' } : { ...this.bookmark, kind: 'row' };
      }
      if (!this.hasBeenPointedAt) return home;
    }
    if (this.jump) return this.jump;
    const [first] = this.container.rows();
    if (!first) return home;
    if (this.firstPosition >= this.itemCount) return { kind: 'row', position: 0, top: this.strip.paddedEdge('top') };
    return { kind: 'row', position: this.firstPosition, top: this.container.edgeOf(first, 'top') };
  }

  private showsEndOf(count: number): boolean {
    const { strip } = this;
    return this.firstPosition + strip.length >= count && (strip.length === 0 || strip.overhang('bottom') <= 0);
  }

  private takeRowsOff(): void {
    const rows = [...this.container.rows()];
    if (this.isDirty) this.bin.discardParked();
    else this.bin.raiseLimit(rows.length);
    for (const [index, row] of rows.entries()) {
      const position = this.firstPosition + index;
      if (this.isDirty) this.bin.scrap(row, position, { mayPark: false });
      else if (!this.bin.isFixed(row)) this.reusable.set(position, row);
    }
    this.container.detach(0, rows.length);
  }

  private rowFor(position: number): Row {
    const row = this.reusable.get(position) ?? this.bin.obtain(position);
    this.reusable.delete(position);
    this.bin.refreshType(row, position);
    return row;
  }

  private finishLayout(): void {
    this.isDirty = false;
    this.bookmark = undefined;
    this.jump = undefined;
  }
}
