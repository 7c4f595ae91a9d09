import { constant, java, javaClass } from '../../../java/runtime/core/declare';
import { requireReceiver } from '../../../java/runtime/core/nulls';
import type { Reference } from '../../../java/runtime/core/values';
import { RuntimeException, UnsupportedOperationException } from '../../../java/runtime/lang/exceptions';
import { FIXED_TYPE, IGNORED_TYPE } from '../../../list/contract';
import type { SavedStates } from '../../view/layers/view-saving';
import type { View } from '../../view/view';
import { ViewGroup } from '../../view/view-group';
import { GONE, VISIBLE } from '../../view/visibility';
import type { Adapter } from '../adapters/adapter';
import type { OnItemClickListener, OnItemLongClickListener, OnItemSelectedListener } from './listeners';

export const INVALID_POSITION = -1;
export const INVALID_ROW_ID = -(2n ** 63n);

/** A group whose children come from an adapter. */
@javaClass('public abstract class android.widget.AdapterView<T extends Adapter> extends ViewGroup', {
  constructors: 'inherited',
  abstract: {
    getAdapter: 'public abstract T getAdapter()',
    setAdapter: 'public abstract void setAdapter(T adapter)',
    getSelectedView: 'public abstract View getSelectedView()',
    setSelection: 'public abstract void setSelection(int position)',
  },
})
export abstract class AdapterView<Source extends Adapter = Adapter> extends ViewGroup {
  @constant static readonly INVALID_POSITION = INVALID_POSITION;
  @constant static readonly INVALID_ROW_ID = INVALID_ROW_ID;
  @constant static readonly ITEM_VIEW_TYPE_IGNORE = IGNORED_TYPE;
  @constant static readonly ITEM_VIEW_TYPE_HEADER_OR_FOOTER = FIXED_TYPE;

  protected itemClickListener: OnItemClickListener | null = null;
  protected itemLongClickListener: OnItemLongClickListener | null = null;
  protected itemSelectedListener: OnItemSelectedListener | null = null;
  private emptyView: View | null = null;

  abstract getAdapter(): Source | null;
  abstract setAdapter(adapter: Source | null): void;
  abstract getSelectedView(): View | null;
  abstract setSelection(position: number): void;

  /** As the view last heard, which may be behind the adapter. */
  protected abstract get knownCount(): number;
  protected abstract get firstPosition(): number;
  /** A view that is about to be hidden would miss its next layout, and keep its stale rows. */
  protected abstract layOutIfDirty(): void;

  @java('public int getCount()')
  getCount(): number {
    return this.knownCount;
  }

  @java('public int getFirstVisiblePosition()')
  getFirstVisiblePosition(): number {
    return this.firstPosition;
  }

  @java('public int getLastVisiblePosition()')
  getLastVisiblePosition(): number {
    return this.firstPosition + this.getChildCount() - 1;
  }

  @java('public Object getItemAtPosition(int position)')
  getItemAtPosition(position: number): Reference {
    return position < 0 ? null : (this.getAdapter()?.getItem(position) ?? null);
  }

  @java('public long getItemIdAtPosition(int position)')
  getItemIdAtPosition(position: number): bigint {
    return position < 0 ? INVALID_ROW_ID : (this.getAdapter()?.getItemId(position) ?? INVALID_ROW_ID);
  }

  @java('public int getPositionForView(View view)')
  getPositionForView(view: View | null): number {
    let row: View | null = requireReceiver(view, 'android.view.ViewParent android.view.View.getParent()');
    while (row && row.parent !== this) row = row.parent;
    return row ? this.firstPosition + this.indexOfChild(row) : INVALID_POSITION;
  }

  /** In touch mode a list has no selection. A spinner does. */
  @java('public int getSelectedItemPosition()')
  getSelectedItemPosition(): number {
    return INVALID_POSITION;
  }

  @java('public long getSelectedItemId()')
  getSelectedItemId(): bigint {
    return this.getItemIdAtPosition(this.getSelectedItemPosition());
  }

  @java('public Object getSelectedItem()')
  getSelectedItem(): Reference {
    const hasItems = (this.getAdapter()?.getCount() ?? 0) > 0;
    return hasItems ? this.getItemAtPosition(this.getSelectedItemPosition()) : null;
  }

  @java('public void setOnItemClickListener(AdapterView.OnItemClickListener listener)')
  setOnItemClickListener(listener: OnItemClickListener | null): void {
    this.itemClickListener = listener;
    this.redescribe();
  }

  @java('public final AdapterView.OnItemClickListener getOnItemClickListener()')
  getOnItemClickListener(): OnItemClickListener | null {
    return this.itemClickListener;
  }

  @java('public void setOnItemLongClickListener(AdapterView.OnItemLongClickListener listener)')
  setOnItemLongClickListener(listener: OnItemLongClickListener | null): void {
    if (!this.isLongClickable()) this.setLongClickable(true);
    this.itemLongClickListener = listener;
    this.redescribe();
  }

  @java('public final AdapterView.OnItemLongClickListener getOnItemLongClickListener()')
  getOnItemLongClickListener(): OnItemLongClickListener | null {
    return this.itemLongClickListener;
  }

  @java('public void setOnItemSelectedListener(AdapterView.OnItemSelectedListener listener)')
  setOnItemSelectedListener(listener: OnItemSelectedListener | null): void {
    this.itemSelectedListener = listener;
  }

  @java('public final AdapterView.OnItemSelectedListener getOnItemSelectedListener()')
  getOnItemSelectedListener(): OnItemSelectedListener | null {
    return this.itemSelectedListener;
  }

  @java('public boolean performItemClick(View view, int position, long id)')
  performItemClick(view: View | null, position: number, id: bigint): boolean {
    const listener = this.itemClickListener;
    listener?.onItemClick(this, view, position, id);
    return listener !== null;
  }

  @java('public View getEmptyView()')
  getEmptyView(): View | null {
    return this.emptyView;
  }

  @java('public void setEmptyView(View emptyView)')
  setEmptyView(emptyView: View | null): void {
    this.emptyView = emptyView;
    this.showEmptyViewOrList();
  }

  protected updateEmptyView(): void {
    if (this.emptyView) this.showEmptyViewOrList();
  }

  private showEmptyViewOrList(): void {
    const isEmpty = this.getAdapter()?.isEmpty() ?? true;
    this.emptyView?.setVisibility(isEmpty ? VISIBLE : GONE);
    this.setVisibility(isEmpty && this.emptyView ? GONE : VISIBLE);
    if (isEmpty) this.layOutIfDirty();
  }

  /** Rows come and go, and many share an id, so only the view's own state is kept. */
  override dispatchSaveInstanceState(container: SavedStates | null): void {
    this.saveOwnState(container);
  }

  override dispatchRestoreInstanceState(container: SavedStates | null): void {
    this.restoreOwnState(container);
  }

  override setOnClickListener(): void {
    throw new RuntimeException(
      "Don't call setOnClickListener for an AdapterView. You probably want setOnItemClickListener instead",
    );
  }

  override addView(): void {
    refuse('addView(View)');
  }

  override addViewAt(): void {
    refuse('addView(View, int)');
  }

  override addViewWithParams(): void {
    refuse('addView(View, LayoutParams)');
  }

  override addViewAtWithParams(): void {
    refuse('addView(View, int, LayoutParams)');
  }

  override removeView(): void {
    refuse('removeView(View)');
  }

  override removeViewAt(): void {
    refuse('removeViewAt(int)');
  }

  override removeAllViews(): void {
    refuse('removeAllViews()');
  }
}

function refuse(method: string): never {
  throw new UnsupportedOperationException(`${method} is not supported in AdapterView`);
}
