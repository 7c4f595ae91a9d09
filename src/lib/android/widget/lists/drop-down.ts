// The windows in which a spinner lists its items. Each holds an ordinary ListView, so its rows are recycled.
import { lambda } from '../../../java/runtime/core/lambda';
import { requireNonNull } from '../../../java/runtime/core/nulls';
import { isInstance } from '../../../java/runtime/core/types';
import type { Reference } from '../../../java/runtime/core/values';
import { AlertDialogBuilder } from '../../app/dialog/alert-dialog';
import { OnDialogClickListener } from '../../app/dialog/dialog-interface';
import type { DataSetObserver } from '../../database/data-set-observer';
import { display } from '../../system/display';
import { Gravity } from '../../view/gravity';
import { createParams, LayoutParams, MATCH_PARENT, WRAP_CONTENT } from '../../view/layout-params';
import { atMost, exactly, unspecified } from '../../view/measure-spec';
import { createView, type View } from '../../view/view';
import type { ViewGroup } from '../../view/view-group';
import { ListAdapter, type SpinnerAdapter } from '../adapters/adapter';
import type { DropDownAdapter } from '../adapters/adapter-reading';
import { BaseAdapter } from '../adapters/base-adapter';
import { PopupFrame, type PopupSettings } from '../popup-frame';
import { askForRow } from './list-tracing';
import { ListView } from './list-view';
import { OnItemClickListener } from './listeners';
import type { Spinner } from './spinner';

const ROWS_MEASURED = 15;

export interface ChoiceWindow {
  isShowing(): boolean;
  dismiss(): void;
}

export function showChoiceDialog(spinner: Spinner, adapter: SpinnerAdapter): ChoiceWindow {
  const builder = new AlertDialogBuilder();
  builder.initBuilder(spinner.getContext());
  if (spinner.getPrompt() !== null) builder.setTitle(spinner.getPrompt());
  const listener = lambda(OnDialogClickListener, 'onDialogClick', (_dialog, position) => {
    spinner.setSelection(position);
    dialog.dismiss();
  });
  const dialog = builder
    .setSingleChoiceAdapter(new DropDownRows(adapter), spinner.getSelectedItemPosition(), listener)
    .show();
  return dialog;
}

export function showDropDown(spinner: Spinner, adapter: SpinnerAdapter): ChoiceWindow {
  const rows = new DropDownRows(adapter);
  const selected = spinner.getSelectedItemPosition();
  const width = Math.min(dropDownWidth(spinner, rows), display().width);
  const list = createView(ListView, spinner.getContext(), null, 'dropDownListViewStyle');
  list.setDivider(null);
  list.setChoiceMode(ListView.CHOICE_MODE_SINGLE);
  list.setAdapter(rows);
  if (selected >= 0) list.setItemChecked(selected, true);
  list.setSelection(selected);
  const place = placeAt(spinner, list, width);
  const popup = PopupFrame.show(list, { title: 'Choices', place, background: spinner.getPopupBackground() });
  list.setOnItemClickListener(
    lambda(OnItemClickListener, 'onItemClick', (_list, _row, position) => {
      spinner.setSelection(position);
      popup.dismiss();
    }),
  );
  return popup;
}

/** The list covers its spinner, and opens toward the side with more room. */
function placeAt(spinner: Spinner, list: ListView, width: number): PopupSettings['place'] {
  const corner = new Int32Array(2);
  spinner.getLocationOnScreen(corner);
  const top = corner[1] + spinner.getDropDownVerticalOffset();
  const roomBelow = display().height - top;
  const roomAbove = top + spinner.getHeight();
  list.measure(exactly(width), atMost(Math.max(roomBelow, roomAbove)));
  const height = list.getMeasuredHeight();
  const x = corner[0] + spinner.padding.left + spinner.getDropDownHorizontalOffset();
  return { gravity: Gravity.TOP | Gravity.START, x, y: height <= roomBelow ? top : roomAbove - height, width, height };
}

function dropDownWidth(spinner: Spinner, rows: DropDownRows): number {
  const wanted = spinner.getDropDownWidth();
  const spinnerWidth = spinner.getWidth() - spinner.horizontalPadding;
  if (wanted >= 0) return wanted;
  if (wanted === MATCH_PARENT) return spinnerWidth;
  const rowAt = (position: number, convertView: View | null): View | null =>
    askForRow(spinner, rows, { position, convertView, isForMeasuring: true });
  return Math.max(spinnerWidth, widestRow(rows.getCount(), spinner.getSelectedItemPosition(), rowAt));
}

/** Measures a handful of rows from the selected one on, all in one recycled view. */
export function widestRow(
  count: number,
  selected: number,
  rowAt: (position: number, convertView: View | null) => View | null,
): number {
  const end = Math.min(count, Math.max(0, selected) + ROWS_MEASURED);
  let row: View | null = null;
  let widest = 0;
  for (let position = Math.max(0, end - ROWS_MEASURED); position < end; position++) {
    row = requireNonNull(rowAt(position, row));
    if (!row.getLayoutParams()) row.assignLayoutParams(createParams(LayoutParams, WRAP_CONTENT, WRAP_CONTENT));
    row.measure(unspecified(), unspecified());
    widest = Math.max(widest, row.getMeasuredWidth());
  }
  return widest;
}

/** Lets a ListView show a spinner adapter's drop-down views. */
class DropDownRows extends BaseAdapter implements DropDownAdapter {
  constructor(readonly source: SpinnerAdapter) {
    super();
  }

  getCount(): number {
    return this.source.getCount();
  }

  getItem(position: number): Reference {
    return this.source.getItem(position);
  }

  getItemId(position: number): bigint {
    return this.source.getItemId(position);
  }

  getView(position: number, convertView: View | null, parent: ViewGroup | null): View | null {
    return this.source.getDropDownView(position, convertView, parent);
  }

  override hasStableIds(): boolean {
    return this.source.hasStableIds();
  }

  override isEnabled(position: number): boolean {
    return !isInstance(this.source, ListAdapter) || (this.source as SpinnerAdapter & ListAdapter).isEnabled(position);
  }

  override registerDataSetObserver(observer: DataSetObserver | null): void {
    this.source.registerDataSetObserver(observer);
  }

  override unregisterDataSetObserver(observer: DataSetObserver | null): void {
    this.source.unregisterDataSetObserver(observer);
  }
}
