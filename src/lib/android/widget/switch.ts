import { java, javaClass } from '../../java/runtime/core/declare';
import type { CharSequenceValue } from '../../java/runtime/lang/char-sequence';
import type { ColorStateList } from '../content/res/color-state-list';
import type { StyledAttributes } from '../content/res/styled-attributes';
import type { Insets } from '../frame/picture';
import { addDrawing, type ViewDraft } from '../frame/view-draft';
import type { Drawable } from '../graphics/drawable/drawable';
import { alignedOffset, verticalAlignment } from '../view/gravity';
import { CompoundButton } from './compound-button';

/** The room that a thumb leaves around itself for its shadow. Its two places overlap by that much. */
const THUMB_MARGIN = 4;

/** What Switch and SwitchCompat have in common. In Java neither extends the other. */
export abstract class SwitchBase extends CompoundButton {
  protected override readonly role = 'switch';
  /** The libraries' switches have their own copies of the attributes. */
  protected readonly attributePrefix: '' | 'app:' = '';
  private thumb: Drawable | null = null;
  private track: Drawable | null = null;
  protected switchWidth = 0;
  protected switchPadding = 0;
  private thumbTint: ColorStateList | null = null;
  private trackTint: ColorStateList | null = null;
  private textOn: CharSequenceValue | null = null;
  private textOff: CharSequenceValue | null = null;

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    const prefix = this.attributePrefix;
    this.thumb = attributes.drawable('thumb');
    this.track = attributes.drawable(`${prefix}track`) ?? attributes.drawable('track');
    const naturalWidth = 2 * ((this.thumb?.getMinimumWidth() ?? 0) - THUMB_MARGIN);
    this.switchWidth = Math.max(naturalWidth, attributes.dimension(`${prefix}switchMinWidth`, 0));
    this.switchPadding = attributes.dimension(`${prefix}switchPadding`, 0);
    this.thumbTint = attributes.colors(`${prefix}thumbTint`);
    this.trackTint = attributes.colors(`${prefix}trackTint`);
    this.textOn = attributes.text('textOn');
    this.textOff = attributes.text('textOff');
  }

  /** Material's switches hold these two texts without showing them. */
  @java('public CharSequence getTextOn()')
  getTextOn(): CharSequenceValue | null {
    return this.textOn;
  }

  @java('public void setTextOn(CharSequence textOn)')
  setTextOn(text: CharSequenceValue | null): void {
    this.textOn = text;
  }

  @java('public CharSequence getTextOff()')
  getTextOff(): CharSequenceValue | null {
    return this.textOff;
  }

  @java('public void setTextOff(CharSequence textOff)')
  setTextOff(text: CharSequenceValue | null): void {
    this.textOff = text;
  }

  protected override textInsets(): Insets {
    const insets = super.textInsets();
    return { ...insets, right: insets.right + this.switchWidth + (this.length() > 0 ? this.switchPadding : 0) };
  }

  private get switchHeight(): number {
    return Math.max(this.thumb?.getMinimumHeight() ?? 0, this.track?.getMinimumHeight() ?? 0);
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    super.onMeasure(widthSpec, heightSpec);
    if (this.getMeasuredHeight() < this.switchHeight)
      this.setMeasuredDimension(this.getMeasuredWidthAndState(), this.switchHeight);
  }

  protected override describeContent(draft: ViewDraft): void {
    super.describeContent(draft);
    const { switchWidth: width, switchHeight: height } = this;
    const left = draft.width - this.padding.right - width;
    const top =
      this.padding.top +
      alignedOffset(verticalAlignment(this.getGravity()), draft.height - this.verticalPadding - height);

    const trackHeight = this.track?.getMinimumHeight() || height;
    const trackTop = top + (height - trackHeight) / 2;
    const track = { left: left + THUMB_MARGIN, top: trackTop, width: width - 2 * THUMB_MARGIN, height: trackHeight };
    addDrawing(draft, track, this.pictureOf(this.track, this.trackTint));
    const thumbWidth = this.thumb?.getMinimumWidth() ?? 0;
    const thumb = { left: this.isChecked() ? left + width - thumbWidth : left, top, width: thumbWidth, height };
    addDrawing(draft, thumb, this.pictureOf(this.thumb, this.thumbTint));
  }
}

@javaClass('public class android.widget.Switch extends CompoundButton', { constructors: 'inherited' })
export class Switch extends SwitchBase {
  protected override defaultStyle(): string {
    return 'switchStyle';
  }
}
