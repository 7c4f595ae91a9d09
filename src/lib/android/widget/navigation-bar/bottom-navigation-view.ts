import { constant, java, javaClass } from '../../../java/runtime/core/declare';
import { IllegalArgumentException } from '../../../java/runtime/lang/exceptions';
import { JavaObject } from '../../../java/runtime/lang/object';
import { Menu } from '../../app/menu/menu';
import { MenuInflater } from '../../app/menu/menu-inflater';
import type { MenuItem } from '../../app/menu/menu-item';
import { clickListener } from '../../app/menu/menu-popup';
import type { ColorStateList } from '../../content/res/color-state-list';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import { State } from '../../graphics/state';
import type { Parcelable } from '../../os/parcelable';
import { MATCH_PARENT } from '../../view/layout-params';
import { SavedValue } from '../../view/saved-state';
import { materialClass } from '../app-compat';
import { FrameLayout } from '../layouts/frame-layout';
import { LinearLayout } from '../layouts/linear-layout';
import { choiceColors, useSurface } from '../material/choices';
import { designOf, requireTheme, themeColor } from '../material/design';
import { addPart } from '../parts/assembly';
import { BarItem } from './bar-item';

const BAR = 'com.google.android.material.navigation.NavigationBarView';
const BOTTOM_BAR = 'com.google.android.material.bottomnavigation.BottomNavigationView';
const MOST_ITEMS = 5;
const MOST_LABELLED_ITEMS = 3;

@javaClass(`public interface ${BAR}$OnItemSelectedListener`, {
  abstract: { onNavigationItemSelected: 'boolean onNavigationItemSelected(MenuItem item)' },
})
export abstract class BarItemListener extends JavaObject {
  abstract onNavigationItemSelected(item: MenuItem): boolean;
}

@javaClass(
  `public interface ${BOTTOM_BAR}$OnNavigationItemSelectedListener extends NavigationBarView.OnItemSelectedListener`,
)
export abstract class OldBarItemListener extends BarItemListener {}

@javaClass(`public interface ${BAR}$OnItemReselectedListener`, {
  abstract: { onNavigationItemReselected: 'void onNavigationItemReselected(MenuItem item)' },
})
export abstract class ReselectionListener extends JavaObject {
  abstract onNavigationItemReselected(item: MenuItem): void;
}

@javaClass('class com.google.android.material.bottomnavigation.BottomNavigationMenuView extends ViewGroup')
class ItemRow extends LinearLayout {}

class SavedChoice extends SavedValue<number> {}

@javaClass(`public abstract class ${BAR} extends FrameLayout`, { constructors: 'inherited' })
export class NavigationBarView extends FrameLayout {
  @constant static readonly LABEL_VISIBILITY_AUTO = -1;
  @constant static readonly LABEL_VISIBILITY_SELECTED = 0;
  @constant static readonly LABEL_VISIBILITY_LABELED = 1;
  @constant static readonly LABEL_VISIBILITY_UNLABELED = 2;

  private menu!: Menu;
  private row!: ItemRow;
  private labelMode: number = NavigationBarView.LABEL_VISIBILITY_AUTO;
  private iconTint: ColorStateList | null = null;
  private textColors: ColorStateList | null = null;
  private chosen: MenuItem | undefined;
  private listener: BarItemListener | null = null;
  private reselectionListener: ReselectionListener | null = null;

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    const { context } = this;
    requireTheme(context, 'AppCompat');
    const isTall = designOf(context) === 'material3';
    useSurface(this, themeColor(context, isTall ? 'app:colorSurfaceContainer' : 'colorBackgroundFloating'));
    this.row = addPart(this, ItemRow, { width: MATCH_PARENT, height: isTall ? 80 : 56 });
    const colors = choiceColors(
      context,
      State.checked,
      themeColor(context, isTall ? 'app:colorOnSurface' : 'colorPrimary'),
    );
    this.iconTint = attributes.colors('app:itemIconTint') ?? colors;
    this.textColors = attributes.colors('app:itemTextColor') ?? colors;
    this.labelMode = attributes.integer('app:labelVisibilityMode', this.labelMode);
    this.menu = new Menu(context, { onItemChosen: (item) => this.choose(item), onChange: () => this.refresh() });
    if (attributes.has('app:menu')) this.inflateMenu(attributes.resourceId('app:menu'));
  }

  @java('public Menu getMenu()')
  getMenu(): Menu {
    return this.menu;
  }

  @java('public void inflateMenu(int menuId)')
  inflateMenu(id: number): void {
    MenuInflater.of(this.context, true).inflate(id, this.menu);
  }

  @java('public void setOnItemSelectedListener(NavigationBarView.OnItemSelectedListener listener)')
  setOnItemSelectedListener(listener: BarItemListener | null): void {
    this.listener = listener;
  }

  @java('public void setOnItemReselectedListener(NavigationBarView.OnItemReselectedListener listener)')
  setOnItemReselectedListener(listener: ReselectionListener | null): void {
    this.reselectionListener = listener;
  }

  @java('public int getSelectedItemId()')
  getSelectedItemId(): number {
    return this.chosen?.getItemId() ?? 0;
  }

  /** As a tap would, it asks the listener. */
  @java('public void setSelectedItemId(int id)')
  setSelectedItemId(id: number): void {
    this.menu.findItem(id)?.choose(this.context);
  }

  @java('public void setLabelVisibilityMode(int mode)')
  setLabelVisibilityMode(mode: number): void {
    this.labelMode = mode;
    this.refresh();
  }

  @java('public void setItemIconTintList(ColorStateList tint)')
  setItemIconTintList(tint: ColorStateList | null): void {
    this.iconTint = tint;
    this.refresh();
  }

  private choose(item: MenuItem): boolean {
    if (item === this.chosen && this.reselectionListener) this.reselectionListener.onNavigationItemReselected(item);
    else if (this.listener?.onNavigationItemSelected(item) ?? true) item.setChecked(true);
    return true;
  }

  /** Exactly one item is checked: the last that anyone has checked, or else the first. */
  private refresh(): void {
    const { items, visibleItems } = this.menu;
    if (items.length > MOST_ITEMS) {
      const advice = 'Limit can be checked with BottomNavigationView#getMaxItemCount()';
      throw new IllegalArgumentException(`Maximum number of items supported by BottomNavigationView is 5. ${advice}`);
    }
    const newlyChecked = items.find((item) => item.isChecked() && item !== this.chosen);
    this.chosen = newlyChecked ?? items.find((item) => item === this.chosen) ?? items[0];
    for (const item of items) item.details.isChecked = item === this.chosen;
    while (this.row.getChildCount() > visibleItems.length) this.row.removeViewAt(visibleItems.length);
    visibleItems.forEach((item, index) => {
      const view = (this.row.getChildAt(index) as BarItem | null) ?? this.addItemView();
      view.show(item, { showsLabel: this.showsLabelOf(item), iconTint: this.iconTint, textColors: this.textColors });
      view.setOnClickListener(clickListener(() => item.choose(this.context)));
    });
    this.requestLayout();
  }

  private addItemView(): BarItem {
    return addPart(this.row, BarItem, { width: 0, height: MATCH_PARENT, params: { weight: 1 } });
  }

  private showsLabelOf(item: MenuItem): boolean {
    const { LABEL_VISIBILITY_AUTO, LABEL_VISIBILITY_LABELED, LABEL_VISIBILITY_UNLABELED } = NavigationBarView;
    if (this.labelMode === LABEL_VISIBILITY_UNLABELED) return false;
    const isRoomy = this.labelMode === LABEL_VISIBILITY_AUTO && this.menu.visibleItems.length <= MOST_LABELLED_ITEMS;
    return isRoomy || this.labelMode === LABEL_VISIBILITY_LABELED || item === this.chosen;
  }

  override onSaveInstanceState(): Parcelable {
    return new SavedChoice(super.onSaveInstanceState(), this.getSelectedItemId());
  }

  override onRestoreInstanceState(state: Parcelable | null): void {
    if (state instanceof SavedChoice) this.menu.findItem(state.value)?.setChecked(true);
  }
}

@materialClass('bottomnavigation.BottomNavigationView', 'NavigationBarView')
export class BottomNavigationView extends NavigationBarView {
  @java(
    'public void setOnNavigationItemSelectedListener(BottomNavigationView.OnNavigationItemSelectedListener listener)',
  )
  setOnNavigationItemSelectedListener(listener: OldBarItemListener | null): void {
    this.setOnItemSelectedListener(listener);
  }
}
