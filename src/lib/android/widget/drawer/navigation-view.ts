import { java, javaClass } from '../../../java/runtime/core/declare';
import { JavaObject } from '../../../java/runtime/lang/object';
import { Menu } from '../../app/menu/menu';
import { MenuInflater } from '../../app/menu/menu-inflater';
import type { MenuItem } from '../../app/menu/menu-item';
import { clickListener } from '../../app/menu/menu-popup';
import { ColorStateList } from '../../content/res/color-state-list';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import { addSemantics, type ViewDraft } from '../../frame/view-draft';
import { faded } from '../../graphics/argb';
import { State } from '../../graphics/state';
import type { Parcelable } from '../../os/parcelable';
import { Gravity } from '../../view/gravity';
import { LayoutInflater } from '../../view/layout-inflater';
import { MATCH_PARENT } from '../../view/layout-params';
import { exactly, isExact, sizeOf } from '../../view/measure-spec';
import { SavedValue } from '../../view/saved-state';
import { View } from '../../view/view';
import { ImageView } from '../image-view';
import { FrameLayout } from '../layouts/frame-layout';
import { LinearLayout } from '../layouts/linear-layout';
import { ScrollView } from '../layouts/scrolling/scroll-views';
import { addLabel, choiceColors, useSurface } from '../material/choices';
import { designOf, themeColor } from '../material/design';
import { addPart } from '../parts/assembly';
import { evenInsets, Surface } from '../parts/surface';
import { foregroundColor } from '../theme-colors';

const ROW_HEIGHT = 48;
const ICON_SIZE = 24;
const LINE_OPACITY = 0.12;
const ROWS = {
  compat: { padding: 16, iconGap: 32, inset: 0, radius: 0, widest: 280 },
  material2: { padding: 22, iconGap: 14, inset: 8, radius: 4, widest: 280 },
  material3: { padding: 28, iconGap: 12, inset: 12, radius: 28, widest: 360 },
};
const NAVIGATION_VIEW = 'com.google.android.material.navigation.NavigationView';

@javaClass(`public interface ${NAVIGATION_VIEW}$OnNavigationItemSelectedListener`, {
  abstract: { onNavigationItemSelected: 'boolean onNavigationItemSelected(MenuItem item)' },
})
export abstract class DrawerItemListener extends JavaObject {
  abstract onNavigationItemSelected(item: MenuItem): boolean;
}

class SavedChoice extends SavedValue<number | undefined> {}

class ItemRow extends LinearLayout {
  protected override describeContent(draft: ViewDraft): void {
    super.describeContent(draft);
    addSemantics(draft, { current: this.isSelected() });
  }
}

/** A drawer's menu, under its headers. */
@javaClass(`public class ${NAVIGATION_VIEW} extends FrameLayout`, { constructors: 'inherited' })
export class NavigationView extends FrameLayout {
  private menu!: Menu;
  private headers!: LinearLayout;
  private rows!: LinearLayout;
  private iconTint: ColorStateList | null = null;
  private textColors: ColorStateList | null = null;
  private listener: DrawerItemListener | null = null;
  private highlight = 0;
  private isStale = true;

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    const isTonal = designOf(this.context) === 'material3';
    useSurface(this, themeColor(this.context, isTonal ? 'app:colorSurfaceContainerLow' : 'colorBackground'));
    const accent = faded(themeColor(this.context, 'colorPrimary'), LINE_OPACITY);
    this.highlight = isTonal ? themeColor(this.context, 'app:colorSecondaryContainer') : accent;
    const column = addColumn(addPart(this, ScrollView, { width: MATCH_PARENT, height: MATCH_PARENT }));
    this.headers = addColumn(column);
    this.rows = addColumn(column);
    this.rows.setPadding(0, 8, 0, 8);
    this.iconTint = attributes.colors('app:itemIconTint') ?? choiceColors(this.context, State.selected);
    this.textColors = attributes.colors('app:itemTextColor') ?? choiceColors(this.context, State.selected);
    this.menu = new Menu(this.context, { onItemChosen: (item) => this.choose(item), onChange: () => this.expire() });
    if (attributes.has('app:menu')) this.inflateMenu(attributes.resourceId('app:menu'));
    if (attributes.has('app:headerLayout')) this.inflateHeaderView(attributes.resourceId('app:headerLayout'));
  }

  @java('public Menu getMenu()')
  getMenu(): Menu {
    return this.menu;
  }

  @java('public void inflateMenu(int menuId)')
  inflateMenu(id: number): void {
    MenuInflater.of(this.context, true).inflate(id, this.menu);
  }

  @java('public View inflateHeaderView(int layoutId)')
  inflateHeaderView(id: number): View {
    const header = LayoutInflater.from(this.context).inflate(id, this.headers, false);
    this.headers.addView(header);
    return header;
  }

  @java('public View getHeaderView(int index)')
  getHeaderView(index: number): View | null {
    return this.headers.getChildAt(index);
  }

  @java('public void setNavigationItemSelectedListener(NavigationView.OnNavigationItemSelectedListener listener)')
  setNavigationItemSelectedListener(listener: DrawerItemListener | null): void {
    this.listener = listener;
  }

  @java('public void setItemIconTintList(ColorStateList tint)')
  setItemIconTintList(tint: ColorStateList | null): void {
    this.iconTint = tint;
    this.expire();
  }

  @java('public MenuItem getCheckedItem()')
  getCheckedItem(): MenuItem | null {
    return this.allItems.find((item) => item.isChecked()) ?? null;
  }

  @java('public void setCheckedItem(int id)')
  setCheckedItem(id: number): void {
    const checked = this.menu.findItem(id);
    if (checked?.isCheckable()) for (const item of this.allItems) item.change({ isChecked: item === checked });
  }

  private get allItems(): MenuItem[] {
    return this.menu.items.flatMap((item) => item.subMenu?.items ?? item);
  }

  private choose(item: MenuItem): boolean {
    const isAccepted = this.listener?.onNavigationItemSelected(item) ?? false;
    if (isAccepted) this.setCheckedItem(item.getItemId());
    return isAccepted;
  }

  private expire(): void {
    this.isStale = true;
    this.requestLayout();
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    if (this.isStale) this.rebuild();
    const { widest } = ROWS[designOf(this.context)];
    super.onMeasure(isExact(widthSpec) ? widthSpec : exactly(Math.min(sizeOf(widthSpec), widest)), heightSpec);
  }

  /** A line parts groups and submenus. A submenu's items stand under its title. */
  private rebuild(): void {
    this.isStale = false;
    this.rows.removeAllViews();
    this.menu.visibleItems.forEach((item, index, items) => {
      if (index > 0 && (item.subMenu || item.getGroupId() !== items[index - 1].getGroupId())) this.addLine();
      if (item.subMenu) this.addTitle(item);
      for (const each of item.subMenu?.visibleItems ?? [item]) this.addItem(each);
    });
  }

  private addLine(): void {
    const line = addPart(this.rows, View, { width: MATCH_PARENT, height: 1, params: { topMargin: 8 } });
    line.setBackgroundColor(faded(foregroundColor(this.context), LINE_OPACITY));
  }

  private addRow<Row extends LinearLayout>(type: new () => Row): Row {
    const { padding } = ROWS[designOf(this.context)];
    const row = addPart(this.rows, type, { width: MATCH_PARENT, height: ROW_HEIGHT });
    row.setGravity(Gravity.CENTER_VERTICAL);
    row.setPadding(padding, 0, padding, 0);
    return row;
  }

  private addTitle(item: MenuItem): void {
    addLabel(this.addRow(LinearLayout), { text: item.getTitle(), colors: choiceColors(this.context, State.selected) });
  }

  private addItem(item: MenuItem): void {
    const { iconGap, inset, radius } = ROWS[designOf(this.context)];
    const row = this.addRow(ItemRow);
    const { highlight } = this;
    const color = item.isChecked() ? ColorStateList.valueOf(highlight) : null;
    row.setBackground(new Surface().reshape({ color, radius, insets: evenInsets(inset, 0), ripple: highlight }));
    if (item.getIcon()) {
      const icon = addPart(row, ImageView, { width: ICON_SIZE, height: ICON_SIZE, params: { rightMargin: iconGap } });
      icon.setImageDrawable(item.getIcon());
      icon.setImageTintList(this.iconTint);
    }
    addLabel(row, { text: item.getTitle(), colors: this.textColors });
    row.setSelected(item.isChecked());
    row.setEnabled(item.isEnabled());
    row.setOnClickListener(clickListener(() => item.choose(this.context)));
  }

  override onSaveInstanceState(): Parcelable {
    return new SavedChoice(super.onSaveInstanceState(), this.getCheckedItem()?.getItemId());
  }

  override onRestoreInstanceState(state: Parcelable | null): void {
    if (state instanceof SavedChoice && state.value !== undefined) this.setCheckedItem(state.value);
  }
}

function addColumn(parent: FrameLayout | LinearLayout): LinearLayout {
  const column = addPart(parent, LinearLayout, { width: MATCH_PARENT });
  column.setOrientation(LinearLayout.VERTICAL);
  return column;
}
