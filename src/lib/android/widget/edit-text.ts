import { java, javaClass } from '../../java/runtime/core/declare';
import type { CharSequenceValue } from '../../java/runtime/lang/char-sequence';
import type { StyledAttributes } from '../content/res/styled-attributes';
import type { ViewDraft } from '../frame/view-draft';
import type { TextField } from '../frame/view-frame';
import { fieldKindOf, InputType } from '../text/input-type';
import { checkRange } from '../text/spannable-string';
import type { SpannableStringBuilder } from '../text/spannable-string-builder';
import type { Alignment } from '../view/gravity';
import { BufferType } from './text/text-content-layer';
import { TextView } from './text-view';
import { accentColor } from './theme-colors';

const FIELD_ALIGNMENTS: Partial<Record<Alignment, TextField['align']>> = { center: 'center', end: 'right' };

@javaClass('public class android.widget.EditText extends TextView', { constructors: 'inherited' })
export class EditText extends TextView {
  private selectionStart = 0;
  private selectionEnd = 0;

  protected override defaultStyle(): string {
    return 'editTextStyle';
  }

  protected override defaultInputType(): number {
    return InputType.TYPE_CLASS_TEXT | InputType.TYPE_TEXT_FLAG_MULTI_LINE;
  }

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.setLongClickable(attributes.boolean('longClickable', true));
    if (!attributes.has('ellipsize')) this.setEllipsize(null);
  }

  @java('public Editable getText()')
  override getText(): SpannableStringBuilder {
    return this.content as SpannableStringBuilder;
  }

  override setTextWithType(text: CharSequenceValue | null, _type: BufferType | null): void {
    this.selectionStart = this.selectionEnd = 0;
    super.setTextWithType(text, BufferType.EDITABLE);
  }

  override getFreezesText(): boolean {
    return true;
  }

  /** Makes the smallest change that gives `text`, as typing would. */
  replaceByTyping(text: string): void {
    const old = this.content.toString();
    const shorter = Math.min(old.length, text.length);
    let head = 0;
    while (head < shorter && old[head] === text[head]) head++;
    let tail = 0;
    while (tail < shorter - head && old.at(-1 - tail) === text.at(-1 - tail)) tail++;

    this.requestFocus();
    this.getText().replace(head, old.length - tail, text.slice(head, text.length - tail));
    // A filter may have refused the change, and the page must then put the old text back.
    this.redescribe();
  }

  protected override handleEdit(): void {
    this.selectionStart = this.selectionEnd = this.length();
    super.handleEdit();
  }

  @java('public void setSelection(int index)')
  @java('public void setSelection(int start, int stop)')
  setSelection(start: number, end = start): void {
    for (const index of [start, end]) checkRange('setSpan', index, index, this.length());
    this.selectionStart = start;
    this.selectionEnd = end;
  }

  @java('public void selectAll()')
  selectAll(): void {
    this.setSelection(0, this.length());
  }

  @java('public int getSelectionStart()')
  getSelectionStart(): number {
    return this.selectionStart;
  }

  @java('public int getSelectionEnd()')
  getSelectionEnd(): number {
    return this.selectionEnd;
  }

  /** One that cannot take the focus, such as a field that opens a date picker, is shown as plain text. */
  protected override describeText(draft: ViewDraft): void {
    const acceptsTyping =
      this.isEnabled() && this.isFocusableInTouchMode() && this.getInputType() !== InputType.TYPE_NULL;
    if (acceptsTyping) draft.field = this.describeField(draft);
    else super.describeText(draft);
  }

  private fieldKind(): TextField['input'] {
    if (this.hidesText) return 'password';
    const kind = fieldKindOf(this.getInputType());
    return kind === 'password' ? 'text' : kind;
  }

  private describeField({ width, height }: ViewDraft): TextField {
    const insets = this.textInsets();
    const room = this.roomWithin(width);
    const layout = (this.length() === 0 && this.layOutHint(room)) || this.layOutText(room);
    const top = this.topOfText(layout, height);
    const error = this.getError();
    return {
      left: insets.left,
      top,
      width: room,
      height: Math.min(layout.shownHeight, Math.max(height - insets.bottom - top, 0)),
      value: this.content.toString(),
      hint: this.hintContent?.toString() ?? '',
      font: this.paint.font,
      lineHeight: this.getLineHeight(),
      color: this.getCurrentTextColor(),
      hintColor: this.getCurrentHintTextColor(),
      cursorColor: accentColor(this.context),
      align: FIELD_ALIGNMENTS[this.lineAlignment()] ?? 'left',
      input: this.fieldKind(),
      focused: this.isFocused(),
      ...(error !== null && { error: error.toString() }),
    };
  }
}
