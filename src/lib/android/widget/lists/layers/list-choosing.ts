import { java } from '../../../../java/runtime/core/declare';
import { notSimulated } from '../../../../java/runtime/core/halt';
import { isInstance } from '../../../../java/runtime/core/types';
import { Choices } from '../../../../list/choices';
import type { StyledAttributes } from '../../../content/res/styled-attributes';
import { SparseBooleanArray } from '../../../util/sparse-array';
import type { View } from '../../../view/view';
import type { ListAdapter } from '../../adapters/adapter';
import { Checkable } from '../../checkable';
import { INVALID_POSITION } from '../adapter-view';
import { ListData } from './list-data';

export const ChoiceMode = { none: 0, single: 1, multiple: 2, modal: 3 } as const;

/** The layer of AbsListView that knows which items are checked. */
export abstract class ListChoosing extends ListData {
  protected readonly choices = new Choices();
  private choiceMode: number = ChoiceMode.none;
  /** Apps keep this, and expect it to follow later taps. */
  private checkedPositions: SparseBooleanArray | undefined;

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.setChoiceMode(attributes.integer('choiceMode', ChoiceMode.none));
  }

  @java('public int getChoiceMode()')
  getChoiceMode(): number {
    return this.choiceMode;
  }

  @java('public void setChoiceMode(int choiceMode)')
  setChoiceMode(mode: number): void {
    if (mode === ChoiceMode.modal) notSimulated('CHOICE_MODE_MULTIPLE_MODAL');
    this.choiceMode = mode;
  }

  protected get hasChoices(): boolean {
    return this.choiceMode !== ChoiceMode.none;
  }

  override setAdapter(adapter: ListAdapter | null): void {
    this.clearChoices();
    super.setAdapter(adapter);
  }

  @java('public boolean isItemChecked(int position)')
  isItemChecked(position: number): boolean {
    return this.hasChoices && this.choices.isChecked(position);
  }

  @java('public int getCheckedItemCount()')
  getCheckedItemCount(): number {
    return this.choices.checkedPositions.length;
  }

  @java('public int getCheckedItemPosition()')
  getCheckedItemPosition(): number {
    const isSingle = this.choiceMode === ChoiceMode.single && this.choices.states.size === 1;
    return isSingle ? [...this.choices.states.keys()][0] : INVALID_POSITION;
  }

  @java('public SparseBooleanArray getCheckedItemPositions()')
  getCheckedItemPositions(): SparseBooleanArray | null {
    if (!this.hasChoices) return null;
    this.checkedPositions ??= new SparseBooleanArray();
    this.publishChoices();
    return this.checkedPositions;
  }

  @java('public long[] getCheckedItemIds()')
  getCheckedItemIds(): BigInt64Array {
    return BigInt64Array.from(this.hasChoices ? this.choices.checkedIds : []);
  }

  /** Leaves the rows as they look. */
  @java('public void clearChoices()')
  clearChoices(): void {
    this.choices.clear();
    this.publishChoices();
  }

  /** Unlike a tap, this makes the list dirty, so every visible row is bound again. */
  @java('public void setItemChecked(int position, boolean value)')
  setItemChecked(position: number, isChecked: boolean): void {
    if (!this.hasChoices) return;
    const isChange = this.choices.isChecked(position) !== isChecked;
    this.check(position, isChecked);
    if (isChange && !this.isPlacingRows) this.invalidateViews();
  }

  override performItemClick(view: View | null, position: number, id: bigint): boolean {
    if (this.hasChoices) {
      this.check(position, this.choiceMode === ChoiceMode.single || !this.choices.isChecked(position));
      this.childViews.forEach((row, index) => this.showChoice(row, this.firstPosition + index));
    }
    return super.performItemClick(view, position, id) || this.hasChoices;
  }

  protected beforeLayout(): void {
    const { adapter, engine } = this;
    if (!engine.isDirty || !this.hasChoices || !this.hasStableIds || !adapter) return;
    this.choices.followIds(engine.itemCount, (position) => adapter.getItemId(position));
    this.publishChoices();
  }

  protected dressRow(row: View, position: number): void {
    if (row.isSelected()) row.setSelected(false);
    if (this.hasChoices) this.showChoice(row, position);
  }

  /** Only the row's root is told. A check box inside it is the app's to set. */
  private showChoice(row: View, position: number): void {
    const isChecked = this.choices.isChecked(position);
    if (isInstance(row, Checkable)) (row as View & Checkable).setChecked(isChecked);
    else row.setActivated(isChecked);
  }

  private check(position: number, isChecked: boolean): void {
    const isSingle = this.choiceMode === ChoiceMode.single;
    if (isSingle && (isChecked || this.choices.isChecked(position))) this.choices.clear();
    const id = this.hasStableIds ? this.adapter?.getItemId(position) : undefined;
    if (isChecked || !isSingle) this.choices.set(position, isChecked, id);
    this.publishChoices();
  }

  protected publishChoices(): void {
    if (!this.checkedPositions) return;
    this.checkedPositions.clear();
    for (const [position, isChecked] of this.choices.states) this.checkedPositions.put(position, isChecked);
  }
}
