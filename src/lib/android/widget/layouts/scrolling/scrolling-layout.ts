import { java } from '../../../../java/runtime/core/declare';
import { requireNonNull } from '../../../../java/runtime/core/nulls';
import { cast } from '../../../../java/runtime/core/types';
import { IllegalStateException } from '../../../../java/runtime/lang/exceptions';
import { Glide } from '../../../../list/fling';
import type { StyledAttributes } from '../../../content/res/styled-attributes';
import { addSemantics, type ViewDraft } from '../../../frame/view-draft';
import type { Parcelable } from '../../../os/parcelable';
import { uptime } from '../../../system/clock';
import type { Scrollable, ScrollKey } from '../../../system/input-targets';
import { childMeasureSpec } from '../../../view/group/group-measuring';
import { MarginLayoutParams, type LayoutParams } from '../../../view/layout-params';
import { exactly, isUnspecified, sizeOf, unspecified } from '../../../view/measure-spec';
import type { MotionEvent } from '../../../view/motion-event';
import { SavedValue } from '../../../view/saved-state';
import type { View } from '../../../view/view';
import { ViewGroup } from '../../../view/view-group';
import { HORIZONTAL, VERTICAL, type Axis } from '../axis';
import { FrameLayout } from '../frame-layout';
import { distanceIntoSight } from './into-sight';
import { describeScrollBar } from './scroll-bar';
import { ScrollDrag } from './scroll-drag';

const SMOOTH_SCROLL_MILLIS = 250;
const ARROW_KEY_DISTANCE = 48;

/** What the scroll views share: one child, of any length along one axis, seen through a window that moves. */
export abstract class ScrollingLayout extends FrameLayout implements Scrollable {
  abstract readonly axis: Axis;
  /** The direction of focus that leads toward the end, such as `View.FOCUS_DOWN`. */
  protected abstract readonly forward: number;
  private fillsViewport = false;
  private scrollsSmoothly = true;
  private readonly drag = new ScrollDrag(this);
  private glideFrame: (() => void) | undefined;
  private lastSmoothScrollTime = -Infinity;
  /** Kept for the first layout, since until then there is nothing to scroll. */
  private restoredOffset: number | undefined;
  private awaitsReveal = false;

  get offset(): number {
    return this.axis.pair(this.getScrollX(), this.getScrollY())[0];
  }

  /** The largest offset. */
  get scrollRange(): number {
    return this.overflow(this.axis);
  }

  get isGliding(): boolean {
    return this.glideFrame !== undefined;
  }

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.fillsViewport = attributes.boolean('fillViewport', false);
    this.setFocusable(true);
    this.setDescendantFocusability(ViewGroup.FOCUS_AFTER_DESCENDANTS);
  }

  override addViewAtWithParams(child: View | null, index: number, params: LayoutParams | null): void {
    const name = this.axis === VERTICAL ? 'ScrollView' : 'HorizontalScrollView';
    if (this.getChildCount() > 0) throw new IllegalStateException(`${name} can host only one direct child`);
    super.addViewAtWithParams(child, index, params);
  }

  @java('public boolean isFillViewport()')
  isFillViewport(): boolean {
    return this.fillsViewport;
  }

  @java('public void setFillViewport(boolean fillViewport)')
  setFillViewport(fillViewport: boolean): void {
    if (fillViewport === this.fillsViewport) return;
    this.fillsViewport = fillViewport;
    this.requestLayout();
  }

  override measureChildWithMargins(
    child: View | null,
    widthSpec: number,
    _widthUsed: number,
    heightSpec: number,
    _heightUsed: number,
  ): void {
    const view = requireNonNull(child);
    const [alongSpec, acrossSpec] = this.axis.pair(widthSpec, heightSpec);
    this.measureContent(view, unspecified(Math.max(0, this.roomFor(view, sizeOf(alongSpec)))), acrossSpec);
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    super.onMeasure(widthSpec, heightSpec);
    const content = this.getChildAt(0);
    const [alongSpec, acrossSpec] = this.axis.pair(widthSpec, heightSpec);
    if (!content || !this.fillsViewport || isUnspecified(alongSpec)) return;
    const viewport = this.roomFor(content, this.axis.measured(this));
    if (this.axis.measured(content) < viewport) this.measureContent(content, exactly(viewport), acrossSpec);
  }

  private roomFor(content: View, length: number): number {
    return length - this.axis.padding(this) - this.axis.margins(marginsOf(content));
  }

  private measureContent(content: View, lengthSpec: number, ownAcrossSpec: number): void {
    const across = this.axis === VERTICAL ? HORIZONTAL : VERTICAL;
    const params = marginsOf(content);
    const breadthSpec = childMeasureSpec(
      ownAcrossSpec,
      across.padding(this) + across.margins(params),
      across.wanted(params),
    );
    content.measure(...this.axis.pair(lengthSpec, breadthSpec));
  }

  protected override onLayout(changed: boolean, left: number, top: number, right: number, bottom: number): void {
    super.onLayout(changed, left, top, right, bottom);
    if (this.awaitsReveal) this.reveal(this.findFocus());
    this.awaitsReveal = false;
    this.scrollAlong((this.restoredOffset ?? this.offset) - this.offset);
    this.restoredOffset = undefined;
  }

  override requestChildFocus(child: View | null, focused: View | null): void {
    if (this.isLayoutRequested()) this.awaitsReveal = true;
    else this.reveal(focused);
    super.requestChildFocus(child, focused);
  }

  private reveal(view: View | null): void {
    if (view) this.scrollAlong(distanceIntoSight(view, this, this.axis));
  }

  /** How much longer the content is than the room for it. Its margins do not count, so a bottom margin is cut off. */
  protected overflow(axis: Axis): number {
    const content = this.getChildAt(0);
    return content ? Math.max(0, this.contentLength(content, axis) + axis.padding(this) - axis.size(this)) : 0;
  }

  protected contentLength(content: View, axis: Axis): number {
    return axis.size(content);
  }

  override scrollTo(x: number, y: number): void {
    super.scrollTo(within(x, this.overflow(HORIZONTAL)), within(y, this.overflow(VERTICAL)));
  }

  /** Returns whether it moved. */
  scrollAlong(distance: number): boolean {
    const before = this.offset;
    this.scrollBy(...this.axis.pair(distance, 0));
    return this.offset !== before;
  }

  override canScrollVertically(direction: number): boolean {
    return this.axis === VERTICAL && this.canScroll(direction);
  }

  override canScrollHorizontally(direction: number): boolean {
    return this.axis === HORIZONTAL && this.canScroll(direction);
  }

  private canScroll(direction: number): boolean {
    return direction < 0 ? this.offset > 0 : this.offset < this.scrollRange;
  }

  @java('public boolean isSmoothScrollingEnabled()')
  isSmoothScrollingEnabled(): boolean {
    return this.scrollsSmoothly;
  }

  @java('public void setSmoothScrollingEnabled(boolean enabled)')
  setSmoothScrollingEnabled(enabled: boolean): void {
    this.scrollsSmoothly = enabled;
  }

  @java('public final void smoothScrollTo(int x, int y)')
  smoothScrollTo(x: number, y: number): void {
    this.smoothScrollBy(x - this.getScrollX(), y - this.getScrollY());
  }

  /** One that comes hard on the heels of another jumps. */
  @java('public final void smoothScrollBy(int dx, int dy)')
  smoothScrollBy(dx: number, dy: number): void {
    const [distance] = this.axis.pair(dx, dy);
    const isHurried = uptime() - this.lastSmoothScrollTime <= SMOOTH_SCROLL_MILLIS;
    this.lastSmoothScrollTime = uptime();
    this.stopGliding();
    if (isHurried) this.scrollAlong(distance);
    else this.follow(new Glide(within(this.offset + distance, this.scrollRange) - this.offset, SMOOTH_SCROLL_MILLIS));
  }

  @java('public boolean fullScroll(int direction)')
  fullScroll(direction: number): boolean {
    return this.travelTo(direction === this.forward ? this.scrollRange : 0);
  }

  @java('public boolean pageScroll(int direction)')
  pageScroll(direction: number): boolean {
    return this.travelTo(this.offset + this.axis.size(this) * (direction === this.forward ? 1 : -1));
  }

  private travelTo(offset: number): boolean {
    const distance = within(offset, this.scrollRange) - this.offset;
    if (distance === 0) return false;
    if (this.scrollsSmoothly) this.smoothScrollBy(...this.axis.pair(distance, 0));
    else this.scrollAlong(distance);
    return true;
  }

  @java('public void fling(int velocity)')
  fling(speed: number): void {
    this.follow(Glide.ofFling(speed));
  }

  stopGliding(): void {
    if (this.glideFrame) this.removeCallbacks(this.glideFrame);
    this.glideFrame = undefined;
  }

  private follow(glide: Glide): void {
    this.stopGliding();
    const startTime = uptime();
    const onFrame = (): void => {
      const elapsed = uptime() - startTime;
      const step = glide.advanceTo(elapsed);
      const isBlocked = step !== 0 && !this.scrollAlong(step);
      // A listener may have started another glide, or stopped this one.
      if (this.glideFrame !== onFrame) return;
      if (isBlocked || elapsed >= glide.millis) this.stopGliding();
      else this.postFrameWork(onFrame);
    };
    this.glideFrame = onFrame;
    this.postFrameWork(onFrame);
  }

  scrollByWheel(distance: number): boolean {
    this.stopGliding();
    return this.scrollAlong(Math.round(distance));
  }

  scrollByKey(key: ScrollKey): void {
    const page = this.axis.size(this) - this.axis.padding(this);
    const distances: Record<ScrollKey, number> = {
      up: -ARROW_KEY_DISTANCE,
      down: ARROW_KEY_DISTANCE,
      'page-up': -page,
      'page-down': page,
      home: -this.scrollRange,
      end: this.scrollRange,
    };
    this.stopGliding();
    this.scrollAlong(distances[key]);
  }

  override shouldDelayChildPressedState(): boolean {
    return true;
  }

  override onInterceptTouchEvent(event: MotionEvent | null): boolean {
    return this.drag.intercept(requireNonNull(event));
  }

  /** It never clicks, even with a listener. */
  override onTouchEvent(event: MotionEvent | null): boolean {
    this.drag.handle(requireNonNull(event));
    return this.getChildCount() > 0;
  }

  override onSaveInstanceState(): Parcelable | null {
    return new SavedValue(super.onSaveInstanceState(), this.offset);
  }

  override onRestoreInstanceState(state: Parcelable | null): void {
    if (!(state instanceof SavedValue) || typeof state.value !== 'number') return super.onRestoreInstanceState(state);
    super.onRestoreInstanceState(state.getSuperState());
    this.restoredOffset = state.value;
    this.requestLayout();
  }

  protected override describeContent(draft: ViewDraft): void {
    super.describeContent(draft);
    if (this.scrollRange === 0) return;
    addSemantics(draft, { scrollable: true });
    draft.scrollBar = describeScrollBar(this, this.showsScrollBar());
  }

  protected showsScrollBar(): boolean {
    return this.isVerticalScrollBarEnabled();
  }
}

export function marginsOf(content: View): MarginLayoutParams {
  return cast(content.getLayoutParams(), MarginLayoutParams);
}

function within(offset: number, range: number): number {
  return Math.max(0, Math.min(offset, range));
}
