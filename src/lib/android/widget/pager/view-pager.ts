import { constant, java, javaClass } from '../../../java/runtime/core/declare';
import { spendFuel } from '../../../java/runtime/core/machine';
import type { Reference } from '../../../java/runtime/core/values';
import type { Parcelable } from '../../os/parcelable';
import { SavedValue } from '../../view/saved-state';
import type { View } from '../../view/view';
import type { PageListener } from './page-listeners';
import './page-listeners';
import { PageStrip, ScrollState } from './page-strip';
import { PagerAdapter } from './pager-adapter';

export class SavedPage extends SavedValue<number> {}

/** Keeps the current page ready, and as many on each side as its limit says. */
@javaClass('public class androidx.viewpager.widget.ViewPager extends ViewGroup', { constructors: 'inherited' })
export class ViewPager extends PageStrip {
  @constant static readonly SCROLL_STATE_IDLE = ScrollState.idle;
  @constant static readonly SCROLL_STATE_DRAGGING = ScrollState.dragging;
  @constant static readonly SCROLL_STATE_SETTLING = ScrollState.settling;

  /** Set by the TabLayout that follows it. */
  onPagesChanged: (() => void) | undefined;
  private adapter: PagerAdapter | null = null;
  private limit = 1;
  private onlyListener: PageListener | null = null;
  /** What the adapter gave for each position. */
  private pages = new Map<number, Reference>();

  get pageCount(): number {
    return this.adapter?.getCount() ?? 0;
  }

  @java('public PagerAdapter getAdapter()')
  getAdapter(): PagerAdapter | null {
    return this.adapter;
  }

  @java('public void setAdapter(PagerAdapter adapter)')
  setAdapter(adapter: PagerAdapter | null): void {
    if (this.adapter) {
      this.dropPages(() => true);
      this.adapter.finishUpdate([], undefined);
      this.adapter.onChange = undefined;
      this.current = this.place = 0;
    }
    this.adapter = adapter;
    if (adapter) adapter.onChange = () => this.followAdapter(adapter);
    this.onPagesChanged?.();
    this.requestLayout();
  }

  @java('public int getCurrentItem()')
  getCurrentItem(): number {
    return this.current;
  }

  @java('public void setCurrentItem(int item)')
  @java('public void setCurrentItem(int item, boolean smoothScroll)')
  setCurrentItem(page: number, isSmooth = true): void {
    this.turnTo(page, isSmooth);
  }

  @java('public void setOffscreenPageLimit(int limit)')
  setOffscreenPageLimit(limit: number): void {
    this.limit = Math.max(1, limit);
    this.requestLayout();
  }

  @java('public void addOnPageChangeListener(ViewPager.OnPageChangeListener listener)')
  addOnPageChangeListener(listener: PageListener | null): void {
    if (listener) this.listeners.add(listener);
  }

  @java('public void removeOnPageChangeListener(ViewPager.OnPageChangeListener listener)')
  removeOnPageChangeListener(listener: PageListener | null): void {
    this.listeners.remove(listener);
  }

  @java('public void setOnPageChangeListener(ViewPager.OnPageChangeListener listener)')
  setOnPageChangeListener(listener: PageListener | null): void {
    this.removeOnPageChangeListener(this.onlyListener);
    this.addOnPageChangeListener(listener);
    this.onlyListener = listener;
  }

  protected override onNewPage(): void {
    if (this.getWidth() > 0) this.populate();
    super.onNewPage();
  }

  protected populate(): void {
    const { adapter, current, pages, pageCount } = this;
    if (!adapter) return;
    const reach = Math.min(this.limit, pageCount);
    spendFuel(reach);
    const steps = Array.from({ length: reach }, (_, index) => index + 1);
    const wanted = [current, ...steps.map((step) => current - step), ...steps.map((step) => current + step)];
    for (const position of wanted.filter((each) => each >= 0 && each < pageCount && !pages.has(each))) {
      pages.set(position, adapter.instantiateItem(this, position));
    }
    this.dropPages((position) => !wanted.includes(position) || position >= pageCount);
    adapter.finishUpdate([...pages.values()], pages.get(current));
  }

  protected positionOf(child: View): number | undefined {
    return [...this.pages].find(([, page]) => this.adapter?.isViewFromObject(child, page))?.[0];
  }

  private dropPages(isUnwanted: (position: number, page: Reference) => boolean): void {
    for (const [position, page] of this.pages) {
      if (!isUnwanted(position, page)) continue;
      this.pages.delete(position);
      this.adapter?.destroyItem(this, position, page);
    }
  }

  /** A page stays as it is unless the adapter gives it another position, or none. */
  private followAdapter(adapter: PagerAdapter): void {
    const answers = new Map([...this.pages.values()].map((page) => [page, adapter.getItemPosition(page)]));
    this.dropPages((_position, page) => answers.get(page) === PagerAdapter.POSITION_NONE);
    adapter.finishUpdate([], undefined);
    this.pages = new Map(
      [...this.pages].map(([old, page]) => [answers.get(page)! >= 0 ? answers.get(page)! : old, page]),
    );
    this.turnTo(this.current, false);
    this.onPagesChanged?.();
    this.requestLayout();
  }

  override onSaveInstanceState(): Parcelable {
    return new SavedPage(super.onSaveInstanceState(), this.current);
  }

  override onRestoreInstanceState(state: Parcelable | null): void {
    if (state instanceof SavedPage) this.turnTo(state.value, false);
  }
}
