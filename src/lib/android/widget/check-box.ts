import { javaClass } from '../../java/runtime/core/declare';
import { CompoundButton } from './compound-button';

@javaClass('public class android.widget.CheckBox extends CompoundButton', { constructors: 'inherited' })
export class CheckBox extends CompoundButton {
  protected override defaultStyle(): string {
    return 'checkboxStyle';
  }
}
