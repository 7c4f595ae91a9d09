import { java } from '../../../java/runtime/core/declare';
import { requireNonNull, requireReceiver } from '../../../java/runtime/core/nulls';
import {
  IllegalArgumentException,
  IllegalStateException,
  IndexOutOfBoundsException,
  StackOverflowError,
} from '../../../java/runtime/lang/exceptions';
import type { AttributeSet } from '../../util/attribute-set';
import { convertParams, createParams, LayoutParams, readParams, WRAP_CONTENT, type ParamsType } from '../layout-params';
import type { OnHierarchyChangeListener } from '../listeners';
import { View } from '../view';
import type { ViewGroup } from '../view-group';

/** The lowest layer of ViewGroup: its children, and how they come and go. */
export abstract class GroupChildren extends View {
  protected readonly childViews: View[] = [];
  private hierarchyListener: OnHierarchyChangeListener | null = null;

  /** The group must stop sending the gesture to this child. */
  protected abstract releaseTouchTarget(child: View): void;

  get children(): readonly View[] {
    return this.childViews;
  }

  @java('public int getChildCount()')
  getChildCount(): number {
    return this.childViews.length;
  }

  @java('public View getChildAt(int index)')
  getChildAt(index: number): View | null {
    return this.childViews[index] ?? null;
  }

  @java('public int indexOfChild(View child)')
  indexOfChild(child: View | null): number {
    return child ? this.childViews.indexOf(child) : -1;
  }

  override findView(matches: (view: View) => boolean): View | null {
    if (matches(this)) return this;
    for (const child of this.childViews) {
      const found = child.findView(matches);
      if (found) return found;
    }
    return null;
  }

  @java('public void setOnHierarchyChangeListener(ViewGroup.OnHierarchyChangeListener listener)')
  setOnHierarchyChangeListener(listener: OnHierarchyChangeListener | null): void {
    this.hierarchyListener = listener;
  }

  /** The kind of layout params that its children have. */
  protected get paramsType(): ParamsType {
    return LayoutParams;
  }

  @java('public ViewGroup.LayoutParams generateLayoutParams(AttributeSet attrs)')
  generateLayoutParams(attrs: AttributeSet | null): LayoutParams {
    return readParams(this.paramsType, this.context, attrs);
  }

  /** Makes params that fail `checkLayoutParams` into this group's kind. */
  @java('protected ViewGroup.LayoutParams generateLayoutParams(ViewGroup.LayoutParams params)')
  convertLayoutParams(params: LayoutParams): LayoutParams {
    return this.paramsType === LayoutParams ? params : convertParams(this.paramsType, params);
  }

  @java('protected ViewGroup.LayoutParams generateDefaultLayoutParams()')
  generateDefaultLayoutParams(): LayoutParams | null {
    return createParams(this.paramsType, WRAP_CONTENT, WRAP_CONTENT);
  }

  @java('protected boolean checkLayoutParams(ViewGroup.LayoutParams params)')
  checkLayoutParams(params: LayoutParams | null): boolean {
    return params instanceof this.paramsType;
  }

  @java('public void addView(View child)')
  addView(child: View | null): void {
    this.addViewAt(child, -1);
  }

  @java('public void addView(View child, int index)')
  addViewAt(child: View | null, index: number): void {
    const params = requireChild(child).getLayoutParams() ?? this.generateDefaultLayoutParams();
    if (!params) throw new IllegalArgumentException('generateDefaultLayoutParams() cannot return null');
    this.addViewAtWithParams(child, index, params);
  }

  @java('public void addView(View child, int width, int height)')
  addViewWithSize(child: View | null, width: number, height: number): void {
    const params = requireNonNull(this.generateDefaultLayoutParams());
    params.initWithSize(width, height);
    this.addViewAtWithParams(child, -1, params);
  }

  @java('public void addView(View child, ViewGroup.LayoutParams params)')
  addViewWithParams(child: View | null, params: LayoutParams | null): void {
    this.addViewAtWithParams(child, -1, params);
  }

  /** Every other `addView` ends here. */
  @java('public void addView(View child, int index, ViewGroup.LayoutParams params)')
  addViewAtWithParams(child: View | null, index: number, params: LayoutParams | null): void {
    const view = requireChild(child);
    this.requestLayout();
    if (view.parent) {
      throw new IllegalStateException(
        "The specified child already has a parent. You must call removeView() on the child's parent first.",
      );
    }
    view.setLayoutParams(this.fittingParams(params));
    this.adopt(view, index);
    view.requestLayout();
  }

  /** Adds a child in the middle of a layout, without asking for another. */
  @java('protected boolean addViewInLayout(View child, int index, ViewGroup.LayoutParams params)')
  @java('protected boolean addViewInLayout(View child, int index, ViewGroup.LayoutParams params, boolean quietly)')
  addViewInLayout(child: View | null, index: number, params: LayoutParams | null, quietly = false): boolean {
    const view = requireChild(child);
    view.parent = null;
    if (quietly) view.assignLayoutParams(this.fittingParams(params));
    else view.setLayoutParams(this.fittingParams(params));
    this.adopt(view, index);
    return true;
  }

  private fittingParams(params: LayoutParams | null): LayoutParams {
    if (params && this.checkLayoutParams(params)) return params;
    return this.convertLayoutParams(requireNonNull(params));
  }

  private adopt(child: View, index: number): void {
    this.insert(child, index);
    if (this.tree) child.attachToTree(this.tree);
    this.onViewAdded(child);
    this.hierarchyListener?.onChildViewAdded(this, child);
  }

  private insert(child: View, index: number): void {
    const count = this.childViews.length;
    if (index > count) throw new IndexOutOfBoundsException(`index=${index} count=${count}`);
    if (child.findView((view) => view === this)) throw new StackOverflowError();
    this.childViews.splice(index < 0 ? count : index, 0, child);
    child.parent = this.asView as ViewGroup;
    if (child.isDuplicateParentStateEnabled()) child.redescribe();
    this.redescribe();
  }

  @java('public void removeView(View view)')
  removeView(view: View | null): void {
    const index = this.indexOfChild(view);
    if (index >= 0) this.removeViews(index, 1);
  }

  @java('public void removeViewAt(int index)')
  removeViewAt(index: number): void {
    requireReceiver(this.getChildAt(index), 'void android.view.View.unFocus(android.view.View)');
    this.removeViews(index, 1);
  }

  @java('public void removeViews(int start, int count)')
  removeViews(start: number, count: number): void {
    this.removeViewsInLayout(start, count);
    this.requestLayout();
  }

  @java('public void removeAllViews()')
  removeAllViews(): void {
    this.removeAllViewsInLayout();
    this.requestLayout();
  }

  @java('public void removeViewInLayout(View view)')
  removeViewInLayout(view: View | null): void {
    const index = this.indexOfChild(view);
    if (index >= 0) this.removeViewsInLayout(index, 1);
  }

  @java('public void removeViewsInLayout(int start, int count)')
  removeViewsInLayout(start: number, count: number): void {
    if (start < 0 || count < 0 || start + count > this.childViews.length) throw new IndexOutOfBoundsException();
    for (const child of this.childViews.splice(start, count)) this.disown(child);
  }

  @java('public void removeAllViewsInLayout()')
  removeAllViewsInLayout(): void {
    for (const child of this.childViews.splice(0).reverse()) this.disown(child);
  }

  private disown(child: View): void {
    this.removeDetachedView(child, false);
    child.parent = null;
    this.redescribe();
  }

  /** Puts back a child that `detachViewFromParent` took out. Neither tells the child anything. */
  @java('protected void attachViewToParent(View child, int index, ViewGroup.LayoutParams params)')
  attachViewToParent(child: View | null, index: number, params: LayoutParams | null): void {
    requireChild(child).assignLayoutParams(requireNonNull(params));
    this.insert(requireChild(child), index);
  }

  @java('protected void detachViewFromParent(View child)')
  detachViewFromParent(child: View | null): void {
    const index = this.indexOfChild(child);
    if (index >= 0) this.detachViewsFromParent(index, 1);
  }

  @java('protected void detachViewsFromParent(int start, int count)')
  detachViewsFromParent(start: number, count: number): void {
    for (const child of this.childViews.splice(Math.max(start, 0), count)) child.parent = null;
    this.redescribe();
  }

  @java('protected void detachAllViewsFromParent()')
  detachAllViewsFromParent(): void {
    this.detachViewsFromParent(0, this.childViews.length);
  }

  /** Finishes removing a child that was detached from this group. */
  @java('protected void removeDetachedView(View child, boolean animate)')
  removeDetachedView(child: View | null, _animate = false): void {
    const view = requireNonNull(child);
    view.clearFocus();
    this.releaseTouchTarget(view);
    if (view.tree) view.detachFromTree();
    this.onViewRemoved(view);
    this.hierarchyListener?.onChildViewRemoved(this, view);
  }

  @java('public void onViewAdded(View child)')
  onViewAdded(_child: View): void {}

  @java('public void onViewRemoved(View child)')
  onViewRemoved(_child: View): void {}

  @java('public void bringChildToFront(View child)')
  bringChildToFront(child: View | null): void {
    const index = this.indexOfChild(child);
    if (index < 0) return;
    this.childViews.push(...this.childViews.splice(index, 1));
    this.requestLayout();
  }

  @java('public void updateViewLayout(View view, ViewGroup.LayoutParams params)')
  updateViewLayout(view: View | null, params: LayoutParams | null): void {
    if (!this.checkLayoutParams(params)) throw new IllegalArgumentException(`Invalid LayoutParams supplied to ${this}`);
    if (this.indexOfChild(view) < 0) throw new IllegalArgumentException(`Given view not a child of ${this}`);
    requireNonNull(view).setLayoutParams(params);
  }
}

function requireChild(child: View | null): View {
  if (!child) throw new IllegalArgumentException('Cannot add a null child view to a ViewGroup');
  return child;
}
