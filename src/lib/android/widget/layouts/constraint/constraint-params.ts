import { constant, java, javaClass } from '../../../../java/runtime/core/declare';
import { requireNonNull } from '../../../../java/runtime/core/nulls';
import { cast } from '../../../../java/runtime/core/types';
import type { Context } from '../../../content/context';
import type { StyledAttributes } from '../../../content/res/styled-attributes';
import { MarginLayoutParams, WRAP_CONTENT, type LayoutParams } from '../../../view/layout-params';
import type { View } from '../../../view/view';

export const UNSET = -1;
export const PARENT_ID = 0;
/** The size `0dp`. */
export const MATCH_CONSTRAINT = 0;
export const GONE_UNSET = -(2 ** 31);

/** What a size of `0dp` comes to. */
export const Match = { SPREAD: 0, WRAP: 1, PERCENT: 2 } as const;
export const ChainStyle = { SPREAD: 0, SPREAD_INSIDE: 1, PACKED: 2 } as const;

/** Fields, and the attributes that set them, after `layout_constraint`. */
const TARGETS = {
  leftToLeft: 'Left_toLeftOf',
  leftToRight: 'Left_toRightOf',
  rightToLeft: 'Right_toLeftOf',
  rightToRight: 'Right_toRightOf',
  startToStart: 'Start_toStartOf',
  startToEnd: 'Start_toEndOf',
  endToStart: 'End_toStartOf',
  endToEnd: 'End_toEndOf',
  topToTop: 'Top_toTopOf',
  topToBottom: 'Top_toBottomOf',
  bottomToTop: 'Bottom_toTopOf',
  bottomToBottom: 'Bottom_toBottomOf',
  baselineToBaseline: 'Baseline_toBaselineOf',
  baselineToTop: 'Baseline_toTopOf',
  baselineToBottom: 'Baseline_toBottomOf',
} as const;

const INTEGERS = {
  horizontalChainStyle: 'Horizontal_chainStyle',
  verticalChainStyle: 'Vertical_chainStyle',
  matchConstraintDefaultWidth: 'Width_default',
  matchConstraintDefaultHeight: 'Height_default',
} as const;

const FLOATS = {
  horizontalBias: 'Horizontal_bias',
  verticalBias: 'Vertical_bias',
  horizontalWeight: 'Horizontal_weight',
  verticalWeight: 'Vertical_weight',
  matchConstraintPercentWidth: 'Width_percent',
  matchConstraintPercentHeight: 'Height_percent',
  guidePercent: 'Guide_percent',
} as const;

const DIMENSIONS = {
  matchConstraintMinWidth: 'Width_min',
  matchConstraintMaxWidth: 'Width_max',
  matchConstraintMinHeight: 'Height_min',
  matchConstraintMaxHeight: 'Height_max',
  guideBegin: 'Guide_begin',
  guideEnd: 'Guide_end',
} as const;

/** After `layout_`. */
const MARGINS = {
  goneLeftMargin: 'goneMarginLeft',
  goneRightMargin: 'goneMarginRight',
  goneStartMargin: 'goneMarginStart',
  goneEndMargin: 'goneMarginEnd',
  goneTopMargin: 'goneMarginTop',
  goneBottomMargin: 'goneMarginBottom',
  baselineMargin: 'marginBaseline',
} as const;

@javaClass(
  'public static class androidx.constraintlayout.widget.ConstraintLayout$LayoutParams extends ViewGroup.MarginLayoutParams',
  { constructors: 'inherited' },
)
export class ConstraintParams extends MarginLayoutParams {
  @constant static readonly UNSET: number = UNSET;
  @constant static readonly PARENT_ID: number = PARENT_ID;
  @constant static readonly MATCH_CONSTRAINT: number = MATCH_CONSTRAINT;
  @constant static readonly MATCH_CONSTRAINT_SPREAD: number = Match.SPREAD;
  @constant static readonly MATCH_CONSTRAINT_WRAP: number = Match.WRAP;
  @constant static readonly MATCH_CONSTRAINT_PERCENT: number = Match.PERCENT;
  @constant static readonly CHAIN_SPREAD: number = ChainStyle.SPREAD;
  @constant static readonly CHAIN_SPREAD_INSIDE: number = ChainStyle.SPREAD_INSIDE;
  @constant static readonly CHAIN_PACKED: number = ChainStyle.PACKED;
  @constant static readonly HORIZONTAL: number = 0;
  @constant static readonly VERTICAL: number = 1;

  @java('public int leftToLeft') leftToLeft = UNSET;
  @java('public int leftToRight') leftToRight = UNSET;
  @java('public int rightToLeft') rightToLeft = UNSET;
  @java('public int rightToRight') rightToRight = UNSET;
  @java('public int startToStart') startToStart = UNSET;
  @java('public int startToEnd') startToEnd = UNSET;
  @java('public int endToStart') endToStart = UNSET;
  @java('public int endToEnd') endToEnd = UNSET;
  @java('public int topToTop') topToTop = UNSET;
  @java('public int topToBottom') topToBottom = UNSET;
  @java('public int bottomToTop') bottomToTop = UNSET;
  @java('public int bottomToBottom') bottomToBottom = UNSET;
  @java('public int baselineToBaseline') baselineToBaseline = UNSET;
  @java('public int baselineToTop') baselineToTop = UNSET;
  @java('public int baselineToBottom') baselineToBottom = UNSET;

  @java('public int goneLeftMargin') goneLeftMargin = GONE_UNSET;
  @java('public int goneRightMargin') goneRightMargin = GONE_UNSET;
  @java('public int goneStartMargin') goneStartMargin = GONE_UNSET;
  @java('public int goneEndMargin') goneEndMargin = GONE_UNSET;
  @java('public int goneTopMargin') goneTopMargin = GONE_UNSET;
  @java('public int goneBottomMargin') goneBottomMargin = GONE_UNSET;
  @java('public int baselineMargin') baselineMargin = 0;

  @java('public float horizontalBias') horizontalBias = 0.5;
  @java('public float horizontalWeight') horizontalWeight = UNSET;
  @java('public int horizontalChainStyle') horizontalChainStyle: number = ChainStyle.SPREAD;
  @java('public int matchConstraintDefaultWidth') matchConstraintDefaultWidth: number = Match.SPREAD;
  @java('public int matchConstraintMinWidth') matchConstraintMinWidth = 0;
  @java('public int matchConstraintMaxWidth') matchConstraintMaxWidth = 0;
  @java('public float matchConstraintPercentWidth') matchConstraintPercentWidth = 1;
  @java('public boolean constrainedWidth') constrainedWidth = false;

  @java('public float verticalBias') verticalBias = 0.5;
  @java('public float verticalWeight') verticalWeight = UNSET;
  @java('public int verticalChainStyle') verticalChainStyle: number = ChainStyle.SPREAD;
  @java('public int matchConstraintDefaultHeight') matchConstraintDefaultHeight: number = Match.SPREAD;
  @java('public int matchConstraintMinHeight') matchConstraintMinHeight = 0;
  @java('public int matchConstraintMaxHeight') matchConstraintMaxHeight = 0;
  @java('public float matchConstraintPercentHeight') matchConstraintPercentHeight = 1;
  @java('public boolean constrainedHeight') constrainedHeight = false;

  @java('public String dimensionRatio') dimensionRatio: string | null = null;
  @java('public int guideBegin') guideBegin = UNSET;
  @java('public int guideEnd') guideEnd = UNSET;
  @java('public float guidePercent') guidePercent = UNSET;
  @java('public int orientation') orientation = UNSET;

  @java('public LayoutParams(ConstraintLayout.LayoutParams source)')
  override copyFrom(source: LayoutParams): void {
    super.copyFrom(source);
    if (source instanceof ConstraintParams) Object.assign(this, source);
  }

  protected override readAttributes(attributes: StyledAttributes, context: Context): void {
    super.readAttributes(attributes, context);
    const prefix = 'app:layout_constraint';
    this.readFields(attributes, TARGETS, prefix, (name) => attributes.resourceId(name, PARENT_ID));
    this.readFields(attributes, INTEGERS, prefix, (name) => attributes.integer(name, 0));
    this.readFields(attributes, FLOATS, prefix, (name) => attributes.float(name, 0));
    this.readFields(attributes, DIMENSIONS, prefix, (name) => attributes.layoutDimension(name, WRAP_CONTENT));
    this.readFields(attributes, MARGINS, 'app:layout_', (name) => attributes.dimension(name, 0));
    if (attributes.has(`${prefix}Width_percent`)) this.matchConstraintDefaultWidth = Match.PERCENT;
    if (attributes.has(`${prefix}Height_percent`)) this.matchConstraintDefaultHeight = Match.PERCENT;
    this.constrainedWidth = attributes.boolean('app:layout_constrainedWidth', false);
    this.constrainedHeight = attributes.boolean('app:layout_constrainedHeight', false);
    this.dimensionRatio = attributes.string(`${prefix}DimensionRatio`);
    this.orientation = attributes.integer('orientation', UNSET);
  }

  private readFields<Field extends string>(
    this: Record<NoInfer<Field>, number>,
    attributes: StyledAttributes,
    table: Record<Field, string>,
    prefix: string,
    read: (name: string) => number,
  ): void {
    for (const field in table) if (attributes.has(prefix + table[field])) this[field] = read(prefix + table[field]);
  }
}

export function constraintParamsOf(child: View): ConstraintParams {
  return cast(requireNonNull(child.getLayoutParams()), ConstraintParams);
}
