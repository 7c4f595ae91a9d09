import { java, javaClass } from '../../../java/runtime/core/declare';
import { notSimulated } from '../../../java/runtime/core/halt';
import { typeInfoOf } from '../../../java/runtime/core/type-info';
import type { CharSequenceValue } from '../../../java/runtime/lang/char-sequence';
import { JavaObject } from '../../../java/runtime/lang/object';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import { Typeface } from '../../graphics/typeface';
import { filterFor, InputType, isMultiline, isPassword, numberTypeOf, onlyCharacters } from '../../text/input-type';
import { PasswordTransformationMethod, type TransformationMethod } from '../../text/method';
import { EditorInfo } from '../../view/editor-info';
import type { KeyEvent } from '../../view/key-event';
import type { View } from '../../view/view';
import type { TextView } from '../text-view';
import { BufferType } from './text-content-layer';
import { TextMeasuringLayer } from './text-measuring-layer';

const PASSWORD_DOT = '•';
const MULTILINE_TEXT = InputType.TYPE_CLASS_TEXT | InputType.TYPE_TEXT_FLAG_MULTI_LINE;

@javaClass('public interface android.widget.TextView$OnEditorActionListener', {
  abstract: { onEditorAction: 'boolean onEditorAction(TextView view, int actionId, KeyEvent event)' },
})
export abstract class OnEditorActionListener extends JavaObject {
  abstract onEditorAction(view: TextView, actionId: number, event: KeyEvent | null): boolean;
}

/** The layer of TextView that knows what may be typed in it. Android declares this here and not on EditText. */
export class TextInputLayer extends TextMeasuringLayer {
  private inputType = InputType.TYPE_NULL;
  private imeOptions = EditorInfo.IME_NULL;
  private editorActionListener: OnEditorActionListener | null = null;
  private error: CharSequenceValue | null = null;
  private isErrorNew = false;
  private transformation: TransformationMethod | null = null;

  /** The input type that it has when XML gives none. */
  protected defaultInputType(): number {
    return InputType.TYPE_NULL;
  }

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.imeOptions = attributes.integer('imeOptions', EditorInfo.IME_NULL);
    const inputType = attributes.integer('inputType', InputType.TYPE_NULL);
    if (inputType === InputType.TYPE_NULL) {
      this.readOldAttributes(attributes);
    } else {
      this.setInputType(inputType);
    }
    const digits = attributes.string('digits');
    if (digits !== null) this.typingFilter = onlyCharacters(digits);
    if (this.inputType !== InputType.TYPE_NULL) this.bufferType = BufferType.EDITABLE;
  }

  /** Before there was `inputType`, each kind of field had an attribute of its own. */
  private readOldAttributes(attributes: StyledAttributes): void {
    const numeric = attributes.integer('numeric', 0);
    if (attributes.boolean('phoneNumber', false)) this.setRawInputType(InputType.TYPE_CLASS_PHONE);
    else if (numeric !== 0) this.setRawInputType(numberTypeOf(numeric));
    else if (attributes.has('editable'))
      this.inputType = attributes.boolean('editable', false) ? MULTILINE_TEXT : InputType.TYPE_NULL;
    else this.inputType = this.defaultInputType();
    this.typingFilter = filterFor(this.inputType);
    if (attributes.boolean('singleLine', false)) this.setSingleLine(true);
    if (!attributes.boolean('password', false)) return;
    this.transformation = PasswordTransformationMethod.getInstance();
    this.setTypeface(Typeface.MONOSPACE);
    if ((this.inputType & InputType.TYPE_MASK_CLASS) === InputType.TYPE_CLASS_TEXT)
      this.inputType |= InputType.TYPE_TEXT_VARIATION_PASSWORD;
  }

  protected override transform(text: string): string {
    return this.hidesText ? PASSWORD_DOT.repeat(text.length) : super.transform(text);
  }

  protected get hidesText(): boolean {
    return this.transformation instanceof PasswordTransformationMethod;
  }

  @java('public final TransformationMethod getTransformationMethod()')
  getTransformationMethod(): TransformationMethod | null {
    return this.transformation;
  }

  /** Capitals are a transformation too, which is why null takes them off a button. */
  @java('public final void setTransformationMethod(TransformationMethod method)')
  setTransformationMethod(method: TransformationMethod | null): void {
    if (method && typeInfoOf(method).isApp) notSimulated('An app’s own TransformationMethod');
    this.transformation = method;
    this.setAllCaps(false);
    this.handleNewText();
  }

  @java('public int getInputType()')
  getInputType(): number {
    return this.inputType;
  }

  @java('public void setInputType(int type)')
  setInputType(type: number): void {
    if (isPassword(type) !== isPassword(this.inputType)) {
      this.setTypeface(isPassword(type) ? Typeface.MONOSPACE : null);
      this.transformation = null;
    }
    if (isPassword(type)) this.transformation = PasswordTransformationMethod.getInstance();
    if (this.isSingleLine() === isMultiline(type)) this.setSingleLine(!isMultiline(type));
    this.inputType = type;
    this.typingFilter = filterFor(type);
    this.installFilters();
    this.handleNewText();
  }

  /** Tells the keyboard, and leaves the lines and the filters as they are. */
  @java('public void setRawInputType(int type)')
  setRawInputType(type: number): void {
    this.inputType = type;
    this.redescribe();
  }

  override setSingleLine(singleLine = true): void {
    super.setSingleLine(singleLine);
    if ((this.inputType & InputType.TYPE_MASK_CLASS) !== InputType.TYPE_CLASS_TEXT) return;
    const flag = InputType.TYPE_TEXT_FLAG_MULTI_LINE;
    this.inputType = singleLine ? this.inputType & ~flag : this.inputType | flag;
  }

  @java('public int getImeOptions()')
  getImeOptions(): number {
    return this.imeOptions;
  }

  @java('public void setImeOptions(int imeOptions)')
  setImeOptions(imeOptions: number): void {
    this.imeOptions = imeOptions;
  }

  @java('public void setOnEditorActionListener(TextView.OnEditorActionListener listener)')
  setOnEditorActionListener(listener: OnEditorActionListener | null): void {
    this.editorActionListener = listener;
  }

  @java('public void onEditorAction(int actionCode)')
  performEditorAction(action: number): void {
    if (this.editorActionListener?.onEditorAction(this.asView as TextView, action, null)) return;
    if (action === EditorInfo.IME_ACTION_NEXT) this.nextField()?.requestFocus();
  }

  /** Presses the action key of a phone's keyboard: the one that `imeOptions` names, or else Next or Done. */
  submit(): void {
    const unsaid = this.nextField() ? EditorInfo.IME_ACTION_NEXT : EditorInfo.IME_ACTION_DONE;
    this.performEditorAction(this.imeOptions & EditorInfo.IME_MASK_ACTION || unsaid);
  }

  private nextField(): View | null {
    let hasPassedThis = false;
    return this.getRootView().findView((view) => {
      const isField =
        view instanceof TextInputLayer && view.isFocusableInTouchMode() && view.isEnabled() && view.isShown();
      if (hasPassedThis && isField) return true;
      hasPassedThis ||= view === this.asView;
      return false;
    });
  }

  @java('public CharSequence getError()')
  getError(): CharSequenceValue | null {
    return this.error;
  }

  @java('public void setError(CharSequence error)')
  setError(error: CharSequenceValue | null): void {
    this.error = error;
    this.isErrorNew = true;
    this.requestLayout();
  }

  protected override handleEdit(): void {
    this.isErrorNew = false;
    super.handleEdit();
  }

  /** An edit clears the error, unless a watcher has just set it. `setText` does not. */
  protected finishEdit(): void {
    if (this.error !== null && !this.isErrorNew) this.setError(null);
  }
}
