import { java } from '../../../../java/runtime/core/declare';
import { requireNonNull } from '../../../../java/runtime/core/nulls';
import { ArrayIndexOutOfBoundsException, NullPointerException } from '../../../../java/runtime/lang/exceptions';
import type { Geometry, Placement, RowContainer, RowLifecycle } from '../../../../list/contract';
import { ListEngine } from '../../../../list/list-engine';
import type { StyledAttributes } from '../../../content/res/styled-attributes';
import type { AttributeSet } from '../../../util/attribute-set';
import { createParams, MATCH_PARENT, WRAP_CONTENT, type ParamsType } from '../../../view/layout-params';
import type { LayoutParams } from '../../../view/layout-params';
import type { View } from '../../../view/view';
import { AdapterView } from '../adapter-view';
import type { ListAdapter } from '../../adapters/adapter';
import { ListLayoutParams } from '../list-layout-params';
import { traceRecycling } from '../list-tracing';
import type { RecyclerListener } from '../listeners';

/** The lowest layer of AbsListView: it gives the list engine views to work with. */
export abstract class ListRows extends AdapterView<ListAdapter> {
  readonly engine = new ListEngine<View>(this.asContainer(), this.asLifecycle());
  private stacksFromBottom = false;
  private recyclerListener: RecyclerListener | null = null;

  /** The space between lines. */
  protected abstract get gap(): number;
  abstract get columns(): number;
  protected abstract measureRow(row: View): void;
  protected abstract leftOfRow(row: View, column: number): number;
  /** Gives the row the state that the list keeps for its position, each time that it is placed. */
  protected abstract dressRow(row: View, position: number): void;

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.stacksFromBottom = attributes.boolean('stackFromBottom', false);
  }

  protected get knownCount(): number {
    return this.engine.itemCount;
  }

  protected get firstPosition(): number {
    return this.engine.firstPosition;
  }

  rowAt(position: number): View | null {
    return this.childViews[position - this.firstPosition] ?? null;
  }

  @java('public int pointToPosition(int x, int y)')
  pointToPosition(x: number, y: number): number {
    const contains = (row: View): boolean => row.isVisible && row.containsPoint(row.fromParentPoint(x, y));
    const index = this.childViews.findLastIndex(contains);
    return index < 0 ? AdapterView.INVALID_POSITION : this.firstPosition + index;
  }

  @java('public long pointToRowId(int x, int y)')
  pointToRowId(x: number, y: number): bigint {
    return this.getItemIdAtPosition(this.pointToPosition(x, y));
  }

  @java('public boolean isStackFromBottom()')
  isStackFromBottom(): boolean {
    return this.stacksFromBottom;
  }

  @java('public void setStackFromBottom(boolean stackFromBottom)')
  setStackFromBottom(stacksFromBottom: boolean): void {
    if (stacksFromBottom === this.stacksFromBottom) return;
    this.stacksFromBottom = stacksFromBottom;
    this.startOver();
  }

  /** For a change of shape, after which no row on screen is in its place. */
  protected startOver(): void {
    if (this.childViews.length === 0) return;
    this.engine.empty();
    this.requestLayout();
  }

  @java('public void setRecyclerListener(AbsListView.RecyclerListener listener)')
  setRecyclerListener(listener: RecyclerListener | null): void {
    this.recyclerListener = listener;
  }

  @java('public AbsListView.LayoutParams generateLayoutParams(AttributeSet attrs)')
  override generateLayoutParams(attrs: AttributeSet | null): LayoutParams {
    return super.generateLayoutParams(attrs);
  }

  protected override get paramsType(): ParamsType {
    return ListLayoutParams;
  }

  override generateDefaultLayoutParams(): LayoutParams {
    return createParams(ListLayoutParams, MATCH_PARENT, WRAP_CONTENT);
  }

  /** A row that was inflated with no parent has no params, and this is where it loses its height. */
  protected giveListParams(row: View): void {
    const params = row.getLayoutParams();
    if (this.checkLayoutParams(params)) return;
    row.setLayoutParams(params ? this.convertLayoutParams(params) : this.generateDefaultLayoutParams());
  }

  private geometry(): Geometry {
    return {
      height: this.getHeight(),
      padding: this.padding,
      clipsToPadding: this.getClipToPadding(),
      gap: this.gap,
      columns: this.columns,
      stacksFrom: this.stacksFromBottom ? 'bottom' : 'top',
    };
  }

  private attachRow(row: View, { position, index, column, edge, y }: Placement): void {
    this.giveListParams(row);
    this.dressRow(row, position);
    const params = requireNonNull(row.getLayoutParams());
    if (row.isTemporarilyDetached()) row.dispatchFinishTemporaryDetach();
    if (row.tree) this.attachViewToParent(row, index, params);
    else this.addViewInLayout(row, index, params, true);
    this.measureRow(row);
    row.layOutAt(this.leftOfRow(row, column), edge === 'top' ? y : y - row.getMeasuredHeight());
  }

  private asContainer(): RowContainer<View> {
    return {
      geometry: () => this.geometry(),
      rows: () => this.childViews,
      edgeOf: (row, edge) => (edge === 'top' ? row.getTop() : row.getBottom()),
      attach: (row, placement) => this.attachRow(row, placement),
      detach: (index, count) => this.detachViewsFromParent(index, count),
      shift: (distance) => this.childViews.forEach((row) => row.offsetTopAndBottom(distance)),
    };
  }

  private asLifecycle(): RowLifecycle<View> {
    return {
      hasTransientState: (row) => row.hasTransientState(),
      onScrapped: (row) => {
        traceRecycling(this, row, 'scrap');
        row.dispatchStartTemporaryDetach();
        this.recyclerListener?.onMovedToScrapHeap(row);
      },
      onParked: (row) => {
        traceRecycling(this, row, 'park');
        row.dispatchStartTemporaryDetach();
      },
      onDiscarded: (row) => {
        traceRecycling(this, row, 'discard');
        this.removeDetachedView(row);
      },
      failForNoSource: () => {
        throw new NullPointerException();
      },
      failForType: (type, typeCount) => {
        throw new ArrayIndexOutOfBoundsException(`length=${typeCount}; index=${type}`);
      },
    };
  }
}
