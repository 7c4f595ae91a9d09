import { constant, java, javaClass } from '../../../java/runtime/core/declare';
import { cast } from '../../../java/runtime/core/types';
import type { Context } from '../../content/context';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import type { AttributeSet } from '../../util/attribute-set';
import { childMeasureSpec } from '../../view/group/group-measuring';
import {
  createParams,
  MarginLayoutParams,
  MATCH_PARENT,
  type LayoutParams,
  type ParamsType,
} from '../../view/layout-params';
import { exactly, isExact } from '../../view/measure-spec';
import type { View } from '../../view/view';
import { ViewGroup } from '../../view/view-group';
import { HORIZONTAL, placeAlong, settleSize, VERTICAL, type Axis } from './axis';

@javaClass('public static class android.widget.FrameLayout$LayoutParams extends ViewGroup.MarginLayoutParams', {
  constructors: 'inherited',
})
export class FrameLayoutParams extends MarginLayoutParams {
  @constant static readonly UNSPECIFIED_GRAVITY: number = -1;

  @java('public int gravity') gravity = FrameLayoutParams.UNSPECIFIED_GRAVITY;

  @java('public LayoutParams(int width, int height, int gravity)')
  initWithGravity(width: number, height: number, gravity: number): void {
    this.initWithSize(width, height);
    this.gravity = gravity;
  }

  @java('public LayoutParams(FrameLayout.LayoutParams source)')
  override copyFrom(source: LayoutParams): void {
    super.copyFrom(source);
    if (source instanceof FrameLayoutParams) this.gravity = source.gravity;
  }

  protected override readAttributes(attributes: StyledAttributes, context: Context): void {
    super.readAttributes(attributes, context);
    this.gravity = attributes.integer('layout_gravity', this.gravity);
  }
}

@javaClass('public class android.widget.FrameLayout extends ViewGroup', { constructors: 'inherited' })
export class FrameLayout extends ViewGroup {
  private measuresAllChildren = false;

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.measuresAllChildren = attributes.boolean('measureAllChildren', false);
  }

  @java('public void setMeasureAllChildren(boolean measureAll)')
  setMeasureAllChildren(measureAll: boolean): void {
    this.measuresAllChildren = measureAll;
  }

  @java('public FrameLayout.LayoutParams generateLayoutParams(AttributeSet attrs)')
  override generateLayoutParams(attrs: AttributeSet | null): FrameLayoutParams {
    return super.generateLayoutParams(attrs) as FrameLayoutParams;
  }

  override generateDefaultLayoutParams(): FrameLayoutParams {
    return createParams(FrameLayoutParams, MATCH_PARENT, MATCH_PARENT);
  }

  protected override get paramsType(): ParamsType {
    return FrameLayoutParams;
  }

  override shouldDelayChildPressedState(): boolean {
    return false;
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    const children = this.measuresAllChildren ? [...this.children] : this.childrenInLayout();
    let width = 0;
    let height = 0;
    let childState = 0;
    for (const child of children) {
      this.measureChildWithMargins(child, widthSpec, 0, heightSpec, 0);
      const params = paramsOf(child);
      width = Math.max(width, child.getMeasuredWidth() + params.horizontalMargins);
      height = Math.max(height, child.getMeasuredHeight() + params.verticalMargins);
      childState |= child.getMeasuredState();
    }
    this.setMeasuredDimension(
      settleSize(this, HORIZONTAL, width, widthSpec, childState),
      settleSize(this, VERTICAL, height, heightSpec, childState),
    );
    if (!isExact(widthSpec) || !isExact(heightSpec)) this.stretchMatchingChildren(children, widthSpec, heightSpec);
  }

  /** Now that its size is known, children that match it take that size. As on Android, one alone does not. */
  private stretchMatchingChildren(children: View[], widthSpec: number, heightSpec: number): void {
    const matching = children.filter((child) => [paramsOf(child).width, paramsOf(child).height].includes(MATCH_PARENT));
    if (matching.length < 2) return;
    for (const child of matching) {
      child.measure(this.finalSpec(child, HORIZONTAL, widthSpec), this.finalSpec(child, VERTICAL, heightSpec));
    }
  }

  private finalSpec(child: View, axis: Axis, spec: number): number {
    const params = paramsOf(child);
    const wanted = axis.wanted(params);
    const ownSpec = wanted === MATCH_PARENT ? exactly(axis.measured(this)) : spec;
    return childMeasureSpec(ownSpec, axis.padding(this) + axis.margins(params), wanted);
  }

  @java('protected void onLayout(boolean changed, int left, int top, int right, int bottom)')
  protected override onLayout(_changed: boolean, _left: number, _top: number, _right: number, _bottom: number): void {
    for (const child of this.childrenInLayout()) {
      const params = paramsOf(child);
      child.layOutAt(
        placeAlong(this, HORIZONTAL, child, params, params.gravity),
        placeAlong(this, VERTICAL, child, params, params.gravity),
      );
    }
  }
}

function paramsOf(child: View): FrameLayoutParams {
  return cast(child.getLayoutParams(), FrameLayoutParams);
}
