// What is remembered about each view that an adapter has returned.
import { perRun } from '../../java/runtime/core/machine';
import type { ViewNode } from '../view/layers/view-node';
import type { BindCall } from './trace-events';

const MOST_POSITIONS = 24;

export class RowHistory {
  binds = 0;
  /** The latest that it was bound to, oldest first. */
  readonly positions: number[] = [];
  lastBind!: BindCall;
  viewType = 0;
  arrival: 'built' | 'built-needlessly' | 'reused' = 'built';
  /** A short text of its item at the time. */
  item: string | undefined;
  /** It has been changed since it was bound, perhaps to follow a change in its item. */
  isRetouched = false;

  constructor(readonly number: number) {}

  noteBind(call: BindCall): void {
    this.binds++;
    this.lastBind = call;
    this.isRetouched = false;
    if (this.positions.push(call.position) > MOST_POSITIONS) this.positions.shift();
  }
}

export interface ListHistory {
  built: number;
  discarded: number;
}

export class Rows {
  bindCount = 0;
  /** The uptime of the next frame in which a list will move with no finger on it. */
  coastsUntil = -Infinity;
  private rowCount = 0;
  private readonly rows = new WeakMap<ViewNode, RowHistory>();
  private readonly lists = new WeakMap<ViewNode, ListHistory>();

  historyOf(row: ViewNode): RowHistory | undefined {
    return this.rows.get(row);
  }

  add(row: ViewNode): RowHistory {
    const history = new RowHistory(++this.rowCount);
    this.rows.set(row, history);
    return history;
  }

  ofList(list: ViewNode): ListHistory {
    if (!this.lists.has(list)) this.lists.set(list, { built: 0, discarded: 0 });
    return this.lists.get(list)!;
  }

  /** The innermost row that is, or holds, the view. */
  holding(view: ViewNode): ViewNode | undefined {
    let candidate: ViewNode | null = view;
    while (candidate && !this.rows.has(candidate)) candidate = candidate.parent;
    return candidate ?? undefined;
  }
}

export const rows = perRun(() => new Rows());
