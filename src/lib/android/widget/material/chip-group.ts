import { java, javaClass } from '../../../java/runtime/core/declare';
import { requireNonNull } from '../../../java/runtime/core/nulls';
import { Integer } from '../../../java/runtime/lang/integer';
import { JavaObject } from '../../../java/runtime/lang/object';
import { ArrayList } from '../../../java/runtime/util/array-list';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import { WRAP_CONTENT, type LayoutParams } from '../../view/layout-params';
import { isUnspecified, resolveSize, sizeOf } from '../../view/measure-spec';
import { View } from '../../view/view';
import { materialClass } from '../app-compat';
import { FrameLayout, type FrameLayoutParams } from '../layouts/frame-layout';
import { Chip } from './chip';
import { designOf } from './design';

const CHIP_GROUP = 'com.google.android.material.chip.ChipGroup';
const SPACING = 8;

@javaClass(`public interface ${CHIP_GROUP}$OnCheckedStateChangeListener`, {
  abstract: { onCheckedChanged: 'void onCheckedChanged(ChipGroup group, List<Integer> checkedIds)' },
})
export abstract class CheckedChipsListener extends JavaObject {
  abstract onCheckedChanged(group: ChipGroup, ids: ArrayList<Integer>): void;
}

@javaClass(`public interface ${CHIP_GROUP}$OnCheckedChangeListener`, {
  abstract: { onCheckedChanged: 'void onCheckedChanged(ChipGroup group, int checkedId)' },
})
export abstract class CheckedChipListener extends JavaObject {
  abstract onCheckedChanged(group: ChipGroup, id: number): void;
}

/** Sets its chips in lines, like words. */
@materialClass('chip.ChipGroup', 'ViewGroup')
export class ChipGroup extends FrameLayout {
  private isSingleLine = false;
  private isSingleSelection = false;
  private needsSelection = false;
  private spacing = { across: SPACING, down: 0 };
  private firstCheckedId = View.NO_ID;
  private isAdjusting = false;
  private tell: (() => void) | undefined;
  private places: { readonly left: number; readonly top: number }[] = [];

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.isSingleLine = attributes.boolean('app:singleLine', false);
    this.isSingleSelection = attributes.boolean('app:singleSelection', false);
    this.needsSelection = attributes.boolean('app:selectionRequired', false);
    this.firstCheckedId = attributes.resourceId('app:checkedChip', View.NO_ID);
    const spacing = attributes.dimension('app:chipSpacing', SPACING);
    this.spacing = {
      across: spacing,
      down: designOf(this.context) === 'material3' || attributes.has('app:chipSpacing') ? spacing : 0,
    };
  }

  private get checkedChips(): Chip[] {
    return this.childViews.filter((child): child is Chip => child instanceof Chip && child.isChecked());
  }

  override generateDefaultLayoutParams(): FrameLayoutParams {
    return Object.assign(super.generateDefaultLayoutParams(), { width: WRAP_CONTENT, height: WRAP_CONTENT });
  }

  override addViewAtWithParams(child: View | null, index: number, params: LayoutParams | null): void {
    super.addViewAtWithParams(child, index, params);
    if (!(child instanceof Chip)) return;
    if (child.getId() === View.NO_ID) child.setId(View.generateViewId());
    child.onCheckedInGroup = () => this.follow(child);
  }

  override onFinishInflate(): void {
    this.check(this.firstCheckedId);
  }

  private follow(changed: Chip): void {
    if (this.isAdjusting || changed.parent !== this) return;
    if (this.needsSelection && this.checkedChips.length === 0) return changed.setChecked(true);
    this.uncheck((chip) => this.isSingleSelection && changed.isChecked() && chip !== changed);
    this.tell?.();
  }

  private uncheck(isUnwanted: (chip: Chip) => boolean): void {
    this.isAdjusting = true;
    for (const chip of this.checkedChips.filter(isUnwanted)) chip.setChecked(false);
    this.isAdjusting = false;
  }

  @java('public void check(int id)')
  check(id: number): void {
    const chip = this.childViews.find((child) => child.getId() === id);
    if (chip instanceof Chip) chip.setChecked(true);
  }

  @java('public void clearCheck()')
  clearCheck(): void {
    if (this.checkedChips.length === 0) return;
    this.uncheck(() => true);
    this.tell?.();
  }

  @java('public int getCheckedChipId()')
  getCheckedChipId(): number {
    return (this.isSingleSelection ? this.checkedChips[0]?.getId() : undefined) ?? View.NO_ID;
  }

  @java('public List<Integer> getCheckedChipIds()')
  getCheckedChipIds(): ArrayList<Integer> {
    return new ArrayList(this.checkedChips.map((chip) => Integer.valueOf(chip.getId())));
  }

  @java('public void setSingleSelection(boolean singleSelection)')
  setSingleSelection(isSingle: boolean): void {
    if (isSingle !== this.isSingleSelection) this.clearCheck();
    this.isSingleSelection = isSingle;
  }

  @java('public void setOnCheckedStateChangeListener(ChipGroup.OnCheckedStateChangeListener listener)')
  setOnCheckedStateChangeListener(listener: CheckedChipsListener | null): void {
    this.tell = () => listener?.onCheckedChanged(this, this.getCheckedChipIds());
  }

  @java('public void setOnCheckedChangeListener(ChipGroup.OnCheckedChangeListener listener)')
  setOnCheckedChangeListener(listener: CheckedChipListener | null): void {
    this.tell = () => this.isSingleSelection && listener?.onCheckedChanged(this, this.getCheckedChipId());
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    const { padding, spacing } = this;
    const limit = this.isSingleLine || isUnspecified(widthSpec) ? Infinity : sizeOf(widthSpec) - padding.right;
    let { left, top } = padding;
    let [right, bottom] = [left, top];
    this.places = this.childrenInLayout().map((child) => {
      this.measureChild(child, widthSpec, heightSpec);
      const { leftMargin, horizontalMargins } = requireNonNull(child.getLayoutParams()) as FrameLayoutParams;
      const width = child.getMeasuredWidth() + horizontalMargins;
      if (left > padding.left && left + width > limit) [left, top] = [padding.left, bottom + spacing.down];
      const place = { left: left + leftMargin, top };
      right = Math.max(right, left + width);
      bottom = Math.max(bottom, top + child.getMeasuredHeight());
      left += width + spacing.across;
      return place;
    });
    this.setMeasuredDimension(
      resolveSize(right + padding.right, widthSpec),
      resolveSize(bottom + padding.bottom, heightSpec),
    );
  }

  protected override onLayout(): void {
    this.childrenInLayout().forEach((child, index) => child.layOutAt(this.places[index].left, this.places[index].top));
  }
}
