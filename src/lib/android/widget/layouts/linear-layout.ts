import { constant, java, javaClass } from '../../../java/runtime/core/declare';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import { addDrawing, type ViewDraft } from '../../frame/view-draft';
import type { Drawable } from '../../graphics/drawable/drawable';
import type { AttributeSet } from '../../util/attribute-set';
import { alignedOffset, completeGravity, Gravity } from '../../view/gravity';
import { createParams, MATCH_PARENT, WRAP_CONTENT, type ParamsType } from '../../view/layout-params';
import type { View } from '../../view/view';
import { ViewGroup } from '../../view/view-group';
import { HORIZONTAL, placeAlong, VERTICAL, type Axis } from './axis';
import { LinearLayoutParams, linearParamsOf } from './linear-layout-params';
import { LinearMeasurement } from './linear-measurement';

export { LinearLayoutParams };

@javaClass('public class android.widget.LinearLayout extends ViewGroup', { constructors: 'inherited' })
export class LinearLayout extends ViewGroup {
  @constant static readonly HORIZONTAL: number = 0;
  @constant static readonly VERTICAL: number = 1;
  @constant static readonly SHOW_DIVIDER_NONE: number = 0;
  @constant static readonly SHOW_DIVIDER_BEGINNING: number = 1;
  @constant static readonly SHOW_DIVIDER_MIDDLE: number = 2;
  @constant static readonly SHOW_DIVIDER_END: number = 4;

  private orientation = LinearLayout.HORIZONTAL;
  private gravity = Gravity.START | Gravity.TOP;
  private baselineAligned = true;
  private baselineChildIndex = -1;
  private weightSum = -1;
  private measuresWithLargestChild = false;
  private divider: Drawable | null = null;
  private shownDividers = LinearLayout.SHOW_DIVIDER_NONE;
  private dividerPadding = 0;
  private measurement: LinearMeasurement | undefined;

  get isVertical(): boolean {
    return this.orientation === LinearLayout.VERTICAL;
  }

  get alignsBaselines(): boolean {
    return this.baselineAligned && !this.isVertical;
  }

  private get axis(): Axis {
    return this.isVertical ? VERTICAL : HORIZONTAL;
  }

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.orientation = attributes.integer('orientation', this.orientation);
    this.gravity = completeGravity(attributes.integer('gravity', this.gravity));
    this.baselineAligned = attributes.boolean('baselineAligned', true);
    this.baselineChildIndex = attributes.integer('baselineAlignedChildIndex', -1);
    this.weightSum = attributes.float('weightSum', -1);
    this.measuresWithLargestChild = attributes.boolean('measureWithLargestChild', false);
    this.readDividers(attributes, '');
  }

  protected readDividers(attributes: StyledAttributes, prefix: '' | 'app:'): void {
    this.divider = attributes.drawable(`${prefix}divider`);
    this.shownDividers = attributes.integer(`${prefix}showDividers`, LinearLayout.SHOW_DIVIDER_NONE);
    this.dividerPadding = attributes.dimension(`${prefix}dividerPadding`, 0);
  }

  @java('public int getOrientation()')
  getOrientation(): number {
    return this.orientation;
  }

  @java('public void setOrientation(int orientation)')
  setOrientation(orientation: number): void {
    if (orientation === this.orientation) return;
    this.orientation = orientation;
    this.requestLayout();
  }

  @java('public int getGravity()')
  getGravity(): number {
    return this.gravity;
  }

  @java('public void setGravity(int gravity)')
  setGravity(gravity: number): void {
    if (gravity === this.gravity) return;
    this.gravity = completeGravity(gravity);
    this.requestLayout();
  }

  @java('public void setHorizontalGravity(int gravity)')
  setHorizontalGravity(gravity: number): void {
    const mask = Gravity.RELATIVE_HORIZONTAL_GRAVITY_MASK;
    this.setGravity((this.gravity & ~mask) | (gravity & mask));
  }

  @java('public void setVerticalGravity(int gravity)')
  setVerticalGravity(gravity: number): void {
    const mask = Gravity.VERTICAL_GRAVITY_MASK;
    this.setGravity((this.gravity & ~mask) | (gravity & mask));
  }

  gravityOf(params: LinearLayoutParams): number {
    return params.gravity < 0 ? this.gravity : params.gravity;
  }

  @java('public boolean isBaselineAligned()')
  isBaselineAligned(): boolean {
    return this.baselineAligned;
  }

  @java('public void setBaselineAligned(boolean baselineAligned)')
  setBaselineAligned(baselineAligned: boolean): void {
    this.baselineAligned = baselineAligned;
  }

  @java('public float getWeightSum()')
  getWeightSum(): number {
    return this.weightSum;
  }

  @java('public void setWeightSum(float weightSum)')
  setWeightSum(weightSum: number): void {
    this.weightSum = Math.max(weightSum, 0);
  }

  @java('public boolean isMeasureWithLargestChildEnabled()')
  isMeasureWithLargestChildEnabled(): boolean {
    return this.measuresWithLargestChild;
  }

  @java('public void setMeasureWithLargestChildEnabled(boolean enabled)')
  setMeasureWithLargestChildEnabled(enabled: boolean): void {
    this.measuresWithLargestChild = enabled;
  }

  @java('public void setDividerDrawable(Drawable divider)')
  setDividerDrawable(divider: Drawable | null): void {
    this.divider = this.watch(divider);
    this.requestLayout();
  }

  @java('public void setShowDividers(int showDividers)')
  setShowDividers(showDividers: number): void {
    this.shownDividers = showDividers;
    this.requestLayout();
  }

  @java('public void setDividerPadding(int padding)')
  setDividerPadding(padding: number): void {
    this.dividerPadding = padding;
    this.redescribe();
  }

  /** Measures a child before weights count. A table's row puts the width of the child's column in place of the spec. */
  measureUnweighted(child: View, widthSpec: number, heightSpec: number): void {
    child.measure(widthSpec, heightSpec);
  }

  /** Empty room outside a child's margins, as in a table's row. */
  gapBefore(_child: View): number {
    return 0;
  }

  gapAfter(_child: View): number {
    return 0;
  }

  dividerLengthBefore(child: View): number {
    if (this.shownDividers === LinearLayout.SHOW_DIVIDER_NONE) return 0;
    const isFirst = child === this.children.find((each) => !each.isGone);
    return this.dividerLength(isFirst ? LinearLayout.SHOW_DIVIDER_BEGINNING : LinearLayout.SHOW_DIVIDER_MIDDLE);
  }

  dividerLengthAtEnd(): number {
    return this.dividerLength(LinearLayout.SHOW_DIVIDER_END);
  }

  private dividerLength(place: number): number {
    if (!this.divider || !(this.shownDividers & place)) return 0;
    return this.isVertical ? this.divider.getIntrinsicHeight() : this.divider.getIntrinsicWidth();
  }

  @java('public LinearLayout.LayoutParams generateLayoutParams(AttributeSet attrs)')
  override generateLayoutParams(attrs: AttributeSet | null): LinearLayoutParams {
    return super.generateLayoutParams(attrs) as LinearLayoutParams;
  }

  override generateDefaultLayoutParams(): LinearLayoutParams {
    return createParams(LinearLayoutParams, this.isVertical ? MATCH_PARENT : WRAP_CONTENT, WRAP_CONTENT);
  }

  protected override get paramsType(): ParamsType {
    return LinearLayoutParams;
  }

  override shouldDelayChildPressedState(): boolean {
    return false;
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    const measurement = new LinearMeasurement(this, widthSpec, heightSpec);
    measurement.run();
    this.measurement = measurement;
  }

  /** It has one only if `baselineAlignedChildIndex` names a child that has. */
  override getBaseline(): number {
    const child = this.getChildAt(this.baselineChildIndex);
    if (!child || child.getBaseline() === -1) return -1;
    const above = this.isVertical ? this.children.slice(0, this.baselineChildIndex) : [];
    const top = above
      .filter((view) => !view.isGone)
      .reduce((sum, view) => sum + view.getMeasuredHeight() + linearParamsOf(view).verticalMargins, 0);
    return top + linearParamsOf(child).topMargin + child.getBaseline();
  }

  @java('protected void onLayout(boolean changed, int left, int top, int right, int bottom)')
  protected override onLayout(_changed: boolean, _left: number, _top: number, _right: number, _bottom: number): void {
    const { axis } = this;
    const spare = axis.size(this) - axis.padding(this) - (this.measurement?.length ?? 0);
    let position = axis.startPadding(this) + alignedOffset(axis.alignment(this.gravity), spare);
    for (const child of this.childrenInLayout()) {
      const params = linearParamsOf(child);
      position += this.dividerLengthBefore(child) + this.gapBefore(child) + axis.startMargin(params);
      const length = axis.measured(child);
      if (this.isVertical)
        child.layOutAt(placeAlong(this, HORIZONTAL, child, params, this.gravityOf(params)), position);
      else child.layOutAt(position, this.topInRow(child, params));
      position += length + axis.endMargin(params) + this.gapAfter(child);
    }
  }

  private topInRow(child: View, params: LinearLayoutParams): number {
    const gravity = this.gravityOf(params);
    const alignment = VERTICAL.alignment(gravity);
    // A gravity that says nothing of top or bottom also loses the child its top margin.
    if (alignment === 'none' || alignment === 'fill') return this.padding.top;

    const top = placeAlong(this, VERTICAL, child, params, gravity);
    const reach = this.measurement?.baselines.get(alignment);
    const baseline = reach && params.height !== MATCH_PARENT ? child.getBaseline() : -1;
    if (!reach || baseline === -1 || alignment === 'center') return top;
    if (alignment === 'start') return top + reach.ascent - baseline;
    return top - reach.descent + child.getMeasuredHeight() - baseline;
  }

  protected override describeContent(draft: ViewDraft): void {
    super.describeContent(draft);
    if (!this.divider) return;
    const children = this.childrenInLayout();
    for (const child of children) {
      const length = this.dividerLengthBefore(child);
      this.describeDivider(draft, this.startOf(child) - this.axis.startMargin(linearParamsOf(child)) - length, length);
    }
    const last = children.at(-1);
    if (!last) return;
    const end = this.startOf(last) + this.axis.size(last) + this.axis.endMargin(linearParamsOf(last));
    this.describeDivider(draft, end, this.dividerLengthAtEnd());
  }

  private startOf(child: View): number {
    return this.isVertical ? child.getTop() : child.getLeft();
  }

  private describeDivider(draft: ViewDraft, start: number, length: number): void {
    if (length <= 0) return;
    const across = this.isVertical ? HORIZONTAL : VERTICAL;
    const [left, top] = this.axis.pair(start, across.startPadding(this) + this.dividerPadding);
    const [width, height] = this.axis.pair(length, across.size(this) - across.padding(this) - 2 * this.dividerPadding);
    addDrawing(draft, { left, top, width, height }, this.pictureOf(this.divider));
  }
}
