import type { Box } from '../../../frame/picture';
import type { ViewFrame } from '../../../frame/view-frame';
import { GradientDrawable } from '../../../graphics/drawable/gradient-drawable';
import { Gravity } from '../../../view/gravity';
import { createParams, LayoutParams, WRAP_CONTENT } from '../../../view/layout-params';
import { atMost, exactly } from '../../../view/measure-spec';
import { createView, type View } from '../../../view/view';
import { TextView } from '../../text-view';

const SIZE = 88;
const MARGIN = 8;
const TEXT_SIZE = 45;
const PADDING = 16;

/** The name of a section, beside the thumb. It is drawn by the list, but is not one of its children. */
export class Bubble {
  private readonly label: TextView;

  constructor(list: View, color: number) {
    const background = new GradientDrawable();
    background.setColor(color);
    background.setCornerRadius(SIZE / 2);
    const label = (this.label = createView(TextView, list.getContext()));
    label.setLayoutParams(createParams(LayoutParams, WRAP_CONTENT, SIZE));
    label.setBackground(background);
    label.setSingleLine();
    label.setTextSize(TEXT_SIZE);
    label.setTextColors(list.getContext().getTheme().attributes.colors('textColorPrimaryInverse'));
    label.setGravity(Gravity.CENTER);
    label.setMinimumWidth(SIZE);
    label.setPadding(PADDING, 0, PADDING, 0);
  }

  describe(text: string, thumb: Box): ViewFrame {
    const { label } = this;
    const right = thumb.left - MARGIN;
    label.setText(text);
    label.measure(atMost(Math.max(0, right)), exactly(SIZE));
    label.layOutAt(right - label.getMeasuredWidth(), Math.max(0, thumb.top + thumb.height / 2 - SIZE));
    return label.describe();
  }
}
