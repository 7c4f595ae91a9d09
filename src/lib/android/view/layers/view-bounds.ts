import { java } from '../../../java/runtime/core/declare';
import type { OnScrollChangeListener } from '../listeners';
import { ViewPosting } from './view-posting';

/** The layer of View that knows its box within its parent, and how far its content is scrolled. */
export class ViewBounds extends ViewPosting {
  private leftEdge = 0;
  private topEdge = 0;
  private rightEdge = 0;
  private bottomEdge = 0;
  private scrolledX = 0;
  private scrolledY = 0;
  private scrollChangeListener: OnScrollChangeListener | null = null;

  @java('public final int getLeft()')
  getLeft(): number {
    return this.leftEdge;
  }

  @java('public final int getTop()')
  getTop(): number {
    return this.topEdge;
  }

  @java('public final int getRight()')
  getRight(): number {
    return this.rightEdge;
  }

  @java('public final int getBottom()')
  getBottom(): number {
    return this.bottomEdge;
  }

  @java('public final int getWidth()')
  getWidth(): number {
    return this.rightEdge - this.leftEdge;
  }

  @java('public final int getHeight()')
  getHeight(): number {
    return this.bottomEdge - this.topEdge;
  }

  @java('public void offsetTopAndBottom(int offset)')
  offsetTopAndBottom(offset: number): void {
    this.setEdges(this.leftEdge, this.topEdge + offset, this.rightEdge, this.bottomEdge + offset);
  }

  @java('public void offsetLeftAndRight(int offset)')
  offsetLeftAndRight(offset: number): void {
    this.setEdges(this.leftEdge + offset, this.topEdge, this.rightEdge + offset, this.bottomEdge);
  }

  /** Returns whether any edge moved. */
  protected setEdges(left: number, top: number, right: number, bottom: number): boolean {
    const oldWidth = this.getWidth();
    const oldHeight = this.getHeight();
    const isResized = right - left !== oldWidth || bottom - top !== oldHeight;
    if (!isResized && left === this.leftEdge && top === this.topEdge) return false;

    this.leftEdge = left;
    this.topEdge = top;
    this.rightEdge = right;
    this.bottomEdge = bottom;
    // A view that only moves, as every row of a scrolling list does, keeps the rest of its description.
    const movedFrame = isResized ? undefined : this.cachedFrame && { ...this.cachedFrame, left, top };
    this.redescribe();
    this.cachedFrame = movedFrame;
    if (isResized) this.onSizeChanged(right - left, bottom - top, oldWidth, oldHeight);
    return true;
  }

  @java('protected void onSizeChanged(int width, int height, int oldWidth, int oldHeight)')
  protected onSizeChanged(_width: number, _height: number, _oldWidth: number, _oldHeight: number): void {}

  @java('public final int getScrollX()')
  getScrollX(): number {
    return this.scrolledX;
  }

  @java('public final int getScrollY()')
  getScrollY(): number {
    return this.scrolledY;
  }

  @java('public void setScrollX(int x)')
  setScrollX(x: number): void {
    this.scrollTo(x, this.scrolledY);
  }

  @java('public void setScrollY(int y)')
  setScrollY(y: number): void {
    this.scrollTo(this.scrolledX, y);
  }

  @java('public void scrollBy(int x, int y)')
  scrollBy(x: number, y: number): void {
    this.scrollTo(this.scrolledX + x, this.scrolledY + y);
  }

  @java('public void scrollTo(int x, int y)')
  scrollTo(x: number, y: number): void {
    const { scrolledX: oldX, scrolledY: oldY } = this;
    if (x === oldX && y === oldY) return;
    this.scrolledX = x;
    this.scrolledY = y;
    this.redescribe();
    this.onScrollChanged(x, y, oldX, oldY);
  }

  @java('protected void onScrollChanged(int x, int y, int oldX, int oldY)')
  protected onScrollChanged(x: number, y: number, oldX: number, oldY: number): void {
    this.tree?.observer.noteScroll();
    this.scrollChangeListener?.onScrollChange(this.asView, x, y, oldX, oldY);
  }

  @java('public void setOnScrollChangeListener(View.OnScrollChangeListener listener)')
  setOnScrollChangeListener(listener: OnScrollChangeListener | null): void {
    this.scrollChangeListener = listener;
  }

  /** A negative direction is toward the start. Views that scroll override it. */
  @java('public boolean canScrollVertically(int direction)')
  canScrollVertically(_direction: number): boolean {
    return false;
  }

  @java('public boolean canScrollHorizontally(int direction)')
  canScrollHorizontally(_direction: number): boolean {
    return false;
  }
}
