import { java, javaClass } from '../../java/runtime/core/declare';
import type { CharSequenceValue } from '../../java/runtime/lang/char-sequence';
import type { ColorStateList } from '../content/res/color-state-list';
import type { StyledAttributes } from '../content/res/styled-attributes';
import type { Argb, Insets, Picture } from '../frame/picture';
import { addDrawing, type ViewDraft } from '../frame/view-draft';
import { faded } from '../graphics/argb';
import { alignedOffset, verticalAlignment } from '../view/gravity';
import { CompoundButton } from './compound-button';
import { accentColor, foregroundColor } from './theme-colors';

const HEIGHT = 27;
const THUMB_SIZE = 20;
const TRACK_HEIGHT = 14;
/** The room left around the thumb for its shadow. */
const THUMB_INSET = 3;
const TRACK_INSET = 6;
const TRACK_OPACITY = 0.3;
const DISABLED_OPACITY = 0.4;
const UNCHECKED_THUMB = 0xfff1f1f1 | 0;
const THUMB_OUTLINE = { color: 0x33000000, width: 1, dashed: false };

@javaClass('public class android.widget.Switch extends CompoundButton', { constructors: 'inherited' })
export class Switch extends CompoundButton {
  protected override readonly role = 'switch';
  protected readonly naturalWidth: number = 46;
  /** The libraries' switches have their own copies of the attributes. */
  protected readonly attributePrefix: '' | 'app:' = '';
  private switchWidth = 0;
  private switchPadding = 0;
  private thumbTint: ColorStateList | null = null;
  private trackTint: ColorStateList | null = null;
  private textOn: CharSequenceValue | null = null;
  private textOff: CharSequenceValue | null = null;

  protected override defaultStyle(): string {
    return 'switchStyle';
  }

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    const prefix = this.attributePrefix;
    this.switchWidth = Math.max(this.naturalWidth, attributes.dimension(`${prefix}switchMinWidth`, 0));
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

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    super.onMeasure(widthSpec, heightSpec);
    if (this.getMeasuredHeight() < HEIGHT) this.setMeasuredDimension(this.getMeasuredWidthAndState(), HEIGHT);
  }

  protected override describeContent(draft: ViewDraft): void {
    super.describeContent(draft);
    const right = draft.width - this.padding.right;
    const left = right - this.switchWidth;
    const spare = draft.height - this.verticalPadding - HEIGHT;
    const middle = this.padding.top + alignedOffset(verticalAlignment(this.getGravity()), spare) + (HEIGHT >> 1);

    const trackWidth = this.switchWidth - 2 * TRACK_INSET;
    const track = { left: left + TRACK_INSET, top: middle - TRACK_HEIGHT / 2, width: trackWidth, height: TRACK_HEIGHT };
    addDrawing(draft, track, this.trackPicture());
    const thumbLeft = this.isChecked() ? right - THUMB_INSET - THUMB_SIZE : left + THUMB_INSET;
    const thumb = { left: thumbLeft, top: middle - THUMB_SIZE / 2, width: THUMB_SIZE, height: THUMB_SIZE };
    addDrawing(draft, thumb, this.thumbPicture());
  }

  private trackPicture(): Picture {
    const plain = this.isChecked() ? accentColor(this.context) : foregroundColor(this.context);
    const fill = this.shade(this.trackTint, faded(plain, TRACK_OPACITY));
    const radius = TRACK_HEIGHT / 2;
    return { kind: 'shape', shape: 'rectangle', fill, corners: [radius, radius, radius, radius] };
  }

  private thumbPicture(): Picture {
    const fill = this.shade(this.thumbTint, this.isChecked() ? accentColor(this.context) : UNCHECKED_THUMB);
    return { kind: 'shape', shape: 'oval', fill, stroke: THUMB_OUTLINE };
  }

  private shade(tint: ColorStateList | null, plain: Argb): Argb {
    return tint?.colorFor(this.drawableState) ?? faded(plain, this.isEnabled() ? 1 : DISABLED_OPACITY);
  }
}
