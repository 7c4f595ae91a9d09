import { java, javaClass } from '../../../java/runtime/core/declare';
import { requireNonNull } from '../../../java/runtime/core/nulls';
import { cast } from '../../../java/runtime/core/types';
import { observerOf } from '../../database/data-set-observer';
import type { Parcelable } from '../../os/parcelable';
import { SavedValue } from '../../view/saved-state';
import type { View } from '../../view/view';
import type { SpinnerAdapter } from '../adapters/adapter';
import { AdapterView } from './adapter-view';
import { findAgain, isSameSelection, NOTHING, selectionAt, type Selection } from './spinner-selection';

@javaClass('class android.widget.AbsSpinner$SavedState extends View.BaseSavedState')
class SavedSelection extends SavedValue<Selection> {}

/** Keeps one item selected, and tells a listener when that changes, which is never at once but after a layout. */
@javaClass('public abstract class android.widget.AbsSpinner extends AdapterView<SpinnerAdapter>', {
  constructors: 'inherited',
})
export abstract class AbsSpinner extends AdapterView<SpinnerAdapter> {
  protected adapter: SpinnerAdapter | null = null;
  protected itemCount = 0;
  protected isDirty = false;
  protected selection = NOTHING;
  /** What the listener last heard of. */
  private announced = NOTHING;
  /** The selection that came with the adapter, until a layout shows one. */
  private unshown = NOTHING;
  /** Set when the data changes under a selection, which then follows its item. */
  private followsItem = false;

  private readonly observer = observerOf({
    onChanged: () => {
      this.followsItem = this.getChildCount() > 0;
      this.takeCount(this.adapter?.getCount() ?? 0);
    },
    onInvalidated: () => {
      this.selection = NOTHING;
      this.takeCount(0);
    },
  });

  /** Forgets the views of the old adapter. */
  protected abstract dropViews(): void;
  protected abstract showSelection(): void;

  protected get knownCount(): number {
    return this.itemCount;
  }

  protected get firstPosition(): number {
    return Math.max(0, this.selection.position);
  }

  @java('public SpinnerAdapter getAdapter()')
  getAdapter(): SpinnerAdapter | null {
    return this.adapter;
  }

  @java('public void setAdapter(SpinnerAdapter adapter)')
  setAdapter(adapter: SpinnerAdapter | null): void {
    this.adapter?.unregisterDataSetObserver(this.observer);
    this.dropViews();
    this.adapter = adapter;
    this.itemCount = adapter?.getCount() ?? 0;
    this.isDirty = false;
    this.announced = NOTHING;
    this.selection = this.itemCount > 0 ? selectionAt(adapter, 0) : NOTHING;
    this.unshown = this.selection;
    this.updateEmptyView();
    adapter?.registerDataSetObserver(this.observer);
    this.requestLayout();
  }

  @java('public void setSelection(int position)')
  setSelection(position: number): void {
    this.selection = selectionAt(this.adapter, position);
    this.followsItem = false;
    this.requestLayout();
  }

  /** This form lays out at once, which is why apps call it before they set a listener that must not hear of it. */
  @java('public void setSelection(int position, boolean animate)')
  setSelectionNow(position: number, _animate: boolean): void {
    if (position === this.announced.position) return;
    this.selection = selectionAt(this.adapter, position);
    this.layOutSelection();
  }

  override getSelectedItemPosition(): number {
    return this.selection.position;
  }

  override getSelectedItemId(): bigint {
    return this.selection.id;
  }

  @java('public View getSelectedView()')
  getSelectedView(): View | null {
    return this.getChildAt(0);
  }

  protected layOutIfDirty(): void {
    if (this.isDirty) this.layOutSelection();
  }

  protected layOutSelection(): void {
    this.reconcileSelection();
    this.showSelection();
    this.unshown = NOTHING;
    this.isDirty = false;
    if (isSameSelection(this.selection, this.announced)) return;
    this.announced = this.selection;
    if (!this.itemSelectedListener) return;
    this.removeCallbacks(this.announce);
    this.postWork(this.announce);
  }

  /** If the data changes before the adapter's first layout, the listener hears at once, while there is no view yet. */
  protected reconcileBeforeMeasuring(): void {
    const { unshown } = this;
    this.reconcileSelection();
    if (!this.isDirty || isSameSelection(unshown, NOTHING)) return;
    this.announced = unshown;
    this.unshown = NOTHING;
    this.announce();
  }

  private reconcileSelection(): void {
    if (!this.isDirty) return;
    const old = this.followsItem ? this.selection : { ...NOTHING, position: this.selection.position };
    this.selection = this.adapter && this.itemCount > 0 ? findAgain(this.adapter, this.itemCount, old) : NOTHING;
    this.followsItem = false;
  }

  private takeCount(count: number): void {
    this.isDirty = true;
    this.itemCount = count;
    this.updateEmptyView();
    this.requestLayout();
  }

  private readonly announce = (): void => {
    const { position } = this.selection;
    if (position < 0 || !this.adapter) return this.itemSelectedListener?.onNothingSelected(this);
    this.itemSelectedListener?.onItemSelected(this, this.getSelectedView(), position, this.adapter.getItemId(position));
  };

  @java('public Parcelable onSaveInstanceState()')
  override onSaveInstanceState(): Parcelable | null {
    return new SavedSelection(super.onSaveInstanceState(), this.selection);
  }

  @java('public void onRestoreInstanceState(Parcelable state)')
  override onRestoreInstanceState(state: Parcelable | null): void {
    const saved = cast(requireNonNull(state), SavedSelection).value;
    if (saved.id < 0n) return;
    this.selection = saved;
    this.followsItem = true;
    this.takeCount(this.itemCount);
  }
}
