import { javaClass } from '../../java/runtime/core/declare';
import { CompoundButton } from './compound-button';

@javaClass('public class android.widget.RadioButton extends CompoundButton', { constructors: 'inherited' })
export class RadioButton extends CompoundButton {
  protected override readonly role = 'radio';

  protected override defaultStyle(): string {
    return 'radioButtonStyle';
  }

  /** A tap cannot uncheck it. */
  override toggle(): void {
    if (!this.isChecked()) super.toggle();
  }
}
