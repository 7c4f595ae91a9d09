import { javaClass } from '../../../java/runtime/core/declare';
import type { MenuItem } from '../../app/menu/menu-item';
import { ColorStateList } from '../../content/res/color-state-list';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import { addSemantics, type ViewDraft } from '../../frame/view-draft';
import { State } from '../../graphics/state';
import { Typeface } from '../../graphics/typeface';
import { builtInId } from '../../r';
import { Gravity } from '../../view/gravity';
import { MATCH_PARENT, type MarginLayoutParams } from '../../view/layout-params';
import { View } from '../../view/view';
import { ImageView } from '../image-view';
import { FrameLayout } from '../layouts/frame-layout';
import { addLabel } from '../material/choices';
import { designOf, themeColor } from '../material/design';
import { addPart, showIf } from '../parts/assembly';
import { Surface } from '../parts/surface';
import type { TextView } from '../text-view';

const ICON_SIZE = 24;
const LABEL_SIZE = 12;
const FLAT = { width: ICON_SIZE, height: ICON_SIZE, top: 8, bareTop: 16, labelPadding: 6, spacing: 0.0333333 };
const PILL = { width: 64, height: 32, top: 12, bareTop: 24, labelPadding: 12, spacing: 0.0416667 };

export interface ItemLook {
  readonly showsLabel: boolean;
  readonly iconTint: ColorStateList | null;
  readonly textColors: ColorStateList | null;
}

@javaClass('class com.google.android.material.internal.BaselineLayout extends ViewGroup')
class Labels extends FrameLayout {}

/** An icon above two labels, of which the bold one shows while the item is chosen. */
@javaClass('class com.google.android.material.bottomnavigation.BottomNavigationItemView extends FrameLayout')
export class BarItem extends FrameLayout {
  private shape = FLAT;
  private holder!: FrameLayout;
  private pill!: View;
  private icon!: ImageView;
  private labels!: Labels;
  private plainLabel!: TextView;
  private chosenLabel!: TextView;

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.shape = designOf(this.context) === 'material3' ? PILL : FLAT;
    const { width, height } = this.shape;
    const centred = { gravity: Gravity.CENTER_HORIZONTAL };
    this.holder = addPart(this, FrameLayout, { id: partId('icon_container'), width, height, params: centred });
    this.pill = addPart(this.holder, View, { id: partId('active_indicator_view'), width: MATCH_PARENT, height });
    const size = { width: ICON_SIZE, height: ICON_SIZE, params: { gravity: Gravity.CENTER } };
    this.icon = addPart(this.holder, ImageView, { id: partId('icon_view'), ...size });
    const atFoot = { gravity: Gravity.CENTER_HORIZONTAL | Gravity.BOTTOM };
    this.labels = addPart(this, Labels, { id: partId('labels_group'), params: atFoot });
    this.plainLabel = this.addOwnLabel('small_label_view', Typeface.NORMAL);
    this.chosenLabel = this.addOwnLabel('large_label_view', Typeface.BOLD);
    this.setBackground(this.context.getTheme().attributes.drawable('selectableItemBackground'));
    showIf(this.pill, this.shape === PILL);
  }

  private addOwnLabel(name: string, style: number): TextView {
    const label = addLabel(this.labels, { id: partId(name), text: null, colors: null });
    label.setTextSize(LABEL_SIZE);
    label.setLetterSpacing(this.shape.spacing);
    label.setTypeface(Typeface.named(this.shape === PILL ? 'sans-serif-medium' : 'sans-serif', style));
    Object.assign(label.getLayoutParams()!, { gravity: Gravity.CENTER_HORIZONTAL });
    return label;
  }

  show(item: MenuItem, { showsLabel, iconTint, textColors }: ItemLook): void {
    const isChosen = item.isChecked();
    this.setId(item.getItemId() || View.NO_ID);
    this.setContentDescription(item.getTitle());
    this.setEnabled(item.isEnabled());
    this.setSelected(isChosen);
    this.icon.setImageDrawable(item.getIcon());
    this.icon.setImageTintList(iconTint && resolved(iconTint, isChosen));
    (this.holder.getLayoutParams() as MarginLayoutParams).topMargin = showsLabel ? this.shape.top : this.shape.bareTop;
    this.labels.setPadding(0, 0, 0, showsLabel ? this.shape.labelPadding : 0);
    const color = isChosen ? ColorStateList.valueOf(themeColor(this.context, 'app:colorSecondaryContainer')) : null;
    this.pill.setBackground(new Surface().reshape({ color, radius: this.shape.height / 2 }));
    for (const label of [this.plainLabel, this.chosenLabel]) {
      label.setText(item.getTitle());
      if (textColors) label.setTextColors(resolved(textColors, isChosen));
      label.setVisibility(showsLabel && isChosen === (label === this.chosenLabel) ? View.VISIBLE : View.INVISIBLE);
    }
  }

  protected override describeContent(draft: ViewDraft): void {
    super.describeContent(draft);
    addSemantics(draft, { current: this.isSelected() });
  }
}

function partId(name: string): number {
  return builtInId(`id/navigation_bar_item_${name}`);
}

/** An app's colour list may test either state. */
function resolved(colors: ColorStateList, isChosen: boolean): ColorStateList {
  return ColorStateList.valueOf(colors.colorFor(State.enabled | (isChosen ? State.checked | State.selected : 0)));
}
