// The list engine with plain objects for rows, and the naive list that it must look like.
import { ListEngine } from '../../../src/lib/list/list-engine';

export interface Item {
  id: number;
  height: number;
  type: number;
}

export interface Row {
  number: number;
  type: number;
  item: Item;
  top: number;
  isBusy?: boolean;
}

export const TYPE_COUNT = 3;

export class TestList {
  rows: Row[] = [];
  /** Each getView call, as `position` or `position<-row number`. */
  calls: string[] = [];
  built = 0;
  discarded = 0;
  engine: ListEngine<Row>;

  constructor(
    public items: Item[],
    public shape = {} as any,
  ) {
    const { height = 480, gap = 1, columns = 1, padding = { top: 0, bottom: 0 } } = shape;
    const { stacksFrom = 'top', clipsToPadding = true, hasStableIds = false } = shape;
    this.shape = { height, gap, columns, padding, stacksFrom, clipsToPadding };
    this.engine = new ListEngine<Row>(
      {
        geometry: () => this.shape,
        rows: () => this.rows,
        edgeOf: (row, edge) => (edge === 'top' ? row.top : row.top + row.item.height),
        attach: (row, { index, edge, y }) => {
          row.top = edge === 'top' ? y : y - row.item.height;
          this.rows.splice(index, 0, row);
        },
        detach: (index, count) => void this.rows.splice(index, count),
        shift: (distance) => this.rows.forEach((row) => (row.top += distance)),
      },
      {
        hasTransientState: (row) => row.isBusy === true,
        onScrapped: () => {},
        onParked: () => {},
        onDiscarded: () => void this.discarded++,
        failForNoSource: () => {
          throw new Error('no source');
        },
        failForType: (type) => {
          throw new Error(`no pile for type ${type}`);
        },
      },
    );
    this.engine.setSource({
      hasStableIds,
      typeCount: TYPE_COUNT,
      typeAt: (position) => this.items[position].type,
      idAt: (position) => BigInt(this.items[position].id),
      rowAt: (position, convertView) => this.getView(position, convertView),
    });
    this.layOut();
  }

  getView(position: number, convertView: Row | null): Row {
    const item = this.items[position];
    this.calls.push(convertView ? `${position}<-${convertView.number}` : `${position}`);
    const row = convertView ?? { number: ++this.built, type: item.type, item, top: 0 };
    row.item = item;
    return row;
  }

  layOut() {
    this.engine.itemCount = this.items.length;
    if (this.items.length > 0) this.engine.layOut();
    else this.engine.empty();
  }

  notify() {
    this.engine.markChanged();
    this.layOut();
  }

  /** The getView calls that some work causes. */
  callsDuring(work: () => unknown) {
    this.calls = [];
    work();
    return this.calls;
  }
}

/** Lays out every item, and is scrolled by one number. */
export class NaiveList {
  offset = 0;

  constructor(
    public items: Item[],
    public shape: any,
  ) {}

  get room() {
    return this.shape.height - this.shape.padding.top - this.shape.padding.bottom;
  }

  /** From the top of the content. */
  startOf(position: number) {
    const lineStarts = this.items.slice(0, position - (position % this.shape.columns));
    const heads = lineStarts.filter((_, index) => index % this.shape.columns === 0);
    return heads.reduce((sum, item) => sum + item.height + this.shape.gap, 0);
  }

  topOf(position: number) {
    return this.shape.padding.top + this.startOf(position) - this.offset;
  }

  scrollTo(offset: number) {
    const last = this.items.length - 1;
    const content = last < 0 ? 0 : this.startOf(last) + this.items[last].height;
    this.offset = Math.max(0, Math.min(offset, content - this.room));
  }

  visiblePositions() {
    const { height, padding, clipsToPadding } = this.shape;
    const [top, bottom] = clipsToPadding ? [padding.top, height - padding.bottom] : [0, height];
    return this.items.flatMap((item, position) =>
      this.topOf(position) < bottom && this.topOf(position) + item.height > top ? [position] : [],
    );
  }
}

export function uniformItems(count: number, height = 48): Item[] {
  return Array.from({ length: count }, (_, id) => ({ id, height, type: 0 }));
}
