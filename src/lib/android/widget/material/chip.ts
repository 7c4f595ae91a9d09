import { java } from '../../../java/runtime/core/declare';
import { requireNonNull } from '../../../java/runtime/core/nulls';
import { ColorStateList } from '../../content/res/color-state-list';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import { addSemantics, type ViewDraft } from '../../frame/view-draft';
import { faded } from '../../graphics/argb';
import type { Drawable } from '../../graphics/drawable/drawable';
import { State } from '../../graphics/state';
import type { OnClickListener } from '../../view/listeners';
import { MotionEvent } from '../../view/motion-event';
import { AppCompatCheckBox, materialClass } from '../app-compat';
import { Glyph } from '../parts/glyph';
import { evenInsets, Surface } from '../parts/surface';
import { foregroundColor } from '../theme-colors';
import { choiceColors } from './choices';
import { designOf, requireTheme, themeColor } from './design';

const ICON_SIZE = 18;
/** The chip is drawn 32 px high, within a target of 48. */
const INSETS = evenInsets(0, 8);
const OUTLINED = { radius: 8, padding: 16, paddingByIcon: 6, iconGap: 8 };
const FILLED = { radius: 16, padding: 12, paddingByIcon: 6, iconGap: 8 };

@materialClass('chip.Chip', 'AppCompatCheckBox')
export class Chip extends AppCompatCheckBox {
  private isCheckable = false;
  private showsCloseIcon = false;
  private icon: Drawable | null = null;
  private colors: ColorStateList | null = null;
  private closeListener: OnClickListener | null = null;
  private wasTouchedOnCloseIcon = false;

  protected override defaultStyle(): string {
    return 'app:chipStyle';
  }

  protected override readAttributes(attributes: StyledAttributes): void {
    requireTheme(this.context, 'MaterialComponents');
    this.isCheckable = attributes.boolean('checkable', false);
    this.showsCloseIcon = attributes.boolean('app:closeIconVisible', attributes.boolean('app:closeIconEnabled', false));
    this.icon = attributes.drawable('app:chipIcon');
    this.colors = attributes.colors('app:chipBackgroundColor');
    super.readAttributes(attributes);
    this.refresh();
  }

  @java('public void setCheckable(boolean checkable)')
  setCheckable(isCheckable: boolean): void {
    if (!isCheckable) this.setChecked(false);
    this.isCheckable = isCheckable;
    this.redescribe();
  }

  override setChecked(isChecked: boolean): void {
    if (!this.isCheckable) return;
    super.setChecked(isChecked);
    this.refresh();
  }

  @java('public void setCloseIconVisible(boolean visible)')
  @java('public void setCloseIconEnabled(boolean enabled)')
  setCloseIconVisible(isVisible: boolean): void {
    this.showsCloseIcon = isVisible;
    this.refresh();
  }

  @java('public void setOnCloseIconClickListener(View.OnClickListener listener)')
  setOnCloseIconClickListener(listener: OnClickListener | null): void {
    this.closeListener = listener;
  }

  @java('public void setChipIconResource(int iconId)')
  setChipIconResource(id: number): void {
    this.icon = this.loadDrawable(id);
    this.refresh();
  }

  @java('public void setChipBackgroundColor(ColorStateList colors)')
  setChipBackgroundColor(colors: ColorStateList | null): void {
    this.colors = colors;
    this.refresh();
  }

  @java('public void setChipBackgroundColorResource(int colorId)')
  setChipBackgroundColorResource(id: number): void {
    this.setChipBackgroundColor(ColorStateList.valueOf(this.context.getColor(id)));
  }

  override onTouchEvent(event: MotionEvent | null): boolean {
    const touch = requireNonNull(event);
    if (touch.getAction() === MotionEvent.ACTION_DOWN) {
      this.wasTouchedOnCloseIcon = touch.getX() > this.getWidth() - this.getCompoundPaddingRight();
    }
    if (!this.wasTouchedOnCloseIcon || !this.isClosable) return super.onTouchEvent(touch);
    if (touch.getAction() === MotionEvent.ACTION_UP) this.closeListener?.onClick(this);
    return true;
  }

  /** A long click is the keyboard's way to the close icon. */
  override performLongClick(): boolean {
    if (super.performLongClick()) return true;
    if (this.isClosable && !this.isPressed()) this.closeListener?.onClick(this);
    return false;
  }

  private get isClosable(): boolean {
    return this.showsCloseIcon && this.closeListener !== null && this.isEnabled();
  }

  private refresh(): void {
    const { context } = this;
    const isOutlined = designOf(context) === 'material3';
    const { radius, padding, paddingByIcon, iconGap } = isOutlined ? OUTLINED : FILLED;
    const start = this.isChecked() ? Glyph.of(context, 'tick') : this.icon;
    const end = this.showsCloseIcon ? Glyph.of(context, 'cross') : null;
    for (const icon of [start, end]) icon?.setBounds(0, 0, ICON_SIZE, ICON_SIZE);
    this.setCompoundDrawables(start, null, end, null);
    this.setCompoundDrawablePadding(iconGap);
    this.setPadding(start ? paddingByIcon : padding, 0, end ? paddingByIcon : padding, 0);
    const ripple = faded(foregroundColor(context), 0.1);
    const chosen = isOutlined
      ? themeColor(context, 'app:colorSecondaryContainer')
      : faded(foregroundColor(context), 0.2);
    const color = this.colors ?? choiceColors(context, State.checked, chosen, isOutlined ? 0 : ripple);
    const stroke = { color: themeColor(context, 'app:colorOutline'), width: Number(isOutlined && !this.isChecked()) };
    this.setBackground(new Surface().reshape({ color, radius, insets: INSETS, stroke, ripple }));
  }

  protected override describeContent(draft: ViewDraft): void {
    super.describeContent(draft);
    if (!this.isCheckable) addSemantics(draft, { role: 'button' });
  }
}
