import { java } from '../../../../java/runtime/core/declare';
import type { StyledAttributes } from '../../../content/res/styled-attributes';
import type { Scrollable, ScrollKey } from '../../../system/input-targets';
import type { View } from '../../../view/view';
import type { AbsListView } from '../abs-list-view';
import { FastScroller } from '../fast-scroll/fast-scroller';
import { ListMotion } from '../list-motion';
import { OnScrollListener } from '../listeners';
import { ListChoosing } from './list-choosing';

const ARROW_KEY_DISTANCE = 48;
const KEY_GLIDE_MILLIS = 160;

/** The layer of AbsListView that scrolls, and tells a listener so. */
export abstract class ListScrolling extends ListChoosing implements Scrollable {
  readonly motion = new ListMotion(this.asList);
  readonly fastScroller = new FastScroller(this.asList);
  private scrollListener: OnScrollListener | null = null;
  private reportedState = OnScrollListener.SCROLL_STATE_IDLE;

  /** Every layer is part of an AbsListView. */
  protected get asList(): AbsListView {
    return this as unknown as AbsListView;
  }

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.setFastScrollEnabled(attributes.boolean('fastScrollEnabled', false));
    this.setFastScrollAlwaysVisible(attributes.boolean('fastScrollAlwaysVisible', false));
  }

  @java('public boolean isFastScrollEnabled()')
  isFastScrollEnabled(): boolean {
    return this.fastScroller.isEnabled;
  }

  @java('public void setFastScrollEnabled(boolean enabled)')
  setFastScrollEnabled(enabled: boolean): void {
    this.fastScroller.isEnabled = enabled;
    this.fastScroller.follow();
    this.redescribe();
  }

  @java('public boolean isFastScrollAlwaysVisible()')
  isFastScrollAlwaysVisible(): boolean {
    return this.fastScroller.isEnabled && this.fastScroller.isAlwaysVisible;
  }

  @java('public void setFastScrollAlwaysVisible(boolean alwaysShow)')
  setFastScrollAlwaysVisible(isAlwaysVisible: boolean): void {
    this.fastScroller.isAlwaysVisible = isAlwaysVisible;
    this.setFastScrollEnabled(isAlwaysVisible || this.fastScroller.isEnabled);
  }

  @java('public void setOnScrollListener(AbsListView.OnScrollListener listener)')
  setOnScrollListener(listener: OnScrollListener | null): void {
    this.scrollListener = listener;
    this.reportScroll();
  }

  protected afterLayout(): void {
    this.reportScroll();
  }

  private reportScroll(): void {
    this.fastScroller.follow();
    this.scrollListener?.onScroll(this.asList, this.firstPosition, this.childViews.length, this.engine.itemCount);
    this.onScrollChanged(0, 0, 0, 0);
  }

  reportScrollState(state: number): void {
    if (state === this.reportedState || !this.scrollListener) return;
    this.reportedState = state;
    this.scrollListener.onScrollStateChanged(this.asList, state);
  }

  /** One step, by px toward the end. Returns false if the list was already at that end. */
  scrollStep(distance: number): boolean {
    const hasMoved = this.placingRows(() => this.engine.scrollBy(distance));
    if (hasMoved) this.reportScroll();
    return hasMoved;
  }

  @java('public void scrollListBy(int y)')
  scrollListBy(distance: number): void {
    this.scrollStep(distance);
  }

  @java('public boolean canScrollList(int direction)')
  canScrollList(direction: number): boolean {
    return this.engine.canScroll(direction > 0 ? 'bottom' : 'top');
  }

  override canScrollVertically(direction: number): boolean {
    return this.canScrollList(direction);
  }

  @java('public View getSelectedView()')
  getSelectedView(): View | null {
    return null;
  }

  @java('public void setSelectionFromTop(int position, int y)')
  setSelectionFromTop(position: number, y: number): void {
    if (!this.adapter || position < 0) return;
    this.engine.jumpTo({ kind: 'row', position, top: this.padding.top + y });
    this.motion.stopSeeking();
    this.requestLayout();
  }

  @java('public void smoothScrollBy(int distance, int duration)')
  smoothScrollBy(distance: number, millis: number): void {
    this.motion.glideBy(distance, millis);
  }

  @java('public void smoothScrollToPosition(int position)')
  @java('public void smoothScrollToPosition(int position, int boundPosition)')
  smoothScrollToPosition(position: number, bound?: number): void {
    this.motion.seek(position, { bound });
  }

  @java('public void smoothScrollToPositionFromTop(int position, int offset)')
  @java('public void smoothScrollToPositionFromTop(int position, int offset, int duration)')
  smoothScrollToPositionFromTop(position: number, offset: number): void {
    this.motion.seek(position, { offset });
  }

  @java('public void fling(int velocityY)')
  fling(speed: number): void {
    this.motion.fling(speed);
  }

  scrollByWheel(distance: number): boolean {
    this.motion.stop();
    this.layOutIfDirty();
    return this.scrollStep(distance);
  }

  scrollByKey(key: ScrollKey): void {
    if (key === 'home' || key === 'end') return this.setSelection(key === 'home' ? 0 : this.engine.itemCount - 1);
    const page = this.getHeight() - this.verticalPadding - ARROW_KEY_DISTANCE;
    const distances = { up: -ARROW_KEY_DISTANCE, down: ARROW_KEY_DISTANCE, 'page-up': -page, 'page-down': page };
    this.motion.glideBy(distances[key], KEY_GLIDE_MILLIS);
  }

  protected override onDetachedFromWindow(): void {
    this.motion.stop();
    super.onDetachedFromWindow();
  }
}
