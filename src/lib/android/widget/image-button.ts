import { javaClass } from '../../java/runtime/core/declare';
import type { StyledAttributes } from '../content/res/styled-attributes';
import { addSemantics, type ViewDraft } from '../frame/view-draft';
import { ImageView } from './image-view';

@javaClass('public class android.widget.ImageButton extends ImageView', { constructors: 'inherited' })
export class ImageButton extends ImageView {
  protected override defaultStyle(): string {
    return 'imageButtonStyle';
  }

  /** It makes itself focusable last, so `focusable="false"` in XML does nothing for it. */
  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.setFocusable(true);
  }

  protected override describeContent(draft: ViewDraft): void {
    super.describeContent(draft);
    addSemantics(draft, { role: 'button' });
  }
}
