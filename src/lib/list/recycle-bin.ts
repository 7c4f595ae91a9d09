import { FIXED_TYPE, type RowLifecycle, type RowSource } from './contract';

/** What the list remembers about a row. */
interface Label {
  type: number;
  id: bigint | undefined;
  /** The position that it was last scrapped from. */
  scrappedFrom: number | undefined;
}

/** The position of a row that was only measured, which no item can claim as its own. */
export const NO_POSITION = -1;

/** Keeps the rows that are off the screen, and decides which one an adapter is offered as `convertView`. */
export class RecycleBin<Row extends object> {
  private readonly labels = new WeakMap<Row, Label>();
  /** One for each view type, the newest row last. */
  private piles: Row[][] = [[]];
  /** Rows with transient state, by item id if ids are stable, and otherwise by position. */
  private readonly parked = new Map<bigint | number, Row>();
  /** Piles are trimmed to the most rows that a clean layout has ever begun with. */
  private pileLimit = 0;
  private source: RowSource<Row> | undefined;

  constructor(private readonly lifecycle: RowLifecycle<Row>) {}

  get scrapPiles(): readonly (readonly Row[])[] {
    return this.piles;
  }

  get parkedRows(): Row[] {
    return [...this.parked.values()];
  }

  setSource(source: RowSource<Row> | undefined): void {
    this.clear();
    this.source = source;
    this.piles = Array.from({ length: source?.typeCount ?? 1 }, () => []);
  }

  /** Asks the adapter for a position's row, offering it the best one that is waiting. */
  obtain(position: number): Row {
    const source = this.requireSource();
    const parked = this.unpark(position);
    if (parked) return this.rebindParked(parked, position);

    const offered = this.takeScrap(position);
    const row = source.rowAt(position, offered);
    if (offered && offered !== row) this.scrap(offered, position, { mayPark: true });
    this.label(row, position);
    return row;
  }

  /** `mayPark` is false once the data has changed, since a position then no longer names an item. */
  scrap(row: Row, position: number, { mayPark }: { mayPark: boolean }): void {
    const label = this.labels.get(row);
    if (!label || label.type === FIXED_TYPE) return;
    label.scrappedFrom = position;
    if (label.type < 0) return this.lifecycle.onDiscarded(row);
    if (this.lifecycle.hasTransientState(row)) return this.park(row, label.id ?? (mayPark ? position : undefined));
    const pile = this.pileFor(label.type) ?? this.lifecycle.failForType(label.type, this.piles.length);
    pile.push(row);
    this.lifecycle.onScrapped(row);
  }

  /** A row that stays on screen is asked for its type again each time that it is placed. */
  refreshType(row: Row, position: number): void {
    const label = this.labels.get(row);
    if (label) label.type = this.requireSource().typeAt(position);
  }

  isFixed(row: Row): boolean {
    return this.labels.get(row)?.type === FIXED_TYPE;
  }

  raiseLimit(rowCount: number): void {
    this.pileLimit = Math.max(this.pileLimit, rowCount);
  }

  /** Ends a layout. Scrolling never trims, so an adapter that ignores `convertView` makes its pile grow. */
  trim(): void {
    for (const pile of this.piles) this.discard(pile.splice(this.pileLimit));
    for (const [key, row] of this.parked) {
      if (this.lifecycle.hasTransientState(row)) continue;
      this.parked.delete(key);
      this.lifecycle.onDiscarded(row);
    }
  }

  discardParked(): void {
    this.discard(this.parkedRows);
    this.parked.clear();
  }

  clear(): void {
    for (const pile of this.piles) this.discard(pile.splice(0));
    this.discardParked();
  }

  private takeScrap(position: number): Row | null {
    const source = this.requireSource();
    const type = source.typeAt(position);
    const pile = type < 0 ? undefined : this.pileFor(type);
    if (!pile || pile.length === 0) return null;
    const ownIndex = pile.findLastIndex((row) => {
      const label = this.labels.get(row);
      return source.hasStableIds ? label?.id === source.idAt(position) : label?.scrappedFrom === position;
    });
    // With no row of its own, the index is -1, which takes the newest.
    return pile.splice(ownIndex, 1)[0];
  }

  /** With a single type the adapter's answer is not looked at, which is how rows of two layouts get mixed up. */
  private pileFor(type: number): Row[] | undefined {
    return this.piles.length === 1 ? this.piles[0] : this.piles[type];
  }

  private park(row: Row, key: bigint | number | undefined): void {
    if (key === undefined) return this.lifecycle.onDiscarded(row);
    this.parked.set(key, row);
    this.lifecycle.onParked(row);
  }

  private unpark(position: number): Row | undefined {
    if (this.parked.size === 0) return undefined;
    const source = this.requireSource();
    const key = source.hasStableIds ? source.idAt(position) : position;
    const row = this.parked.get(key);
    this.parked.delete(key);
    return row;
  }

  /** The parked row is shown even if the adapter answers with another. */
  private rebindParked(row: Row, position: number): Row {
    const source = this.requireSource();
    if (this.labels.get(row)?.type !== source.typeAt(position)) return row;
    const answer = source.rowAt(position, row);
    if (answer !== row) {
      this.label(answer, position);
      this.scrap(answer, position, { mayPark: true });
    }
    return row;
  }

  private label(row: Row, position: number): void {
    const source = this.requireSource();
    const id = source.hasStableIds ? source.idAt(position) : undefined;
    this.labels.set(row, { id, type: source.typeAt(position), scrappedFrom: undefined });
  }

  private discard(rows: readonly Row[]): void {
    for (const row of rows) this.lifecycle.onDiscarded(row);
  }

  private requireSource(): RowSource<Row> {
    return this.source ?? this.lifecycle.failForNoSource();
  }
}
