// Material's versions of plain widgets, which an app gets only by naming them.
import { ColorStateList } from '../../content/res/color-state-list';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import { faded } from '../../graphics/argb';
import { resolveSize } from '../../view/measure-spec';
import { View } from '../../view/view';
import { AppCompatImageView, materialClass, SwitchCompat } from '../app-compat';
import { Surface } from '../parts/surface';
import { foregroundColor } from '../theme-colors';

const DIVIDER = { thickness: 1, opacity: 0.12 };
const WIDE_SWITCH = { width: 52, padding: 16 };

@materialClass('switchmaterial.SwitchMaterial', 'SwitchCompat')
export class SwitchMaterial extends SwitchCompat {}

@materialClass('materialswitch.MaterialSwitch', 'SwitchCompat')
export class MaterialSwitch extends SwitchCompat {
  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.switchWidth = attributes.dimension('app:switchMinWidth', WIDE_SWITCH.width);
    this.switchPadding = attributes.dimension('app:switchPadding', WIDE_SWITCH.padding);
  }
}

@materialClass('imageview.ShapeableImageView', 'AppCompatImageView')
export class ShapeableImageView extends AppCompatImageView {}

@materialClass('divider.MaterialDivider', 'View')
export class MaterialDivider extends View {
  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    const color = ColorStateList.valueOf(faded(foregroundColor(this.context), DIVIDER.opacity));
    this.setBackground(new Surface().reshape({ color }));
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    this.setMeasuredDimension(View.getDefaultSize(0, widthSpec), resolveSize(DIVIDER.thickness, heightSpec));
  }
}
