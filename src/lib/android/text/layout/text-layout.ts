import { java, javaClass } from '../../../java/runtime/core/declare';
import { ArrayIndexOutOfBoundsException } from '../../../java/runtime/lang/exceptions';
import { JavaObject } from '../../../java/runtime/lang/object';
import { TruncateAt } from '../text-utils';
import { omit, type Omission } from './ellipsis';
import { LineBreaker } from './line-breaking';
import type { MeasuredText } from './measured-text';

export interface LayoutOptions {
  readonly wraps: boolean;
  readonly breaksEvenly: boolean;
  readonly maxLines: number;
  readonly ellipsize: TruncateAt | null;
  readonly spacingMultiplier: number;
  readonly spacingExtra: number;
  readonly includesFontPadding: boolean;
}

interface Stretch {
  readonly start: number;
  /** After any line break. */
  readonly end: number;
  readonly omission?: Omission;
}

export interface Line extends Stretch {
  readonly top: number;
  readonly baseline: number;
  readonly bottom: number;
  /** Where it would end if it were the last. */
  readonly bottomIfLast: number;
}

/** A text broken into lines of a given width. */
@javaClass('public abstract class android.text.Layout')
export class TextLayout extends JavaObject {
  readonly lines: readonly Line[];

  constructor(
    readonly measured: MeasuredText,
    readonly width: number,
    readonly options: LayoutOptions,
  ) {
    super();
    this.lines = this.stack(this.shorten(this.breakLines()));
  }

  /** Without an ellipsis, lines beyond `maxLines` are laid out and then not shown. */
  get shownLines(): readonly Line[] {
    return this.lines.slice(0, Math.max(this.options.maxLines, 0));
  }

  get shownHeight(): number {
    return this.shownLines.at(-1)?.bottomIfLast ?? 0;
  }

  private breakLines(): Stretch[] {
    const { measured, width, options } = this;
    return measured.paragraphs().flatMap(([start, end]) => {
      const afterBreak = Math.min(end + 1, measured.text.length);
      if (!options.wraps || measured.widthOf(start, end) <= width) return [{ start, end: afterBreak }];
      const breaker = new LineBreaker(measured, start, end, width);
      const ends = options.breaksEvenly ? breaker.evenly() : breaker.greedily();
      return ends.map((lineEnd, index) => ({
        start: ends[index - 1] ?? start,
        end: lineEnd === end ? afterBreak : lineEnd,
      }));
    });
  }

  /** The last line that may be shown takes the rest of its paragraph, and then loses what does not fit. */
  private shorten(stretches: Stretch[]): Stretch[] {
    const { measured, width } = this;
    const { ellipsize, maxLines } = this.options;
    if (!ellipsize || ellipsize === TruncateAt.MARQUEE || maxLines < 1) return stretches;
    if (ellipsize !== TruncateAt.END && maxLines > 1) return stretches;

    const kept = stretches.slice(0, maxLines);
    const { start } = kept.at(-1)!;
    const lineBreak = measured.text.indexOf('\n', start);
    const end = lineBreak < 0 ? measured.text.length : lineBreak;
    if (stretches.length <= maxLines && measured.widthOf(start, end) <= width) return stretches;
    const omission = omit(this, start, end);
    return kept.with(-1, { start, end, omission });
  }

  private stack(stretches: Stretch[]): Line[] {
    const { includesFontPadding, spacingMultiplier, spacingExtra } = this.options;
    let top = 0;
    return stretches.map((stretch, index) => {
      const metrics = this.measured.metricsOf(stretch.start, stretch.end);
      const above = index === 0 && includesFontPadding ? metrics.top : metrics.ascent;
      const baseline = top + above;
      const bottomIfLast = baseline + (includesFontPadding ? metrics.bottom : metrics.descent);
      const gap = (above + metrics.descent) * (spacingMultiplier - 1) + spacingExtra;
      const wholeGap = Math.sign(gap) * Math.round(Math.abs(gap));
      const bottom = index === stretches.length - 1 ? bottomIfLast : baseline + metrics.descent + wholeGap;
      const line = { ...stretch, top, baseline, bottom, bottomIfLast };
      top = bottom;
      return line;
    });
  }

  private line(index: number): Line {
    if (index in this.lines) return this.lines[index];
    throw new ArrayIndexOutOfBoundsException(`length=${this.lines.length}; index=${index}`);
  }

  @java('public final int getWidth()')
  getWidth(): number {
    return this.width;
  }

  @java('public int getHeight()')
  getHeight(): number {
    return this.lines.at(-1)!.bottom;
  }

  @java('public int getLineCount()')
  getLineCount(): number {
    return this.lines.length;
  }

  @java('public int getLineStart(int line)')
  getLineStart(index: number): number {
    return index === this.lines.length ? this.getLineEnd(index - 1) : this.line(index).start;
  }

  @java('public final int getLineEnd(int line)')
  getLineEnd(index: number): number {
    return this.line(index).end;
  }

  @java('public int getLineTop(int line)')
  getLineTop(index: number): number {
    return index === this.lines.length ? this.getHeight() : this.line(index).top;
  }

  @java('public int getEllipsisStart(int line)')
  getEllipsisStart(index: number): number {
    const { start, omission } = this.line(index);
    return omission ? omission.start - start : 0;
  }

  @java('public int getEllipsisCount(int line)')
  getEllipsisCount(index: number): number {
    const { omission } = this.line(index);
    return omission ? omission.end - omission.start : 0;
  }
}
