import { constant, java, javaClass } from '../../../java/runtime/core/declare';
import { requireNonNull } from '../../../java/runtime/core/nulls';
import { JavaObject } from '../../../java/runtime/lang/object';
import type { Context } from '../../content/context';
import type { Drawable } from '../../graphics/drawable/drawable';
import { display } from '../../system/display';
import { MATCH_PARENT, WRAP_CONTENT } from '../../view/layout-params';
import { atMost, exactly } from '../../view/measure-spec';
import { createView, type View } from '../../view/view';
import type { ListAdapter } from '../adapters/adapter';
import { ListView } from '../lists/list-view';
import type { OnItemClickListener } from '../lists/listeners';
import { PopupWindow, type PopupDismissListener } from './popup-window';
import { boxOnScreen } from './screen-box';

const ELEVATION = 8;

/** A ListView in a popup by an anchor, as the platform and AppCompat both have it. */
export class ListPopup extends JavaObject {
  @constant static readonly MATCH_PARENT = MATCH_PARENT;
  @constant static readonly WRAP_CONTENT = WRAP_CONTENT;

  readonly popup = new PopupWindow();
  private context!: Context;
  private adapter: ListAdapter | null = null;
  private anchor: View | null = null;
  private width = WRAP_CONTENT;
  private height = WRAP_CONTENT;
  private offset = { x: 0, y: 0 };
  private itemListener: OnItemClickListener | null = null;
  private list: ListView | null = null;

  @java('public ListPopupWindow(Context context)')
  init(context: Context | null): void {
    this.context = requireNonNull(context);
    this.popup.initThemed(context);
    this.popup.title = 'Choices';
    this.popup.setElevation(ELEVATION);
    this.popup.setOutsideTouchable(true);
  }

  @java('public void setAdapter(ListAdapter adapter)')
  setAdapter(adapter: ListAdapter | null): void {
    this.adapter = adapter;
    this.getListView()?.setAdapter(adapter);
  }

  @java('public void setAnchorView(View anchor)')
  setAnchorView(anchor: View | null): void {
    this.anchor = anchor;
  }

  /** WRAP_CONTENT means the anchor's width. */
  @java('public void setWidth(int width)')
  @java('public void setContentWidth(int width)')
  setWidth(width: number): void {
    this.width = width;
  }

  @java('public void setHeight(int height)')
  setHeight(height: number): void {
    this.height = height;
  }

  @java('public void setHorizontalOffset(int offset)')
  setHorizontalOffset(x: number): void {
    this.offset = { ...this.offset, x };
  }

  @java('public void setVerticalOffset(int offset)')
  setVerticalOffset(y: number): void {
    this.offset = { ...this.offset, y };
  }

  @java('public void setModal(boolean modal)')
  setModal(isModal: boolean): void {
    this.popup.setFocusable(isModal);
  }

  @java('public void setBackgroundDrawable(Drawable background)')
  setBackgroundDrawable(background: Drawable | null): void {
    this.popup.setBackgroundDrawable(background);
  }

  @java('public void setOnItemClickListener(AdapterView.OnItemClickListener listener)')
  setOnItemClickListener(listener: OnItemClickListener | null): void {
    this.itemListener = listener;
  }

  @java('public void setOnDismissListener(PopupWindow.OnDismissListener listener)')
  setOnDismissListener(listener: PopupDismissListener | null): void {
    this.popup.setOnDismissListener(listener);
  }

  @java('public ListView getListView()')
  getListView(): ListView | null {
    return this.isShowing() ? this.list : null;
  }

  @java('public boolean isShowing()')
  isShowing(): boolean {
    return this.popup.isShowing();
  }

  @java('public void dismiss()')
  dismiss(): void {
    this.popup.dismiss();
  }

  /** One that is showing already takes the size that its rows now need. */
  @java('public void show()')
  show(): void {
    const anchor = requireNonNull(this.anchor);
    const list = (this.list = this.getListView() ?? this.createList());
    const { top, width: anchorWidth, height: anchorHeight } = boxOnScreen(anchor);
    const width = { [WRAP_CONTENT]: anchorWidth, [MATCH_PARENT]: display().width }[this.width] ?? this.width;
    const room = Math.max(top, display().height - top - anchorHeight - this.offset.y);
    list.measure(exactly(width), this.height >= 0 ? exactly(this.height) : atMost(room));
    this.popup.setWidth(width);
    this.popup.setHeight(list.getMeasuredHeight());
    if (this.isShowing()) return this.popup.followAnchor(anchor, this.offset.x, this.offset.y);
    this.popup.setContentView(list);
    this.popup.showAsDropDown(anchor, this.offset.x, this.offset.y);
  }

  private createList(): ListView {
    const list = createView(ListView, this.context, null, 'dropDownListViewStyle');
    list.setDivider(null);
    list.setAdapter(this.adapter);
    list.setOnItemClickListener(this.itemListener);
    return list;
  }
}

@javaClass('public class android.widget.ListPopupWindow')
export class PlatformListPopup extends ListPopup {}

@javaClass('public class androidx.appcompat.widget.ListPopupWindow')
export class CompatListPopup extends ListPopup {}
