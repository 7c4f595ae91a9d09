import { constant, java, javaClass } from '../../../java/runtime/core/declare';
import { spendFuel } from '../../../java/runtime/core/machine';
import { requireNonNull } from '../../../java/runtime/core/nulls';
import { cast } from '../../../java/runtime/core/types';
import { IllegalArgumentException } from '../../../java/runtime/lang/exceptions';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import type { AttributeSet } from '../../util/attribute-set';
import { alignedOffset, type Alignment } from '../../view/gravity';
import { childMeasureSpec } from '../../view/group/group-measuring';
import { type LayoutParams, type ParamsType } from '../../view/layout-params';
import { exactly, MEASURED_SIZE_MASK } from '../../view/measure-spec';
import type { View } from '../../view/view';
import { ViewGroup } from '../../view/view-group';
import { HORIZONTAL, settleSize, VERTICAL, type Axis } from './axis';
import { GridAlignment, GridParams, Spec, UNDEFINED } from './grid-params';
import { assignCells, leastTracks, stretchedTracks, sum, type Claim } from './grid-tracks';

const DEFAULT_MARGIN = 4;
const ALIGNMENT = 'public static final GridLayout.Alignment';

/** A child along one axis. */
interface Slot extends Claim {
  readonly alignment: Alignment;
  readonly before: number;
  readonly after: number;
}

@javaClass('public class android.widget.GridLayout extends ViewGroup', { constructors: 'inherited' })
export class GridLayout extends ViewGroup {
  @constant static readonly HORIZONTAL = 0;
  @constant static readonly VERTICAL = 1;
  @constant static readonly UNDEFINED = UNDEFINED;
  @java(`${ALIGNMENT} TOP`)
  @java(`${ALIGNMENT} LEFT`)
  @java(`${ALIGNMENT} START`)
  static readonly START = new GridAlignment('start');
  @java(`${ALIGNMENT} BOTTOM`)
  @java(`${ALIGNMENT} RIGHT`)
  @java(`${ALIGNMENT} END`)
  static readonly END = new GridAlignment('end');
  @java(`${ALIGNMENT} CENTER`) static readonly CENTER = new GridAlignment('center');
  @java(`${ALIGNMENT} FILL`) static readonly FILL = new GridAlignment('fill');

  /** The axis along which children follow each other. */
  private flow = HORIZONTAL;
  private readonly counts = new Map<Axis, number>();
  /** As they were before any child was stretched to fill its cell. */
  private readonly measuredSlots = new Map<Axis, Slot[]>();
  private hasDefaultMargins = false;

  @java('public static GridLayout.Spec spec(int start)')
  @java('public static GridLayout.Spec spec(int start, int size)')
  @java('public static GridLayout.Spec spec(int start, int size, float weight)')
  static spec(start: number, span = 1, weight = 0): Spec {
    return new Spec(start, span, 'none', weight);
  }

  @java('public static GridLayout.Spec spec(int start, float weight)')
  static weightedSpec(start: number, weight: number): Spec {
    return GridLayout.spec(start, 1, weight);
  }

  @java('public static GridLayout.Spec spec(int start, GridLayout.Alignment alignment)')
  @java('public static GridLayout.Spec spec(int start, GridLayout.Alignment alignment, float weight)')
  static alignedSpec(start: number, alignment: GridAlignment | null, weight = 0): Spec {
    return new Spec(start, 1, requireNonNull(alignment).name, weight);
  }

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.setOrientation(attributes.integer('orientation', GridLayout.HORIZONTAL));
    this.setRowCount(attributes.integer('rowCount', UNDEFINED));
    this.setColumnCount(attributes.integer('columnCount', UNDEFINED));
    this.setUseDefaultMargins(attributes.boolean('useDefaultMargins', false));
  }

  @java('public void setOrientation(int orientation)')
  setOrientation(orientation: number): void {
    this.flow = orientation === GridLayout.VERTICAL ? VERTICAL : HORIZONTAL;
    this.requestLayout();
  }

  @java('public int getRowCount()')
  getRowCount(): number {
    return this.trackCount(VERTICAL, this.slotsAlong(VERTICAL));
  }

  @java('public void setRowCount(int rowCount)')
  setRowCount(count: number): void {
    this.setCount(VERTICAL, count);
  }

  @java('public int getColumnCount()')
  getColumnCount(): number {
    return this.trackCount(HORIZONTAL, this.slotsAlong(HORIZONTAL));
  }

  @java('public void setColumnCount(int columnCount)')
  setColumnCount(count: number): void {
    this.setCount(HORIZONTAL, count);
  }

  @java('public void setUseDefaultMargins(boolean useDefaultMargins)')
  setUseDefaultMargins(hasMargins: boolean): void {
    this.hasDefaultMargins = hasMargins;
    this.requestLayout();
  }

  private setCount(axis: Axis, count: number): void {
    if (count > 0) this.counts.set(axis, count);
    else this.counts.delete(axis);
    this.requestLayout();
  }

  @java('public GridLayout.LayoutParams generateLayoutParams(AttributeSet attrs)')
  override generateLayoutParams(attrs: AttributeSet | null): GridParams {
    return super.generateLayoutParams(attrs) as GridParams;
  }

  override generateDefaultLayoutParams(): GridParams {
    return new GridParams();
  }

  protected override get paramsType(): ParamsType {
    return GridParams;
  }

  override checkLayoutParams(params: LayoutParams | null): boolean {
    if (!(params instanceof GridParams)) return false;
    this.checkSpec(params.columnSpec, HORIZONTAL, 'column');
    this.checkSpec(params.rowSpec, VERTICAL, 'row');
    return true;
  }

  private checkSpec({ start, span }: Spec, axis: Axis, name: string): void {
    const count = this.counts.get(axis) ?? Infinity;
    if (start !== undefined && start < 0) throw new IllegalArgumentException(`${name} indices must be positive. `);
    if ((start ?? 0) + span <= count) return;
    const what = start === undefined ? 'span' : 'indices (start + span)';
    throw new IllegalArgumentException(`${name} ${what} mustn't exceed the ${name} count. `);
  }

  private trackCount(axis: Axis, slots: readonly Slot[]): number {
    const count = slots.reduce((most, { start, span }) => Math.max(most, start + span), this.counts.get(axis) ?? 0);
    spendFuel(count * (slots.length + 1));
    return count;
  }

  /** One for each child. One that is gone keeps its cell, but asks nothing of it. */
  private slotsAlong(axis: Axis): Slot[] {
    const across = this.flow === HORIZONTAL ? VERTICAL : HORIZONTAL;
    const wishes = this.childViews.map((child) => [specOf(child, across), specOf(child, this.flow)] as const);
    const cells = assignCells(wishes, this.counts.get(this.flow) ?? Infinity);
    const slots = this.childViews.map((child, index) =>
      this.slotOf(child, axis, cells[index][Number(axis === this.flow)]),
    );
    return axis === VERTICAL ? this.withBaselinesAligned(slots) : slots;
  }

  private slotOf(child: View, axis: Axis, start: number): Slot {
    const params = paramsOf(child);
    const { alignment: given, weight, span } = specOf(child, axis);
    const margin = (own: number): number => own || (this.hasDefaultMargins ? DEFAULT_MARGIN : 0);
    const [before, after] = [margin(axis.startMargin(params)), margin(axis.endMargin(params))];
    const alignment = given === 'none' && weight > 0 ? 'fill' : given;
    const size = child.isGone ? 0 : before + axis.measured(child) + after;
    return { start, span: Math.max(span, 1), size, weight, isFlexible: alignment !== 'none', alignment, before, after };
  }

  /** Children with no vertical gravity share the baseline of their row. */
  private withBaselinesAligned(slots: Slot[]): Slot[] {
    const baselines = this.childViews.map((child, index) =>
      child.isGone || slots[index].alignment !== 'none' ? -1 : child.getBaseline(),
    );
    const lowest = new Map<number, number>();
    slots.forEach(({ start }, index) => lowest.set(start, Math.max(lowest.get(start) ?? 0, baselines[index])));
    return slots.map((slot, index) => {
      const drop = baselines[index] < 0 ? 0 : lowest.get(slot.start)! - baselines[index];
      return { ...slot, before: slot.before + drop, size: slot.size + drop };
    });
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    for (const child of this.childrenInLayout()) this.measureChildWithMargins(child, widthSpec, 0, heightSpec, 0);
    const width = this.settle(HORIZONTAL, widthSpec);
    // A child that is stretched across its cell may now need fewer lines.
    this.stretchesAlong(HORIZONTAL, width & MEASURED_SIZE_MASK).forEach(({ size }, index) => {
      const child = this.childViews[index];
      if (child.isGone || size === child.getMeasuredWidth()) return;
      const { height, verticalMargins } = paramsOf(child);
      child.measure(exactly(size), childMeasureSpec(heightSpec, this.verticalPadding + verticalMargins, height));
    });
    this.setMeasuredDimension(width, this.settle(VERTICAL, heightSpec));
  }

  private settle(axis: Axis, spec: number): number {
    const slots = this.slotsAlong(axis);
    this.measuredSlots.set(axis, slots);
    return settleSize(this, axis, sum(leastTracks(slots, this.trackCount(axis, slots))), spec, 0);
  }

  @java('protected void onLayout(boolean changed, int left, int top, int right, int bottom)')
  protected override onLayout(): void {
    const [columns, rows] = [HORIZONTAL, VERTICAL].map((axis) => this.stretchesAlong(axis, axis.size(this)));
    this.childViews.forEach((child, index) => {
      if (child.isGone || !columns[index]) return;
      child.measure(exactly(columns[index].size), exactly(rows[index].size));
      child.layOutAt(columns[index].start, rows[index].start);
    });
  }

  /** Where each child starts, and how long it is. */
  private stretchesAlong(axis: Axis, length: number): { start: number; size: number }[] {
    const slots = this.measuredSlots.get(axis) ?? [];
    const tracks = stretchedTracks(slots, this.trackCount(axis, slots), length - axis.padding(this));
    return slots.map(({ start, span, size, alignment, before, after }) => {
      const spare = sum(tracks.slice(start, start + span)) - size;
      return {
        start: axis.startPadding(this) + sum(tracks.slice(0, start)) + before + alignedOffset(alignment, spare),
        size: Math.max(0, size - before - after + (alignment === 'fill' ? spare : 0)),
      };
    });
  }
}

function paramsOf(child: View): GridParams {
  return cast(child.getLayoutParams(), GridParams);
}

function specOf(child: View, axis: Axis): Spec {
  return requireNonNull(axis === HORIZONTAL ? paramsOf(child).columnSpec : paramsOf(child).rowSpec);
}
