// Reads an adapter's data without changing the run: by a probe if it can, and otherwise from the adapter's fields.
import { probe } from '../../../java/runtime/core/probe';
import { typeInfoOf } from '../../../java/runtime/core/type-info';
import { Integer } from '../../../java/runtime/lang/integer';
import { JavaObject } from '../../../java/runtime/lang/object';
import { databases } from '../../database/parts';
import { fieldsOf, isAppMethod, itemText, sizeOfCollection } from '../../system/value-text';
import type { CursorRows } from '../cursor-adapters/cursor-adapter';
import type { Adapter, SpinnerAdapter } from './adapter';
import { ArrayAdapter } from './array-adapter';
import { HeaderViewListAdapter } from './header-view-list-adapter';
import { SimpleAdapter } from './simple-adapter';

/** An adapter that shows a spinner's adapter in its drop-down. */
export interface DropDownAdapter {
  readonly source: SpinnerAdapter;
}

/** The adapter that the app gave, within whatever Android has put around it. */
export interface OwnAdapter {
  readonly adapter: Adapter | null;
  readonly headers: number;
  readonly footers: number;
  readonly isDropDown: boolean;
}

interface Items {
  readonly size: number;
  at(index: number): unknown;
}

export function unwrap(adapter: Adapter | (Adapter & DropDownAdapter)): OwnAdapter {
  if (adapter instanceof HeaderViewListAdapter) {
    const fixedRows = { headers: adapter.getHeadersCount(), footers: adapter.getFootersCount() };
    return { adapter: adapter.getWrappedAdapter(), ...fixedRows, isDropDown: false };
  }
  const isDropDown = 'source' in adapter;
  return { adapter: isDropDown ? adapter.source : adapter, headers: 0, footers: 0, isDropDown };
}

/** What `getCount` would say. It is not guessed from fields, since a wrong guess would look like a stale list. */
export function readCount(adapter: Adapter): number | undefined {
  return mayProbe(adapter, 'getCount') ? probe(() => adapter.getCount()) : undefined;
}

export function readItemText(adapter: Adapter, position: number): string | undefined {
  if (isCursorAdapter(adapter)) return probe(() => databases.ifLoaded?.readCursorRow(adapter, position));
  const item = mayProbe(adapter, 'getItem') ? probe(() => adapter.getItem(position)) : undefined;
  // Many adapters answer with null or with the position, since nothing asks them.
  const isPlaceholder = item === null || (item instanceof Integer && item.intValue() === position);
  const read = item === undefined || isPlaceholder ? (itemInFields(adapter, position) ?? item) : item;
  return read === undefined || read === null ? undefined : itemText(read);
}

function isCursorAdapter(adapter: Adapter): adapter is CursorRows {
  return 'heldCursor' in adapter;
}

/** A cursor's adapter, for one, moves its cursor to answer. */
function mayProbe(adapter: Adapter, method: 'getCount' | 'getItem'): boolean {
  return adapter instanceof ArrayAdapter || adapter instanceof SimpleAdapter || isAppMethod(adapter, method);
}

/** Looks in the first list or array among the adapter's fields that has as many items as the adapter. */
function itemInFields(adapter: Adapter, position: number): unknown {
  const count = readCount(adapter);
  const candidates = fieldsOf(adapter).flatMap(({ value }) => asItems(value) ?? []);
  const items = count === undefined && candidates.length === 1 ? candidates[0] : candidates.find(hasSize(count));
  return items && position < items.size ? items.at(position) : undefined;
}

function hasSize(count: number | undefined): (items: Items) => boolean {
  return ({ size }) => size === count;
}

function asItems(value: unknown): Items | undefined {
  if (Array.isArray(value)) return { size: value.length, at: (index) => value[index] };
  if (!(value instanceof JavaObject) || !typeInfoOf(value).binaryName.endsWith('List')) return undefined;
  const list = value as JavaObject & { get(index: number): unknown };
  const size = sizeOfCollection(list);
  return size === undefined ? undefined : { size, at: (index) => probe(() => list.get(index)) };
}
