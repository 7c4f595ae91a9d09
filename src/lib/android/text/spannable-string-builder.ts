import { java, javaClass } from '../../java/runtime/core/declare';
import { requireReceiver } from '../../java/runtime/core/nulls';
import type { Char, Reference } from '../../java/runtime/core/values';
import { subSequence, type CharSequenceValue } from '../../java/runtime/lang/char-sequence';
import { applyFilters, type InputFilter } from './input-filter';
import { checkRange, RespannableText, spansOf, type SpannedText, type SpanRange } from './spannable-string';
import type { TextWatcher } from './spanned';

/** In a span's flags: that end moves on with text that is inserted at it. */
const START_FOLLOWS_INSERTION = 0x20;
const END_FOLLOWS_INSERTION = 0x02;

export type EditWatcher = Pick<TextWatcher, 'beforeTextChanged' | 'onTextChanged' | 'afterTextChanged'>;

@javaClass('public class android.text.SpannableStringBuilder implements CharSequence, Spannable, Editable')
export class SpannableStringBuilder extends RespannableText {
  /** The view that shows it sets these two. */
  watcher: EditWatcher | undefined;
  filters: readonly InputFilter[] = [];

  static copyOf(source: CharSequenceValue | null): SpannableStringBuilder {
    return new SpannableStringBuilder().copy(source);
  }

  @java('public SpannableStringBuilder()')
  @java('public SpannableStringBuilder(CharSequence text)')
  init(text: CharSequenceValue | null = ''): void {
    this.copy(text);
  }

  protected override blank(): SpannedText {
    return new SpannableStringBuilder();
  }

  /** Every change ends here. */
  @java('public SpannableStringBuilder replace(int start, int end, CharSequence text)')
  replace(start: number, end: number, text: CharSequenceValue | null): this {
    const given = requireReceiver(text, 'int java.lang.CharSequence.length()', 'interface');
    checkRange('replace', start, end, this.length());
    const source = applyFilters(this.filters, given, this, start, end);
    const added = source.toString();
    const removed = end - start;
    if (removed === 0 && added === '') return this;

    const { watcher } = this;
    watcher?.beforeTextChanged(this, start, removed, added.length);
    this.characters = this.characters.slice(0, start) + added + this.characters.slice(end);
    const kept = this.spans.flatMap((range) => moveSpan(range, start, end, added.length));
    const arriving = spansOf(source).filter(({ span }) => !kept.some((range) => range.span === span));
    this.spans = [
      ...kept,
      ...arriving.map((range) => ({ ...range, start: range.start + start, end: range.end + start })),
    ];
    watcher?.onTextChanged(this, start, removed, added.length);
    watcher?.afterTextChanged(this);
    return this;
  }

  @java('public SpannableStringBuilder insert(int where, CharSequence text)')
  insert(where: number, text: CharSequenceValue | null): this {
    return this.replace(where, where, text);
  }

  @java('public SpannableStringBuilder delete(int start, int end)')
  delete(start: number, end: number): this {
    return this.replace(start, end, '');
  }

  @java('public SpannableStringBuilder append(CharSequence text)')
  append(text: CharSequenceValue | null): this {
    return this.insert(this.length(), text);
  }

  @java('public SpannableStringBuilder append(char character)')
  appendChar(character: Char): this {
    return this.append(String.fromCharCode(character));
  }

  @java('public SpannableStringBuilder append(CharSequence text, int start, int end)')
  appendRange(text: CharSequenceValue, start: number, end: number): this {
    return this.append(subSequence(text, start, end));
  }

  @java('public SpannableStringBuilder append(CharSequence text, Object span, int flags)')
  appendWithSpan(text: CharSequenceValue | null, span: Reference, flags: number): this {
    const start = this.length();
    this.append(text).setSpan(span, start, this.length(), flags);
    return this;
  }

  @java('public void clear()')
  clear(): void {
    this.delete(0, this.length());
  }

  @java('public void clearSpans()')
  clearSpans(): void {
    this.changeSpans([]);
  }
}

/** Where a span is after `start` to `end` has been replaced. An exclusive span goes when its text does. */
function moveSpan(range: SpanRange, start: number, end: number, addedLength: number): SpanRange[] {
  const move = (position: number, followsInsertion: number): number => {
    if (position < start || (position === start && end > start)) return position;
    if (position > end || (position === end && end > start)) return position + addedLength - (end - start);
    return range.flags & followsInsertion ? start + addedLength : start;
  };
  const moved = {
    ...range,
    start: move(range.start, START_FOLLOWS_INSERTION),
    end: move(range.end, END_FOLLOWS_INSERTION),
  };
  const isExclusive = range.flags & START_FOLLOWS_INSERTION && !(range.flags & END_FOLLOWS_INSERTION);
  return isExclusive && moved.start >= moved.end ? [] : [moved];
}
