// The window in which a spinner lists its items. It holds an ordinary ListView, so its rows are recycled.
import { lambda } from '../../../java/runtime/core/lambda';
import { requireNonNull } from '../../../java/runtime/core/nulls';
import { isInstance } from '../../../java/runtime/core/types';
import type { Reference } from '../../../java/runtime/core/values';
import type { CharSequenceValue } from '../../../java/runtime/lang/char-sequence';
import type { DataSetObserver } from '../../database/data-set-observer';
import { GradientDrawable } from '../../graphics/drawable/gradient-drawable';
import { display } from '../../system/display';
import { WindowParams } from '../../system/window-params';
import { windowStack } from '../../system/window-stack';
import { Gravity } from '../../view/gravity';
import { KeyEvent } from '../../view/key-event';
import { createParams, LayoutParams, MATCH_PARENT, WRAP_CONTENT } from '../../view/layout-params';
import { unspecified } from '../../view/measure-spec';
import { MotionEvent } from '../../view/motion-event';
import { createView, type View } from '../../view/view';
import type { ViewGroup } from '../../view/view-group';
import { ListAdapter, type SpinnerAdapter } from '../adapters/adapter';
import { BaseAdapter } from '../adapters/base-adapter';
import { LinearLayout } from '../layouts/linear-layout';
import { TextView } from '../text-view';
import { ListView } from './list-view';
import { OnItemClickListener } from './listeners';

const ROWS_MEASURED = 15;
const POPUP = { elevation: 8, cornerRadius: 2 };
const DIALOG = { width: 310, dim: 0.6, padding: 24, titleSize: 20 };

export interface DropDownContent {
  readonly adapter: SpinnerAdapter | null;
  readonly selected: number;
  /** With this, the list opens in the middle of the screen and not at its spinner. */
  readonly dialog?: { readonly title: CharSequenceValue | null };
  onChoose(position: number): void;
  onClose(): void;
}

export class DropDown extends LinearLayout {
  private onClose = (): void => {};

  static show(anchor: View, content: DropDownContent): DropDown {
    const dropDown = createView(DropDown, anchor.getContext());
    dropDown.onClose = content.onClose;
    dropDown.dress();
    if (content.dialog?.title) dropDown.addTitle(content.dialog.title);
    const list = dropDown.addList(content);
    windowStack().add(dropDown, {
      kind: 'popup',
      params: content.dialog ? centred() : anchoredTo(anchor, list, content.selected),
      owner: windowStack().top?.settings.owner,
      title: () => 'Choices',
      closeWithOwner: () => dropDown.close(),
    });
    return dropDown;
  }

  close(): void {
    if (!windowStack().rootOf(this)) return;
    windowStack().remove(this);
    this.onClose();
  }

  override dispatchKeyEvent(event: KeyEvent): boolean {
    if (event.getKeyCode() !== KeyEvent.KEYCODE_BACK) return super.dispatchKeyEvent(event);
    if (event.getAction() === KeyEvent.ACTION_UP) this.close();
    return true;
  }

  override dispatchTouchEvent(event: MotionEvent): boolean {
    const isOutside = !this.containsPoint({ x: event.getX(), y: event.getY() });
    if (!isOutside || event.getAction() !== MotionEvent.ACTION_DOWN) return super.dispatchTouchEvent(event);
    this.close();
    return true;
  }

  private dress(): void {
    const theme = this.context.getTheme().attributes;
    const background = new GradientDrawable();
    background.setColor(theme.color('colorBackgroundFloating', theme.color('colorBackground', 0)));
    background.setCornerRadius(POPUP.cornerRadius);
    this.setBackground(background);
    this.setElevation(POPUP.elevation);
    this.setOrientation(LinearLayout.VERTICAL);
  }

  private addTitle(text: CharSequenceValue): void {
    const title = createView(TextView, this.context);
    title.setText(text);
    title.setTextSize(DIALOG.titleSize);
    title.setTextColors(this.context.getTheme().attributes.colors('textColorPrimary'));
    title.setPadding(DIALOG.padding, DIALOG.padding, DIALOG.padding, DIALOG.padding / 2);
    this.addViewWithSize(title, MATCH_PARENT, WRAP_CONTENT);
  }

  private addList({ adapter, selected, onChoose }: DropDownContent): ListView {
    const list = createView(ListView, this.context, null, 'dropDownListViewStyle');
    list.setDivider(null);
    list.setChoiceMode(ListView.CHOICE_MODE_SINGLE);
    if (adapter) list.setAdapter(new DropDownRows(adapter));
    if (selected >= 0) list.setItemChecked(selected, true);
    list.setSelection(selected);
    list.setOnItemClickListener(
      lambda(OnItemClickListener, 'onItemClick', (_list, _row, position) => {
        onChoose(position);
        this.close();
      }),
    );
    this.addViewWithSize(list, MATCH_PARENT, WRAP_CONTENT);
    return list;
  }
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

function centred(): WindowParams {
  const dimming = { flags: WindowParams.FLAG_DIM_BEHIND, dimAmount: DIALOG.dim };
  return Object.assign(new WindowParams(), { width: DIALOG.width, height: WRAP_CONTENT }, dimming);
}

function anchoredTo(anchor: View, list: ListView, selected: number): WindowParams {
  const corner = new Int32Array(2);
  anchor.getLocationOnScreen(corner);
  const rows = list.getAdapter();
  const widest = rows ? widestRow(rows.getCount(), selected, (position, old) => rows.getView(position, old, list)) : 0;
  const width = Math.min(Math.max(widest, anchor.getWidth() - anchor.horizontalPadding), display().width);
  const place = { gravity: Gravity.TOP | Gravity.START, x: corner[0] + anchor.padding.left, y: corner[1] };
  return Object.assign(new WindowParams(), { width, height: WRAP_CONTENT }, place);
}

/** Lets a ListView show a spinner adapter's drop-down views. */
class DropDownRows extends BaseAdapter {
  constructor(private readonly source: SpinnerAdapter) {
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
