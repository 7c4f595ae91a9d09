import { childMeasureSpec } from '../../view/group/group-measuring';
import type { Alignment } from '../../view/gravity';
import { MATCH_PARENT, WRAP_CONTENT } from '../../view/layout-params';
import { exactly, isExact, MEASURED_SIZE_MASK, sizeOf, unspecified } from '../../view/measure-spec';
import type { View } from '../../view/view';
import { HORIZONTAL, settleSize, VERTICAL, type Axis } from './axis';
import type { LinearLayout } from './linear-layout';
import { linearParamsOf, type LinearLayoutParams } from './linear-layout-params';

interface Item {
  readonly view: View;
  readonly params: LinearLayoutParams;
}

/** How far the children that share an alignment reach above and below their baselines. */
export type Baselines = Map<Alignment, { readonly ascent: number; readonly descent: number }>;

/**
 * One measuring of a LinearLayout, in up to three rounds: every child at the size that it wants, weighted children at
 * their share, and children that match the layout's breadth at that breadth.
 */
export class LinearMeasurement {
  /** Of the children, their margins and the dividers, along the layout. */
  length = 0;
  baselines: Baselines = new Map();
  private readonly along: Axis;
  private readonly across: Axis;
  private readonly alongSpec: number;
  private readonly acrossSpec: number;
  private readonly items: Item[];
  private totalWeight = 0;
  /** What children of size 0 took when measured by their content. It is shared out again. */
  private borrowed = 0;
  private longest = 0;
  private childState = 0;

  constructor(
    private readonly layout: LinearLayout,
    widthSpec: number,
    heightSpec: number,
  ) {
    [this.along, this.across] = layout.isVertical ? [VERTICAL, HORIZONTAL] : [HORIZONTAL, VERTICAL];
    [this.alongSpec, this.acrossSpec] = this.along.pair(widthSpec, heightSpec);
    this.items = layout.childrenInLayout().map((view) => ({ view, params: linearParamsOf(view) }));
  }

  run(): void {
    const { layout, along, across } = this;
    this.measureAtWantedSizes();
    const firstBreadth = layout.isVertical ? this.broadest() : 0;
    const lengthState = along === HORIZONTAL ? this.childState : 0;
    const length = settleSize(layout, along, this.length, this.alongSpec, lengthState);
    if (this.totalWeight > 0) this.shareOut((length & MEASURED_SIZE_MASK) - along.padding(layout) - this.length);
    if (layout.alignsBaselines) this.findBaselines();

    const breadth = settleSize(layout, across, this.contentBreadth(firstBreadth), this.acrossSpec, this.childState);
    layout.setMeasuredDimension(...along.pair(length, breadth));
    if (!isExact(this.acrossSpec)) this.stretchAcross();
  }

  private measureAtWantedSizes(): void {
    for (const item of this.items) {
      this.length += this.layout.dividerLengthBefore(item.view);
      this.totalWeight = Math.fround(this.totalWeight + item.params.weight);
      this.extend(this.measureAtWantedSize(item) + this.spaceAround(item));
      this.childState |= item.view.getMeasuredState();
    }
    if (this.items.length > 0) this.length += this.layout.dividerLengthAtEnd();
    if (!this.evensOutChildren()) return;
    this.restartLength();
    for (const { params } of this.items) this.extend(this.longest + this.along.margins(params));
  }

  /** Returns how much of the length the child takes for now. */
  private measureAtWantedSize({ view, params }: Item): number {
    const { along, layout } = this;
    const livesOnItsShare = along.wanted(params) === 0 && params.weight > 0;
    if (livesOnItsShare && isExact(this.alongSpec)) {
      // Its size waits for the second round, but a row measures it anyway to learn its baseline.
      if (layout.alignsBaselines)
        view.measure(unspecified(sizeOf(this.alongSpec)), unspecified(sizeOf(this.acrossSpec)));
      return 0;
    }
    // Once weights are in play, a child is offered all of the room, and any excess is taken back later.
    const used = this.totalWeight === 0 ? this.length : 0;
    const wanted = livesOnItsShare ? WRAP_CONTENT : along.wanted(params);
    layout.measureUnweighted(view, ...this.specsFor(params, wanted, used, this.acrossSpec));
    const length = along.measured(view);
    if (livesOnItsShare) this.borrowed += length;
    this.longest = Math.max(this.longest, length);
    return length;
  }

  private spaceAround({ view, params }: Item): number {
    return this.layout.gapBefore(view) + this.along.margins(params) + this.layout.gapAfter(view);
  }

  private specsFor(params: LinearLayoutParams, wanted: number, used: number, acrossSpec: number): [number, number] {
    const { along, across, layout } = this;
    return along.pair(
      childMeasureSpec(this.alongSpec, along.padding(layout) + along.margins(params) + used, wanted),
      childMeasureSpec(acrossSpec, across.padding(layout) + across.margins(params), across.wanted(params)),
    );
  }

  /** Negative margins can take length away only in a row of fixed width. */
  private extend(length: number): void {
    const mayShrink = this.along === HORIZONTAL && isExact(this.alongSpec);
    this.length += mayShrink ? length : Math.max(length, 0);
  }

  private evensOutChildren(): boolean {
    return this.layout.isMeasureWithLargestChildEnabled() && !isExact(this.alongSpec);
  }

  /** `spare` is negative when the children want too much. */
  private shareOut(spare: number): void {
    const { along, layout } = this;
    let room = spare + this.borrowed;
    let weight = layout.getWeightSum() > 0 ? layout.getWeightSum() : this.totalWeight;
    this.restartLength();
    for (const { view, params } of this.items) {
      if (params.weight > 0) {
        const share = toInt(Math.fround(Math.fround(params.weight * room) / weight));
        room = (room - share) | 0;
        weight = Math.fround(weight - params.weight);
        const base = along.wanted(params) === 0 ? 0 : along.measured(view);
        const length = this.evensOutChildren() ? this.longest : base + share;
        view.measure(...this.specsFor(params, Math.max(length, 0), 0, this.acrossSpec));
      }
      this.extend(along.measured(view) + this.spaceAround({ view, params }));
    }
  }

  /** As on Android, a column forgets its dividers when it adds up its children again. A row does not. */
  private restartLength(): void {
    const { layout } = this;
    const dividers = this.items.reduce((sum, { view }) => sum + layout.dividerLengthBefore(view), 0);
    this.length = layout.isVertical || this.items.length === 0 ? 0 : dividers + layout.dividerLengthAtEnd();
  }

  private findBaselines(): void {
    for (const { view, params } of this.items) {
      const baseline = view.getBaseline();
      if (baseline === -1) continue;
      const alignment = VERTICAL.alignment(this.layout.gravityOf(params));
      const { ascent, descent } = this.baselines.get(alignment) ?? { ascent: -1, descent: -1 };
      this.baselines.set(alignment, {
        ascent: Math.max(ascent, baseline),
        descent: Math.max(descent, view.getMeasuredHeight() + params.verticalMargins - baseline),
      });
    }
  }

  private matchesBreadth({ params }: Item): boolean {
    return this.across.wanted(params) === MATCH_PARENT;
  }

  private breadthOf({ view, params }: Item): number {
    return this.across.measured(view) + this.across.margins(params);
  }

  private broadest(): number {
    return this.items.reduce((most, item) => Math.max(most, this.breadthOf(item)), 0);
  }

  /** Children that match the breadth have a say in it only when all of them do. */
  private contentBreadth(firstBreadth: number): number {
    if (this.items.some((item) => !this.matchesBreadth(item))) {
      const say = (item: Item): number =>
        this.matchesBreadth(item) ? this.across.margins(item.params) : this.breadthOf(item);
      return this.items.reduce((most, item) => Math.max(most, say(item)), 0);
    }
    const reaches = [...this.baselines.values()];
    const ascent = Math.max(0, ...reaches.map((reach) => reach.ascent));
    const descent = Math.max(0, ...reaches.map((reach) => reach.descent));
    return Math.max(firstBreadth, this.broadest(), ascent + descent);
  }

  private stretchAcross(): void {
    const breadthSpec = exactly(this.across.measured(this.layout));
    for (const { view, params } of this.items.filter((item) => this.matchesBreadth(item))) {
      view.measure(...this.specsFor(params, this.along.measured(view), 0, breadthSpec));
    }
  }
}

/** As Java's cast of a float. Weights that exceed `weightSum` can divide by zero. */
function toInt(value: number): number {
  return Number.isNaN(value) ? 0 : Math.trunc(Math.max(-(2 ** 31), Math.min(value, 2 ** 31 - 1)));
}
