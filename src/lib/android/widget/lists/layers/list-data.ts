import { java } from '../../../../java/runtime/core/declare';
import { reserveMemory } from '../../../../java/runtime/core/memory';
import { requireReceiver } from '../../../../java/runtime/core/nulls';
import { IllegalArgumentException } from '../../../../java/runtime/lang/exceptions';
import type { RowSource } from '../../../../list/contract';
import type { Following } from '../../../../list/list-engine';
import type { StyledAttributes } from '../../../content/res/styled-attributes';
import { observerOf, type DataSetObserver } from '../../../database/data-set-observer';
import { trace, type EventOf } from '../../../system/trace';
import type { View } from '../../../view/view';
import type { ListAdapter } from '../../adapters/adapter';
import { askForRow } from '../list-tracing';
import { ListRows } from './list-rows';

const BYTES_PER_SCRAP_PILE = 64;

/** By transcript mode. */
const FOLLOWINGS: readonly Following[] = ['never', 'at-end', 'always'];

/** The layer of AbsListView that has an adapter, hears from it, and lays out its rows. */
export abstract class ListData extends ListRows {
  protected adapter: ListAdapter | null = null;
  protected hasStableIds = false;
  private observer: DataSetObserver | undefined;
  /** While rows are being placed, their requests for a layout stop here. */
  protected isPlacingRows = false;

  /** The adapter's count has been read, and rows are about to be placed. */
  protected abstract beforeLayout(): void;
  protected abstract afterLayout(): void;

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.setTranscriptMode(attributes.integer('transcriptMode', 0));
  }

  @java('public ListAdapter getAdapter()')
  getAdapter(): ListAdapter | null {
    return this.adapter;
  }

  @java('public void setAdapter(ListAdapter adapter)')
  setAdapter(adapter: ListAdapter | null): void {
    this.stopObserving();
    this.engine.setSource(undefined);
    this.adapter = adapter;
    this.hasStableIds = adapter?.hasStableIds() ?? false;
    if (adapter) this.refreshCount();
    this.traceNotice('adapter');
    this.updateEmptyView();
    this.startObserving();
    if (adapter) this.engine.setSource(this.sourceOf(adapter));
    this.requestLayout();
  }

  /** Rows are asked of `this.adapter`, which a first header can replace with a wrapper. */
  private sourceOf(adapter: ListAdapter): RowSource<View> {
    const typeCount = adapter.getViewTypeCount();
    if (typeCount < 1) throw new IllegalArgumentException("Can't have a viewTypeCount < 1");
    reserveMemory(typeCount * BYTES_PER_SCRAP_PILE);
    const current = (): ListAdapter => this.adapter ?? adapter;
    // A row's type is asked for just before the row, and the trace must not ask again.
    let viewType = 0;
    return {
      typeCount,
      hasStableIds: this.hasStableIds,
      typeAt: (position) => (viewType = current().getItemViewType(position)),
      idAt: (position) => current().getItemId(position),
      rowAt: (position, convertView) => {
        const isForMeasuring = this.engine.isSampling;
        const answer = askForRow(this, current(), { position, convertView, viewType, isForMeasuring });
        const row = requireReceiver(answer, 'int android.view.View.getImportantForAccessibility()');
        this.giveListParams(row);
        return row;
      },
    };
  }

  /** Every measure pass does this too, without making the list dirty. */
  protected refreshCount(): void {
    this.engine.itemCount = this.adapter?.getCount() ?? 0;
  }

  protected onDataChanged(): void {
    this.engine.markChanged();
    this.refreshCount();
    this.traceNotice('changed');
    this.updateEmptyView();
    this.requestLayout();
  }

  protected onDataInvalidated(): void {
    this.engine.markInvalid();
    this.traceNotice('invalidated');
    this.updateEmptyView();
    this.requestLayout();
  }

  @java('public void invalidateViews()')
  invalidateViews(): void {
    this.engine.markChanged();
    this.requestLayout();
  }

  @java('public int getTranscriptMode()')
  getTranscriptMode(): number {
    return FOLLOWINGS.indexOf(this.engine.following);
  }

  @java('public void setTranscriptMode(int mode)')
  setTranscriptMode(mode: number): void {
    this.engine.following = FOLLOWINGS[mode] ?? 'never';
  }

  override requestLayout(): void {
    if (!this.isPlacingRows) super.requestLayout();
  }

  protected override onSizeChanged(): void {
    if (this.childViews.length > 0) this.engine.markChanged();
  }

  protected override onLayout(): void {
    this.layoutChildren();
  }

  layOutIfDirty(): void {
    if (this.engine.isDirty) this.layoutChildren();
  }

  @java('protected void layoutChildren()')
  layoutChildren(): void {
    if (this.isPlacingRows) return;
    this.placingRows(() => {
      const { itemCount: count, isDirty: isDataChanged } = this.engine;
      trace({ kind: 'layout', list: this.key, count, isDataChanged });
      if (this.adapter) this.beforeLayout();
      if (this.adapter && this.engine.itemCount > 0) this.engine.layOut();
      else this.engine.empty();
      this.afterLayout();
    });
  }

  protected placingRows<Result>(work: () => Result): Result {
    const wasPlacing = this.isPlacingRows;
    this.isPlacingRows = true;
    try {
      return work();
    } finally {
      this.isPlacingRows = wasPlacing;
      this.redescribe();
    }
  }

  protected override onAttachedToWindow(): void {
    super.onAttachedToWindow();
    if (!this.adapter || this.observer) return;
    // The data may have changed while the list was away and not listening.
    this.startObserving();
    this.engine.isDirty = true;
    this.refreshCount();
  }

  protected override onDetachedFromWindow(): void {
    super.onDetachedFromWindow();
    this.engine.bin.clear();
    this.stopObserving();
  }

  private traceNotice(change: EventOf<'notify'>['change']): void {
    trace({ kind: 'notify', list: this.key, change, count: this.adapter ? this.engine.itemCount : 0 });
  }

  private startObserving(): void {
    if (!this.adapter) return;
    this.observer = observerOf({
      onChanged: () => this.onDataChanged(),
      onInvalidated: () => this.onDataInvalidated(),
    });
    this.adapter.registerDataSetObserver(this.observer);
  }

  private stopObserving(): void {
    if (this.observer) this.adapter?.unregisterDataSetObserver(this.observer);
    this.observer = undefined;
  }
}
