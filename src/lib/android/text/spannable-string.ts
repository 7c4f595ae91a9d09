import { java, javaClass } from '../../java/runtime/core/declare';
import { spendFuel } from '../../java/runtime/core/machine';
import { requireReceiver } from '../../java/runtime/core/nulls';
import { isInstance } from '../../java/runtime/core/types';
import { arrayOf, type Char, type ObjectArray, type Reference } from '../../java/runtime/core/values';
import { charAt, substring, type CharSequenceValue } from '../../java/runtime/lang/char-sequence';
import type { ClassObject } from '../../java/runtime/lang/class';
import { IndexOutOfBoundsException } from '../../java/runtime/lang/exceptions';
import { hashCode, JavaObject } from '../../java/runtime/lang/object';

const FUEL_PER_SPAN = 2;

export interface SpanRange {
  readonly span: Reference;
  readonly start: number;
  readonly end: number;
  readonly flags: number;
}

/** What SpannedString, SpannableString and SpannableStringBuilder have in common: characters, and spans over them. */
export class SpannedText extends JavaObject {
  spans: readonly SpanRange[] = [];
  protected characters = '';

  /** Becomes a copy of part of a text, with its spans. */
  protected copy(source: CharSequenceValue | null, start = 0, end?: number): this {
    const characters = requireReceiver(source, 'int java.lang.CharSequence.length()', 'interface').toString();
    this.characters = substring(characters, start, end ?? characters.length);
    this.spans = spansOf(source, start, start + this.characters.length);
    return this;
  }

  @java('public int length()')
  length(): number {
    return this.characters.length;
  }

  @java('public char charAt(int index)')
  charAt(index: number): Char {
    return charAt(this.characters, index);
  }

  @java('public CharSequence subSequence(int start, int end)')
  subSequence(start: number, end: number): CharSequenceValue {
    return this.blank().copy(this, start, end);
  }

  protected blank(): SpannedText {
    return new SpannedString();
  }

  override toString(): string {
    return this.characters;
  }

  /** Never equal to a String, which is why `getText().equals("…")` is always false for an EditText. */
  override equals(other: Reference): boolean {
    if (other === this) return true;
    if (!(other instanceof SpannedText) || other.characters !== this.characters) return false;
    const isSame = ({ span, start, end }: SpanRange): boolean =>
      other.getSpanStart(span) === start && other.getSpanEnd(span) === end;
    return other.spans.length === this.spans.length && this.spans.every(isSame);
  }

  override hashCode(): number {
    return (Math.imul(hashCode(this.characters), 31) + this.spans.length) | 0;
  }

  @java('public <T> T[] getSpans(int start, int end, Class<T> type)')
  getSpans(start: number, end: number, kind: ClassObject | null): ObjectArray {
    const type = kind?.type ?? JavaObject;
    const found = this.spans.filter((range) => overlaps(range, start, end) && isInstance(range.span, type));
    return arrayOf(
      type,
      found.map((range) => range.span),
    );
  }

  @java('public int getSpanStart(Object span)')
  getSpanStart(span: Reference): number {
    return this.rangeOf(span)?.start ?? -1;
  }

  @java('public int getSpanEnd(Object span)')
  getSpanEnd(span: Reference): number {
    return this.rangeOf(span)?.end ?? -1;
  }

  @java('public int getSpanFlags(Object span)')
  getSpanFlags(span: Reference): number {
    return this.rangeOf(span)?.flags ?? 0;
  }

  private rangeOf(span: Reference): SpanRange | undefined {
    return this.spans.find((range) => range.span === span);
  }
}

/** A text whose spans can change. */
export class RespannableText extends SpannedText {
  /** Set by the view that shows it. */
  onSpansChange: (() => void) | undefined;

  /** A span has one place in a text, so setting it again moves it. */
  @java('public void setSpan(Object span, int start, int end, int flags)')
  setSpan(span: Reference, start: number, end: number, flags: number): void {
    checkRange('setSpan', start, end, this.length());
    this.changeSpans([...this.spans.filter((range) => range.span !== span), { span, start, end, flags }]);
  }

  @java('public void removeSpan(Object span)')
  removeSpan(span: Reference): void {
    this.changeSpans(this.spans.filter((range) => range.span !== span));
  }

  protected changeSpans(spans: readonly SpanRange[]): void {
    spendFuel(FUEL_PER_SPAN * spans.length);
    this.spans = spans;
    this.onSpansChange?.();
  }
}

@javaClass('public final class android.text.SpannedString implements CharSequence, Spanned')
export class SpannedString extends SpannedText {
  @java('public static SpannedString valueOf(CharSequence source)')
  static of(source: CharSequenceValue | null): SpannedString {
    return source instanceof SpannedString ? source : new SpannedString().copy(source);
  }

  @java('public SpannedString(CharSequence source)')
  init(source: CharSequenceValue | null): void {
    this.copy(source);
  }
}

@javaClass('public class android.text.SpannableString implements CharSequence, Spannable')
export class SpannableString extends RespannableText {
  static copyOf(source: CharSequenceValue | null): SpannableString {
    return new SpannableString().copy(source);
  }

  @java('public static SpannableString valueOf(CharSequence source)')
  static of(source: CharSequenceValue | null): SpannableString {
    return source instanceof SpannableString ? source : SpannableString.copyOf(source);
  }

  @java('public SpannableString(CharSequence source)')
  init(source: CharSequenceValue | null): void {
    this.copy(source);
  }

  protected override blank(): SpannedText {
    return new SpannableString();
  }
}

/** The spans over part of any text, counted from that part's start. */
export function spansOf(text: CharSequenceValue | null, start = 0, end = Infinity): SpanRange[] {
  if (!(text instanceof SpannedText)) return [];
  return text.spans
    .filter((range) => overlaps(range, start, end))
    .map((range) => ({ ...range, start: Math.max(range.start, start) - start, end: Math.min(range.end, end) - start }));
}

/** Merely touching counts only for a span or a range that is empty. */
function overlaps(range: SpanRange, start: number, end: number): boolean {
  if (range.start === range.end || start === end) return range.start <= end && range.end >= start;
  return range.start < end && range.end > start;
}

export function checkRange(operation: string, start: number, end: number, length: number): void {
  const fail = (problem: string): never => {
    throw new IndexOutOfBoundsException(`${operation} (${start} ... ${end}) ${problem}`);
  };
  if (end < start) fail('has end before start');
  if (end > length) fail(`ends beyond length ${length}`);
  if (start < 0) fail('starts before 0');
}
