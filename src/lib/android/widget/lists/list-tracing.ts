// What lists and spinners add to the trace.
import { currentMachine, type StackFrame } from '../../../java/runtime/core/machine';
import { probe } from '../../../java/runtime/core/probe';
import { scheduler } from '../../../java/runtime/threads/scheduler';
import { FIXED_TYPE } from '../../../list/contract';
import { rows } from '../../system/rows';
import { currentTrace, trace, type BindCall, type EventOf } from '../../system/trace';
import { isAppMethod } from '../../system/value-text';
import { childrenOf } from '../../system/view-search';
import type { View } from '../../view/view';
import type { ViewGroup } from '../../view/view-group';
import { nameOfView, typeNameOf } from '../../view/view-tracing';
import type { Adapter, SpinnerAdapter } from '../adapters/adapter';
import { readItemText, unwrap } from '../adapters/adapter-reading';
import { BaseAdapter } from '../adapters/base-adapter';
import type { AbsListView } from './abs-list-view';

/** A CursorAdapter's `getView` is Android's, and calls these. */
const BINDING_METHODS = ['getView', 'getDropDownView', 'bindView'];
const NO_SITE = -1;

export interface RowRequest {
  readonly position: number;
  readonly convertView: View | null;
  readonly viewType?: number;
  readonly isForMeasuring?: boolean;
}

/** Calls the adapter's `getView`. Every list and spinner does so through here. */
export function askForRow(list: ViewGroup, adapter: Adapter, request: RowRequest): View | null {
  const { position, convertView, viewType = 0, isForMeasuring = false } = request;
  const ask = (): View | null => adapter.getView(position, convertView, list);
  const { adapter: own, headers, isDropDown } = unwrap(adapter);
  if (!own || viewType === FIXED_TYPE) return ask();

  const call = { bind: ++rows().bindCount, list: list.key, position };
  const offered = convertView?.key ?? null;
  const method = isDropDown && hasOwnDropDownViews(own) ? 'getDropDownView' : 'getView';
  const isAppCode = isAppMethod(own, method) || isAppMethod(own, 'bindView');
  const details = { adapter: typeNameOf(own), isAppCode, method, viewType, offered, isForMeasuring } as const;
  trace({ kind: 'bind-start', ...call, ...details });
  const { row, place } = runAs(call, ask);
  if (!row) return null;

  const known = rows().historyOf(row);
  const history = known ?? rows().add(row);
  history.noteBind(call);
  history.viewType = viewType;
  history.item = readItemText(own, position - headers);
  if (known) history.arrival = 'reused';
  else history.arrival = convertView ? 'built-needlessly' : 'built';
  if (!known) rows().ofList(list).built++;
  const ignoredNumber = convertView && convertView !== row ? rows().historyOf(convertView)?.number : undefined;
  const hasLayoutParams = probe(() => row.getLayoutParams()) !== null;
  const outcome = { row: row.key, isNew: !known, rowNumber: history.number, ignoredNumber, item: history.item };
  trace({ kind: 'bind', ...call, offered, ...outcome, hasLayoutParams }, place);
  return row;
}

/** BaseAdapter's `getDropDownView` is its `getView`. */
function hasOwnDropDownViews(adapter: Adapter): boolean {
  return (adapter as SpinnerAdapter).getDropDownView !== BaseAdapter.prototype.getDropDownView;
}

/** Marks all that `ask` does as part of the call, and finds the last line that the app's method reached. */
function runAs(call: BindCall, ask: () => View | null): { row: View | null; place: StackFrame | undefined } {
  const [events, threads, { stack }] = [currentTrace(), scheduler(), currentMachine()];
  const outer = { bind: events.runningBind, errand: threads.errand };
  const { depth } = stack;
  events.runningBind = threads.errand = call;
  // A call that has returned leaves its last site just above the top of the stack.
  stack.reached[depth] = NO_SITE;
  try {
    const row = ask();
    const last: StackFrame | undefined = stack.sites[stack.reached[depth]];
    return { row, place: BINDING_METHODS.includes(last?.methodName) ? last : undefined };
  } finally {
    events.runningBind = outer.bind;
    threads.errand = outer.errand;
  }
}

/** Headers and footers are not the adapter's rows. */
export function traceRecycling(list: View, row: View, move: EventOf<'recycle'>['move']): void {
  const history = rows().historyOf(row);
  if (!history) return;
  if (move === 'discard') rows().ofList(list).discarded++;
  const { number: rowNumber, lastBind } = history;
  trace({ kind: 'recycle', list: list.key, row: row.key, rowNumber, position: lastBind.position, move });
}

export function traceItemClick(list: AbsListView, position: number, { isLong }: { isLong: boolean }): void {
  const listener = isLong ? list.getOnItemLongClickListener() : list.getOnItemClickListener();
  trace({ kind: 'item-click', list: list.key, position, isLong, hasListener: listener !== null });
}

/** For a tap that a list leaves to a focusable view in the row, whether or not that view has any use for it. */
export function traceSwallowedPress(list: AbsListView, position: number): void {
  const row = list.rowAt(position);
  if (!row) return;
  const hasListener = list.getOnItemClickListener() !== null;
  trace({ kind: 'press-swallowed', list: list.key, position, hasListener, by: nameOfView(focusableIn(row)) });
}

function focusableIn(view: View): View {
  const child = childrenOf(view).find((each) => each.hasExplicitFocusable());
  return child ? focusableIn(child) : view;
}
