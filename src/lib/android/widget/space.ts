import { javaClass } from '../../java/runtime/core/declare';
import type { StyledAttributes } from '../content/res/styled-attributes';
import { resolveSize } from '../view/measure-spec';
import { View } from '../view/view';

/** A gap. Unlike a plain View, it does not grow to fill the room that it is offered. */
@javaClass('public final class android.widget.Space extends View', { constructors: 'inherited' })
export class Space extends View {
  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    if (this.isVisible) this.setVisibility(View.INVISIBLE);
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    this.setMeasuredDimension(
      resolveSize(this.getSuggestedMinimumWidth(), widthSpec),
      resolveSize(this.getSuggestedMinimumHeight(), heightSpec),
    );
  }
}
