import { reserveMemory } from '../../../java/runtime/core/memory';
import { lineMetricsOf, scriptMetricsOf, tallerOf, type LineMetrics } from '../fonts/line-metrics';
import { TALL, type Extent } from '../fonts/other-scripts';
import { shape } from '../fonts/shaping';
import type { SpanRange } from '../spannable-string';
import { CharacterStyle } from '../style/spans';
import type { TextPaint } from '../text-paint';

const TAB_WIDTH = 20;
/** With the lines that will be made of it. */
const BYTES_PER_CHARACTER = 128;
const NOT_PLAIN = /[\n\t\p{sc=Arabic}\p{sc=Hebrew}]/u;

/** A stretch over which the same spans lie. */
export interface Segment {
  readonly start: number;
  readonly end: number;
  readonly styles: readonly CharacterStyle[];
}

/** A text with the width of each of its characters, before it is broken into lines. */
export class MeasuredText {
  readonly segments: readonly Segment[];
  /** How far along each code unit starts, were the whole text on one line. */
  private readonly offsets = [0];
  private readonly naturalOffsets = [0];
  private readonly sizes: number[] = [];
  private readonly extents: { index: number; extent: Extent; size: number }[] = [];
  private widestParagraph: number | undefined;

  constructor(
    readonly text: string,
    spans: readonly SpanRange[],
    readonly paint: TextPaint,
    private readonly isEditable = false,
  ) {
    reserveMemory(text.length * BYTES_PER_CHARACTER);
    this.segments = segmentsOf(text.length, spans);
    for (const segment of this.segments) this.measure(segment);
  }

  /** What it needs so that no line wraps. */
  get desiredWidth(): number {
    return (this.widestParagraph ??= this.paragraphs().reduce(
      (widest, [start, end]) => Math.max(widest, Math.ceil(this.widthOf(start, end))),
      0,
    ));
  }

  /** Without their line breaks. */
  paragraphs(): [start: number, end: number][] {
    let start = 0;
    return this.text.split('\n').map(({ length }) => {
      start += length + 1;
      return [start - length - 1, start - 1];
    });
  }

  widthOf(start: number, end: number): number {
    return this.offsets[end] - this.offsets[start];
  }

  naturalWidthOf(start: number, end: number): number {
    return this.naturalOffsets[end] - this.naturalOffsets[start];
  }

  /** Whether a line or an ellipsis may be cut here without splitting a glyph. */
  startsGlyph(index: number): boolean {
    return index >= this.text.length || this.widthOf(index, index + 1) !== 0;
  }

  paintOf({ styles }: Segment): TextPaint {
    if (styles.length === 0) return this.paint;
    const paint = this.paint.copy();
    for (const style of styles) style.updateDrawState(paint);
    return paint;
  }

  metricsOf(start: number, end: number): LineMetrics {
    const size = this.segments.reduce(
      (largest, segment, index) =>
        segment.start < end && segment.end > start ? Math.max(largest, this.sizes[index]) : largest,
      0,
    );
    const metrics = lineMetricsOf(size || this.paint.getTextSize());
    if (this.extents.length === 0) return metrics;
    const isPlainLine = !this.isEditable && start === 0 && end === this.text.length && !NOT_PLAIN.test(this.text);
    return this.extents
      .filter(({ index }) => index >= start && index < end)
      .reduce((tallest, each) => tallerOf(tallest, scriptMetricsOf(each.extent, each.size, isPlainLine)), metrics);
  }

  private measure(segment: Segment): void {
    const paint = this.paintOf(segment);
    const size = paint.getTextSize();
    const part = this.text.slice(segment.start, segment.end);
    const { advances, naturalAdvances, extents } = shape(part, paint.font, paint.getLetterSpacing());
    advances.forEach((advance, offset) => {
      const index = segment.start + offset;
      this.offsets.push(this.offsets[index] + (part[offset] === '\t' ? this.tabWidthAt(index) : advance));
      this.naturalOffsets.push(this.naturalOffsets[index] + naturalAdvances[offset]);
    });
    this.sizes.push(size);
    if (this.startsWithLoneLineBreak(segment, paint)) this.extents.push({ index: segment.start, extent: TALL, size });
    for (const { index, extent } of extents) this.extents.push({ index: segment.start + index, extent, size });
  }

  /** A line break that directly follows another font is measured alone, and Android finds it in a taller one. */
  private startsWithLoneLineBreak({ start }: Segment, paint: TextPaint): boolean {
    if (start === 0 || this.text[start] !== '\n' || this.text[start - 1] === '\n') return false;
    const before = this.paintOf(this.segments.find((segment) => segment.end === start)!);
    return before.getTextSize() !== paint.getTextSize() || before.getTypeface() !== paint.getTypeface();
  }

  private tabWidthAt(index: number): number {
    const paragraphStart = this.text.lastIndexOf('\n', index) + 1;
    return TAB_WIDTH - (this.widthOf(paragraphStart, index) % TAB_WIDTH);
  }
}

function segmentsOf(length: number, spans: readonly SpanRange[]): Segment[] {
  const styling = spans.filter(({ span, end }) => span instanceof CharacterStyle && end <= length);
  if (styling.length === 0) return [{ start: 0, end: length, styles: [] }];
  const edges = [...new Set([0, length, ...styling.flatMap(({ start, end }) => [start, end])])].sort(
    (first, second) => first - second,
  );
  return edges.slice(1).map((end, index) => {
    const start = edges[index];
    const covering = styling.filter((range) => range.start <= start && range.end >= end);
    return { start, end, styles: covering.map(({ span }) => span as CharacterStyle) };
  });
}
