// Reads a child's params into the same terms for both axes.
import { MATCH_PARENT, WRAP_CONTENT } from '../../../view/layout-params';
import type { View } from '../../../view/view';
import { HORIZONTAL, type Axis } from '../axis';
import {
  constraintParamsOf,
  GONE_UNSET,
  Match,
  MATCH_CONSTRAINT,
  PARENT_ID,
  UNSET,
  type ConstraintParams,
} from './constraint-params';

export type Edge = 'start' | 'end' | 'baseline';

/** Holds an edge of a child at a distance from an edge of a sibling, or of the layout. */
export interface Tie {
  readonly target: View | 'parent';
  readonly edge: Edge;
  readonly margin: number;
}

/** A `fixed` child has the size that it measures. One that is `limited` may have less, to fit between its ties. */
export type Sizing = 'fixed' | 'limited' | 'spread' | 'percent' | 'parent';

export interface Constraints {
  readonly view: View;
  readonly start?: Tie;
  readonly end?: Tie;
  readonly baseline?: Tie;
  readonly sizing: Sizing;
  readonly bias: number;
  readonly weight: number;
  readonly chainStyle: number;
  readonly percent: number;
  /** Limits for all but a fixed size: px, `WRAP_CONTENT`, or 0 for none. */
  readonly min: number;
  readonly max: number;
}

/** The ids that an edge may be tied to, by the edge of theirs. The first that is set counts. */
type Targets = Partial<Record<Edge, number>>;

interface Written extends Pick<Constraints, 'bias' | 'weight' | 'chainStyle' | 'percent' | 'min' | 'max'> {
  readonly targets: Record<Edge, Targets>;
  readonly goneMargins: readonly [start: number, end: number];
  readonly match: number;
  readonly isConstrained: boolean;
}

/** A layout that `wraps` its content on this axis has no size to match, and takes `match_parent` as a fixed size. */
export function constraintsOf(
  view: View,
  axis: Axis,
  siblings: ReadonlyMap<number, View>,
  wraps: boolean,
): Constraints {
  const params = constraintParamsOf(view);
  const written = axis === HORIZONTAL ? horizontalOf(params) : verticalOf(params);
  const { targets, goneMargins, bias, weight, chainStyle, percent, min, max } = written;
  const tie = (ids: Targets, margin: number, goneMargin: number): Tie | undefined => {
    const [edge, id] = Object.entries(ids).find(([, each]) => each !== UNSET) ?? [];
    const target = id === PARENT_ID || id === view.parent?.getId() ? 'parent' : siblings.get(id ?? UNSET);
    if (!target) return undefined;
    const usesGoneMargin = target !== 'parent' && target.isGone && goneMargin !== GONE_UNSET;
    const distance = usesGoneMargin ? goneMargin : margin;
    return { target, edge: edge as Edge, margin: view.isGone ? 0 : distance };
  };

  const wanted = axis.wanted(params);
  const matchesParent = wanted === MATCH_PARENT && !wraps;
  const sizing = matchesParent ? 'parent' : sizingOf(wanted, written);
  const common = { view, sizing, bias, weight, chainStyle, percent, min, max };
  const baseline = matchesParent ? undefined : tie(targets.baseline, params.baselineMargin, GONE_UNSET);
  if (baseline) return { ...common, baseline };
  const start = tie(matchesParent ? { start: PARENT_ID } : targets.start, axis.startMargin(params), goneMargins[0]);
  const end = tie(matchesParent ? { end: PARENT_ID } : targets.end, axis.endMargin(params), goneMargins[1]);
  return { ...common, start, end };
}

function sizingOf(wanted: number, { match, isConstrained }: Written): Sizing {
  if (wanted === WRAP_CONTENT && isConstrained) return 'limited';
  if (wanted !== MATCH_CONSTRAINT) return 'fixed';
  if (match === Match.WRAP) return 'limited';
  return match === Match.PERCENT ? 'percent' : 'spread';
}

function horizontalOf(params: ConstraintParams): Written {
  const { startToStart, startToEnd, endToStart, endToEnd, goneStartMargin, goneEndMargin } = params;
  // Any constraint that says start or end silences all that say left or right.
  const isRelative = [startToStart, startToEnd, endToStart, endToEnd].some((id) => id !== UNSET);
  return {
    targets: {
      start: isRelative
        ? { start: startToStart, end: startToEnd }
        : { start: params.leftToLeft, end: params.leftToRight },
      end: isRelative ? { start: endToStart, end: endToEnd } : { start: params.rightToLeft, end: params.rightToRight },
      baseline: {},
    },
    goneMargins: [
      goneStartMargin === GONE_UNSET ? params.goneLeftMargin : goneStartMargin,
      goneEndMargin === GONE_UNSET ? params.goneRightMargin : goneEndMargin,
    ],
    bias: params.horizontalBias,
    weight: params.horizontalWeight,
    chainStyle: params.horizontalChainStyle,
    match: params.matchConstraintDefaultWidth,
    percent: params.matchConstraintPercentWidth,
    min: params.matchConstraintMinWidth,
    max: params.matchConstraintMaxWidth,
    isConstrained: params.constrainedWidth,
  };
}

function verticalOf(params: ConstraintParams): Written {
  return {
    targets: {
      start: { start: params.topToTop, end: params.topToBottom },
      end: { start: params.bottomToTop, end: params.bottomToBottom },
      baseline: { baseline: params.baselineToBaseline, start: params.baselineToTop, end: params.baselineToBottom },
    },
    goneMargins: [params.goneTopMargin, params.goneBottomMargin],
    bias: params.verticalBias,
    weight: params.verticalWeight,
    chainStyle: params.verticalChainStyle,
    match: params.matchConstraintDefaultHeight,
    percent: params.matchConstraintPercentHeight,
    min: params.matchConstraintMinHeight,
    max: params.matchConstraintMaxHeight,
    isConstrained: params.constrainedHeight,
  };
}
