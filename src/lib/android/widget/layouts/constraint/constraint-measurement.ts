import type { Box } from '../../../frame/picture';
import { childMeasureSpec } from '../../../view/group/group-measuring';
import { MATCH_PARENT, WRAP_CONTENT } from '../../../view/layout-params';
import { exactly, isAtMost, isExact, sizeOf } from '../../../view/measure-spec';
import { View } from '../../../view/view';
import { HORIZONTAL, VERTICAL, type Axis } from '../axis';
import { Arrangement, exactRange, shortestLength, type Problem } from './arrangement';
import type { Range } from './chain';
import type { ConstraintLayout } from './constraint-layout';
import { constraintParamsOf } from './constraint-params';
import { constraintsOf, type Constraints } from './constraints';
import { ratioOf, type Ratio } from './ratio';

/** One measuring of a ConstraintLayout: the widths, and then the heights that the children have at those widths. */
export class ConstraintMeasurement {
  private readonly constraints = new Map<Axis, Map<View, Constraints>>();
  private readonly arrangements = new Map<Axis, Arrangement>();
  private readonly ratios = new Map<View, Ratio>();
  /** The specs that each child was last measured with. A list asks its adapter for rows at each measure. */
  private readonly lastSpecs = new Map<View, readonly [width: number, height: number]>();

  constructor(
    private readonly layout: ConstraintLayout,
    private readonly widthSpec: number,
    private readonly heightSpec: number,
  ) {
    const named = layout.children.filter((view) => view.getId() !== View.NO_ID);
    const siblings = new Map(named.map((view) => [view.getId(), view]));
    for (const axis of [HORIZONTAL, VERTICAL]) {
      const wraps = !isExact(this.specOn(axis));
      this.constraints.set(
        axis,
        new Map(layout.children.map((view) => [view, constraintsOf(view, axis, siblings, wraps)])),
      );
    }
    for (const view of layout.childrenInLayout()) {
      const ratio = ratioOf(view, this.constraintsOf(view, HORIZONTAL), this.constraintsOf(view, VERTICAL));
      if (ratio) this.ratios.set(view, ratio);
    }
  }

  /** Returns the box of each child. */
  run(): Map<View, Box> {
    const { layout } = this;
    // A width that follows a height is known only the second time round.
    const roundCount = [...this.ratios.values()].some((ratio) => ratio.follower !== VERTICAL) ? 2 : 1;
    for (let round = 0; round < roundCount; round++) {
      this.arrange(HORIZONTAL);
      this.arrange(VERTICAL);
    }
    const boxes = new Map(layout.children.map((view) => [view, this.boxOf(view)]));
    for (const view of layout.childrenInLayout()) this.measureToFit(view, boxes.get(view)!);
    layout.setMeasuredDimension(
      this.arrangements.get(HORIZONTAL)!.length + layout.horizontalPadding,
      this.arrangements.get(VERTICAL)!.length + layout.verticalPadding,
    );
    return boxes;
  }

  private arrange(axis: Axis): void {
    const ownSizes = new Map<View, number>();
    const problem: Problem = {
      axis,
      constraints: this.constraints.get(axis)!,
      sizeByRatio: (view) => this.sizeByRatio(view, axis),
      ownSize: (view) => {
        if (!ownSizes.has(view)) ownSizes.set(view, this.measureOwnSize(view, axis));
        return ownSizes.get(view)!;
      },
    };
    this.arrangements.set(axis, new Arrangement(problem, this.lengthFor(problem)));
  }

  /** Within the padding. */
  private lengthFor(problem: Problem): number {
    const spec = this.specOn(problem.axis);
    const padding = problem.axis.padding(this.layout);
    const { min, max } = this.layout.limitsOn(problem.axis);
    const most = Math.min(max, isExact(spec) || isAtMost(spec) ? sizeOf(spec) : Infinity);
    const size = isExact(spec) ? most : Math.min(most, Math.max(min, shortestLength(problem) + padding));
    return Math.max(0, size - padding);
  }

  private measureOwnSize(view: View, axis: Axis): number {
    const wanted = axis.wanted(constraintParamsOf(view));
    if (wanted > 0 && axis === HORIZONTAL) return wanted;
    if (this.isShapeless(view)) return 0;
    const widthSpec = axis === HORIZONTAL ? this.freeSpec(view, axis) : this.settledWidthSpec(view);
    const heightSpec = this.freeSpec(view, VERTICAL);
    this.measure(view, widthSpec, heightSpec);
    if (isExact(widthSpec) && axis === VERTICAL && this.isMeasuredTwice(view)) view.measure(widthSpec, heightSpec);
    return wanted > 0 ? wanted : axis.measured(view);
  }

  /** The library repeats itself for some children of width `0dp`, which shows in a list's calls to its adapter. */
  private isMeasuredTwice(view: View): boolean {
    const isFullWidth = this.sizeOf(view, HORIZONTAL) === this.arrangements.get(HORIZONTAL)!.length;
    return this.onlySpreads(view, HORIZONTAL) && (isFullWidth || !isExact(this.heightSpec));
  }

  /** A child that spreads in both directions is never asked for a size of its own. */
  private isShapeless(view: View): boolean {
    return this.onlySpreads(view, HORIZONTAL) && this.onlySpreads(view, VERTICAL);
  }

  private onlySpreads(view: View, axis: Axis): boolean {
    const { sizing, min, max } = this.constraintsOf(view, axis);
    return sizing === 'spread' && min !== WRAP_CONTENT && max !== WRAP_CONTENT;
  }

  /** A child that got the width that it chose is left free to choose it again. */
  private settledWidthSpec(view: View): number {
    const width = this.sizeOf(view, HORIZONTAL);
    const free = this.freeSpec(view, HORIZONTAL);
    return this.lastSpecs.get(view)?.[0] === free && view.getMeasuredWidth() === width ? free : exactly(width);
  }

  /** A child that wraps its content may be as large as the layout, whatever its margins and neighbours take. */
  private freeSpec(view: View, axis: Axis): number {
    const params = constraintParamsOf(view);
    const { start, end } = this.constraintsOf(view, axis);
    // A height that will spread is not known yet, but must be exact, or a list would measure its rows to find one.
    const willSpread = axis === VERTICAL && isExact(this.heightSpec) && this.onlySpreads(view, axis) && start && end;
    const wanted = willSpread ? MATCH_PARENT : axis.wanted(params);
    const margins = wanted === MATCH_PARENT ? axis.margins(params) : 0;
    return childMeasureSpec(this.specOn(axis), axis.padding(this.layout) + margins, wanted || WRAP_CONTENT);
  }

  private sizeByRatio(view: View, axis: Axis): Range | undefined {
    const ratio = this.ratios.get(view);
    if (!ratio || (ratio.follower !== axis && ratio.follower !== 'either')) return undefined;
    const leader = axis === HORIZONTAL ? VERTICAL : HORIZONTAL;
    if (!this.arrangements.has(leader)) {
      return ratio.follower === 'either' ? undefined : exactRange(this.measureOwnSize(view, axis));
    }
    const factor = axis === HORIZONTAL ? ratio.widthPerHeight : ratio.heightPerWidth;
    const size = Math.round(this.sizeOf(view, leader) * factor);
    return ratio.follower === 'either' ? { least: 0, most: size, wanted: size } : exactRange(size);
  }

  private measureToFit(view: View, { width, height }: Box): void {
    const fits = this.lastSpecs.has(view) && view.getMeasuredWidth() === width && view.getMeasuredHeight() === height;
    if (!fits) this.measure(view, this.settledWidthSpec(view), exactly(height));
  }

  private measure(view: View, widthSpec: number, heightSpec: number): void {
    const last = this.lastSpecs.get(view);
    if (last?.[0] === widthSpec && last[1] === heightSpec) return;
    this.lastSpecs.set(view, [widthSpec, heightSpec]);
    view.measure(widthSpec, heightSpec);
  }

  private boxOf(view: View): Box {
    return {
      left: this.arrangements.get(HORIZONTAL)!.roundedSpanOf(view).start + this.layout.padding.left,
      top: this.arrangements.get(VERTICAL)!.roundedSpanOf(view).start + this.layout.padding.top,
      width: this.sizeOf(view, HORIZONTAL),
      height: this.sizeOf(view, VERTICAL),
    };
  }

  private sizeOf(view: View, axis: Axis): number {
    const { start, end } = this.arrangements.get(axis)!.roundedSpanOf(view);
    return end - start;
  }

  private constraintsOf(view: View, axis: Axis): Constraints {
    return this.constraints.get(axis)!.get(view)!;
  }

  private specOn(axis: Axis): number {
    return axis === HORIZONTAL ? this.widthSpec : this.heightSpec;
  }
}
