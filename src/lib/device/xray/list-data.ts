// What an adapter holds now, against what its list last saw.
import { rows } from '../../android/system/rows';
import type { View } from '../../android/view/view';
import { nameOfView } from '../../android/view/view-tracing';
import { readCount, readItemText } from '../../android/widget/adapters/adapter-reading';
import type { AbsListView } from '../../android/widget/lists/abs-list-view';
import { probe } from '../../java/runtime/core/probe';
import { rowsOnScreen, showingLists, textOfRow, type LiveList } from './live-lists';
import type { DataRow, ListData } from './snapshots';

const ITEMS_BEYOND_SCREEN = 3;

export function readListData(): ListData[] {
  return showingLists().map(dataOf);
}

/** By the list's position. A header or footer has none. */
export function itemTextAt({ adapter, headers }: LiveList, position: number): string | undefined {
  return adapter && position >= headers ? readItemText(adapter, position - headers) : undefined;
}

function dataOf(list: LiveList): ListData {
  const { view, adapter, headers, footers } = list;
  const { itemCount: knownCount, firstPosition } = view.engine;
  const ownCount = readCount(adapter!);
  const adapterCount = ownCount === undefined ? undefined : headers + ownCount + footers;
  const dataEnd = (adapterCount ?? knownCount) - footers;
  const awaitsLayout = isAboutToLayOut(view);

  const children = rowsOnScreen(list);
  const onScreen = children.map((row, index) => shownRow(list, row, firstPosition + index, dataEnd));
  const next = firstPosition + children.length;
  const beyond = Array.from({ length: Math.min(dataEnd - next, ITEMS_BEYOND_SCREEN) }, (_, offset): DataRow => {
    const position = next + offset;
    return { position, item: itemTextAt(list, position), state: position < knownCount - footers ? 'fresh' : 'added' };
  });
  return {
    view: nameOfView(view),
    adapter: list.adapterName,
    knownCount,
    adapterCount,
    awaitsLayout,
    isCountStale: !awaitsLayout && adapterCount !== undefined && adapterCount !== knownCount,
    rows: [...onScreen, ...beyond].map((row) => (awaitsLayout ? { ...row, state: 'fresh' } : row)),
  };
}

/** A list that is hidden may never get the layout that it has asked for. */
function isAboutToLayOut(view: AbsListView): boolean {
  return view.engine.isDirty || !view.tree || probe(() => view.isLayoutRequested() && view.isShown()) === true;
}

function shownRow(list: LiveList, row: View, position: number, dataEnd: number): DataRow {
  const history = rows().historyOf(row);
  const shown = textOfRow(row);
  if (!history) return { position, row: 0, shown, state: 'fresh' };
  const bound = { position, row: history.number, shown, boundItem: history.item };
  if (position >= dataEnd) return { ...bound, state: 'removed' };
  const item = itemTextAt(list, position);
  const hasChanged = item !== undefined && history.item !== undefined && item !== history.item;
  return { ...bound, item, state: hasChanged && !history.isRetouched ? 'changed' : 'fresh' };
}
