// The list of an alert: a real ListView over the adapter that the builder was given, or one made for its items.
import { checkArrayIndex } from '../../../../java/runtime/core/arrays';
import { lambda } from '../../../../java/runtime/core/lambda';
import type { ListAdapter } from '../../../widget/adapters/adapter';
import { ListView } from '../../../widget/lists/list-view';
import { OnItemClickListener } from '../../../widget/lists/listeners';
import type { Dialog } from '../dialog';
import { inflateBuiltIn } from '../parts';
import type { AlertLayouts } from './alert-layouts';
import { adapterFor } from './list-adapters';
import type { ListSettings } from './list-settings';

/** Between the list and an edge of the alert, where there is no title or no button. */
const EDGE_PADDING = 8;

export class AlertList {
  readonly view: ListView;
  private readonly adapter: ListAdapter;

  constructor(
    private readonly dialog: Dialog,
    private readonly settings: Readonly<ListSettings>,
    layouts: AlertLayouts,
  ) {
    this.view = inflateBuiltIn(dialog.getContext(), 'select_dialog_material') as ListView;
    this.adapter = adapterFor(this.view, settings, layouts);
    this.view.setOnItemSelectedListener(settings.selectedListener ?? null);
    if (settings.clickListener ?? settings.multiChoiceListener) {
      this.view.setOnItemClickListener(
        lambda(OnItemClickListener, 'onItemClick', (_list, _row, position) => this.report(position)),
      );
    }
    if (settings.isSingleChoice) this.view.setChoiceMode(ListView.CHOICE_MODE_SINGLE);
    else if (settings.isMultiChoice) this.view.setChoiceMode(ListView.CHOICE_MODE_MULTIPLE);
  }

  /** The list has no adapter until its dialog is created. */
  start(hasTitle: boolean, hasButtons: boolean): void {
    const { view } = this;
    const { checkedItem = -1 } = this.settings;
    view.setPadding(view.padding.left, hasTitle ? 0 : EDGE_PADDING, view.padding.right, hasButtons ? 0 : EDGE_PADDING);
    view.setAdapter(this.adapter);
    if (checkedItem < 0) return;
    view.setItemChecked(checkedItem, true);
    view.setSelection(checkedItem);
  }

  private report(position: number): void {
    const { clickListener, multiChoiceListener, checkedItems, isSingleChoice } = this.settings;
    if (clickListener) {
      clickListener.onDialogClick(this.dialog, position);
      if (!isSingleChoice) this.dialog.dismiss();
      return;
    }
    const isChecked = this.view.isItemChecked(position);
    if (checkedItems) {
      checkArrayIndex(checkedItems, position);
      checkedItems[position] = isChecked;
    }
    multiChoiceListener?.onMultiChoiceClick(this.dialog, position, isChecked);
  }
}
