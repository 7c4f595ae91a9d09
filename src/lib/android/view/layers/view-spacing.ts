import { java } from '../../../java/runtime/core/declare';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import type { Insets } from '../../frame/picture';
import { supportsRtl } from '../layout-direction';
import { traceChange } from '../view-tracing';
import { GONE, INVISIBLE, spellVisibility, VISIBLE } from '../visibility';
import { ViewMeasuring } from './view-measuring';

export const NO_INSETS: Insets = { left: 0, top: 0, right: 0, bottom: 0 };
/** In the order of the XML attribute's values. */
const VISIBILITIES = [VISIBLE, INVISIBLE, GONE];
const VISIBILITY_MASK = INVISIBLE | GONE;

/** The layer of View that decides how much room it takes: padding, minimum size and visibility. */
export class ViewSpacing extends ViewMeasuring {
  padding = NO_INSETS;
  private minimumWidth = 0;
  private minimumHeight = 0;
  private visibility = VISIBLE;

  get horizontalPadding(): number {
    return this.padding.left + this.padding.right;
  }

  get verticalPadding(): number {
    return this.padding.top + this.padding.bottom;
  }

  get isGone(): boolean {
    return this.visibility === GONE;
  }

  get isVisible(): boolean {
    return this.visibility === VISIBLE;
  }

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.minimumWidth = attributes.dimension('minWidth', 0);
    this.minimumHeight = attributes.dimension('minHeight', 0);
    this.visibility = VISIBILITIES[attributes.integer('visibility', 0)] ?? VISIBLE;
  }

  /** A side that the attributes leave out keeps the padding that the background gave it. */
  protected readPadding(attributes: StyledAttributes): void {
    const firstOf = (...names: string[]): number | undefined =>
      names.map((name) => attributes.dimension(name, -1)).find((size) => size >= 0);
    const side = (absolute: string, relative: string): number | undefined =>
      supportsRtl(this.context)
        ? firstOf(relative, 'padding', 'paddingHorizontal', absolute)
        : firstOf('padding', 'paddingHorizontal', absolute, relative);
    this.padding = {
      left: side('paddingLeft', 'paddingStart') ?? this.padding.left,
      top: firstOf('padding', 'paddingVertical', 'paddingTop') ?? this.padding.top,
      right: side('paddingRight', 'paddingEnd') ?? this.padding.right,
      bottom: firstOf('padding', 'paddingVertical', 'paddingBottom') ?? this.padding.bottom,
    };
  }

  @java('public void setPadding(int left, int top, int right, int bottom)')
  setPadding(left: number, top: number, right: number, bottom: number): void {
    this.changePadding({ left, top, right, bottom });
  }

  @java('public void setPaddingRelative(int start, int top, int end, int bottom)')
  setPaddingRelative(start: number, top: number, end: number, bottom: number): void {
    this.changePadding({ left: start, top, right: end, bottom });
  }

  protected changePadding(padding: Insets): void {
    const { left, top, right, bottom } = this.padding;
    if (left === padding.left && top === padding.top && right === padding.right && bottom === padding.bottom) return;
    this.padding = padding;
    this.requestLayout();
  }

  @java('public int getPaddingLeft()')
  @java('public int getPaddingStart()')
  getPaddingLeft(): number {
    return this.padding.left;
  }

  @java('public int getPaddingTop()')
  getPaddingTop(): number {
    return this.padding.top;
  }

  @java('public int getPaddingRight()')
  @java('public int getPaddingEnd()')
  getPaddingRight(): number {
    return this.padding.right;
  }

  @java('public int getPaddingBottom()')
  getPaddingBottom(): number {
    return this.padding.bottom;
  }

  @java('public int getMinimumWidth()')
  getMinimumWidth(): number {
    return this.minimumWidth;
  }

  @java('public void setMinimumWidth(int minWidth)')
  setMinimumWidth(width: number): void {
    this.minimumWidth = width;
    this.requestLayout();
  }

  @java('public int getMinimumHeight()')
  getMinimumHeight(): number {
    return this.minimumHeight;
  }

  @java('public void setMinimumHeight(int minHeight)')
  setMinimumHeight(height: number): void {
    this.minimumHeight = height;
    this.requestLayout();
  }

  @java('protected int getSuggestedMinimumWidth()')
  getSuggestedMinimumWidth(): number {
    return this.minimumWidth;
  }

  @java('protected int getSuggestedMinimumHeight()')
  getSuggestedMinimumHeight(): number {
    return this.minimumHeight;
  }

  @java('public int getVisibility()')
  getVisibility(): number {
    return this.visibility;
  }

  @java('public void setVisibility(int visibility)')
  setVisibility(visibility: number): void {
    traceChange(this.asView, 'visibility', [this.visibility, visibility], spellVisibility);
    const changedBits = this.visibility ^ (visibility & VISIBILITY_MASK);
    if (changedBits === 0) return;
    this.visibility ^= changedBits;
    if (changedBits & GONE) this.requestLayout();
    this.redescribe();
  }

  @java('public boolean isShown()')
  isShown(): boolean {
    return this.isVisible && (this.parent ? this.parent.isShown() : this.tree?.root === this.asView);
  }

  takesPartInLayout(): boolean {
    return !this.isGone && (this.parent?.takesPartInLayout() ?? true);
  }
}
