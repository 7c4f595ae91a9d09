import { direction, opposite, type Edge, type Geometry, type RowContainer } from './contract';

/** The positions that share a line, from `start` up to but not including `end`. */
interface Line {
  readonly start: number;
  readonly end: number;
}

/** Where a strip gets its rows. */
export interface RowSupply<Row> {
  itemCount(): number;
  rowFor(position: number): Row;
}

/**
 * The unbroken run of positions that are on screen. It grows a line at a time at either edge, and the two edges
 * mirror each other. A list is a grid with one column.
 */
export class Strip<Row> {
  firstPosition = 0;

  constructor(
    private readonly container: RowContainer<Row>,
    private readonly supply: RowSupply<Row>,
  ) {}

  get length(): number {
    return this.container.rows().length;
  }

  private get geometry(): Geometry {
    return this.container.geometry();
  }

  positionAt(edge: Edge): number {
    return edge === 'top' ? this.firstPosition : this.firstPosition + this.length - 1;
  }

  /** Whether the data has nothing more beyond that edge. */
  isComplete(edge: Edge): boolean {
    return edge === 'top' ? this.firstPosition === 0 : this.positionAt(edge) === this.supply.itemCount() - 1;
  }

  /** How far the outermost row reaches past the padding. It is negative if there is a gap. */
  overhang(edge: Edge): number {
    return (this.outerEdge(edge) - this.paddedEdge(edge)) * direction(edge);
  }

  paddedEdge(edge: Edge): number {
    const { height, padding } = this.geometry;
    return edge === 'top' ? padding.top : height - padding.bottom;
  }

  /** The line beyond which no row is needed. */
  visibleEdge(edge: Edge): number {
    if (this.geometry.clipsToPadding) return this.paddedEdge(edge);
    return edge === 'top' ? 0 : this.geometry.height;
  }

  /** Begins an empty strip with the line that holds `position`. */
  begin(position: number, top: number): void {
    const line = this.lineAround(position);
    this.firstPosition = line.start;
    this.addLine(line, 'bottom', top);
  }

  /**
   * Fills an empty strip from the item at that end of the data. At the end that a grid does not stack from, the item
   * gets a line to itself, which puts all others out of their columns.
   */
  fillFromEnd(edge: Edge): void {
    const position = edge === 'top' ? 0 : this.supply.itemCount() - 1;
    const line = this.lineFrom(position, opposite(this.geometry.stacksFrom));
    const inward = opposite(edge);
    this.firstPosition = line.start;
    this.addLines(inward, this.addLine(line, inward, this.paddedEdge(edge)));
  }

  /** Adds lines at that edge for as long as some of the next one would show. */
  extend(edge: Edge): void {
    this.addLines(edge, this.length > 0 ? this.outerEdge(edge) : undefined);
  }

  /** Closes any gap at the edge that the list stacks from. */
  settle(): void {
    if (this.length === 0) return;
    const edge = this.geometry.stacksFrom;
    const gap = -this.overhang(edge) - (this.isComplete(edge) ? 0 : this.geometry.gap);
    if (gap > 0) this.slide(edge, gap);
  }

  /** If the data has run out before that edge, slides the rows up to it and fills in behind them. */
  pullBack(edge: Edge): void {
    if (this.length === 0 || !this.isComplete(edge)) return;
    const behind = opposite(edge);
    const gap = -this.overhang(edge);
    if (gap <= 0) return;
    if (this.isComplete(behind)) {
      this.slide(edge, Math.max(0, Math.min(gap, this.overhang(behind))));
    } else {
      this.slide(edge, gap);
      this.extend(behind);
      this.settle();
    }
  }

  slide(toward: Edge, distance: number): void {
    if (distance !== 0) this.container.shift(distance * direction(toward));
  }

  /** The rows that sliding so far toward `edge` would take wholly out of sight, the outermost first. */
  leaving(edge: Edge, distance: number): { row: Row; position: number }[] {
    const step = direction(edge);
    const rows = this.container.rows();
    const leavers = [];
    for (let position = this.positionAt(edge); leavers.length < rows.length; position -= step) {
      const row = rows[position - this.firstPosition];
      const innerEdge = this.container.edgeOf(row, opposite(edge)) + distance * step;
      if ((innerEdge - this.visibleEdge(edge)) * step <= 0) break;
      leavers.push({ row, position });
    }
    return leavers;
  }

  drop(edge: Edge, count: number): void {
    this.container.detach(edge === 'top' ? 0 : this.length - count, count);
    if (edge === 'top') this.firstPosition += count;
  }

  private outerEdge(edge: Edge): number {
    const rows = this.container.rows();
    return this.container.edgeOf(rows[edge === 'top' ? 0 : rows.length - 1], edge);
  }

  /** `reached` is where the line before them ends, if there is one. */
  private addLines(edge: Edge, reached: number | undefined): void {
    const step = direction(edge);
    const limit = this.visibleEdge(edge);
    const gap = this.geometry.gap * step;
    let y = reached === undefined ? this.visibleEdge(opposite(edge)) : reached + gap;
    for (let line = this.nextLine(edge); line && (limit - y) * step > 0; line = this.nextLine(edge)) {
      y = this.addLine(line, edge, y) + gap;
    }
  }

  /** Cells are asked for in ascending order, whichever way the strip grows. The last one gives the line's far edge. */
  private addLine({ start, end }: Line, toward: Edge, y: number): number {
    const { columns, stacksFrom } = this.geometry;
    const firstColumn = stacksFrom === 'top' ? 0 : columns - (end - start);
    const firstIndex = toward === 'top' ? 0 : this.length;
    let farEdge = y;
    for (let position = start; position < end; position++) {
      const row = this.supply.rowFor(position);
      const offset = position - start;
      const placement = {
        position,
        index: firstIndex + offset,
        column: firstColumn + offset,
        edge: opposite(toward),
        y,
      };
      this.container.attach(row, placement);
      farEdge = this.container.edgeOf(row, toward);
    }
    if (toward === 'top') this.firstPosition = start;
    return farEdge;
  }

  /** The short line of a grid is the one farthest from the edge that it stacks from. */
  private lineAround(position: number): Line {
    const { columns, stacksFrom } = this.geometry;
    const count = this.supply.itemCount();
    const missingCells = stacksFrom === 'top' ? 0 : (columns - (count % columns)) % columns;
    const start = position - ((position + missingCells) % columns);
    return { start: Math.max(start, 0), end: Math.min(start + columns, count) };
  }

  /**
   * Uneven cells leave one at a time, and the next line takes no notice: it is simply the next few positions. A grid
   * adds no short line at the edge that it stacks from.
   */
  private nextLine(edge: Edge): Line | undefined {
    const { columns, stacksFrom } = this.geometry;
    const line = this.lineFrom(this.positionAt(edge) + direction(edge), edge);
    return line.end - line.start >= (edge === stacksFrom ? columns : 1) ? line : undefined;
  }

  private lineFrom(position: number, toward: Edge): Line {
    const { columns } = this.geometry;
    const start = toward === 'bottom' ? position : position + 1 - columns;
    return { start: Math.max(start, 0), end: Math.min(start + columns, this.supply.itemCount()) };
  }
}
