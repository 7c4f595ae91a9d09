import { java } from '../../../../java/runtime/core/declare';
import { isInstance } from '../../../../java/runtime/core/types';
import { Choices } from '../../../../list/choices';
import type { StyledAttributes } from '../../../content/res/styled-attributes';
import { SparseBooleanArray } from '../../../util/sparse-array';
import type { View } from '../../../view/view';
import type { ListAdapter } from '../../adapters/adapter';
import { Checkable } from '../../checkable';
import { INVALID_POSITION } from '../adapter-view';
import type { MultiChoiceModeListener } from '../listeners';
import { ModalChoice } from '../modal-choice';
import { ListData } from './list-data';

export const ChoiceMode = { none: 0, single: 1, multiple: 2, modal: 3 } as const;

/** The layer of AbsListView that knows which items are checked. */
export abstract class ListChoosing extends ListData {
  protected readonly choices = new Choices();
  protected readonly modalChoice = new ModalChoice(this);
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
    this.choiceMode = mode;
    this.modalChoice.mode?.finish();
    if (!this.isModal) return;
    this.clearChoices();
    this.setLongClickable(true);
  }

  @java('public void setMultiChoiceModeListener(AbsListView.MultiChoiceModeListener listener)')
  setMultiChoiceModeListener(listener: MultiChoiceModeListener | null): void {
    this.modalChoice.listener = listener;
  }

  protected get isModal(): boolean {
    return this.choiceMode === ChoiceMode.modal;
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
    if (isChecked && this.isModal) this.modalChoice.start();
    const isChange = this.choices.isChecked(position) !== isChecked;
    this.check(position, isChecked);
    if (isChange) this.reportCheck(position);
    if (isChange && !this.isPlacingRows) this.invalidateViews();
  }

  override performItemClick(view: View | null, position: number, id: bigint): boolean {
    const isInActionMode = this.modalChoice.mode !== null;
    if (this.isModal ? isInActionMode : this.hasChoices) {
      this.check(position, this.choiceMode === ChoiceMode.single || !this.choices.isChecked(position));
      this.reportCheck(position);
      this.childViews.forEach((row, index) => this.showChoice(row, this.firstPosition + index));
    }
    return isInActionMode || super.performItemClick(view, position, id) || this.hasChoices;
  }

  protected beforeLayout(): void {
    const { adapter, engine } = this;
    if (!engine.isDirty || !this.hasChoices || !this.hasStableIds || !adapter) return;
    const lost = this.choices.followIds(engine.itemCount, (position) => adapter.getItemId(position));
    this.publishChoices();
    for (const { position, id } of lost) this.modalChoice.reportCheck(position, id, false);
    if (lost.length > 0) this.modalChoice.mode?.invalidate();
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

  private reportCheck(position: number): void {
    if (!this.modalChoice.mode) return;
    this.modalChoice.reportCheck(position, this.getItemIdAtPosition(position), this.choices.isChecked(position));
  }

  protected publishChoices(): void {
    if (!this.checkedPositions) return;
    this.checkedPositions.clear();
    for (const [position, isChecked] of this.choices.states) this.checkedPositions.put(position, isChecked);
  }
}
