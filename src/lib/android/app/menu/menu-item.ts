import { constant, java, javaClass } from '../../../java/runtime/core/declare';
import type { Reference } from '../../../java/runtime/core/values';
import type { CharSequenceValue } from '../../../java/runtime/lang/char-sequence';
import { JavaObject } from '../../../java/runtime/lang/object';
import type { Context } from '../../content/context';
import type { Intent } from '../../content/intent';
import type { Drawable } from '../../graphics/drawable/drawable';
import { Gravity } from '../../view/gravity';
import { LayoutInflater } from '../../view/layout-inflater';
import { createView, View } from '../../view/view';
import { LinearLayout } from '../../widget/layouts/linear-layout';
import { asCollapsible, type ActionExpandListener } from './action-view';
import type { Menu, SubMenu } from './menu';
import { showMenuPopup } from './menu-popup';

@javaClass('public interface android.view.MenuItem$OnMenuItemClickListener', {
  abstract: { onMenuItemClick: 'boolean onMenuItemClick(MenuItem item)' },
})
export abstract class MenuItemListener extends JavaObject {
  abstract onMenuItemClick(item: MenuItem): boolean;
}

export interface ItemDetails {
  id: number;
  group: number;
  order: number;
  title: CharSequenceValue | null;
  icon: Drawable | null;
  isVisible: boolean;
  isEnabled: boolean;
  isCheckable: boolean;
  /** Checking it unchecks the others of its group. */
  isExclusive: boolean;
  isChecked: boolean;
  showAsAction: number;
  actionView: View | null;
  isExpanded: boolean;
  /** It has a ShareActionProvider. */
  shares?: boolean;
}

const PLAIN_ITEM: ItemDetails = {
  id: 0,
  group: 0,
  order: 0,
  title: null,
  icon: null,
  isVisible: true,
  isEnabled: true,
  isCheckable: false,
  isExclusive: false,
  isChecked: false,
  showAsAction: 0,
  actionView: null,
  isExpanded: false,
};

@javaClass('public interface android.view.MenuItem')
export class MenuItem extends JavaObject {
  @constant static readonly SHOW_AS_ACTION_NEVER = 0;
  @constant static readonly SHOW_AS_ACTION_IF_ROOM = 1;
  @constant static readonly SHOW_AS_ACTION_ALWAYS = 2;
  @constant static readonly SHOW_AS_ACTION_WITH_TEXT = 4;
  @constant static readonly SHOW_AS_ACTION_COLLAPSE_ACTION_VIEW = 8;

  readonly details: ItemDetails;
  subMenu: SubMenu | null = null;
  private listener: MenuItemListener | null = null;
  private expandListener: ActionExpandListener | null = null;
  private intent: Intent | null = null;

  constructor(
    private readonly menu: Menu,
    details: Partial<ItemDetails> = {},
  ) {
    super();
    this.details = { ...PLAIN_ITEM, ...details };
  }

  wants(showAsAction: number): boolean {
    return (this.details.showAsAction & showAsAction) !== 0;
  }

  get isCollapsible(): boolean {
    return this.details.actionView !== null && this.wants(MenuItem.SHOW_AS_ACTION_COLLAPSE_ACTION_VIEW);
  }

  change(details: Partial<ItemDetails>): MenuItem {
    Object.assign(this.details, details);
    this.menu.host.onChange?.();
    return this;
  }

  /** Does what a tap on the item does. A submenu opens in `context`'s theme. */
  choose(context: Context): void {
    if (!this.isEnabled()) return;
    const isHandled = this.listener?.onMenuItemClick(this) || this.menu.host.onItemChosen(this);
    if (!isHandled && this.intent) context.startActivity(this.intent);
    if (this.isCollapsible) this.expandActionView();
    if (!this.subMenu) return;
    const place = { gravity: Gravity.TOP | Gravity.END, x: 0, y: 0 };
    showMenuPopup(context, { items: this.subMenu.visibleItems, header: this.getTitle(), ...place });
  }

  @java('default int getItemId()')
  getItemId(): number {
    return this.details.id;
  }

  @java('default int getGroupId()')
  getGroupId(): number {
    return this.details.group;
  }

  @java('default int getOrder()')
  getOrder(): number {
    return this.details.order;
  }

  @java('default CharSequence getTitle()')
  getTitle(): CharSequenceValue | null {
    return this.details.title;
  }

  @java('default MenuItem setTitle(CharSequence title)')
  setTitle(title: CharSequenceValue | null): MenuItem {
    return this.change({ title });
  }

  @java('default MenuItem setTitle(int titleId)')
  setTitleResource(id: number): MenuItem {
    return this.setTitle(this.menu.context.getString(id));
  }

  @java('default Drawable getIcon()')
  getIcon(): Drawable | null {
    return this.details.icon;
  }

  @java('default MenuItem setIcon(Drawable icon)')
  setIcon(icon: Drawable | null): MenuItem {
    return this.change({ icon });
  }

  @java('default MenuItem setIcon(int iconId)')
  setIconResource(id: number): MenuItem {
    return this.setIcon(id === 0 ? null : this.menu.context.getDrawable(id));
  }

  @java('default boolean isVisible()')
  isVisible(): boolean {
    return this.details.isVisible;
  }

  @java('default MenuItem setVisible(boolean visible)')
  setVisible(isVisible: boolean): MenuItem {
    return this.change({ isVisible });
  }

  @java('default boolean isEnabled()')
  isEnabled(): boolean {
    return this.details.isEnabled;
  }

  @java('default MenuItem setEnabled(boolean enabled)')
  setEnabled(isEnabled: boolean): MenuItem {
    return this.change({ isEnabled });
  }

  @java('default boolean isCheckable()')
  isCheckable(): boolean {
    return this.details.isCheckable;
  }

  @java('default MenuItem setCheckable(boolean checkable)')
  setCheckable(isCheckable: boolean): MenuItem {
    return this.change({ isCheckable });
  }

  @java('default boolean isChecked()')
  isChecked(): boolean {
    return this.details.isChecked;
  }

  /** One of an exclusive group is checked by any call, even with `false`. */
  @java('default MenuItem setChecked(boolean checked)')
  setChecked(isChecked: boolean): MenuItem {
    if (!this.details.isExclusive) return this.change({ isChecked });
    this.menu.changeGroup(this.details.group, { isChecked: false });
    return this.change({ isChecked: true });
  }

  @java('default void setShowAsAction(int action)')
  @java('default MenuItem setShowAsActionFlags(int action)')
  setShowAsAction(showAsAction: number): MenuItem {
    return this.change({ showAsAction });
  }

  @java('default MenuItem setOnMenuItemClickListener(MenuItem.OnMenuItemClickListener listener)')
  setOnMenuItemClickListener(listener: MenuItemListener | null): MenuItem {
    this.listener = listener;
    return this;
  }

  @java('default View getActionView()')
  getActionView(): View | null {
    return this.details.actionView;
  }

  @java('default MenuItem setActionView(View view)')
  setActionView(actionView: View | null): MenuItem {
    if (actionView?.getId() === View.NO_ID && this.details.id > 0) actionView.setId(this.details.id);
    return this.change({ actionView });
  }

  @java('default MenuItem setActionView(int layoutId)')
  setActionLayout(id: number): MenuItem {
    const { context } = this.menu;
    return this.setActionView(LayoutInflater.of(context).inflate(id, createView(LinearLayout, context), false));
  }

  @java('default boolean isActionViewExpanded()')
  isActionViewExpanded(): boolean {
    return this.details.isExpanded;
  }

  @java('default boolean expandActionView()')
  expandActionView(): boolean {
    if (!this.isCollapsible || this.expandListener?.onMenuItemActionExpand(this) === false) return false;
    if (this.menu.expandedItem !== this) this.menu.expandedItem?.collapseActionView();
    this.change({ isExpanded: true });
    asCollapsible(this.details.actionView)?.onActionViewExpanded();
    return true;
  }

  @java('default boolean collapseActionView()')
  collapseActionView(): boolean {
    if (!this.isCollapsible || this.expandListener?.onMenuItemActionCollapse(this) === false) return false;
    if (!this.details.isExpanded) return false;
    asCollapsible(this.details.actionView)?.onActionViewCollapsed();
    this.change({ isExpanded: false });
    return true;
  }

  @java('default MenuItem setOnActionExpandListener(MenuItem.OnActionExpandListener listener)')
  setOnActionExpandListener(listener: ActionExpandListener | null): MenuItem {
    this.expandListener = listener;
    return this;
  }

  @java('default Intent getIntent()')
  getIntent(): Intent | null {
    return this.intent;
  }

  @java('default MenuItem setIntent(Intent intent)')
  setIntent(intent: Intent | null): MenuItem {
    this.intent = intent;
    return this;
  }

  @java('default boolean hasSubMenu()')
  hasSubMenu(): boolean {
    return this.subMenu !== null;
  }

  @java('default SubMenu getSubMenu()')
  getSubMenu(): SubMenu | null {
    return this.subMenu;
  }

  @java('default ContextMenu.ContextMenuInfo getMenuInfo()')
  getMenuInfo(): Reference {
    return this.menu.host.info ?? null;
  }

  override toString(): string {
    return String(this.details.title);
  }
}
