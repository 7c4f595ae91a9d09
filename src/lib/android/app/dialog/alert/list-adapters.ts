// The adapters that an alert makes for an array of items.
import { checkArrayIndex } from '../../../../java/runtime/core/arrays';
import type { CharSequenceValue } from '../../../../java/runtime/lang/char-sequence';
import { cursors } from '../../../database/parts';
import { builtInId } from '../../../r';
import type { View } from '../../../view/view';
import type { ViewGroup } from '../../../view/view-group';
import type { ListAdapter } from '../../../widget/adapters/adapter';
import { ArrayAdapter } from '../../../widget/adapters/array-adapter';
import type { ListView } from '../../../widget/lists/list-view';
import type { AlertLayouts } from './alert-layouts';
import type { ListSettings } from './list-settings';

export const TEXT_ID = builtInId('android:id/text1');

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

export function adapterFor(list: ListView, settings: ListSettings, layouts: AlertLayouts): ListAdapter {
  const { items = null, cursor, checkedItems = null, isMultiChoice } = settings;
  const singleLayout = settings.isSingleChoice ? layouts.singleChoiceRow : layouts.row;
  const layout = isMultiChoice ? layouts.multiChoiceRow : singleLayout;
  if (cursor) return cursors.loaded.cursorAdapterFor(list, cursor, settings, layout);
  if (settings.adapter && !isMultiChoice) return settings.adapter;
  const rows = isMultiChoice ? new MultiChoiceAdapter(list, checkedItems) : new ItemAdapter();
  rows.initWithTextIdAndArray(list.getContext(), layout, TEXT_ID, items);
  return rows;
}
