import { java, javaClass } from '../../../../java/runtime/core/declare';
import type { StyledAttributes } from '../../../content/res/styled-attributes';
import type { Box } from '../../../frame/picture';
import type { AttributeSet } from '../../../util/attribute-set';
import { type ParamsType } from '../../../view/layout-params';
import type { View } from '../../../view/view';
import { ViewGroup } from '../../../view/view-group';
import { HORIZONTAL, type Axis } from '../axis';
import { ConstraintMeasurement } from './constraint-measurement';
import { ConstraintParams } from './constraint-params';
import { isCollapsed } from './helpers';

interface Limits {
  min: number;
  max: number;
}

const NO_LIMIT = 2 ** 31 - 1;

@javaClass('public class androidx.constraintlayout.widget.ConstraintLayout extends ViewGroup', {
  constructors: 'inherited',
})
export class ConstraintLayout extends ViewGroup {
  private widthLimits: Limits = { min: 0, max: NO_LIMIT };
  private heightLimits: Limits = { min: 0, max: NO_LIMIT };
  private boxes = new Map<View, Box>();

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.widthLimits = { min: attributes.dimension('minWidth', 0), max: attributes.dimension('maxWidth', NO_LIMIT) };
    this.heightLimits = { min: attributes.dimension('minHeight', 0), max: attributes.dimension('maxHeight', NO_LIMIT) };
  }

  limitsOn(axis: Axis): Readonly<Limits> {
    return axis === HORIZONTAL ? this.widthLimits : this.heightLimits;
  }

  @java('public int getMinWidth()')
  getMinWidth(): number {
    return this.widthLimits.min;
  }

  @java('public void setMinWidth(int value)')
  setMinWidth(value: number): void {
    this.widthLimits.min = value;
    this.requestLayout();
  }

  @java('public int getMaxWidth()')
  getMaxWidth(): number {
    return this.widthLimits.max;
  }

  @java('public void setMaxWidth(int value)')
  setMaxWidth(value: number): void {
    this.widthLimits.max = value;
    this.requestLayout();
  }

  @java('public int getMinHeight()')
  getMinHeight(): number {
    return this.heightLimits.min;
  }

  @java('public void setMinHeight(int value)')
  setMinHeight(value: number): void {
    this.heightLimits.min = value;
    this.requestLayout();
  }

  @java('public int getMaxHeight()')
  getMaxHeight(): number {
    return this.heightLimits.max;
  }

  @java('public void setMaxHeight(int value)')
  setMaxHeight(value: number): void {
    this.heightLimits.max = value;
    this.requestLayout();
  }

  @java('public ConstraintLayout.LayoutParams generateLayoutParams(AttributeSet attrs)')
  override generateLayoutParams(attrs: AttributeSet | null): ConstraintParams {
    return super.generateLayoutParams(attrs) as ConstraintParams;
  }

  protected override get paramsType(): ParamsType {
    return ConstraintParams;
  }

  override shouldDelayChildPressedState(): boolean {
    return false;
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    this.boxes = new ConstraintMeasurement(this, widthSpec, heightSpec).run();
  }

  @java('protected void onLayout(boolean changed, int left, int top, int right, int bottom)')
  protected override onLayout(_changed: boolean, _left: number, _top: number, _right: number, _bottom: number): void {
    for (const child of this.children) {
      const box = this.boxes.get(child);
      if (box && !isCollapsed(child)) child.layout(box.left, box.top, box.left + box.width, box.top + box.height);
    }
  }
}
