import { constant, java } from '../../../java/runtime/core/declare';
import { requireNonNull } from '../../../java/runtime/core/nulls';
import { lengthOf, type CharSequenceValue } from '../../../java/runtime/lang/char-sequence';
import { IllegalArgumentException } from '../../../java/runtime/lang/exceptions';
import type { Context } from '../../content/context';
import { ContextThemeWrapper } from '../../content/context-theme-wrapper';
import { ColorStateList } from '../../content/res/color-state-list';
import { styledAttributes, type StyledAttributes } from '../../content/res/styled-attributes';
import type { ViewDraft } from '../../frame/view-draft';
import { faded } from '../../graphics/argb';
import { childrenOf } from '../../system/view-search';
import type { AttributeSet } from '../../util/attribute-set';
import { Gravity } from '../../view/gravity';
import { MATCH_PARENT, type LayoutParams } from '../../view/layout-params';
import type { View } from '../../view/view';
import { AppCompatEditText, materialClass } from '../app-compat';
import { EditText } from '../edit-text';
import type { FrameLayoutParams } from '../layouts/frame-layout';
import { linearParamsOf } from '../layouts/linear-layout-params';
import { designOf, requireTheme, themeColor } from '../material/design';
import { addPart, watchText } from '../parts/assembly';
import { foregroundColor } from '../theme-colors';
import { Captions, type CaptionName } from './captions';
import { BoxMode, decorate } from './input-box';
import { InputIcons } from './input-icons';

type Text = CharSequenceValue | null;

/** What a floating label needs above the box, by the box's mode. */
const LABEL_ROOM = [11, 0, 5];
const CAPTION_GAP = 4;
const OPACITIES = { fill: 0.12, line: 0.42 };

@materialClass('textfield.TextInputLayout', 'LinearLayout')
export class TextInputLayout extends InputIcons {
  @constant static readonly BOX_BACKGROUND_NONE = BoxMode.none;
  @constant static readonly BOX_BACKGROUND_FILLED = BoxMode.filled;
  @constant static readonly BOX_BACKGROUND_OUTLINE = BoxMode.outline;

  private captions: Captions | undefined;
  private mode: number = BoxMode.none;
  private showsHint = true;
  private hint: Text = null;
  private error: Text = null;
  private helperText: Text = null;
  private maxLength = -1;
  private colors = { active: 0, activeLabel: 0, fill: 0 };

  protected override defaultStyle(): string {
    return 'app:textInputStyle';
  }

  /** Its style names a theme for its field, which is inflated with this view's context. */
  override initView(
    context: Context | null,
    attrs: AttributeSet | null = null,
    style?: string | number,
    styleId = 0,
  ): void {
    const outer = requireNonNull(context);
    const attributes = styledAttributes(outer, attrs, style ?? this.defaultStyle(), styleId);
    const overlay = attributes.resourceId('app:materialThemeOverlay');
    super.initView(overlay ? ContextThemeWrapper.of(outer, overlay) : outer, attrs, style, styleId);
  }

  protected override readAttributes(attributes: StyledAttributes): void {
    requireTheme(this.context, 'AppCompat');
    super.readAttributes(attributes);
    this.mode = attributes.integer('app:boxBackgroundMode', BoxMode.none);
    if (this.mode !== BoxMode.none) requireTheme(this.context, 'MaterialComponents');
    this.readColors(attributes);
    this.showsHint = attributes.boolean('app:hintEnabled', true);
    this.hint = attributes.text('hint');
    this.maxLength = attributes.integer('app:counterMaxLength', -1);
    this.enable('helper_text', attributes.boolean('app:helperTextEnabled', false));
    this.setHelperText(attributes.text('app:helperText'));
    this.enable('error', attributes.boolean('app:errorEnabled', false));
    this.enable('counter', attributes.boolean('app:counterEnabled', false));
  }

  private readColors(attributes: StyledAttributes): void {
    const accent = themeColor(this.context, designOf(this.context) === 'compat' ? 'colorAccent' : 'colorPrimary');
    const fill = this.mode === BoxMode.filled ? faded(foregroundColor(this.context), OPACITIES.fill) : 0;
    this.colors = {
      active: attributes.color('app:boxStrokeColor', accent),
      activeLabel: attributes.color('app:hintTextColor', accent),
      fill: attributes.color('app:boxBackgroundColor', fill),
    };
  }

  /** A field goes into the box, which takes over its params. */
  override addViewAtWithParams(child: View | null, index: number, params: LayoutParams | null): void {
    if (!(child instanceof EditText)) return super.addViewAtWithParams(child, index, params);
    if (this.field) throw new IllegalArgumentException('We already have an EditText, can only have one');
    const given = requireNonNull(params);
    this.box.setLayoutParams(this.convertLayoutParams(given));
    this.box.addViewAt(child, 0);
    child.getLayoutParams()!.initWithSize(given.width, given.height);
    (child.getLayoutParams() as FrameLayoutParams).gravity = Gravity.CENTER_VERTICAL;
    this.field = child;
    if (this.showsHint && this.hint === null) {
      this.hint = child.getHint();
      child.setHint(null);
    }
    watchText(child, () => this.refresh());
    this.refresh();
  }

  @java('public EditText getEditText()')
  getEditText(): EditText | null {
    return this.field;
  }

  @java('public CharSequence getHint()')
  getHint(): Text {
    return this.showsHint ? this.hint : null;
  }

  @java('public void setHint(CharSequence hint)')
  setHint(hint: Text): void {
    this.hint = hint;
    this.redescribe();
  }

  @java('public void setHint(int hintId)')
  setHintResource(id: number): void {
    this.setHint(this.getResources().getText(id));
  }

  @java('public CharSequence getError()')
  getError(): Text {
    return this.error;
  }

  @java('public void setError(CharSequence error)')
  setError(error: Text): void {
    this.error = withContent(error);
    if (this.error !== null) this.enable('error', true);
    this.refresh();
  }

  @java('public boolean isErrorEnabled()')
  isErrorEnabled(): boolean {
    return this.captions?.get('error') !== undefined;
  }

  @java('public void setErrorEnabled(boolean enabled)')
  setErrorEnabled(enabled: boolean): void {
    if (!enabled) this.error = null;
    this.enable('error', enabled);
  }

  @java('public CharSequence getHelperText()')
  getHelperText(): Text {
    return this.helperText;
  }

  @java('public void setHelperText(CharSequence helperText)')
  setHelperText(text: Text): void {
    this.helperText = withContent(text);
    this.enable('helper_text', this.helperText !== null);
  }

  @java('public void setCounterEnabled(boolean enabled)')
  setCounterEnabled(enabled: boolean): void {
    this.enable('counter', enabled);
  }

  @java('public int getCounterMaxLength()')
  getCounterMaxLength(): number {
    return this.maxLength;
  }

  @java('public void setCounterMaxLength(int maxLength)')
  setCounterMaxLength(length: number): void {
    this.maxLength = length > 0 ? length : -1;
    this.refresh();
  }

  @java('public void setBoxStrokeColor(int color)')
  setBoxStrokeColor(active: number): void {
    this.colors = { ...this.colors, active };
    this.redescribe();
  }

  override setEnabled(enabled: boolean): void {
    super.setEnabled(enabled);
    for (const view of this.childViews.flatMap(allWithin)) view.setEnabled(enabled);
  }

  override onFocusWithinChanged(): void {
    super.onFocusWithinChanged();
    this.refresh();
  }

  private enable(name: CaptionName, isEnabled: boolean): void {
    if (isEnabled) this.captions ??= addPart(this, Captions, { width: MATCH_PARENT });
    this.captions?.setEnabledCaption(name, isEnabled);
    this.refresh();
  }

  private get isTooLong(): boolean {
    return this.captions?.get('counter') !== undefined && this.maxLength > 0 && this.field!.length() > this.maxLength;
  }

  protected refresh(): void {
    const { field, captions, error } = this;
    if (!field) return;
    const errorColor = themeColor(this.context, 'colorError');
    const plainColor = field.getCurrentHintTextColor();
    const count = this.maxLength > 0 ? `${field.length()}/${this.maxLength}` : String(field.length());
    linearParamsOf(this.box).topMargin = this.showsHint ? LABEL_ROOM[this.mode] : 0;
    captions?.setPadding(field.getPaddingLeft(), CAPTION_GAP, field.getPaddingRight(), 0);
    captions?.show('error', error, errorColor);
    captions?.show('helper_text', error === null ? this.helperText : null, plainColor);
    captions?.show('counter', count, this.isTooLong ? errorColor : plainColor);
    if (this.mode === BoxMode.none)
      field.setBackgroundTintList(error === null ? null : ColorStateList.valueOf(errorColor));
    this.refreshIcons(field, error !== null && this.mode !== BoxMode.none);
    this.redescribe();
  }

  protected override describeContent(draft: ViewDraft): void {
    super.describeContent(draft);
    const { field, mode, colors } = this;
    if (!field) return;
    const alarm = this.error !== null || this.isTooLong ? themeColor(this.context, 'colorError') : undefined;
    const restingLine = faded(foregroundColor(this.context), OPACITIES.line);
    decorate(draft, this.box, field, {
      mode,
      label: this.getHint(),
      labelColor: alarm ?? (field.isFocused() ? colors.activeLabel : field.getCurrentHintTextColor()),
      lineColor: alarm ?? (field.isFocused() ? colors.active : restingLine),
      fill: colors.fill,
    });
  }
}

@materialClass('textfield.TextInputEditText', 'AppCompatEditText')
export class TextInputEditText extends AppCompatEditText {
  override getHint(): Text {
    const layout = this.parent?.parent;
    return (layout instanceof TextInputLayout ? layout.getHint() : null) ?? super.getHint();
  }
}

function withContent(text: Text): Text {
  return text !== null && lengthOf(text) > 0 ? text : null;
}

function allWithin(view: View): View[] {
  return [view, ...childrenOf(view).flatMap(allWithin)];
}
