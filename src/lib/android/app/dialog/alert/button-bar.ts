import { javaClass } from '../../../../java/runtime/core/declare';
import { Gravity } from '../../../view/gravity';
import { atMost, isUnspecified, sizeOf } from '../../../view/measure-spec';
import { View } from '../../../view/view';
import { LinearLayout } from '../../../widget/layouts/linear-layout';
import { linearParamsOf } from '../../../widget/layouts/linear-layout-params';
import { Space } from '../../../widget/space';

/** How much of the second button's label shows in a stack that has to scroll. */
const PEEK = 16;

/** An alert's buttons: in a row if they fit, and otherwise stacked in the opposite order. */
@javaClass('class com.android.internal.widget.ButtonBarLayout extends LinearLayout')
export class ButtonBar extends LinearLayout {
  /** What it needs even when the alert is short of room. */
  get leastHeight(): number {
    const [first, second] = this.buttons;
    if (!first) return 0;
    const rest = this.isVertical && second ? second.padding.top + PEEK : this.padding.bottom;
    return this.padding.top + first.getMeasuredHeight() + rest;
  }

  private get buttons(): View[] {
    return this.childrenInLayout().filter((child) => !(child instanceof Space));
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    const room = sizeOf(widthSpec) - this.horizontalPadding;
    const stacks = !isUnspecified(widthSpec) && this.widthOfRow(room, heightSpec) > room;
    if (stacks !== this.isVertical) this.rearrange(stacks);
    super.onMeasure(widthSpec, heightSpec);
  }

  private widthOfRow(room: number, heightSpec: number): number {
    let width = 0;
    for (const button of this.buttons) {
      this.measureChild(button, atMost(Math.max(room, 0) + this.horizontalPadding), heightSpec);
      width += button.getMeasuredWidth() + linearParamsOf(button).horizontalMargins;
    }
    return width;
  }

  private rearrange(stacks: boolean): void {
    this.setOrientation(stacks ? LinearLayout.VERTICAL : LinearLayout.HORIZONTAL);
    this.setGravity(stacks ? Gravity.END : Gravity.BOTTOM);
    for (const child of this.children.toReversed()) {
      child.bringToFront();
      if (child instanceof Space) child.setVisibility(stacks ? View.GONE : View.INVISIBLE);
    }
  }
}
