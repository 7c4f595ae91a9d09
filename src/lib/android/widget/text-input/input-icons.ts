import { constant, java } from '../../../java/runtime/core/declare';
import { clickListener } from '../../app/menu/menu-popup';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import { ColorDrawable } from '../../graphics/drawable/color-drawable';
import type { Drawable } from '../../graphics/drawable/drawable';
import { PasswordTransformationMethod } from '../../text/method';
import { MATCH_PARENT } from '../../view/layout-params';
import type { OnClickListener } from '../../view/listeners';
import type { View } from '../../view/view';
import type { AutoCompleteTextView } from '../auto-complete/auto-complete-text-view';
import type { EditText } from '../edit-text';
import { LinearLayout } from '../layouts/linear-layout';
import { themeColor } from '../material/design';
import { addPart, showIf } from '../parts/assembly';
import { Glyph, type GlyphName } from '../parts/glyph';
import { ICON_SIZE, InputBox } from './input-box';

const EndIcon = { custom: -1, none: 0, passwordToggle: 1, clearText: 2, dropDown: 3 } as const;

interface StockIcon {
  readonly glyph: GlyphName;
  readonly label: string;
  readonly isOn?: boolean;
  act(): void;
}

/** The layer of TextInputLayout that has icons at both ends of the field. */
export abstract class InputIcons extends LinearLayout {
  @constant static readonly END_ICON_CUSTOM = EndIcon.custom;
  @constant static readonly END_ICON_NONE = EndIcon.none;
  @constant static readonly END_ICON_PASSWORD_TOGGLE = EndIcon.passwordToggle;
  @constant static readonly END_ICON_CLEAR_TEXT = EndIcon.clearText;
  @constant static readonly END_ICON_DROPDOWN_MENU = EndIcon.dropDown;

  protected box!: InputBox;
  protected field: EditText | null = null;
  private endIconMode: number = EndIcon.none;
  private ownEndIcon: Drawable | null = null;
  private endIconListener: OnClickListener | null = null;

  /** Brings all its views up to date. */
  protected abstract refresh(): void;

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.setOrientation(LinearLayout.VERTICAL);
    this.box = addPart(this, InputBox, { width: MATCH_PARENT });
    const togglesPassword = attributes.boolean('app:passwordToggleEnabled', false);
    this.endIconMode = attributes.integer('app:endIconMode', togglesPassword ? EndIcon.passwordToggle : EndIcon.none);
    this.ownEndIcon = attributes.drawable('app:endIconDrawable');
    this.box.startIcon.setImageDrawable(attributes.drawable('app:startIconDrawable'));
    this.box.errorIcon.setImageDrawable(new Glyph('warning', themeColor(this.context, 'colorError')));
    this.box.endIcon.setOnClickListener(clickListener(() => this.useEndIcon()));
  }

  @java('public int getEndIconMode()')
  getEndIconMode(): number {
    return this.endIconMode;
  }

  @java('public void setEndIconMode(int mode)')
  setEndIconMode(mode: number): void {
    this.endIconMode = mode;
    this.refresh();
  }

  @java('public void setPasswordVisibilityToggleEnabled(boolean enabled)')
  setPasswordVisibilityToggleEnabled(enabled: boolean): void {
    this.setEndIconMode(enabled ? EndIcon.passwordToggle : EndIcon.none);
  }

  @java('public void setEndIconDrawable(int drawableId)')
  setEndIconDrawable(id: number): void {
    this.ownEndIcon = this.loadDrawable(id);
    this.refresh();
  }

  /** It takes the place of what the icon would do. */
  @java('public void setEndIconOnClickListener(View.OnClickListener listener)')
  setEndIconOnClickListener(listener: OnClickListener | null): void {
    this.endIconListener = listener;
  }

  @java('public void setStartIconDrawable(int drawableId)')
  setStartIconDrawable(id: number): void {
    this.box.startIcon.setImageDrawable(this.loadDrawable(id));
    this.refresh();
  }

  @java('public void setStartIconOnClickListener(View.OnClickListener listener)')
  setStartIconOnClickListener(listener: OnClickListener | null): void {
    this.box.startIcon.setOnClickListener(listener);
    this.box.startIcon.setContentDescription(listener && 'Field action');
  }

  private useEndIcon(): void {
    if (this.endIconListener) this.endIconListener.onClick(this.box.endIcon);
    else if (this.field) this.stockIcon(this.field)?.act();
    this.refresh();
  }

  private stockIcon(field: EditText): StockIcon | undefined {
    if (this.endIconMode === EndIcon.passwordToggle) return passwordToggle(field);
    if (this.endIconMode === EndIcon.dropDown && isMenu(field)) {
      return {
        glyph: 'down',
        label: 'Show dropdown menu',
        isOn: field.isPopupShowing(),
        act: () => field.toggleDropDown(),
      };
    }
    const canClear = this.endIconMode === EndIcon.clearText && field.isFocused() && field.length() > 0;
    return canClear ? { glyph: 'cross', label: 'Clear text', act: () => field.getText().clear() } : undefined;
  }

  protected refreshIcons(field: EditText, showsErrorIcon: boolean): void {
    const { start, startIcon, end, endIconFrame, endIcon, errorIcon } = this.box;
    const stock = this.stockIcon(field);
    const hasEndIcon = stock !== undefined || this.endIconMode === EndIcon.custom;
    if (isMenu(field)) field.actsAsMenu = this.endIconMode === EndIcon.dropDown;
    endIcon.setImageDrawable(this.ownEndIcon ?? (stock ? Glyph.of(this.context, stock.glyph) : null));
    endIcon.setContentDescription(stock?.label ?? 'Field action');
    endIcon.isChecked = () => this.stockIcon(field)?.isOn ?? false;
    showIf(start, startIcon.getDrawable() !== null);
    showIf(end, hasEndIcon || showsErrorIcon);
    showIf(endIconFrame, hasEndIcon && !showsErrorIcon);
    showIf(errorIcon, showsErrorIcon);
    this.makeRoomForIcons(field);
  }

  /** Blank compound drawables keep the text clear of the icons, and leave the field's padding as the app set it. */
  private makeRoomForIcons(field: EditText): void {
    const { start, end } = this.box;
    const [left, top, right, bottom] = field.getCompoundDrawables();
    const side = (own: Drawable | null, icons: View, padding: number): Drawable | null => {
      if (!icons.isVisible) return own instanceof Spacer ? null : own;
      return own instanceof Spacer ? own : Spacer.across(ICON_SIZE - padding);
    };
    const sides = [side(left, start, field.getPaddingLeft()), side(right, end, field.getPaddingRight())];
    if (sides[0] === left && sides[1] === right) return;
    field.setCompoundDrawables(sides[0], top, sides[1], bottom);
    if (sides.some(Boolean)) field.setMinimumHeight(Math.max(field.getMinimumHeight(), ICON_SIZE));
  }
}

class Spacer extends ColorDrawable {
  static across(width: number): Spacer {
    const spacer = new Spacer();
    spacer.setBounds(0, 0, width, 1);
    return spacer;
  }
}

function isMenu(field: EditText): field is AutoCompleteTextView {
  return 'actsAsMenu' in field;
}

function passwordToggle(field: EditText): StockIcon {
  const isHidden = field.getTransformationMethod() instanceof PasswordTransformationMethod;
  return {
    glyph: isHidden ? 'eye' : 'closedEye',
    label: isHidden ? 'Show password' : 'Hide password',
    isOn: !isHidden,
    act: () => field.setTransformationMethod(isHidden ? null : PasswordTransformationMethod.getInstance()),
  };
}
