import { java } from '../../../java/runtime/core/declare';
import { IllegalArgumentException } from '../../../java/runtime/lang/exceptions';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import { lineMetricsOf } from '../../text/fonts/line-metrics';
import type { LayoutOptions } from '../../text/layout/text-layout';
import { TruncateAt } from '../../text/text-utils';
import { completeGravity, Gravity } from '../../view/gravity';
import { TextContentLayer } from './text-content-layer';

/** A bound on the view's size. Setting it in one unit replaces it in the other. */
export interface Limit {
  readonly amount: number;
  readonly unit: 'px' | 'lines' | 'ems';
}

type LimitName = 'minWidth' | 'maxWidth' | 'minHeight' | 'maxHeight';

const UNLIMITED = 2 ** 31 - 1;
const SIMPLE_BREAKS = 0;
/** In the order of the XML attribute's values. */
const ELLIPSIS_PLACES = [null, TruncateAt.START, TruncateAt.MIDDLE, TruncateAt.END, TruncateAt.MARQUEE];
/** Of two that set the same limit, the later wins. */
const LIMIT_ATTRIBUTES: readonly [attribute: string, names: LimitName[], unit: Limit['unit']][] = [
  ['maxWidth', ['maxWidth'], 'px'],
  ['maxHeight', ['maxHeight'], 'px'],
  ['minWidth', ['minWidth'], 'px'],
  ['minHeight', ['minHeight'], 'px'],
  ['maxLines', ['maxHeight'], 'lines'],
  ['lines', ['minHeight', 'maxHeight'], 'lines'],
  ['height', ['minHeight', 'maxHeight'], 'px'],
  ['minLines', ['minHeight'], 'lines'],
  ['maxEms', ['maxWidth'], 'ems'],
  ['ems', ['minWidth', 'maxWidth'], 'ems'],
  ['width', ['minWidth', 'maxWidth'], 'px'],
  ['minEms', ['minWidth'], 'ems'],
];

/** The layer of TextView that says how many lines it has, how wide they are, and how they are spaced and aligned. */
export abstract class TextLinesLayer extends TextContentLayer {
  protected readonly limits: Record<LimitName, Limit> = {
    minWidth: { amount: 0, unit: 'px' },
    maxWidth: { amount: UNLIMITED, unit: 'px' },
    minHeight: { amount: 0, unit: 'lines' },
    maxHeight: { amount: UNLIMITED, unit: 'lines' },
  };
  private gravity = Gravity.TOP | Gravity.START;
  private singleLine = false;
  private scrollsHorizontally = false;
  private ellipsize: TruncateAt | null = null;
  private spacingMultiplier = 1;
  private spacingExtra = 0;
  private includesFontPadding = true;
  private breakStrategy = SIMPLE_BREAKS;

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    for (const [attribute, names, unit] of LIMIT_ATTRIBUTES) {
      if (!attributes.has(attribute)) continue;
      this.limit(names, unit === 'px' ? attributes.dimension(attribute, 0) : attributes.integer(attribute, 0), unit);
    }
    const singleLine = attributes.boolean('singleLine', false);
    const unsaidEllipsis = singleLine && !attributes.has('inputType') ? TruncateAt.END : null;
    this.ellipsize = attributes.has('ellipsize') ? ELLIPSIS_PLACES[attributes.integer('ellipsize', 0)] : unsaidEllipsis;
    this.gravity = completeGravity(attributes.integer('gravity', this.gravity));
    this.scrollsHorizontally = attributes.boolean('scrollHorizontally', false);
    this.spacingMultiplier = attributes.float('lineSpacingMultiplier', 1);
    this.spacingExtra = attributes.dimension('lineSpacingExtra', 0);
    this.includesFontPadding = attributes.boolean('includeFontPadding', true);
    this.breakStrategy = attributes.integer('breakStrategy', SIMPLE_BREAKS);
    const lineHeight = attributes.dimension('lineHeight', attributes.dimension('app:lineHeight', -1));
    if (lineHeight >= 0) this.setLineHeight(lineHeight);
  }

  protected layoutOptions(): LayoutOptions {
    return {
      wraps: !this.scrollsHorizontally,
      breaksEvenly: this.breakStrategy !== SIMPLE_BREAKS,
      maxLines: this.limits.maxHeight.unit === 'lines' ? this.limits.maxHeight.amount : UNLIMITED,
      ellipsize: this.ellipsize,
      spacingMultiplier: this.spacingMultiplier,
      spacingExtra: this.spacingExtra,
      includesFontPadding: this.includesFontPadding,
    };
  }

  private limit(names: LimitName[], amount: number, unit: Limit['unit']): void {
    for (const name of names) this.limits[name] = { amount, unit };
    this.requestLayout();
  }

  @java('public int getMinLines()')
  getMinLines(): number {
    return amountIn(this.limits.minHeight, 'lines');
  }

  @java('public void setMinLines(int lines)')
  setMinLines(lines: number): void {
    this.limit(['minHeight'], lines, 'lines');
  }

  @java('public int getMaxLines()')
  getMaxLines(): number {
    return amountIn(this.limits.maxHeight, 'lines');
  }

  @java('public void setMaxLines(int lines)')
  setMaxLines(lines: number): void {
    this.limit(['maxHeight'], lines, 'lines');
  }

  @java('public int getMinHeight()')
  getMinHeight(): number {
    return amountIn(this.limits.minHeight, 'px');
  }

  @java('public void setMinHeight(int pixels)')
  setMinHeight(pixels: number): void {
    this.limit(['minHeight'], pixels, 'px');
  }

  @java('public int getMaxHeight()')
  getMaxHeight(): number {
    return amountIn(this.limits.maxHeight, 'px');
  }

  @java('public void setMaxHeight(int pixels)')
  setMaxHeight(pixels: number): void {
    this.limit(['maxHeight'], pixels, 'px');
  }

  @java('public void setMinEms(int ems)')
  setMinEms(ems: number): void {
    this.limit(['minWidth'], ems, 'ems');
  }

  @java('public void setMaxEms(int ems)')
  setMaxEms(ems: number): void {
    this.limit(['maxWidth'], ems, 'ems');
  }

  @java('public int getMinWidth()')
  getMinWidth(): number {
    return amountIn(this.limits.minWidth, 'px');
  }

  @java('public void setMinWidth(int pixels)')
  setMinWidth(pixels: number): void {
    this.limit(['minWidth'], pixels, 'px');
  }

  @java('public int getMaxWidth()')
  getMaxWidth(): number {
    return amountIn(this.limits.maxWidth, 'px');
  }

  @java('public void setMaxWidth(int pixels)')
  setMaxWidth(pixels: number): void {
    this.limit(['maxWidth'], pixels, 'px');
  }

  @java('public void setLines(int lines)')
  setLines(lines: number): void {
    this.limit(['minHeight', 'maxHeight'], lines, 'lines');
  }

  @java('public void setHeight(int pixels)')
  setHeight(pixels: number): void {
    this.limit(['minHeight', 'maxHeight'], pixels, 'px');
  }

  @java('public void setEms(int ems)')
  setEms(ems: number): void {
    this.limit(['minWidth', 'maxWidth'], ems, 'ems');
  }

  @java('public void setWidth(int pixels)')
  setWidth(pixels: number): void {
    this.limit(['minWidth', 'maxWidth'], pixels, 'px');
  }

  @java('public boolean isSingleLine()')
  isSingleLine(): boolean {
    return this.singleLine;
  }

  @java('public void setSingleLine()')
  @java('public void setSingleLine(boolean singleLine)')
  setSingleLine(singleLine = true): void {
    this.singleLine = singleLine;
    this.scrollsHorizontally = singleLine;
    if (singleLine) this.setLines(1);
    else this.setMaxLines(UNLIMITED);
    this.restyle();
  }

  @java('public void setHorizontallyScrolling(boolean whether)')
  setHorizontallyScrolling(scrolls: boolean): void {
    if (scrolls === this.scrollsHorizontally) return;
    this.scrollsHorizontally = scrolls;
    this.restyle();
  }

  @java('public TextUtils.TruncateAt getEllipsize()')
  getEllipsize(): TruncateAt | null {
    return this.ellipsize;
  }

  @java('public void setEllipsize(TextUtils.TruncateAt where)')
  setEllipsize(where: TruncateAt | null): void {
    if (where === this.ellipsize) return;
    this.ellipsize = where;
    this.restyle();
  }

  @java('public int getGravity()')
  getGravity(): number {
    return this.gravity;
  }

  @java('public void setGravity(int gravity)')
  setGravity(gravity: number): void {
    this.gravity = completeGravity(gravity);
    this.redescribe();
  }

  @java('public void setLineSpacing(float add, float multiplier)')
  setLineSpacing(extra: number, multiplier: number): void {
    if (extra === this.spacingExtra && multiplier === this.spacingMultiplier) return;
    this.spacingExtra = extra;
    this.spacingMultiplier = multiplier;
    this.restyle();
  }

  /** Android also takes this for the width of an em. */
  @java('public int getLineHeight()')
  getLineHeight(): number {
    return Math.round(this.fontHeight() * this.spacingMultiplier + this.spacingExtra);
  }

  @java('public void setLineHeight(int lineHeight)')
  setLineHeight(lineHeight: number): void {
    if (lineHeight < 0) throw new IllegalArgumentException();
    this.setLineSpacing(lineHeight - this.fontHeight(), 1);
  }

  private fontHeight(): number {
    const { ascent, descent } = lineMetricsOf(this.getTextSize());
    return ascent + descent;
  }

  @java('public void setIncludeFontPadding(boolean includePadding)')
  setIncludeFontPadding(includes: boolean): void {
    if (includes === this.includesFontPadding) return;
    this.includesFontPadding = includes;
    this.restyle();
  }
}

function amountIn({ amount, unit }: Limit, wanted: Limit['unit']): number {
  return unit === wanted ? amount : -1;
}
