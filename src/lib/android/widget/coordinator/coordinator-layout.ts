import { java, javaClass } from '../../../java/runtime/core/declare';
import { requireNonNull } from '../../../java/runtime/core/nulls';
import { IllegalStateException } from '../../../java/runtime/lang/exceptions';
import { visibleViews } from '../../system/view-search';
import type { AttributeSet } from '../../util/attribute-set';
import { type ParamsType } from '../../view/layout-params';
import { exactly, isUnspecified, sizeOf } from '../../view/measure-spec';
import { MotionEvent } from '../../view/motion-event';
import { View } from '../../view/view';
import { TOUCH_SLOP } from '../../view/view-configuration';
import { ViewGroup } from '../../view/view-group';
import { HORIZONTAL, settleSize, VERTICAL, type Axis } from '../layouts/axis';
import { AppBarLayout } from './app-bar-layout';
import { CoordinatorParams, paramsOf } from './coordinator-params';
import { isFloating, pushesButtonsUp } from './floating';
import { startByAnchor, startByGravity, withShadowOutside } from './placement';

/** A finger that may drag the app bar, by the bar itself or by a view that scrolls along with it. */
interface Drag {
  readonly grip: View;
  lastY: number;
  hasBegun: boolean;
}

/** A frame that keeps content below its app bar, children on their anchors, and floating buttons above a Snackbar. */
@javaClass('public class androidx.coordinatorlayout.widget.CoordinatorLayout extends ViewGroup', {
  constructors: 'inherited',
})
export class CoordinatorLayout extends ViewGroup {
  private drag: Drag | undefined;

  @java('public CoordinatorLayout.LayoutParams generateLayoutParams(AttributeSet attrs)')
  override generateLayoutParams(attrs: AttributeSet | null): CoordinatorParams {
    return super.generateLayoutParams(attrs) as CoordinatorParams;
  }

  protected override get paramsType(): ParamsType {
    return CoordinatorParams;
  }

  private get appBar(): AppBarLayout | undefined {
    return this.childrenInLayout().find((child) => child instanceof AppBarLayout);
  }

  /** Each comes after those that decide its size or its place. */
  private childrenInOrder(): View[] {
    const rank = (child: View): number => {
      if (child instanceof AppBarLayout) return 0;
      if (paramsOf(child).getAnchorId() !== View.NO_ID) return 3;
      return isFloating(child) ? 2 : 1;
    };
    return this.childrenInLayout().sort((first, second) => rank(first) - rank(second));
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    let [width, height, childState] = [0, 0, 0];
    for (const child of this.childrenInOrder()) {
      const params = paramsOf(child);
      this.measureChildWithMargins(child, widthSpec, 0, this.heightSpecFor(params, heightSpec), 0);
      width = Math.max(width, child.getMeasuredWidth() + params.horizontalMargins);
      height = Math.max(height, child.getMeasuredHeight() + params.verticalMargins);
      childState |= child.getMeasuredState();
    }
    this.setMeasuredDimension(
      settleSize(this, HORIZONTAL, width, widthSpec, childState),
      settleSize(this, VERTICAL, height, heightSpec, childState),
    );
  }

  /** Content has the room that is left once the bar has scrolled away, so until then its end is out of sight. */
  private heightSpecFor(params: CoordinatorParams, spec: number): number {
    const bar = this.appBar;
    if (!bar || !params.liesBelowAppBar || isUnspecified(spec)) return spec;
    return exactly(Math.max(0, sizeOf(spec) - bar.getMeasuredHeight() + bar.getTotalScrollRange()));
  }

  @java('protected void onLayout(boolean changed, int left, int top, int right, int bottom)')
  protected override onLayout(): void {
    const bar = this.appBar;
    if (bar) bar.hiddenHeight = Math.min(bar.hiddenHeight, bar.getTotalScrollRange());
    for (const child of this.childrenInOrder()) child.layOutAt(this.startOf(child, HORIZONTAL), this.topOf(child));
    bar?.reportOffset();
  }

  private startOf(child: View, axis: Axis): number {
    const anchor = this.anchorOf(child);
    const start = anchor ? startByAnchor(this, axis, child, anchor) : startByGravity(this, axis, child);
    return withShadowOutside(this, axis, child, start);
  }

  private topOf(child: View): number {
    const [bar, params] = [this.appBar, paramsOf(child)];
    const top = this.startOf(child, VERTICAL);
    if (child === bar) return top - bar.hiddenHeight;
    if (bar && params.liesBelowAppBar) return top + bar.getBottom() - this.padding.top;
    if (!isFloating(child)) return top;
    const obstacles = this.childrenInLayout().filter(pushesButtonsUp);
    const reach = child.getMeasuredHeight() - child.shadowRoom.bottom + params.bottomMargin;
    return Math.min(top, ...obstacles.map((obstacle) => obstacle.getTop() - reach));
  }

  private anchorOf(child: View): View | null {
    const id = paramsOf(child).getAnchorId();
    const anchor = this.findViewById(id);
    if (anchor === this)
      throw new IllegalStateException('View can not be anchored to the the parent CoordinatorLayout');
    if (anchor || id === View.NO_ID) return anchor;
    const name = this.getResources().getResourceName(id);
    throw new IllegalStateException(
      `Could not find CoordinatorLayout descendant view with id ${name} to anchor view ${child}`,
    );
  }

  /** The bar moves first, and the content with it. To the content the finger then seems to stand still. */
  override dispatchTouchEvent(event: MotionEvent | null): boolean {
    const touch = requireNonNull(event);
    const y = Math.trunc(touch.getY());
    if (touch.getAction() === MotionEvent.ACTION_DOWN) {
      const grip = this.gripAt(y);
      this.drag = grip && { grip, lastY: y, hasBegun: false };
    } else if (touch.getAction() === MotionEvent.ACTION_MOVE && this.drag) {
      this.follow(this.drag, y);
    }
    return super.dispatchTouchEvent(touch) || this.drag !== undefined;
  }

  private gripAt(y: number): View | undefined {
    const bar = this.appBar;
    if (!bar || bar.getTotalScrollRange() === 0) return undefined;
    return y < bar.getBottom() ? bar : this.nestedScroller();
  }

  private nestedScroller(): View | undefined {
    return visibleViews(this).find((view) => view !== this && view.isNestedScrollingEnabled());
  }

  private follow(drag: Drag, y: number): void {
    if (!drag.hasBegun) {
      if (Math.abs(y - drag.lastY) <= TOUCH_SLOP) return;
      drag.hasBegun = true;
      // The content gets one px beyond the slop, from which it learns that this is no tap.
      drag.lastY += Math.sign(y - drag.lastY) * (TOUCH_SLOP + 1);
    }
    const distance = drag.lastY - y;
    drag.lastY = y;
    if (distance > 0 || this.appBar?.entersAlways || !drag.grip.canScrollVertically(-1)) this.slideBar(distance);
  }

  /** A wheel gets here once the content has reached its end. */
  scrollByWheel(distance: number): boolean {
    return this.nestedScroller() !== undefined && this.slideBar(distance);
  }

  private slideBar(distance: number): boolean {
    if (!this.appBar?.slideBy(distance)) return false;
    for (const child of this.childrenInOrder()) child.offsetTopAndBottom(this.topOf(child) - child.getTop());
    return true;
  }
}
