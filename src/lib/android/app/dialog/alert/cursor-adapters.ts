// The adapters that an alert makes for a cursor.
import type { Context } from '../../../content/context';
import type { Cursor } from '../../../database/cursor';
import type { View } from '../../../view/view';
import type { ListAdapter } from '../../../widget/adapters/adapter';
import { SimpleCursorAdapter } from '../../../widget/cursor-adapters/simple-cursor-adapter';
import type { ListView } from '../../../widget/lists/list-view';
import { TEXT_ID } from './list-adapters';
import type { ListSettings } from './list-settings';

/** A row is checked where its column holds 1, each time that it is bound. */
class MultiChoiceCursorAdapter extends SimpleCursorAdapter {
  constructor(
    private readonly list: ListView,
    private readonly checkedColumn: number,
  ) {
    super();
  }

  override bindView(row: View | null, context: Context | null, cursor: Cursor): void {
    super.bindView(row, context, cursor);
    this.list.setItemChecked(cursor.getPosition(), cursor.getInt(this.checkedColumn) === 1);
  }
}

export function cursorAdapterFor(list: ListView, cursor: Cursor, settings: ListSettings, layout: number): ListAdapter {
  const { labelColumn = null, checkedColumn = null, isMultiChoice } = settings;
  const rows = isMultiChoice
    ? new MultiChoiceCursorAdapter(list, cursor.getColumnIndexOrThrow(checkedColumn))
    : new SimpleCursorAdapter();
  rows.initWithColumns(list.getContext(), layout, cursor, [labelColumn], Int32Array.of(TEXT_ID), !isMultiChoice);
  return rows;
}
