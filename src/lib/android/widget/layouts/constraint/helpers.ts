// Children of a ConstraintLayout that draw nothing, and serve the others.
import { constant, java, javaClass } from '../../../../java/runtime/core/declare';
import { requireNonNull } from '../../../../java/runtime/core/nulls';
import type { StyledAttributes } from '../../../content/res/styled-attributes';
import { View } from '../../../view/view';
import type { ViewTree } from '../../../view/view-tree';
import { HORIZONTAL, VERTICAL, type Axis } from '../axis';
import { ConstraintParams, constraintParamsOf } from './constraint-params';

/** A line at a fixed place. */
@javaClass('public class androidx.constraintlayout.widget.Guideline extends View', { constructors: 'inherited' })
export class Guideline extends View {
  /** The axis on which it marks a place: a vertical line marks a horizontal one. */
  get axis(): Axis {
    return constraintParamsOf(this).orientation === ConstraintParams.VERTICAL ? HORIZONTAL : VERTICAL;
  }

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    super.setVisibility(View.GONE);
  }

  /** It stays gone, as on Android. */
  override setVisibility(_visibility: number): void {}

  placeIn(length: number): number {
    const { guidePercent, guideBegin, guideEnd } = constraintParamsOf(this);
    if (guidePercent >= 0) return guidePercent * length;
    return guideBegin < 0 && guideEnd >= 0 ? length - guideEnd : Math.max(guideBegin, 0);
  }

  @java('public void setGuidelineBegin(int margin)')
  setGuidelineBegin(margin: number): void {
    constraintParamsOf(this).guideBegin = margin;
    this.requestLayout();
  }

  @java('public void setGuidelineEnd(int margin)')
  setGuidelineEnd(margin: number): void {
    constraintParamsOf(this).guideEnd = margin;
    this.requestLayout();
  }

  @java('public void setGuidelinePercent(float ratio)')
  setGuidelinePercent(ratio: number): void {
    constraintParamsOf(this).guidePercent = ratio;
    this.requestLayout();
  }
}

@javaClass('public abstract class androidx.constraintlayout.widget.ConstraintHelper extends View', {
  constructors: 'inherited',
})
export abstract class ConstraintHelper extends View {
  private referencedIds: number[] = [];

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    const names = attributes.string('app:constraint_referenced_ids')?.split(',') ?? [];
    const ids = names.map((name) => this.getResources().idOf(`id/${name.trim()}`));
    this.referencedIds = ids.filter((id) => id !== 0);
  }

  @java('public int[] getReferencedIds()')
  getReferencedIds(): Int32Array {
    return Int32Array.from(this.referencedIds);
  }

  @java('public void setReferencedIds(int[] ids)')
  setReferencedIds(ids: Int32Array | null): void {
    this.referencedIds = [...requireNonNull(ids)];
    this.requestLayout();
  }

  referencedViews(): View[] {
    const siblings = this.parent?.children ?? [];
    return siblings.filter((view) => view !== this && this.referencedIds.includes(view.getId()));
  }

  protected override onMeasure(): void {
    this.setMeasuredDimension(0, 0);
  }
}

/** A line along the outermost edge of several views. */
@javaClass('public class androidx.constraintlayout.widget.Barrier extends ConstraintHelper', {
  constructors: 'inherited',
})
export class Barrier extends ConstraintHelper {
  @constant static readonly LEFT: number = 0;
  @constant static readonly RIGHT: number = 1;
  @constant static readonly TOP: number = 2;
  @constant static readonly BOTTOM: number = 3;
  @constant static readonly START: number = 5;
  @constant static readonly END: number = 6;

  private type = Barrier.LEFT;
  private margin = 0;
  private allowsGoneViews = true;

  get axis(): Axis {
    return this.type === Barrier.TOP || this.type === Barrier.BOTTOM ? VERTICAL : HORIZONTAL;
  }

  get edge(): 'start' | 'end' {
    return [Barrier.RIGHT, Barrier.BOTTOM, Barrier.END].includes(this.type) ? 'end' : 'start';
  }

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.type = attributes.integer('app:barrierDirection', Barrier.LEFT);
    this.margin = attributes.dimension('app:barrierMargin', 0);
    this.allowsGoneViews = attributes.boolean('app:barrierAllowsGoneWidgets', true);
    this.setVisibility(View.GONE);
  }

  override referencedViews(): View[] {
    return super.referencedViews().filter((view) => this.allowsGoneViews || !isCollapsed(view));
  }

  @java('public int getType()')
  getType(): number {
    return this.type;
  }

  @java('public void setType(int type)')
  setType(type: number): void {
    this.type = type;
  }

  @java('public int getMargin()')
  getMargin(): number {
    return this.margin;
  }

  @java('public void setMargin(int margin)')
  setMargin(margin: number): void {
    this.margin = margin;
  }
}

/** Passes its visibility on to several views. */
@javaClass('public class androidx.constraintlayout.widget.Group extends ConstraintHelper', {
  constructors: 'inherited',
})
export class Group extends ConstraintHelper {
  override setVisibility(visibility: number): void {
    super.setVisibility(visibility);
    this.passOnVisibility();
  }

  override attachToTree(tree: ViewTree): void {
    super.attachToTree(tree);
    this.passOnVisibility();
  }

  private passOnVisibility(): void {
    for (const view of this.referencedViews()) {
      if (view.getVisibility() !== this.getVisibility()) view.setVisibility(this.getVisibility());
    }
  }
}

export function isLine(view: View): view is Guideline | Barrier {
  return view instanceof Guideline || view instanceof Barrier;
}

/** Whether it has shrunk to a point. A line is gone too, but still has its place. */
export function isCollapsed(view: View): boolean {
  return view.isGone && !isLine(view);
}
