import { java, javaClass } from '../../java/runtime/core/declare';
import type { CharSequenceValue } from '../../java/runtime/lang/char-sequence';
import type { StyledAttributes } from '../content/res/styled-attributes';
import { CompoundButton } from './compound-button';

@javaClass('public class android.widget.ToggleButton extends CompoundButton', { constructors: 'inherited' })
export class ToggleButton extends CompoundButton {
  private textOn: CharSequenceValue | null = null;
  private textOff: CharSequenceValue | null = null;

  protected override defaultStyle(): string {
    return 'buttonStyleToggle';
  }

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.textOn = attributes.text('textOn');
    this.textOff = attributes.text('textOff');
    this.showState();
  }

  override setChecked(checked: boolean): void {
    super.setChecked(checked);
    this.showState();
  }

  private showState(): void {
    const text = this.isChecked() ? this.textOn : this.textOff;
    if (text !== null) this.setText(text);
  }

  @java('public CharSequence getTextOn()')
  getTextOn(): CharSequenceValue | null {
    return this.textOn;
  }

  /** It shows only once the button is next checked or unchecked. */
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
}
