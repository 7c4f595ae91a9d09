// The ways to make tabs and pages follow each other.
import { addsTo, java, javaClass } from '../../../java/runtime/core/declare';
import { requireNonNull } from '../../../java/runtime/core/nulls';
import { IllegalStateException } from '../../../java/runtime/lang/exceptions';
import { JavaObject } from '../../../java/runtime/lang/object';
import { QuietPageListener } from './page-listeners';
import type { PageStrip } from './page-strip';
import type { Tab } from './tab';
import { TabLayout } from './tab-layout';
import type { ViewPager } from './view-pager';
import type { ViewPager2 } from './view-pager-2';
import './view-pager-2';

const TABS = 'com.google.android.material.tabs';

@javaClass(
  `public static class ${TABS}.TabLayout$TabLayoutOnPageChangeListener implements ViewPager.OnPageChangeListener`,
)
export class TabSelector extends QuietPageListener {
  private layout!: TabLayout;

  @java('public TabLayoutOnPageChangeListener(TabLayout tabLayout)')
  init(layout: TabLayout): this {
    this.layout = layout;
    return this;
  }

  override onPageSelected(position: number): void {
    if (this.layout.getSelectedTabPosition() !== position) this.layout.getTabAt(position)?.select();
  }
}

@javaClass(
  `public static class ${TABS}.TabLayout$ViewPagerOnTabSelectedListener implements TabLayout.OnTabSelectedListener`,
)
export class PageTurner extends JavaObject {
  isSmooth = true;
  private pager!: PageStrip;

  @java('public ViewPagerOnTabSelectedListener(ViewPager viewPager)')
  init(pager: PageStrip): this {
    this.pager = pager;
    return this;
  }

  @java('public void onTabSelected(TabLayout.Tab tab)')
  onTabSelected(tab: Tab): void {
    if (this.pager.current !== tab.getPosition()) this.pager.turnTo(tab.getPosition(), this.isSmooth);
  }

  @java('public void onTabUnselected(TabLayout.Tab tab)')
  onTabUnselected(): void {}

  @java('public void onTabReselected(TabLayout.Tab tab)')
  onTabReselected(): void {}
}

/** Gives a tab to each page, and returns the function that does so again. */
function link(
  layout: TabLayout,
  pager: PageStrip,
  configure: (tab: Tab, position: number) => void,
  isSmooth = true,
): () => void {
  pager.listeners.add(new TabSelector().init(layout));
  layout.addOnTabSelectedListener(Object.assign(new PageTurner().init(pager), { isSmooth }));
  function fill(): void {
    layout.removeAllTabs();
    for (let position = 0; position < pager.pageCount; position++) {
      const tab = layout.newTab();
      configure(tab, position);
      layout.addTab(tab, false);
    }
    layout.getTabAt(pager.current)?.select();
  }
  fill();
  return fill;
}

@addsTo(TabLayout)
export class PagedTabLayout extends TabLayout {
  @java('public void setupWithViewPager(ViewPager viewPager)')
  setupWithViewPager(pager: ViewPager | null): void {
    if (!pager) return this.removeAllTabs();
    pager.onPagesChanged = link(this, pager, (tab, position) =>
      tab.setText(pager.getAdapter()!.getPageTitle(position)),
    );
  }
}

@javaClass(`public interface ${TABS}.TabLayoutMediator$TabConfigurationStrategy`, {
  abstract: { onConfigureTab: 'void onConfigureTab(TabLayout.Tab tab, int position)' },
})
export abstract class TabStrategy extends JavaObject {
  abstract onConfigureTab(tab: Tab, position: number): void;
}

const ENDS = 'TabLayout tabLayout, ViewPager2 viewPager';
const STRATEGY = 'TabLayoutMediator.TabConfigurationStrategy strategy';

@javaClass(`public final class ${TABS}.TabLayoutMediator`)
export class TabLayoutMediator extends JavaObject {
  private linkThem!: () => void;

  @java(`public TabLayoutMediator(${ENDS}, ${STRATEGY})`)
  init(layout: TabLayout, pager: ViewPager2, strategy: TabStrategy): void {
    this.initInFull(layout, pager, true, true, strategy);
  }

  @java(`public TabLayoutMediator(${ENDS}, boolean autoRefresh, boolean smoothScroll, ${STRATEGY})`)
  initInFull(layout: TabLayout, pager: ViewPager2, refreshes: boolean, isSmooth: boolean, strategy: TabStrategy): void {
    this.linkThem = () => {
      if (!requireNonNull(pager).getAdapter()) {
        throw new IllegalStateException('TabLayoutMediator attached before ViewPager2 has an adapter');
      }
      const fill = link(requireNonNull(layout), pager.strip, (tab, at) => strategy.onConfigureTab(tab, at), isSmooth);
      if (refreshes) pager.onPagesChanged = fill;
    };
  }

  @java('public void attach()')
  attach(): void {
    this.linkThem();
  }
}
