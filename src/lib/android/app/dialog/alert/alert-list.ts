// The list of an alert: a real ListView over the adapter that the builder was given, or one made for its items.
import { checkArrayIndex } from '../../../../java/runtime/core/arrays';
import { lambda } from '../../../../java/runtime/core/lambda';
import type { ObjectArray } from '../../../../java/runtime/core/values';
import type { CharSequenceValue } from '../../../../java/runtime/lang/char-sequence';
import type { View } from '../../../view/view';
import type { ViewGroup } from '../../../view/view-group';
import type { ListAdapter } from '../../../widget/adapters/adapter';
import { ArrayAdapter } from '../../../widget/adapters/array-adapter';
import { ListView } from '../../../widget/lists/list-view';
import { OnItemClickListener, type OnItemSelectedListener } from '../../../widget/lists/listeners';
import type { Dialog } from '../dialog';
import type { OnDialogClickListener, OnMultiChoiceClickListener } from '../dialog-interface';
import { inflateBuiltIn } from '../parts';
import type { AlertLayouts } from './alert-layouts';

/** Between the list and an edge of the alert, where there is no title or no button. */
const EDGE_PADDING = 8;

export type Items = ObjectArray<CharSequenceValue | null>;

export interface ListSettings {
  items?: Items | null;
  adapter?: ListAdapter | null;
  isSingleChoice?: boolean;
  isMultiChoice?: boolean;
  checkedItem?: number;
  /** The app's own array. */
  checkedItems?: boolean[] | null;
  clickListener?: OnDialogClickListener | null;
  multiChoiceListener?: OnMultiChoiceClickListener | null;
  selectedListener?: OnItemSelectedListener | null;
}

export function describesList({ items, adapter }: ListSettings): boolean {
  return Boolean(items ?? adapter);
}

class ItemAdapter extends ArrayAdapter<CharSequenceValue | null> {
  override hasStableIds(): boolean {
    return true;
  }
}

/** The list learns that an item starts checked only when it asks for that item's row. */
class MultiChoiceAdapter extends ArrayAdapter<CharSequenceValue | null> {
  constructor(
    private readonly list: ListView,
    private readonly checkedItems: boolean[] | null,
  ) {
    super();
  }

  override getView(position: number, convertView: View | null, parent: ViewGroup | null): View {
    const row = super.getView(position, convertView, parent);
    if (this.checkedItems) checkArrayIndex(this.checkedItems, position);
    if (this.checkedItems?.[position]) this.list.setItemChecked(position, true);
    return row;
  }
}

export class AlertList {
  readonly view: ListView;
  private readonly adapter: ListAdapter;

  constructor(
    private readonly dialog: Dialog,
    private readonly settings: Readonly<ListSettings>,
    layouts: AlertLayouts,
  ) {
    this.view = inflateBuiltIn(dialog.getContext(), 'select_dialog_material') as ListView;
    this.adapter = this.chooseAdapter(layouts);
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

  private chooseAdapter(layouts: AlertLayouts): ListAdapter {
    const { adapter, isMultiChoice, isSingleChoice, checkedItems = null } = this.settings;
    if (isMultiChoice) return this.overItems(new MultiChoiceAdapter(this.view, checkedItems), layouts.multiChoiceRow);
    return adapter ?? this.overItems(new ItemAdapter(), isSingleChoice ? layouts.singleChoiceRow : layouts.row);
  }

  private overItems(adapter: ArrayAdapter<CharSequenceValue | null>, rowLayout: number): ListAdapter {
    adapter.initWithArray(this.dialog.getContext(), rowLayout, this.settings.items ?? null);
    return adapter;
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
