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
      if (!view.isGone) this.slacks.push(start, length - end);
    }
  }

  /** In whole px. */
  roundedSpanOf(view: View): Span {
    const { start, end } = this.spanOf(view);
    return { start: round(start), end: round(end) };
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
    arrangeChain(links, from, to).forEach((span, index) => this.spans.set(chain[index].view, span));
    this.slacks.push(to - from - sumOf(links, (link) => link.range.wanted + marginsOf(link.constraints)));
  }

  /** Places a child that is held from one side at most, or whose chain is. */
  private hang(constraints: Constraints, chain: Constraints[]): void {
    const { view, start, end, baseline } = constraints;
    const size = this.unheldSize(constraints);
    let place = 0;
    if (baseline) place = this.placeOf(baseline) + baseline.margin - baselineOf(view);
    else if (end && chain.at(-1)!.end) place = this.placeOf(end) - end.margin - size;
    else if (start) place = this.placeOf(start) + start.margin;
    this.spans.set(view, { start: place, end: place + size });
  }

  private placeOf({ target, edge }: Tie): number {
    if (target === 'parent') return edge === 'end' ? this.length : 0;
    const span = this.spanOf(target);
    return edge === 'baseline' ? span.start + baselineOf(target) : span[edge];
  }

  /** With nothing to spread between, `0dp` is as `wrap_content`. */
  private unheldSize(constraints: Constraints): number {
    const { least, most } = this.rangeOf(constraints);
    return least === most ? least : Math.max(least, Math.min(this.problem.ownSize(constraints.view), most));
  }

  private rangeOf({ view, sizing, percent, min, max }: Constraints): Range {
    if (view.isGone) return exactRange(0);
    const byRatio = this.problem.sizeByRatio(view);
    if (byRatio) return byRatio;
    if (sizing === 'fixed') return exactRange(this.problem.ownSize(view));

    const least = min === WRAP_CONTENT ? this.problem.ownSize(view) : min;
    const most = max === WRAP_CONTENT ? this.problem.ownSize(view) : max || Infinity;
    if (sizing === 'spread') return { least, most, wanted: least };
    const size = sizing === 'percent' ? percent * this.length : this.problem.ownSize(view);
    const limited = Math.max(least, Math.min(size, most));
    return sizing === 'percent' ? exactRange(limited) : { least, most: limited, wanted: limited };
  }
}

export function exactRange(size: number): Range {
  return { least: size, most: size, wanted: size };
}

function baselineOf(view: View): number {
  return view.isGone ? 0 : Math.max(view.getBaseline(), 0);
}

/** As the library rounds, which is toward zero for a place before the layout's start. */
function round(place: number): number {
  return (place + 0.5) | 0;
}

const MAX_ESTIMATES = 8;
const NEGLIGIBLE = 1e-6;

/**
 * The least length that leaves no shortage which more length could cure. Slack grows evenly with length, but for
 * limits and barriers, so trying one px more shows how much is missing.
 */
export function shortestLength(problem: Problem): number {
  let length = 0;
  for (let estimate = 0; estimate < MAX_ESTIMATES; estimate++) {
    const { slacks } = new Arrangement(problem, length);
    if (slacks.every((slack) => slack > -NEGLIGIBLE)) break;
    const longer = new Arrangement(problem, length + 1).slacks;
    const missing = slacks.reduce((most, slack, index) => {
      const growth = longer[index] - slack;
      return growth > NEGLIGIBLE ? Math.max(most, -slack / growth) : most;
    }, 0);
    if (missing < NEGLIGIBLE) break;
    length += missing;
  }
  return round(length);
}
