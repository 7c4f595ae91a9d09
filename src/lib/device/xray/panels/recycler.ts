import { rows } from '../../../android/system/rows';
import type { EventOf, TimedEvent } from '../../../android/system/trace';
import { valueText } from '../../../android/system/value-text';
import type { View } from '../../../android/view/view';
import { nameOfView, typeNameOf } from '../../../android/view/view-tracing';
import { typeInfoOf } from '../../../java/runtime/core/type-info';
import { FIXED_TYPE } from '../../../list/contract';
import { LatestByKey } from '../latest';
import { itemTextAt } from '../list-data';
import { rowsOnScreen, showingLists, textOfRow, type LiveList } from '../live-lists';
import type { ItemLabel, ListSnapshot, PlacedRow, RecyclerSnapshot, RowMove, RowView } from '../snapshots';
import { namedFields } from './named-values';
import { sinceLaunch, type Panel } from './panel';

const MOST_LISTS = 8;
const MOST_MOVES = 60;
const MOST_PILES = 16;
const MOST_ROWS_OF_A_PILE = 24;
const LINES_AROUND_SCREEN = { list: 8, grid: 3 };

export class RecyclerPanel implements Panel<RecyclerSnapshot> {
  private readonly moves = new LatestByKey<number, RowMove>(MOST_LISTS, MOST_MOVES);
  /** What the app has done since the latest `getView` began. */
  private work = { inflations: 0, lookups: 0, isForMeasuring: false };

  read(event: TimedEvent): void {
    if (event.kind === 'bind-start') this.work = { inflations: 0, lookups: 0, isForMeasuring: event.isForMeasuring };
    else if (event.kind === 'inflate' && event.by === 'app') this.work.inflations++;
    else if (event.kind === 'find-view') this.work.lookups++;
    else if (event.kind === 'recycle') this.moves.add(event.list, moveOf(event, event.move));
    else if (event.kind === 'bind') {
      const move = moveOf(event, event.isNew ? 'build' : 'reuse');
      this.moves.add(event.list, { ...move, ...this.work, ignored: event.ignoredNumber });
    }
  }

  snapshot(): RecyclerSnapshot {
    const lists = showingLists().slice(0, MOST_LISTS);
    return { lists: lists.map((list) => this.describe(list)) };
  }

  private describe(list: LiveList): ListSnapshot {
    const { view } = list;
    const { itemCount, firstPosition, bin } = view.engine;
    const children = rowsOnScreen(list);
    return {
      view: nameOfView(view),
      adapter: list.adapterName,
      count: itemCount,
      columns: view.columns,
      height: view.getHeight(),
      screen: children.map((row, index) => placedRow(row, firstPosition + index)),
      piles: bin.scrapPiles.slice(0, MOST_PILES).map((pile, viewType) => ({
        viewType,
        size: pile.length,
        rows: pile.slice(-MOST_ROWS_OF_A_PILE).map(rowView),
      })),
      parked: bin.parkedRows.slice(-MOST_ROWS_OF_A_PILE).map(rowView),
      items: labelsAround(list, children.length),
      moves: this.moves.itemsOf(view.key),
      ...rows().ofList(view),
    };
  }
}

function moveOf({ number, time, rowNumber, position }: EventOf<'bind' | 'recycle'>, kind: RowMove['kind']): RowMove {
  return { id: number, time: sinceLaunch(time), kind, row: rowNumber, position };
}

function labelsAround(list: LiveList, shownCount: number): ItemLabel[] {
  const { columns, engine } = list.view;
  const margin = columns > 1 ? LINES_AROUND_SCREEN.grid * columns : LINES_AROUND_SCREEN.list;
  const start = Math.max(engine.firstPosition - margin, 0);
  const end = Math.min(engine.firstPosition + shownCount + margin, engine.itemCount);
  return Array.from({ length: end - start }, (_, offset) => {
    const position = start + offset;
    return { position, text: position < engine.itemCount - list.footers ? itemTextAt(list, position) : undefined };
  });
}

function placedRow(row: View, position: number): PlacedRow {
  const box = { left: row.getLeft(), top: row.getTop(), width: row.getWidth(), height: row.getHeight() };
  return { ...rowView(row), ...box, position };
}

function rowView(row: View): RowView {
  const history = rows().historyOf(row);
  const look = { key: row.key, text: textOfRow(row) };
  if (!history) return { ...look, number: 0, viewType: FIXED_TYPE, positions: [], binds: 0 };
  const { number, viewType, positions, binds, arrival } = history;
  return { ...look, number, viewType, positions: [...positions], binds, arrival, holder: holderOf(row) };
}

function holderOf(row: View): RowView['holder'] {
  const tag = row.storedTag;
  if (tag === null) {
    return typeInfoOf(row).isApp ? { kind: 'view', text: typeNameOf(row), fields: namedFields(row) } : undefined;
  }
  const fields = namedFields(tag);
  return { kind: 'tag', text: fields.length > 0 ? typeNameOf(tag as object) : valueText(tag), fields };
}
