import { java, javaClass } from '../core/declare';
import { requireNonNull } from '../core/nulls';
import { textOf, type CharSequenceValue } from '../lang/char-sequence';
import { JavaObject, stringOf } from '../lang/object';
import { TextBuffer } from '../lang/text-buffer';

type Text = CharSequenceValue | null;

@javaClass('public final class java.util.StringJoiner')
export class StringJoiner extends JavaObject {
  private delimiter = '';
  private prefix = '';
  private suffix = '';
  private emptyValue: string | undefined;
  /** Undefined until something is added. */
  private joined: TextBuffer | undefined;

  @java('public StringJoiner(CharSequence delimiter)')
  init(delimiter: Text): void {
    this.initWithAffixes(delimiter, '', '');
  }

  @java('public StringJoiner(CharSequence delimiter, CharSequence prefix, CharSequence suffix)')
  initWithAffixes(delimiter: Text, prefix: Text, suffix: Text): void {
    this.prefix = textOf(requireNonNull(prefix, 'The prefix must not be null'));
    this.delimiter = textOf(requireNonNull(delimiter, 'The delimiter must not be null'));
    this.suffix = textOf(requireNonNull(suffix, 'The suffix must not be null'));
  }

  @java('public StringJoiner setEmptyValue(CharSequence emptyValue)')
  setEmptyValue(emptyValue: Text): this {
    this.emptyValue = textOf(requireNonNull(emptyValue, 'The empty value must not be null'));
    return this;
  }

  @java('public StringJoiner add(CharSequence element)')
  add(element: Text): this {
    this.joined = (this.joined?.add(this.delimiter) ?? new TextBuffer()).add(stringOf(element));
    return this;
  }

  @java('public StringJoiner merge(StringJoiner other)')
  merge(other: StringJoiner): this {
    return other.joined ? this.add(other.joined.toString()) : this;
  }

  @java('public int length()')
  length(): number {
    return this.toString().length;
  }

  override toString(): string {
    if (!this.joined) return this.emptyValue ?? this.prefix + this.suffix;
    return this.prefix + this.joined.toString() + this.suffix;
  }
}
