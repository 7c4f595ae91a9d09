import { java } from '../../../java/runtime/core/declare';
import { requireNonNull } from '../../../java/runtime/core/nulls';
import { uptime } from '../../system/clock';
import type { Point } from '../layers/view-transform';
import { MotionEvent } from '../motion-event';
import type { View } from '../view';
import { GroupChildren } from './group-children';

/** The layer of ViewGroup that gives a gesture to the child that takes its first touch, until the group intercepts it. */
export class GroupTouch extends GroupChildren {
  private touchTarget: View | undefined;
  private mayIntercept = true;

  /** From the back to the front. A raised child is in front of later ones. */
  private childrenInDrawingOrder(): readonly View[] {
    const isAnyRaised = this.childViews.some((child) => child.getZ() !== 0);
    return isAnyRaised ? this.childViews.toSorted((first, second) => first.getZ() - second.getZ()) : this.childViews;
  }

  override dispatchTouchEvent(event: MotionEvent | null): boolean {
    const touch = requireNonNull(event);
    const isHandled =
      touch.getAction() === MotionEvent.ACTION_DOWN ? this.beginGesture(touch) : this.continueGesture(touch);
    if (touch.endsGesture) this.forgetGesture();
    return isHandled;
  }

  private beginGesture(touch: MotionEvent): boolean {
    if (this.touchTarget) this.sendTo(this.touchTarget, touch.cancelled());
    this.forgetGesture();
    if (!this.onInterceptTouchEvent(touch)) this.touchTarget = this.findTaker(touch);
    return this.touchTarget !== undefined || super.dispatchTouchEvent(touch);
  }

  private findTaker(touch: MotionEvent): View | undefined {
    return this.childrenInDrawingOrder()
      .toReversed()
      .find((child) => {
        if (!child.isVisible || !child.containsPoint(this.pointIn(child, touch))) return false;
        child.hasLostGesture = false;
        return this.sendTo(child, touch);
      });
  }

  private continueGesture(touch: MotionEvent): boolean {
    const target = this.touchTarget;
    if (!target) return super.dispatchTouchEvent(touch);
    const isIntercepted = this.mayIntercept && this.onInterceptTouchEvent(touch);
    if (!isIntercepted && !target.hasLostGesture) return this.sendTo(target, touch);
    this.touchTarget = undefined;
    return this.sendTo(target, touch.cancelled());
  }

  private forgetGesture(): void {
    this.touchTarget = undefined;
    this.mayIntercept = true;
  }

  private pointIn(child: View, touch: MotionEvent): Point {
    return child.fromParentPoint(touch.getX() + this.getScrollX(), touch.getY() + this.getScrollY());
  }

  private sendTo(child: View, touch: MotionEvent): boolean {
    const { x, y } = this.pointIn(child, touch);
    return child.dispatchTouchEvent(touch.at(x, y));
  }

  protected releaseTouchTarget(child: View): void {
    if (child !== this.touchTarget) return;
    this.touchTarget = undefined;
    const now = BigInt(uptime());
    child.dispatchTouchEvent(MotionEvent.obtain(now, now, MotionEvent.ACTION_CANCEL, 0, 0));
  }

  override detachFromTree(): void {
    if (this.touchTarget) this.releaseTouchTarget(this.touchTarget);
    super.detachFromTree();
  }

  @java('public boolean onInterceptTouchEvent(MotionEvent event)')
  onInterceptTouchEvent(_event: MotionEvent | null): boolean {
    return false;
  }

  @java('public void requestDisallowInterceptTouchEvent(boolean disallow)')
  requestDisallowInterceptTouchEvent(disallow: boolean): void {
    if (this.mayIntercept !== disallow) return;
    this.mayIntercept = !disallow;
    this.parent?.requestDisallowInterceptTouchEvent(disallow);
  }

  /** True for a group that might scroll, so that its children do not flash when a drag begins. */
  @java('public boolean shouldDelayChildPressedState()')
  shouldDelayChildPressedState(): boolean {
    return true;
  }

  delaysPressesWithin(): boolean {
    return this.shouldDelayChildPressedState() || (this.parent?.delaysPressesWithin() ?? false);
  }

  @java('public boolean showContextMenuForChild(View originalView)')
  showContextMenuForChild(view: View): boolean {
    return this.parent?.showContextMenuForChild(view) ?? this.tree?.window.showContextMenu?.(view) ?? false;
  }
}
