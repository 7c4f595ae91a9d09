import { java } from '../../../java/runtime/core/declare';
import { requireNonNull } from '../../../java/runtime/core/nulls';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import type { Parcelable } from '../../os/parcelable';
import type { SparseArray } from '../../util/sparse-array';
import { BaseSavedState } from '../saved-state';
import { NO_ID } from './view-node';
import { ViewTouch } from './view-touch';

export type SavedStates = SparseArray<Parcelable>;

/** The layer of View that keeps its state across a rotation, under its id. A view with no id keeps nothing. */
export class ViewSaving extends ViewTouch {
  private saveEnabled = true;

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.saveEnabled = attributes.boolean('saveEnabled', true);
  }

  @java('public boolean isSaveEnabled()')
  isSaveEnabled(): boolean {
    return this.saveEnabled;
  }

  @java('public void setSaveEnabled(boolean enabled)')
  setSaveEnabled(enabled: boolean): void {
    this.saveEnabled = enabled;
  }

  @java('public void saveHierarchyState(SparseArray<Parcelable> container)')
  saveHierarchyState(container: SavedStates | null): void {
    this.dispatchSaveInstanceState(requireNonNull(container));
  }

  @java('public void restoreHierarchyState(SparseArray<Parcelable> container)')
  restoreHierarchyState(container: SavedStates | null): void {
    this.dispatchRestoreInstanceState(requireNonNull(container));
  }

  @java('protected void dispatchSaveInstanceState(SparseArray<Parcelable> container)')
  dispatchSaveInstanceState(container: SavedStates | null): void {
    this.saveOwnState(container);
  }

  @java('protected void dispatchRestoreInstanceState(SparseArray<Parcelable> container)')
  dispatchRestoreInstanceState(container: SavedStates | null): void {
    this.restoreOwnState(container);
  }

  protected saveOwnState(container: SavedStates | null): void {
    if (this.getId() === NO_ID || !this.saveEnabled) return;
    const state = this.onSaveInstanceState();
    if (state) requireNonNull(container).put(this.getId(), state);
  }

  protected restoreOwnState(container: SavedStates | null): void {
    const state = this.getId() === NO_ID ? null : requireNonNull(container).get(this.getId());
    if (state) this.onRestoreInstanceState(state);
  }

  @java('protected Parcelable onSaveInstanceState()')
  onSaveInstanceState(): Parcelable | null {
    return new BaseSavedState();
  }

  @java('protected void onRestoreInstanceState(Parcelable state)')
  onRestoreInstanceState(_state: Parcelable | null): void {}
}
