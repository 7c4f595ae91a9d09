import { java } from '../../../java/runtime/core/declare';
import { requireNonNull } from '../../../java/runtime/core/nulls';
import type { CharSequenceValue } from '../../../java/runtime/lang/char-sequence';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import { MeasuredText } from '../../text/layout/measured-text';
import { TextLayout, type LayoutOptions } from '../../text/layout/text-layout';
import { RespannableText, spansOf } from '../../text/spannable-string';
import { TruncateAt } from '../../text/text-utils';
import { verticalAlignment } from '../../view/gravity';
import { MATCH_PARENT, WRAP_CONTENT } from '../../view/layout-params';
import { isExact, MEASURED_SIZE_MASK, resolveSize, sizeOf } from '../../view/measure-spec';
import { BufferType } from './text-content-layer';
import { TextDrawablesLayer } from './text-drawables-layer';
import type { Limit } from './text-lines-layer';

/** The layer of TextView that lays its text out, and knows when a change needs a new layout of the window. */
export abstract class TextMeasuringLayer extends TextDrawablesLayer {
  /** From the latest measuring. Until there is one, no change asks for a layout. */
  private measuredLayout: TextLayout | undefined;
  private measuredText: MeasuredText | undefined;
  private measuredHint: MeasuredText | undefined;
  private heightWantedAtMeasure: number | undefined;

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.paint.onChange = () => this.forgetMeasuredText();
  }

  /** The text as it is shown. */
  protected transform(text: string): string {
    if (this.isAllCaps()) return text.toUpperCase();
    return this.isSingleLine() ? text.replaceAll('\n', ' ') : text;
  }

  private get shownText(): MeasuredText {
    return (this.measuredText ??= this.measureText(this.transform(this.content.toString()), this.content));
  }

  private get shownHint(): MeasuredText | undefined {
    if (this.hintContent === null) return undefined;
    return (this.measuredHint ??= this.measureText(this.hintContent.toString(), this.hintContent));
  }

  private measureText(text: string, source: CharSequenceValue): MeasuredText {
    const isEditable = this.bufferType === BufferType.EDITABLE && source !== this.hintContent;
    return new MeasuredText(text, spansOf(source), this.paint, isEditable);
  }

  private forgetMeasuredText(): void {
    this.measuredText = undefined;
    this.measuredHint = undefined;
    this.redescribe();
  }

  /** The room for the text in a view of this width. */
  protected roomWithin(width: number): number {
    const { left, right } = this.textInsets();
    return Math.max(width - left - right, 0);
  }

  protected layOutText(room: number): TextLayout {
    const known = this.measuredLayout;
    const options = this.layoutOptions();
    const isCurrent = known?.measured === this.shownText && known.width === room && areSame(known.options, options);
    return isCurrent ? known : new TextLayout(this.shownText, room, options);
  }

  protected layOutHint(room: number): TextLayout | undefined {
    const hint = this.shownHint;
    return hint && new TextLayout(hint, room, this.layoutOptions());
  }

  protected restyle(): void {
    this.forgetMeasuredText();
    if (!this.measuredLayout) return;
    this.measuredLayout = undefined;
    this.requestLayout();
  }

  /** A view whose width is fixed takes a new text without a layout, as long as its height can stay. */
  protected handleNewText(): void {
    const old = this.measuredLayout;
    if (!old || !this.hasSettledWidth()) return this.restyle();
    this.forgetMeasuredText();
    this.measuredLayout = this.layOutText(old.width);
    const hasFixedHeight = requireNonNull(this.getLayoutParams()).height >= 0;
    const keepsHeight = [this.measuredLayout, this.layOutHint(old.width)].every(
      (layout) => !layout || layout.getHeight() === old.getHeight(),
    );
    if (this.getEllipsize() === TruncateAt.MARQUEE || !(hasFixedHeight || keepsHeight)) this.requestLayout();
  }

  private hasSettledWidth(): boolean {
    const { minWidth, maxWidth } = this.limits;
    const isPinned = minWidth.unit === maxWidth.unit && minWidth.amount === maxWidth.amount;
    const params = this.getLayoutParams();
    return params !== null && (params.width !== WRAP_CONTENT || isPinned) && this.roomWithin(this.getWidth()) > 0;
  }

  protected handleEdit(): void {
    this.forgetMeasuredText();
    if (!this.measuredLayout) return;
    this.measuredLayout = this.layOutText(this.measuredLayout.width);
    const params = this.getLayoutParams();
    const height = this.wantedHeight(this.measuredLayout);
    const outgrowsItself = params?.height === WRAP_CONTENT && height !== this.getHeight();
    const outgrowsParent = params?.height === MATCH_PARENT && height !== (this.heightWantedAtMeasure ?? height);
    if (params?.width === WRAP_CONTENT || outgrowsItself || outgrowsParent) this.requestLayout();
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    const width = isExact(widthSpec) ? sizeOf(widthSpec) : resolveSize(this.wantedWidth(), widthSpec);
    this.measuredLayout = this.layOutText(this.roomWithin(width));
    this.heightWantedAtMeasure = isExact(heightSpec) ? undefined : this.wantedHeight(this.measuredLayout);
    this.setMeasuredDimension(width, resolveSize(this.heightWantedAtMeasure ?? 0, heightSpec));
  }

  /** A hint counts even while the text hides it. */
  private wantedWidth(): number {
    const { top, bottom } = this.sideDrawables;
    const { left, right } = this.textInsets();
    const inner = Math.max(
      this.shownText.desiredWidth,
      this.shownHint?.desiredWidth ?? 0,
      top?.width ?? 0,
      bottom?.width ?? 0,
    );
    const inPixels = ({ amount, unit }: Limit): number => (unit === 'px' ? amount : amount * this.getLineHeight());
    const capped = Math.min(inner + left + right, inPixels(this.limits.maxWidth), MEASURED_SIZE_MASK);
    return Math.max(capped, inPixels(this.limits.minWidth), this.getSuggestedMinimumWidth());
  }

  private wantedHeight(layout: TextLayout): number {
    const hint = this.layOutHint(layout.width);
    // A text that can change in place is cut at the top of the first hidden line, without the font's padding.
    const isCutPlainly = this.content instanceof RespannableText;
    const textHeight = isCutPlainly ? layout.getLineTop(layout.shownLines.length) : layout.shownHeight;
    const forText = this.heightAround(textHeight, layout.shownLines.length);
    const forHint = hint ? this.heightAround(hint.getHeight(), hint.getLineCount()) : 0;
    return Math.min(Math.max(forText, forHint, this.getSuggestedMinimumHeight()), MEASURED_SIZE_MASK);
  }

  private heightAround(textHeight: number, lineCount: number): number {
    const { left, right } = this.sideDrawables;
    const { top, bottom } = this.textInsets();
    const { minHeight, maxHeight } = this.limits;
    const natural = Math.max(textHeight, left?.height ?? 0, right?.height ?? 0) + top + bottom;
    const capped = maxHeight.unit === 'px' ? Math.min(natural, maxHeight.amount) : natural;
    if (minHeight.unit === 'px') return Math.max(capped, minHeight.amount);
    return capped + Math.max(minHeight.amount - lineCount, 0) * this.getLineHeight();
  }

  /** Where gravity puts the top of the text in a view of this height. */
  protected topOfText(layout: TextLayout, height: number): number {
    const { top, bottom } = this.textInsets();
    const spare = Math.max(height - top - bottom - layout.shownHeight, 0);
    const alignment = verticalAlignment(this.getGravity());
    if (alignment === 'start') return top;
    return top + (alignment === 'end' ? spare : spare >> 1);
  }

  override getBaseline(): number {
    const layout = this.measuredLayout;
    return layout ? this.topOfText(layout, this.getMeasuredHeight()) + layout.lines[0].baseline : -1;
  }

  /** Null until the view has been measured. */
  @java('public final Layout getLayout()')
  getLayout(): TextLayout | null {
    return this.measuredLayout ?? null;
  }

  @java('public int getLineCount()')
  getLineCount(): number {
    return this.measuredLayout?.getLineCount() ?? 0;
  }
}

function areSame(first: LayoutOptions, second: LayoutOptions): boolean {
  return (Object.keys(first) as (keyof LayoutOptions)[]).every((key) => first[key] === second[key]);
}
