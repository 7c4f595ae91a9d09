import { WRAP_CONTENT } from '../../../view/layout-params';
import type { View } from '../../../view/view';
import type { Axis } from '../axis';
import { arrangeChain, marginsOf, sumOf, type Range, type Span } from './chain';
import type { Constraints, Tie } from './constraints';
import { Guideline, isLine, type Barrier } from './helpers';

/** What there is to arrange along one axis. */
export interface Problem {
  readonly axis: Axis;
  readonly constraints: ReadonlyMap<View, Constraints>;
  /** The size that a child has by itself. */
  ownSize(view: View): number;
  /** The size that a child's ratio gives it. */
  sizeByRatio(view: View): Range | undefined;
}

const ORIGIN: Span = { start: 0, end: 0 };

/** Where the children lie along one axis of a layout of a given length. Each is placed after those it is tied to. */
export class Arrangement {
  /** How much room each child, and each chain, has to spare. A shortage is negative. */
  readonly slacks: number[] = [];
  private readonly spans = new Map<View, Span>();

  constructor(
    private readonly problem: Problem,
    readonly length: number,
  ) {
    for (const view of problem.constraints.keys()) {
      const { start, end } = this.spanOf(view);
      if (!view.isGone || view instanceof Guideline) this.slacks.push(start, length - end);
    }
  }

  /** In whole px. */
  roundedSpanOf(view: View): Span {
    const { start, end } = this.spanOf(view);
    return { start: Math.round(start), end: Math.round(end) };
  }

  private spanOf(view: View): Span {
    if (!this.spans.has(view)) {
      // Ties that go round in a circle come back to this.
      this.spans.set(view, ORIGIN);
      this.place(this.problem.constraints.get(view)!);
    }
    return this.spans.get(view)!;
  }

  private place(constraints: Constraints): void {
    const { view } = constraints;
    if (isLine(view)) {
      const place = view.axis === this.problem.axis ? this.placeOfLine(view) : 0;
      this.spans.set(view, { start: place, end: place });
      return;
    }
    const chain = this.chainThrough(constraints);
    if (chain[0].start && chain.at(-1)!.end) this.placeBetween(chain);
    else this.hang(constraints, chain);
  }

  private placeOfLine(line: Guideline | Barrier): number {
    if (line instanceof Guideline) return line.placeIn(this.length);
    const edges = line.referencedViews().map((view) => this.spanOf(view)[line.edge]);
    if (edges.length === 0) return 0;
    return (line.edge === 'end' ? Math.max(...edges) : Math.min(...edges)) + line.getMargin();
  }

  private chainThrough(member: Constraints): Constraints[] {
    const chain = [member];
    for (
      let link = this.neighbourOf(member, 'start');
      link && link !== member;
      link = this.neighbourOf(link, 'start')
    ) {
      chain.unshift(link);
    }
    for (let link = this.neighbourOf(member, 'end'); link && link !== chain[0]; link = this.neighbourOf(link, 'end')) {
      chain.push(link);
    }
    return chain;
  }

  /** The sibling on that side, if the two are tied to each other. */
  private neighbourOf(link: Constraints, side: 'start' | 'end'): Constraints | undefined {
    const facing = side === 'start' ? 'end' : 'start';
    const tie = link[side];
    if (tie?.edge !== facing || tie.target === 'parent') return undefined;
    const neighbour = this.problem.constraints.get(tie.target)!;
    return neighbour[facing]?.target === link.view && neighbour[facing].edge === side ? neighbour : undefined;
  }

  private placeBetween(chain: Constraints[]): void {
    const from = this.placeOf(chain[0].start!);
    const to = this.placeOf(chain.at(-1)!.end!);
    const links = chain.map((constraints) => ({ constraints, range: this.rangeOf(constraints) }));
    const isOnePlace = from === to && chain.length === 1 && !spansParent(chain[0]);
    const spans = isOnePlace ? [straddle(from, links[0].range.least)] : arrangeChain(links, from, to);
    spans.forEach((span, index) => this.spans.set(chain[index].view, span));
    this.slacks.push(to - from - sumOf(links, (link) => link.range.wanted + marginsOf(link.constraints)));
  }

  /** Places a child that is held from one side at most, or whose chain is. */
  private hang(constraints: Constraints, chain: Constraints[]): void {
    const { view, start, end, baseline } = constraints;
    const size = this.unheldSize(constraints);
    let place = 0;
    if (baseline) place = this.placeOf(baseline) + baseline.margin - this.baselineOf(view);
    else if (end && chain.at(-1)!.end) place = this.placeOf(end) - end.margin - size;
    else if (start) place = this.placeOf(start) + start.margin;
    this.spans.set(view, { start: place, end: place + size });
  }

  private placeOf({ target, edge }: Tie): number {
    if (target === 'parent') return edge === 'end' ? this.length : 0;
    const span = this.spanOf(target);
    return edge === 'baseline' ? span.start + this.baselineOf(target) : span[edge];
  }

  private baselineOf(view: View): number {
    if (view.isGone) return 0;
    // A view knows its baseline once it is measured.
    this.problem.ownSize(view);
    return Math.max(view.getBaseline(), 0);
  }

  /** With nothing to spread between, `0dp` is as `wrap_content`. */
  private unheldSize(constraints: Constraints): number {
    const { least, most } = this.rangeOf(constraints);
    return least === most ? least : Math.max(least, Math.min(this.problem.ownSize(constraints.view), most));
  }

  private rangeOf({ view, sizing, percent, min, max }: Constraints): Range {
    if (sizing === 'parent') return { least: 0, most: Infinity, wanted: 0 };
    if (view.isGone) return exactRange(0);
    if (sizing === 'fixed') return exactRange(this.problem.ownSize(view));

    const least = min === WRAP_CONTENT ? this.problem.ownSize(view) : min;
    const most = max === WRAP_CONTENT ? this.problem.ownSize(view) : max || Infinity;
    const limit = (size: number): number => Math.max(least, Math.min(size, most));
    const byRatio = this.problem.sizeByRatio(view);
    if (byRatio) return { least: limit(byRatio.least), most: limit(byRatio.most), wanted: limit(byRatio.wanted) };
    if (sizing === 'spread') return { least, most, wanted: least };
    if (sizing === 'percent') return exactRange(limit(percent * this.length));
    const ownSize = limit(this.problem.ownSize(view));
    return { least, most: ownSize, wanted: ownSize };
  }
}

function spansParent({ start, end }: Constraints): boolean {
  return start?.target === 'parent' && end?.target === 'parent' && start.edge !== end.edge;
}

/** A child that is tied twice to one place ignores its margins and its bias. */
function straddle(place: number, size: number): Span {
  return { start: place - size / 2, end: place + size / 2 };
}

export function exactRange(size: number): Range {
  return { least: size, most: size, wanted: size };
}

/** Longer than any content. A shortage that remains at this length is none of the layout's making. */
const AMPLE = 2 ** 24;
const MAX_STEPS = 64;

/** The least length that leaves no shortage. A px more cures a px at most, so adding what is missing never overshoots. */
export function shortestLength(problem: Problem): number {
  const isCurable = new Arrangement(problem, AMPLE).slacks.map((slack) => Math.round(slack) >= 0);
  let length = 0;
  for (let step = 0; step < MAX_STEPS; step++) {
    const { slacks } = new Arrangement(problem, length);
    const missing = Math.round(Math.max(0, ...slacks.map((slack, index) => (isCurable[index] ? -slack : 0))));
    if (missing === 0) break;
    length += missing;
  }
  return length;
}
