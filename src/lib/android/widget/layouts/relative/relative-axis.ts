import { alignedOffset } from '../../../view/gravity';
import { MATCH_PARENT } from '../../../view/layout-params';
import { atMost, exactly, isExact, isUnspecified, resolveSize, sizeOf, unspecified } from '../../../view/measure-spec';
import type { View } from '../../../view/view';
import { VERTICAL, type Axis } from '../axis';
import { Rule, RULE_OFF, type AxisRules } from './rules';
import type { Sibling, Siblings } from './siblings';

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** The edges that a child's rules fix. Its size decides the others. */
type Pins = Partial<Span>;

/** Places the children of a RelativeLayout along one axis. */
export class RelativeAxis {
  private readonly spans = new Map<Sibling, Span>();
  private readonly startPadding: number;
  private readonly endPadding: number;
  /** The most that the layout may take, if there is a limit. */
  private readonly room: number | undefined;
  /** Some child is placed by the layout's own size, which is known only at the end. */
  private awaitsSize = false;

  constructor(
    private readonly layout: View,
    private readonly siblings: Siblings,
    private readonly axis: Axis,
    private readonly rules: AxisRules,
    private readonly spec: number,
  ) {
    this.startPadding = axis.startPadding(layout);
    this.endPadding = axis.padding(layout) - this.startPadding;
    this.room = isUnspecified(spec) ? undefined : sizeOf(spec);
  }

  spanOf(sibling: Sibling): Span {
    return this.spans.get(sibling) ?? { start: 0, end: 0 };
  }

  /** Has each child measured with the spec that its rules leave it on this axis, and places it. */
  placeAll(measure: (sibling: Sibling, spec: number) => void): void {
    for (const sibling of this.siblings.inOrder(this.rules)) {
      const pins = this.baselinePins(sibling) ?? { start: this.startPin(sibling), end: this.endPin(sibling) };
      measure(sibling, this.specBetween(sibling, pins));
      this.place(sibling, pins);
    }
  }

  /** The spec for a child whose rules on this axis have not been looked at yet. */
  roughSpec({ params }: Sibling): number {
    const wanted = this.axis.wanted(params);
    if (this.room === undefined) return wanted >= 0 ? exactly(wanted) : unspecified();
    const available = Math.max(0, this.room - this.axis.padding(this.layout) - this.axis.margins(params));
    return wanted === MATCH_PARENT ? exactly(available) : atMost(available);
  }

  specBetween({ params }: Sibling, { start, end }: Pins): number {
    if (start !== undefined && end !== undefined) return exactly(Math.max(0, end - start));
    const wanted = this.axis.wanted(params);
    if (this.room === undefined) return wanted >= 0 ? exactly(wanted) : unspecified();

    const from = start ?? this.startPadding + this.axis.startMargin(params);
    const available = (end ?? this.room - this.endPadding - this.axis.endMargin(params)) - from;
    if (wanted === MATCH_PARENT) return exactly(Math.max(0, available));
    if (wanted >= 0) return exactly(available < 0 ? wanted : Math.min(wanted, available));
    return available < 0 ? unspecified() : atMost(available);
  }

  /** Decides the layout's size, and makes the moves that waited for it. */
  settle(gravity: number, unmoved: View | null): number {
    const content = this.contentSpan();
    const size = isExact(this.spec) ? sizeOf(this.spec) : this.sizeAround(content);
    if (this.awaitsSize && !isExact(this.spec)) this.placeBySize(size);

    const alignment = this.axis.alignment(gravity);
    if (alignment === 'none' || alignment === 'start') return size;
    const spare = size - this.axis.padding(this.layout) - (content.end - content.start);
    const shift = this.startPadding + alignedOffset(alignment, spare) - content.start;
    for (const [sibling, { start, end }] of this.spans) {
      if (sibling.view !== unmoved) this.spans.set(sibling, { start: start + shift, end: end + shift });
    }
    return size;
  }

  private baselinePins(sibling: Sibling): Pins | undefined {
    const anchor = this.rules.baseline === undefined ? undefined : this.siblings.anchorOf(sibling, this.rules.baseline);
    if (!anchor || anchor.view.getBaseline() === -1) return undefined;
    return { start: this.spanOf(anchor).start + anchor.view.getBaseline() - Math.max(sibling.view.getBaseline(), 0) };
  }

  /** The parent's edge outranks a sibling's same edge, which outranks a sibling's opposite edge. */
  private startPin(sibling: Sibling): number | undefined {
    const { parentStart, alignStart, after } = this.rules;
    const edge = this.firstEdge(sibling, this.startPadding, [
      [parentStart],
      [alignStart, (anchor) => this.spanOf(anchor).start],
      [after, (anchor) => this.spanOf(anchor).end + this.axis.endMargin(anchor.params)],
    ]);
    return edge === undefined ? undefined : edge + this.axis.startMargin(sibling.params);
  }

  private endPin(sibling: Sibling): number | undefined {
    const { parentEnd, alignEnd, before } = this.rules;
    const edge = this.firstEdge(sibling, this.room === undefined ? undefined : this.room - this.endPadding, [
      [parentEnd],
      [alignEnd, (anchor) => this.spanOf(anchor).end],
      [before, (anchor) => this.spanOf(anchor).start - this.axis.startMargin(anchor.params)],
    ]);
    return edge === undefined ? undefined : edge - this.axis.endMargin(sibling.params);
  }

  private firstEdge(
    sibling: Sibling,
    parentEdge: number | undefined,
    candidates: [rule: number, edgeOf?: (anchor: Sibling) => number][],
  ): number | undefined {
    for (const [rule, edgeOf] of candidates) {
      if (sibling.rules[rule] === RULE_OFF) continue;
      const anchor = edgeOf && this.siblings.anchorOf(sibling, rule);
      if (anchor) return edgeOf(anchor);
      if (parentEdge !== undefined && (!edgeOf || sibling.params.alignWithParent)) return parentEdge;
    }
    return undefined;
  }

  private place(sibling: Sibling, { start, end }: Pins): void {
    // Siblings that lean on a child do not follow it when it moves at the end, as on Android.
    if (this.axis === VERTICAL && sibling.rules[this.rules.parentEnd] !== RULE_OFF) this.awaitsSize = true;
    if (start !== undefined && end !== undefined) this.spans.set(sibling, { start, end });
    else if (end !== undefined) this.putAt(sibling, end - this.axis.measured(sibling.view));
    else this.putAt(sibling, start ?? this.unpinnedStart(sibling));
  }

  private unpinnedStart(sibling: Sibling): number {
    if (this.isCentred(sibling)) {
      if (isExact(this.spec)) return this.centredStart(sibling, sizeOf(this.spec));
      this.awaitsSize = true;
    }
    return this.startPadding + this.axis.startMargin(sibling.params);
  }

  private placeBySize(size: number): void {
    for (const sibling of this.spans.keys()) {
      if (this.isCentred(sibling)) this.putAt(sibling, this.centredStart(sibling, size));
      else if (sibling.rules[this.rules.parentEnd] !== RULE_OFF)
        this.putAt(sibling, size - this.endPadding - this.axis.measured(sibling.view));
    }
  }

  private putAt(sibling: Sibling, start: number): void {
    this.spans.set(sibling, { start, end: start + this.axis.measured(sibling.view) });
  }

  private isCentred({ rules }: Sibling): boolean {
    return rules[Rule.CENTER_IN_PARENT] !== RULE_OFF || rules[this.rules.center] !== RULE_OFF;
  }

  /** Padding and margins play no part in it. */
  private centredStart(sibling: Sibling, size: number): number {
    return alignedOffset('center', size - this.axis.measured(sibling.view));
  }

  /** From the first margin to the last. */
  private contentSpan(): Span {
    let start = Infinity;
    let end = -Infinity;
    for (const [{ params }, span] of this.spans) {
      start = Math.min(start, span.start - this.axis.startMargin(params));
      end = Math.max(end, span.end + this.axis.endMargin(params));
    }
    return { start, end };
  }

  private sizeAround(content: Span): number {
    const params = this.layout.getLayoutParams();
    const least = Math.max(params ? this.axis.wanted(params) : 0, this.axis.minimum(this.layout));
    return resolveSize(Math.max(Math.max(content.end, 0) + this.endPadding, least), this.spec);
  }
}
