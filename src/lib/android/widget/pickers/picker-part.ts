import type { Box } from '../../frame/picture';
import { exactly } from '../../view/measure-spec';
import { View } from '../../view/view';
import { FrameLayout } from '../layouts/frame-layout';

export type Size = Pick<Box, 'width' | 'height'>;
export type Place = readonly [View, Box];

/** A group that works out a box for each of its children from its own size. */
export abstract class PickerPart extends FrameLayout {
  protected abstract arrange(size: Size): Place[];

  /** It takes the size that it is given. */
  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    this.setMeasuredDimension(View.getDefaultSize(0, widthSpec), View.getDefaultSize(0, heightSpec));
  }

  protected override onLayout(): void {
    const size = { width: this.getWidth() - this.horizontalPadding, height: this.getHeight() - this.verticalPadding };
    for (const [child, { left, top, width, height }] of this.arrange(size)) {
      if (child.isGone) continue;
      child.measure(exactly(Math.max(Math.round(width), 0)), exactly(Math.max(Math.round(height), 0)));
      child.layOutAt(this.padding.left + Math.round(left), this.padding.top + Math.round(top));
    }
  }

  protected add<Child extends View>(child: Child): Child {
    this.addView(child);
    return child;
  }
}

export function centredBox(x: number, y: number, size: number): Box {
  return { left: x - size / 2, top: y - size / 2, width: size, height: size };
}
