import { constant, java, javaClass } from '../../../java/runtime/core/declare';
import { requireNonNull } from '../../../java/runtime/core/nulls';
import { IllegalArgumentException } from '../../../java/runtime/lang/exceptions';
import type { ColorStateList } from '../../content/res/color-state-list';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import { addOverlay, addSemantics, type ViewDraft } from '../../frame/view-draft';
import { State } from '../../graphics/state';
import { Gravity } from '../../view/gravity';
import { MATCH_PARENT, WRAP_CONTENT, type LayoutParams } from '../../view/layout-params';
import { ListenerList } from '../../view/listener-list';
import { exactly, resolveSize } from '../../view/measure-spec';
import type { View } from '../../view/view';
import { materialClass } from '../app-compat';
import { LinearLayout } from '../layouts/linear-layout';
import { HorizontalScrollView } from '../layouts/scrolling/scroll-views';
import { choiceColors, chosenColor, unchosenColor, useSurface } from '../material/choices';
import { designOf, requireTheme, themeColor } from '../material/design';
import { addPart } from '../parts/assembly';
import { Tab, TabItem, type TabListener, type TabView } from './tab';

const HEIGHT = { plain: 48, withIcons: 72 };
const NARROWEST_TAB = 72;
const NARROWEST_INDICATOR = 24;
const INDICATOR_HEIGHT = 2;

@javaClass('class com.google.android.material.tabs.SlidingTabIndicator extends LinearLayout')
class TabRow extends LinearLayout {
  indicatorColor = 0;

  protected override describeContent(draft: ViewDraft): void {
    super.describeContent(draft);
    addSemantics(draft, { role: 'tablist' });
    const isNarrow = designOf(this.context) === 'material3';
    const line = (left: number, width: number, height: number, fill: number): void =>
      addOverlay(
        draft,
        { left, top: draft.height - height, width, height },
        { kind: 'shape', shape: 'rectangle', fill },
      );
    if (isNarrow) line(0, draft.width, 1, themeColor(this.context, 'app:colorOutlineVariant'));
    const chosen = this.childViews.find((child) => child.isSelected()) as TabView | undefined;
    if (!chosen) return;
    const width = isNarrow ? Math.max(chosen.label.getWidth(), NARROWEST_INDICATOR) : chosen.getWidth();
    line(chosen.getLeft() + (chosen.getWidth() - width) / 2, width, INDICATOR_HEIGHT, this.indicatorColor);
  }
}

@materialClass('tabs.TabLayout', 'HorizontalScrollView')
export class TabLayout extends HorizontalScrollView {
  @constant static readonly MODE_SCROLLABLE = 0;
  @constant static readonly MODE_FIXED = 1;
  @constant static readonly MODE_AUTO = 2;
  @constant static readonly GRAVITY_FILL = 0;
  @constant static readonly GRAVITY_CENTER = 1;

  readonly tabs: Tab[] = [];
  private row!: TabRow;
  private chosen: Tab | null = null;
  private mode: number = TabLayout.MODE_FIXED;
  private fills = true;
  private colors!: ColorStateList;
  private onlyListener: TabListener | null = null;
  private readonly listeners = new ListenerList<TabListener>();

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    const { context } = this;
    requireTheme(context, 'AppCompat');
    const isCompat = designOf(context) === 'compat';
    useSurface(this, isCompat ? 0 : themeColor(context, 'app:colorSurface'));
    this.row = addPart(this, TabRow, { height: MATCH_PARENT });
    const indicatorColor = isCompat ? themeColor(context, 'colorAccent') : chosenColor(context);
    this.row.indicatorColor = attributes.color('app:tabIndicatorColor', indicatorColor);
    this.mode = attributes.integer('app:tabMode', TabLayout.MODE_FIXED);
    this.setTabGravity(attributes.integer('app:tabGravity', TabLayout.GRAVITY_FILL));
    const own = attributes.colors('app:tabTextColor');
    const chosen = attributes.color('app:tabSelectedTextColor', own?.colorFor(State.selected) ?? chosenColor(context));
    this.setTabTextColors(own?.getDefaultColor() ?? unchosenColor(context), chosen);
  }

  protected override showsScrollBar(): boolean {
    return false;
  }

  override addViewAtWithParams(child: View | null, index: number, params: LayoutParams | null): void {
    if (child instanceof TabRow) super.addViewAtWithParams(child, index, params);
    else if (child instanceof TabItem) this.addTab(this.newTab().setText(child.text).setIcon(child.icon));
    else throw new IllegalArgumentException('Only TabItem instances can be added to TabLayout');
  }

  @java('public TabLayout.Tab newTab()')
  newTab(): Tab {
    return new Tab(this);
  }

  @java('public void addTab(TabLayout.Tab tab)')
  @java('public void addTab(TabLayout.Tab tab, boolean setSelected)')
  addTab(tab: Tab | null, selects = this.tabs.length === 0): void {
    this.insertTab(tab, this.tabs.length, selects);
  }

  @java('public void addTab(TabLayout.Tab tab, int position)')
  @java('public void addTab(TabLayout.Tab tab, int position, boolean setSelected)')
  insertTab(given: Tab | null, position: number, selects = this.tabs.length === 0): void {
    const tab = requireNonNull(given);
    this.row.addViewAt(tab.view, position);
    this.tabs.splice(position, 0, tab);
    tab.view.useColors(this.colors);
    if (selects) tab.select();
  }

  @java('public void removeAllTabs()')
  removeAllTabs(): void {
    this.tabs.length = 0;
    this.chosen = null;
    this.row.removeAllViews();
  }

  @java('public int getTabCount()')
  getTabCount(): number {
    return this.tabs.length;
  }

  @java('public TabLayout.Tab getTabAt(int index)')
  getTabAt(index: number): Tab | null {
    return this.tabs[index] ?? null;
  }

  @java('public int getSelectedTabPosition()')
  getSelectedTabPosition(): number {
    return this.chosen?.getPosition() ?? -1;
  }

  /** The listener that was added last hears first. */
  @java('public void selectTab(TabLayout.Tab tab)')
  selectTab(tab: Tab | null): void {
    const listeners: TabListener[] = [];
    this.listeners.forEach((each) => listeners.unshift(each));
    const previous = this.chosen;
    if (tab === previous) return listeners.forEach((each) => tab && each.onTabReselected(tab));
    this.chosen = tab;
    for (const each of this.tabs) each.view.setSelected(each === tab);
    this.row.redescribe();
    if (tab) this.smoothScrollTo(tab.view.getLeft() - (this.getWidth() - tab.view.getWidth()) / 2, 0);
    if (previous) for (const each of listeners) each.onTabUnselected(previous);
    if (tab) for (const each of listeners) each.onTabSelected(tab);
  }

  @java('public void addOnTabSelectedListener(TabLayout.OnTabSelectedListener listener)')
  addOnTabSelectedListener(listener: TabListener | null): void {
    if (listener) this.listeners.add(listener);
  }

  @java('public void removeOnTabSelectedListener(TabLayout.OnTabSelectedListener listener)')
  removeOnTabSelectedListener(listener: TabListener | null): void {
    this.listeners.remove(listener);
  }

  @java('public void setOnTabSelectedListener(TabLayout.OnTabSelectedListener listener)')
  setOnTabSelectedListener(listener: TabListener | null): void {
    this.removeOnTabSelectedListener(this.onlyListener);
    this.addOnTabSelectedListener(listener);
    this.onlyListener = listener;
  }

  @java('public void setTabMode(int mode)')
  setTabMode(mode: number): void {
    this.mode = mode;
    this.requestLayout();
  }

  @java('public void setTabGravity(int gravity)')
  setTabGravity(gravity: number): void {
    this.fills = gravity === TabLayout.GRAVITY_FILL;
    this.requestLayout();
  }

  @java('public void setTabTextColors(int normalColor, int selectedColor)')
  setTabTextColors(unchosen: number, chosen: number): void {
    this.colors = choiceColors(this.context, State.selected, chosen, unchosen);
    for (const { view } of this.tabs) view.useColors(this.colors);
  }

  @java('public void setSelectedTabIndicatorColor(int color)')
  setSelectedTabIndicatorColor(color: number): void {
    this.row.indicatorColor = color;
    this.row.redescribe();
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    const isFixed = this.mode === TabLayout.MODE_FIXED;
    const shares = isFixed && this.fills;
    for (const { view } of this.tabs) {
      Object.assign(view.getLayoutParams()!, {
        width: shares ? 0 : WRAP_CONTENT,
        height: MATCH_PARENT,
        weight: Number(shares),
      });
      if (view.getMinimumWidth() === 0 && !shares) view.setMinimumWidth(NARROWEST_TAB);
    }
    const hasIcons = this.tabs.some(({ view }) => view.icon.isVisible && view.label.isVisible);
    const height = resolveSize((hasIcons ? HEIGHT.withIcons : HEIGHT.plain) + this.verticalPadding, heightSpec);
    super.onMeasure(widthSpec, exactly(height));
    const room = Math.max(0, this.getMeasuredWidth() - this.horizontalPadding);
    this.row.setGravity(this.mode === TabLayout.MODE_SCROLLABLE ? Gravity.START : Gravity.CENTER_HORIZONTAL);
    if (isFixed || this.row.getMeasuredWidth() < room)
      this.row.measure(exactly(room), exactly(this.row.getMeasuredHeight()));
  }
}
