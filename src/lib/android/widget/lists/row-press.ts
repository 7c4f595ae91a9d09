import { trace } from '../../system/trace';
import type { View } from '../../view/view';
import { LONG_PRESS_MILLIS, PRESSED_STATE_MILLIS, TAP_MILLIS } from '../../view/view-configuration';
import type { AbsListView } from './abs-list-view';
import { traceSwallowedPress } from './list-tracing';

/** `waiting`: it may yet be a scroll. `pressed`: it may yet be a long press. `held`: it can only be a click. */
type Stage = 'waiting' | 'pressed' | 'held' | 'over';

/** A finger on one row of a list, from the touch to the click. */
export class RowPress {
  private stage: Stage = 'waiting';
  private pressedRow: View | undefined;

  constructor(
    private readonly list: AbsListView,
    readonly position: number,
    readonly point: { readonly x: number; readonly y: number },
  ) {
    trace({ kind: 'press', list: list.key, position });
    list.postWork(this.confirm, TAP_MILLIS);
  }

  /** Whether the list should draw its selector on this row. */
  get isShowing(): boolean {
    return this.pressedRow !== undefined;
  }

  get isOver(): boolean {
    return this.stage === 'over';
  }

  /** `isInside` is whether the finger lifted between the list's side paddings. */
  release(isInside: boolean): void {
    const { list, stage } = this;
    const row = this.clickableRow();
    this.cancel();
    if (stage === 'over' || !isInside) return;
    if (!row) return traceSwallowedPress(list, this.position);
    list.engine.notePress({ isRelease: true });
    if (list.engine.isDirty || !list.isRowEnabled(this.position)) return;
    if (stage === 'held') return this.click();
    this.show(row);
    list.postWork(this.finishTap, PRESSED_STATE_MILLIS);
  }

  cancel(): void {
    this.stage = 'over';
    for (const work of [this.confirm, this.longPress, this.finishTap]) this.list.removeCallbacks(work);
    this.pressedRow?.setPressed(false);
    this.pressedRow = undefined;
    this.list.redescribe();
  }

  /** A row with a focusable child is left to that child. */
  private clickableRow(): View | undefined {
    const row = this.list.rowAt(this.position);
    return row && !row.hasExplicitFocusable() ? row : undefined;
  }

  /** This layout has no measuring before it, so it is where a list notices that its count is stale. */
  private show(row: View): void {
    this.list.layoutChildren();
    this.pressedRow = row;
    row.drawableHotspotChanged(this.point.x - row.getLeft(), this.point.y - row.getTop());
    row.setPressed(true);
  }

  private click(): void {
    if (!this.list.engine.isDirty) this.list.clickRow(this.position);
  }

  private readonly confirm = (): void => {
    const { list } = this;
    const row = this.clickableRow();
    this.stage = 'pressed';
    if (!row) return;
    list.engine.notePress({ isRelease: false });
    const mayLongPress = !list.engine.isDirty && list.isLongClickable();
    if (!list.engine.isDirty) this.show(row);
    if (mayLongPress) list.postWork(this.longPress, LONG_PRESS_MILLIS);
    else this.stage = 'held';
  };

  private readonly longPress = (): void => {
    if (!this.list.engine.isDirty && this.list.longClickRow(this.position)) this.cancel();
    else this.stage = 'held';
  };

  private readonly finishTap = (): void => {
    this.cancel();
    if (this.list.tree) this.click();
  };
}
