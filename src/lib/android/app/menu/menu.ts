import { constant, java, javaClass } from '../../../java/runtime/core/declare';
import { spendFuel } from '../../../java/runtime/core/machine';
import type { Reference } from '../../../java/runtime/core/values';
import type { CharSequenceValue } from '../../../java/runtime/lang/char-sequence';
import { IndexOutOfBoundsException } from '../../../java/runtime/lang/exceptions';
import { JavaObject } from '../../../java/runtime/lang/object';
import type { Context } from '../../content/context';
import { MenuItem, type ItemDetails } from './menu-item';

const FUEL_PER_ITEM = 20;

type Title = CharSequenceValue | null;

/** Whatever shows a menu. */
export interface MenuHost {
  onItemChosen(item: MenuItem): boolean;
  onChange?(): void;
  /** What a context menu was opened on. */
  info?: Reference;
}

@javaClass('public interface android.view.Menu')
export class Menu extends JavaObject {
  @constant static readonly NONE = 0;
  @constant static readonly FIRST = 1;

  items: readonly MenuItem[] = [];

  constructor(
    readonly context: Context,
    readonly host: MenuHost,
  ) {
    super();
  }

  get visibleItems(): MenuItem[] {
    return this.items.filter((item) => item.isVisible());
  }

  /** The item whose action view has taken over the toolbar. */
  get expandedItem(): MenuItem | undefined {
    return this.items.find((item) => item.isActionViewExpanded());
  }

  addItem(details: Partial<ItemDetails>): MenuItem {
    spendFuel(FUEL_PER_ITEM * this.items.length);
    const item = new MenuItem(this, details);
    this.replaceItems([...this.items, item].sort((first, second) => first.getOrder() - second.getOrder()));
    return item;
  }

  changeGroup(group: number, details: Partial<ItemDetails>): void {
    for (const item of this.items) if (item.getGroupId() === group) item.change(details);
  }

  @java('default MenuItem add(CharSequence title)')
  add(title: Title): MenuItem {
    return this.addItem({ title });
  }

  @java('default MenuItem add(int titleId)')
  addResource(titleId: number): MenuItem {
    return this.add(this.context.getString(titleId));
  }

  @java('default MenuItem add(int groupId, int itemId, int order, CharSequence title)')
  addInFull(group: number, id: number, order: number, title: Title): MenuItem {
    return this.addItem({ group, id, order, title });
  }

  @java('default MenuItem add(int groupId, int itemId, int order, int titleId)')
  addResourceInFull(group: number, id: number, order: number, titleId: number): MenuItem {
    return this.addInFull(group, id, order, this.context.getString(titleId));
  }

  @java('default SubMenu addSubMenu(CharSequence title)')
  addSubMenu(title: Title): SubMenu {
    return new SubMenu(this, this.add(title));
  }

  @java('default SubMenu addSubMenu(int groupId, int itemId, int order, CharSequence title)')
  addSubMenuInFull(group: number, id: number, order: number, title: Title): SubMenu {
    return new SubMenu(this, this.addInFull(group, id, order, title));
  }

  @java('default MenuItem findItem(int id)')
  findItem(id: number): MenuItem | null {
    for (const item of this.items) {
      const found = item.getItemId() === id ? item : item.subMenu?.findItem(id);
      if (found) return found;
    }
    return null;
  }

  @java('default MenuItem getItem(int index)')
  getItem(index: number): MenuItem {
    if (index in this.items) return this.items[index];
    throw new IndexOutOfBoundsException(`Index ${index} out of bounds for length ${this.items.length}`);
  }

  @java('default int size()')
  size(): number {
    return this.items.length;
  }

  @java('default boolean hasVisibleItems()')
  hasVisibleItems(): boolean {
    return this.visibleItems.length > 0;
  }

  @java('default void removeItem(int id)')
  removeItem(id: number): void {
    const removed = this.items.find((item) => item.getItemId() === id);
    this.replaceItems(this.items.filter((item) => item !== removed));
  }

  @java('default void removeGroup(int groupId)')
  removeGroup(group: number): void {
    this.replaceItems(this.items.filter((item) => item.getGroupId() !== group));
  }

  @java('default void clear()')
  clear(): void {
    this.expandedItem?.collapseActionView();
    this.replaceItems([]);
  }

  @java('default void setGroupVisible(int groupId, boolean visible)')
  setGroupVisible(group: number, isVisible: boolean): void {
    this.changeGroup(group, { isVisible });
  }

  @java('default void setGroupEnabled(int groupId, boolean enabled)')
  setGroupEnabled(group: number, isEnabled: boolean): void {
    this.changeGroup(group, { isEnabled });
  }

  @java('default void setGroupCheckable(int groupId, boolean checkable, boolean exclusive)')
  setGroupCheckable(group: number, isCheckable: boolean, isExclusive: boolean): void {
    this.changeGroup(group, { isCheckable, isExclusive });
  }

  private replaceItems(items: readonly MenuItem[]): void {
    if (items.length === 0 && this.items.length === 0) return;
    this.items = items;
    this.host.onChange?.();
  }
}

@javaClass('public interface android.view.SubMenu extends Menu')
export class SubMenu extends Menu {
  constructor(
    parent: Menu,
    private readonly item: MenuItem,
  ) {
    super(parent.context, parent.host);
    item.subMenu = this;
  }

  @java('default MenuItem getItem()')
  getOwnItem(): MenuItem {
    return this.item;
  }
}
