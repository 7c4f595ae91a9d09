import { java } from '../../../java/runtime/core/declare';
import { spendFuel } from '../../../java/runtime/core/machine';
import { requireNonNull } from '../../../java/runtime/core/nulls';
import { typeInfoOf } from '../../../java/runtime/core/type-info';
import { IllegalStateException } from '../../../java/runtime/lang/exceptions';
import type { LayoutParams } from '../layout-params';
import { ListenerList } from '../listener-list';
import type { OnLayoutChangeListener } from '../listeners';
import {
  isExact,
  isUnspecified,
  MEASURED_HEIGHT_STATE_SHIFT,
  MEASURED_SIZE_MASK,
  MEASURED_STATE_MASK,
  resolveSize,
  resolveSizeAndState,
  sizeOf,
} from '../measure-spec';
import { ViewBounds } from './view-bounds';

interface Measurement {
  readonly widthSpec: number;
  readonly heightSpec: number;
  readonly width: number;
  readonly height: number;
}

/** Enough for any one layout. A view that is offered ever new sizes forgets the oldest. */
const MAX_REMEMBERED_MEASUREMENTS = 64;
const FUEL_PER_MEASURE = 100;

/**
 * The layer of View that measures and lays out. When `onMeasure` runs matters to an app, since a list asks its adapter
 * for rows each time that it is measured.
 */
export abstract class ViewMeasuring extends ViewBounds {
  private params: LayoutParams | null = null;
  private measuredWidthAndState = 0;
  private measuredHeightAndState = 0;
  /** What it answered since it last asked for a layout. */
  private measurements: Measurement[] = [];
  private lastWidthSpec: number | undefined;
  private lastHeightSpec: number | undefined;
  private wantsLayout = false;
  private wasMeasuredSinceLayout = false;
  private didSetDimension = false;
  /** The last answer came from memory, so the children may still have the sizes of another one. */
  private owesOnMeasure = false;
  private hasBeenLaidOut = false;
  private layoutChangeListeners: ListenerList<OnLayoutChangeListener> | undefined;

  protected abstract getSuggestedMinimumWidth(): number;
  protected abstract getSuggestedMinimumHeight(): number;

  @java('public static int getDefaultSize(int size, int measureSpec)')
  static getDefaultSize(size: number, spec: number): number {
    return isUnspecified(spec) ? size : sizeOf(spec);
  }

  @java('public static int resolveSize(int size, int measureSpec)')
  static resolveSize(size: number, spec: number): number {
    return resolveSize(size, spec);
  }

  @java('public static int resolveSizeAndState(int size, int measureSpec, int childMeasuredState)')
  static resolveSizeAndState(size: number, spec: number, childState: number): number {
    return resolveSizeAndState(size, spec, childState);
  }

  @java('public static int combineMeasuredStates(int currentState, int newState)')
  static combineMeasuredStates(currentState: number, newState: number): number {
    return currentState | newState;
  }

  @java('public ViewGroup.LayoutParams getLayoutParams()')
  getLayoutParams(): LayoutParams | null {
    return this.params;
  }

  @java('public void setLayoutParams(ViewGroup.LayoutParams params)')
  setLayoutParams(params: LayoutParams | null): void {
    this.assignLayoutParams(requireNonNull(params, 'Layout parameters cannot be null'));
    this.parent?.requestLayout();
    this.requestLayout();
  }

  /** Sets them without asking for a layout. */
  assignLayoutParams(params: LayoutParams): void {
    this.params = params;
    params.resolveDirection();
  }

  @java('public void requestLayout()')
  requestLayout(): void {
    if (this.measurements.length > 0) this.measurements = [];
    if (this.tree && !this.tree.admitLayoutRequest(this.asView)) return;
    this.wantsLayout = true;
    if (this.tree?.root === this.asView) this.tree.requestLayout();
    else if (this.parent && !this.parent.isLayoutRequested()) this.parent.requestLayoutForChild();
  }

  /** Passes on a child's request. The window repeats only the child's, should it come during a layout. */
  requestLayoutForChild(): void {
    if (this.tree) this.tree.relayRequest(this.asView);
    else this.requestLayout();
  }

  @java('public void forceLayout()')
  forceLayout(): void {
    if (this.measurements.length > 0) this.measurements = [];
    this.wantsLayout = true;
  }

  /** Withdraws the requests of this view and its ancestors, so that a new one climbs all the way. */
  forgetLayoutRequests(): void {
    if (!this.wantsLayout) return;
    this.wantsLayout = false;
    this.parent?.forgetLayoutRequests();
  }

  /** Withdraws only this view's request. */
  cleanUpLayoutState(): void {
    this.wantsLayout = false;
  }

  @java('public boolean isLayoutRequested()')
  isLayoutRequested(): boolean {
    return this.wantsLayout;
  }

  @java('public boolean isLaidOut()')
  isLaidOut(): boolean {
    return this.hasBeenLaidOut;
  }

  @java('public boolean isInLayout()')
  isInLayout(): boolean {
    return this.tree?.isInLayout ?? false;
  }

  override detachFromTree(): void {
    this.hasBeenLaidOut = false;
    super.detachFromTree();
  }

  @java('public final void measure(int widthMeasureSpec, int heightMeasureSpec)')
  measure(widthSpec: number, heightSpec: number): void {
    const known = this.measurements.find((each) => each.widthSpec === widthSpec && each.heightSpec === heightSpec);
    if (this.wantsLayout || !this.alreadySatisfies(widthSpec, heightSpec)) {
      const remembered = this.wantsLayout ? undefined : known;
      if (remembered) this.setMeasuredDimension(remembered.width, remembered.height);
      else this.measureAfresh(widthSpec, heightSpec);
      this.owesOnMeasure = remembered !== undefined;
      this.wasMeasuredSinceLayout = true;
    }
    this.lastWidthSpec = widthSpec;
    this.lastHeightSpec = heightSpec;
    this.remember(
      { widthSpec, heightSpec, width: this.measuredWidthAndState, height: this.measuredHeightAndState },
      known,
    );
  }

  private remember(measurement: Measurement, outdated: Measurement | undefined): void {
    const index = outdated ? this.measurements.indexOf(outdated) : -1;
    if (index >= 0) this.measurements[index] = measurement;
    else if (this.measurements.push(measurement) > MAX_REMEMBERED_MEASUREMENTS) this.measurements.shift();
  }

  private alreadySatisfies(widthSpec: number, heightSpec: number): boolean {
    if (widthSpec === this.lastWidthSpec && heightSpec === this.lastHeightSpec) return true;
    const isSameSize = this.getMeasuredWidth() === sizeOf(widthSpec) && this.getMeasuredHeight() === sizeOf(heightSpec);
    return isSameSize && isExact(widthSpec) && isExact(heightSpec);
  }

  private measureAfresh(widthSpec: number, heightSpec: number): void {
    spendFuel(FUEL_PER_MEASURE);
    this.didSetDimension = false;
    this.onMeasure(widthSpec, heightSpec);
    if (this.didSetDimension) return;
    const culprit = `View with id ${this.getId()}: ${typeInfoOf(this).binaryName}#onMeasure()`;
    throw new IllegalStateException(`${culprit} did not set the measured dimension by calling setMeasuredDimension()`);
  }

  @java('protected void onMeasure(int widthMeasureSpec, int heightMeasureSpec)')
  protected onMeasure(widthSpec: number, heightSpec: number): void {
    this.setMeasuredDimension(
      ViewMeasuring.getDefaultSize(this.getSuggestedMinimumWidth(), widthSpec),
      ViewMeasuring.getDefaultSize(this.getSuggestedMinimumHeight(), heightSpec),
    );
  }

  @java('protected final void setMeasuredDimension(int measuredWidth, int measuredHeight)')
  setMeasuredDimension(width: number, height: number): void {
    this.measuredWidthAndState = width;
    this.measuredHeightAndState = height;
    this.didSetDimension = true;
  }

  @java('public final int getMeasuredWidth()')
  getMeasuredWidth(): number {
    return this.measuredWidthAndState & MEASURED_SIZE_MASK;
  }

  @java('public final int getMeasuredHeight()')
  getMeasuredHeight(): number {
    return this.measuredHeightAndState & MEASURED_SIZE_MASK;
  }

  @java('public final int getMeasuredWidthAndState()')
  getMeasuredWidthAndState(): number {
    return this.measuredWidthAndState;
  }

  @java('public final int getMeasuredHeightAndState()')
  getMeasuredHeightAndState(): number {
    return this.measuredHeightAndState;
  }

  /** The width's state in the top byte, and the height's two bytes lower. */
  @java('public final int getMeasuredState()')
  getMeasuredState(): number {
    const heightState = (this.measuredHeightAndState & MEASURED_STATE_MASK) >>> MEASURED_HEIGHT_STATE_SHIFT;
    return (this.measuredWidthAndState & MEASURED_STATE_MASK) | heightState;
  }

  /** How far below the top the first line of text stands, or -1. */
  @java('public int getBaseline()')
  getBaseline(): number {
    return -1;
  }

  @java('public void layout(int left, int top, int right, int bottom)')
  layout(left: number, top: number, right: number, bottom: number): void {
    if (this.owesOnMeasure) this.onMeasure(this.lastWidthSpec!, this.lastHeightSpec!);
    this.owesOnMeasure = false;

    const oldEdges = [this.getLeft(), this.getTop(), this.getRight(), this.getBottom()] as const;
    const hasChanged = this.setEdges(left, top, right, bottom);
    if (hasChanged || this.wasMeasuredSinceLayout) {
      this.onLayout(hasChanged, left, top, right, bottom);
      // What it draws may depend on what it measured, as the lines of a text do.
      if (this.wasMeasuredSinceLayout) this.redescribe();
      this.wasMeasuredSinceLayout = false;
      this.layoutChangeListeners?.forEach((listener) =>
        listener.onLayoutChange(this.asView, left, top, right, bottom, ...oldEdges),
      );
    }
    this.wantsLayout = false;
    this.hasBeenLaidOut = true;
  }

  /** Lays the view out at its measured size. */
  layOutAt(left: number, top: number): void {
    this.layout(left, top, left + this.getMeasuredWidth(), top + this.getMeasuredHeight());
  }

  @java('protected void onLayout(boolean changed, int left, int top, int right, int bottom)')
  protected onLayout(_changed: boolean, _left: number, _top: number, _right: number, _bottom: number): void {}

  @java('public void addOnLayoutChangeListener(View.OnLayoutChangeListener listener)')
  addOnLayoutChangeListener(listener: OnLayoutChangeListener | null): void {
    this.removeOnLayoutChangeListener(listener);
    (this.layoutChangeListeners ??= new ListenerList()).add(listener);
  }

  @java('public void removeOnLayoutChangeListener(View.OnLayoutChangeListener listener)')
  removeOnLayoutChangeListener(listener: OnLayoutChangeListener | null): void {
    this.layoutChangeListeners?.remove(listener);
  }
}
