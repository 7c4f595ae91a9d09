import { constant, java, javaClass } from '../../../java/runtime/core/declare';
import { requireNonNull } from '../../../java/runtime/core/nulls';
import { arrayOf, type ObjectArray } from '../../../java/runtime/core/values';
import { lengthOf, type CharSequenceValue } from '../../../java/runtime/lang/char-sequence';
import { Enum } from '../../../java/runtime/lang/enum';
import { IllegalArgumentException } from '../../../java/runtime/lang/exceptions';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import { applyFilters, InputFilter, LengthFilter } from '../../text/input-filter';
import { RespannableText, SpannableString, SpannedString, SpannedText } from '../../text/spannable-string';
import { SpannableStringBuilder, type EditWatcher } from '../../text/spannable-string-builder';
import type { TextWatcher } from '../../text/spanned';
import { traceChange } from '../../view/view-tracing';
import { TextStyleLayer } from './text-style-layer';

@javaClass('public enum android.widget.TextView$BufferType')
export class BufferType extends Enum {
  @constant static readonly NORMAL = new BufferType('NORMAL', 0);
  @constant static readonly SPANNABLE = new BufferType('SPANNABLE', 1);
  @constant static readonly EDITABLE = new BufferType('EDITABLE', 2);
}

/** The layer of TextView that holds the text and the hint, and tells watchers of changes. */
export abstract class TextContentLayer extends TextStyleLayer {
  protected content: CharSequenceValue = '';
  protected hintContent: CharSequenceValue | null = null;
  protected bufferType = BufferType.NORMAL;
  /** Applies to what is typed or appended, but not to `setText`. */
  protected typingFilter: InputFilter | undefined;
  private filters: readonly InputFilter[] = [];
  private readonly watchers: (TextWatcher | null)[] = [];
  private editWatcher: EditWatcher | undefined;

  /** The whole text or the hint is new. */
  protected abstract handleNewText(): void;
  /** The text was changed in place. */
  protected abstract handleEdit(): void;
  /** The watchers have heard of that change. */
  protected abstract finishEdit(): void;

  protected readText(attributes: StyledAttributes): void {
    const maxLength = attributes.integer('maxLength', -1);
    if (maxLength >= 0) this.filters = [new LengthFilter(maxLength)];
    this.hintContent = attributes.text('hint');
    this.setTextWithType(attributes.text('text'), this.bufferType);
  }

  @java('public CharSequence getText()')
  getText(): CharSequenceValue {
    return this.content;
  }

  @java('public Editable getEditableText()')
  getEditableText(): SpannableStringBuilder | null {
    return this.content instanceof SpannableStringBuilder ? this.content : null;
  }

  @java('public int length()')
  length(): number {
    return lengthOf(this.content);
  }

  @java('public final void setText(CharSequence text)')
  setText(text: CharSequenceValue | null): void {
    this.setTextWithType(text, this.bufferType);
  }

  /** The number is a resource's id, which is why `setText(42)` crashes. */
  @java('public final void setText(int resid)')
  setTextResource(id: number): void {
    this.setText(this.getResources().getText(id));
  }

  @java('public void setText(CharSequence text, TextView.BufferType type)')
  setTextWithType(given: CharSequenceValue | null, type: BufferType | null): void {
    const text =
      this.filters.length > 0 ? applyFilters(this.filters, given ?? '', new SpannedString(), 0, 0) : (given ?? '');
    const oldLength = this.length();
    const newLength = lengthOf(text);
    this.tellWatchers((watcher) => watcher.beforeTextChanged(this.content, 0, oldLength, newLength));
    this.bufferType = type ?? BufferType.NORMAL;
    const previous = this.content;
    const content = this.adopt(text);
    traceChange(this, 'text', [previous, content]);
    this.handleNewText();
    this.tellWatchers((watcher) => watcher.onTextChanged(content, 0, oldLength, newLength));
    this.onTextChanged(content, 0, oldLength, newLength);
    if (content instanceof SpannableStringBuilder) this.tellWatchers((watcher) => watcher.afterTextChanged(content));
  }

  /** Keeps a copy, so that later changes to a builder do not show. */
  private adopt(text: CharSequenceValue): CharSequenceValue {
    const old = this.content;
    if (old instanceof RespannableText) old.onSpansChange = undefined;
    if (old instanceof SpannableStringBuilder) old.watcher = undefined;

    const content = this.copyToBuffer(text);
    this.content = content;
    if (content instanceof RespannableText) content.onSpansChange = () => this.handleEdit();
    if (content instanceof SpannableStringBuilder) content.watcher = this.editWatcher ??= this.createEditWatcher();
    this.installFilters();
    return content;
  }

  private copyToBuffer(text: CharSequenceValue): CharSequenceValue {
    if (this.bufferType === BufferType.EDITABLE || this.watchers.length > 0) return SpannableStringBuilder.copyOf(text);
    if (this.bufferType === BufferType.SPANNABLE) return SpannableString.copyOf(text);
    return frozen(text);
  }

  private createEditWatcher(): EditWatcher {
    return {
      beforeTextChanged: (...change) => this.tellWatchers((watcher) => watcher.beforeTextChanged(...change)),
      onTextChanged: (...change) => {
        this.handleEdit();
        this.tellWatchers((watcher) => watcher.onTextChanged(...change));
        this.onTextChanged(...change);
      },
      afterTextChanged: (text) => {
        this.tellWatchers((watcher) => watcher.afterTextChanged(text));
        this.finishEdit();
      },
    };
  }

  /** A watcher may remove and add itself meanwhile, as one does that reformats the text. */
  private tellWatchers(tell: (watcher: TextWatcher) => void): void {
    const count = this.watchers.length;
    for (let index = 0; index < Math.min(count, this.watchers.length); index++)
      tell(requireNonNull(this.watchers[index]));
  }

  @java('protected void onTextChanged(CharSequence text, int start, int lengthBefore, int lengthAfter)')
  protected onTextChanged(_text: CharSequenceValue, _start: number, _removed: number, _added: number): void {}

  @java('public final void append(CharSequence text)')
  append(text: CharSequenceValue | null): void {
    if (!this.getEditableText()) this.setTextWithType(this.content, BufferType.EDITABLE);
    this.getEditableText()?.append(text);
  }

  @java('public void addTextChangedListener(TextWatcher watcher)')
  addTextChangedListener(watcher: TextWatcher | null): void {
    this.watchers.push(watcher);
  }

  @java('public void removeTextChangedListener(TextWatcher watcher)')
  removeTextChangedListener(watcher: TextWatcher | null): void {
    if (this.watchers.includes(watcher)) this.watchers.splice(this.watchers.indexOf(watcher), 1);
  }

  @java('public InputFilter[] getFilters()')
  getFilters(): ObjectArray<InputFilter> {
    return arrayOf(InputFilter, [...this.filters]);
  }

  @java('public void setFilters(InputFilter[] filters)')
  setFilters(filters: ObjectArray<InputFilter> | null): void {
    if (!filters) throw new IllegalArgumentException();
    this.filters = filters;
    this.installFilters();
  }

  protected installFilters(): void {
    if (!(this.content instanceof SpannableStringBuilder)) return;
    this.content.filters = this.typingFilter ? [...this.filters, this.typingFilter] : this.filters;
  }

  @java('public CharSequence getHint()')
  getHint(): CharSequenceValue | null {
    return this.hintContent;
  }

  @java('public final void setHint(CharSequence hint)')
  setHint(hint: CharSequenceValue | null): void {
    this.hintContent = hint && frozen(hint);
    this.handleNewText();
  }

  @java('public final void setHint(int resid)')
  setHintResource(id: number): void {
    this.setHint(this.getResources().getText(id));
  }
}

function frozen(text: CharSequenceValue): CharSequenceValue {
  return text instanceof SpannedText ? SpannedString.of(text) : text.toString();
}
