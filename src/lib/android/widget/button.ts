import { javaClass } from '../../java/runtime/core/declare';
import { addSemantics, type ViewDraft } from '../frame/view-draft';
import { TextView } from './text-view';

@javaClass('public class android.widget.Button extends TextView', { constructors: 'inherited' })
export class Button extends TextView {
  protected override defaultStyle(): string | null {
    return 'buttonStyle';
  }

  protected override describeContent(draft: ViewDraft): void {
    super.describeContent(draft);
    addSemantics(draft, { role: 'button' });
  }
}
