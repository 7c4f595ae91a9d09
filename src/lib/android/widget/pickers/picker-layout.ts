import { noEffect } from '../../../java/runtime/core/halt';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import type { Box } from '../../frame/picture';
import { addDrawing, type ViewDraft } from '../../frame/view-draft';
import type { Drawable } from '../../graphics/drawable/drawable';
import { display } from '../../system/display';
import type { SavedStates } from '../../view/layers/view-saving';
import { resolveSize } from '../../view/measure-spec';
import type { View } from '../../view/view';
import { accentColor } from '../theme-colors';
import { PickerPart, type Size } from './picker-part';

export const BUTTON_BAR_HEIGHT = 56;
/** In landscape the header stands at the left. */
export const SIDE_HEADER_WIDTH = 168;
const MODE_SPINNER = 1;

/** What the two pickers share: a coloured header, a body, and in their dialogs a place for the buttons. */
export abstract class PickerLayout extends PickerPart {
  isInDialog = false;
  protected buttons: View | undefined;
  private headerBackground: Drawable | null = null;

  protected abstract get preferredSize(): Size;
  protected abstract get topHeaderHeight(): number;
  /** Shows the current value in the children. */
  protected abstract refresh(): void;

  protected get isSideways(): boolean {
    return display().isLandscape;
  }

  protected readLook(attributes: StyledAttributes, modeAttribute: string): void {
    this.headerBackground = attributes.drawable('headerBackground');
    if (attributes.integer(modeAttribute, 0) === MODE_SPINNER) noEffect(`android:${modeAttribute}="spinner"`);
  }

  /** Moves its dialog's buttons in, so that the header can reach the bottom or a button can share their row. */
  takeButtons(panel: View): void {
    panel.parent?.removeView(panel);
    this.buttons = this.add(panel);
  }

  override setEnabled(enabled: boolean): void {
    super.setEnabled(enabled);
    if (this.getChildCount() > 0) this.refresh();
  }

  override dispatchSaveInstanceState(container: SavedStates | null): void {
    this.dispatchFreezeSelfOnly(container);
  }

  override dispatchRestoreInstanceState(container: SavedStates | null): void {
    this.dispatchThawSelfOnly(container);
  }

  protected headerBox({ width, height }: Size): Box {
    const size = this.isSideways ? { width: SIDE_HEADER_WIDTH, height } : { width, height: this.topHeaderHeight };
    return { left: 0, top: 0, ...size };
  }

  /** All but the header. */
  protected bodyBox({ width, height }: Size): Box {
    const left = this.isSideways ? SIDE_HEADER_WIDTH : 0;
    const top = this.isSideways ? 0 : this.topHeaderHeight;
    return { left, top, width: width - left, height: height - top };
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    const { width, height } = this.preferredSize;
    this.setMeasuredDimension(
      resolveSize(width + this.horizontalPadding, widthSpec),
      resolveSize(height + this.verticalPadding, heightSpec),
    );
  }

  protected override describeContent(draft: ViewDraft): void {
    super.describeContent(draft);
    const size = { width: draft.width - this.horizontalPadding, height: draft.height - this.verticalPadding };
    const box = { ...this.headerBox(size), left: this.padding.left, top: this.padding.top };
    addDrawing(
      draft,
      box,
      this.pictureOf(this.headerBackground) ?? { kind: 'color', color: accentColor(this.context) },
    );
  }
}

export function isPickerLayout(view: View | null): view is PickerLayout {
  return view instanceof PickerLayout;
}
