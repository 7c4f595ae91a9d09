// ViewPager2 for pages that are fragments. Its other adapters are RecyclerView's, which is not simulated.
import { java, javaClass } from '../../../java/runtime/core/declare';
import { requireNonNull } from '../../../java/runtime/core/nulls';
import { JavaObject } from '../../../java/runtime/lang/object';
import type { FragmentActivity } from '../../app/compat/fragment-activity';
import type { CompatFragment, Fragment } from '../../app/fragment/fragment';
import type { FragmentManager } from '../../app/fragment/fragment-manager';
import '../../app/lifecycle';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import type { Parcelable } from '../../os/parcelable';
import { MATCH_PARENT } from '../../view/layout-params';
import type { View } from '../../view/view';
import { FrameLayout } from '../layouts/frame-layout';
import { addPart } from '../parts/assembly';
import { FragmentPages } from './fragment-pages';
import type { PageCallback } from './page-listeners';
import { PageStrip } from './page-strip';
import { SavedPage } from './view-pager';

/** The page in sight, and the two that were seen before it. */
const KEPT_FRAGMENTS = 3;
const WHOLE = { width: MATCH_PARENT, height: MATCH_PARENT };

@javaClass('public abstract class androidx.viewpager2.adapter.FragmentStateAdapter', {
  abstract: {
    createFragment: 'public abstract androidx.fragment.app.Fragment createFragment(int position)',
    getItemCount: 'public abstract int getItemCount()',
  },
})
export abstract class FragmentStateAdapter extends JavaObject {
  pages!: FragmentPages;
  /** Set by the pager that shows it. */
  onChange: (() => void) | undefined;

  abstract createFragment(position: number): Fragment | null;
  abstract getItemCount(): number;

  @java('public FragmentStateAdapter(androidx.fragment.app.FragmentManager manager, Lifecycle lifecycle)')
  init(manager: FragmentManager | null): void {
    this.pages = new FragmentPages(requireNonNull(manager), true);
  }

  @java('public FragmentStateAdapter(FragmentActivity activity)')
  initForActivity(activity: FragmentActivity | null): void {
    this.init(requireNonNull(activity).getSupportFragmentManager());
  }

  @java('public FragmentStateAdapter(androidx.fragment.app.Fragment fragment)')
  initForFragment(fragment: CompatFragment | null): void {
    this.init(requireNonNull(fragment).getChildFragmentManager());
  }

  @java('public final void notifyDataSetChanged()')
  notifyDataSetChanged(): void {
    this.onChange?.();
  }
}

/** Holds a frame for each page that is in sight, with the fragment's view in it. */
@javaClass('class androidx.viewpager2.widget.RecyclerViewImpl extends ViewGroup')
class FragmentStrip extends PageStrip {
  adapter: FragmentStateAdapter | null = null;
  keptCount = KEPT_FRAGMENTS;
  private readonly frames = new Map<number, FrameLayout>();
  /** The one that was seen last comes last. */
  private readonly fragments = new Map<number, Fragment>();
  private hasAnnounced = false;

  get pageCount(): number {
    return this.adapter?.getItemCount() ?? 0;
  }

  private get inSight(): number[] {
    return [...new Set([Math.floor(this.place), Math.ceil(this.place)])].filter((page) => page < this.pageCount);
  }

  useAdapter(adapter: FragmentStateAdapter | null): void {
    this.dropFragments(0);
    this.adapter?.pages.commit([], undefined);
    this.frames.clear();
    this.removeAllViews();
    this.adapter = adapter;
    this.current = this.place = 0;
  }

  protected override onNewPage(): void {
    if (this.hasAnnounced) super.onNewPage();
  }

  protected override moveTo(place: number): void {
    super.moveTo(place);
    if (this.inSight.join() !== [...this.frames.keys()].sort((a, b) => a - b).join()) this.requestLayout();
  }

  protected populate(): void {
    const { adapter, inSight, fragments } = this;
    if (!adapter) return;
    for (const position of inSight) {
      const fragment = adapter.pages.obtain(`f${position}`, 0, () => adapter.createFragment(position));
      fragments.delete(position);
      fragments.set(position, fragment);
    }
    this.dropFragments(this.keptCount);
    adapter.pages.commit([...fragments.values()], fragments.get(this.current));
    this.frameThese(inSight);
    if (this.hasAnnounced || inSight.length === 0) return;
    this.hasAnnounced = true;
    this.onNewPage();
  }

  private dropFragments(keptCount: number): void {
    for (const [position, fragment] of this.fragments) {
      if (this.fragments.size <= keptCount) return;
      this.fragments.delete(position);
      this.adapter?.pages.remove(fragment);
    }
  }

  private frameThese(positions: readonly number[]): void {
    for (const [position, frame] of this.frames) {
      if (positions.includes(position)) continue;
      frame.removeAllViews();
      this.removeViewInLayout(frame);
      this.frames.delete(position);
    }
    for (const position of positions) {
      const frame = this.frames.get(position) ?? addPart(this, FrameLayout, WHOLE);
      this.frames.set(position, frame);
      const view = this.fragments.get(position)?.getView();
      if (view && !view.parent) frame.addView(view);
    }
  }

  protected positionOf(child: View): number | undefined {
    return [...this.frames].find(([, frame]) => frame === child)?.[0];
  }
}

@javaClass('public final class androidx.viewpager2.widget.ViewPager2 extends ViewGroup', { constructors: 'inherited' })
export class ViewPager2 extends FrameLayout {
  strip!: FragmentStrip;
  /** Set by the TabLayoutMediator that follows it. */
  onPagesChanged: (() => void) | undefined;

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.strip = addPart(this, FragmentStrip, WHOLE);
  }

  @java('public FragmentStateAdapter getAdapter()')
  getAdapter(): FragmentStateAdapter | null {
    return this.strip.adapter;
  }

  @java('public void setAdapter(FragmentStateAdapter adapter)')
  setAdapter(adapter: FragmentStateAdapter | null): void {
    this.strip.useAdapter(adapter);
    if (!adapter) return;
    adapter.onChange = () => {
      this.setCurrentItem(this.getCurrentItem(), false);
      this.onPagesChanged?.();
      this.strip.requestLayout();
    };
  }

  @java('public int getCurrentItem()')
  getCurrentItem(): number {
    return this.strip.current;
  }

  @java('public void setCurrentItem(int item)')
  @java('public void setCurrentItem(int item, boolean smoothScroll)')
  setCurrentItem(page: number, isSmooth = true): void {
    this.strip.turnTo(page, isSmooth);
  }

  @java('public void setOffscreenPageLimit(int limit)')
  setOffscreenPageLimit(limit: number): void {
    this.strip.keptCount = KEPT_FRAGMENTS + 2 * Math.max(0, limit);
  }

  @java('public void setUserInputEnabled(boolean enabled)')
  setUserInputEnabled(isEnabled: boolean): void {
    this.strip.takesInput = isEnabled;
    this.strip.redescribe();
  }

  @java('public void registerOnPageChangeCallback(ViewPager2.OnPageChangeCallback callback)')
  registerOnPageChangeCallback(callback: PageCallback | null): void {
    this.strip.listeners.add(callback);
  }

  @java('public void unregisterOnPageChangeCallback(ViewPager2.OnPageChangeCallback callback)')
  unregisterOnPageChangeCallback(callback: PageCallback | null): void {
    this.strip.listeners.remove(callback);
  }

  override onSaveInstanceState(): Parcelable {
    return new SavedPage(super.onSaveInstanceState(), this.getCurrentItem());
  }

  override onRestoreInstanceState(state: Parcelable | null): void {
    if (state instanceof SavedPage) this.setCurrentItem(state.value, false);
  }
}
