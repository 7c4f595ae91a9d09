import { java, javaClass } from '../../../java/runtime/core/declare';
import { ColorStateList } from '../../content/res/color-state-list';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import type { Insets } from '../../frame/picture';
import type { ViewDraft } from '../../frame/view-draft';
import { NO_INSETS } from '../../view/layers/view-spacing';
import { FrameLayout } from '../layouts/frame-layout';
import { evenInsets, Surface } from '../parts/surface';
import { themeColor } from './design';

const DEFAULT_RADIUS = 2;
const DEFAULT_ELEVATION = 2;
/** A shadow falls downward, so it needs this much more room above and below. */
const SHADOW_STRETCH = 1.5;
/** The share of its radius by which a round corner cuts in along the diagonal. */
const CORNER_DEPTH = 1 - Math.SQRT1_2;

@javaClass('public class androidx.cardview.widget.CardView extends FrameLayout', { constructors: 'inherited' })
export class CardView extends FrameLayout {
  protected readonly surface = new Surface();
  private contentPadding: Insets = NO_INSETS;
  private maxElevation = DEFAULT_ELEVATION;
  private makesRoomForShadow = false;
  private keepsClearOfCorners = true;

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    const floating = ColorStateList.valueOf(themeColor(this.context, 'colorBackgroundFloating'));
    this.setBackground(this.surface.reshape({ color: attributes.colors('app:cardBackgroundColor') ?? floating }));
    this.setCardElevation(attributes.exactDimension('app:cardElevation', DEFAULT_ELEVATION));
    const maxElevation = attributes.exactDimension('app:cardMaxElevation', DEFAULT_ELEVATION);
    this.maxElevation = Math.max(maxElevation, this.getElevation());
    this.makesRoomForShadow = attributes.boolean('app:cardUseCompatPadding', false);
    this.keepsClearOfCorners = attributes.boolean('app:cardPreventCornerOverlap', true);
    this.setRadius(attributes.exactDimension('app:cardCornerRadius', DEFAULT_RADIUS));
    const all = attributes.dimension('app:contentPadding', 0);
    const side = (name: string): number => attributes.dimension(`app:contentPadding${name}`, all);
    this.setContentPadding(side('Left'), side('Top'), side('Right'), side('Bottom'));
  }

  /** A card's padding is its own business, and Android ignores this call too. */
  override setPadding(): void {}

  override setPaddingRelative(): void {}

  @java('public void setContentPadding(int left, int top, int right, int bottom)')
  setContentPadding(left: number, top: number, right: number, bottom: number): void {
    this.contentPadding = { left, top, right, bottom };
    this.refreshPadding();
  }

  @java('public int getContentPaddingLeft()')
  getContentPaddingLeft(): number {
    return this.contentPadding.left;
  }

  @java('public ColorStateList getCardBackgroundColor()')
  getCardBackgroundColor(): ColorStateList | null {
    return this.surface.shape.color;
  }

  @java('public void setCardBackgroundColor(int color)')
  setCardBackgroundColor(color: number): void {
    this.setCardBackgroundColors(ColorStateList.valueOf(color));
  }

  @java('public void setCardBackgroundColor(ColorStateList color)')
  setCardBackgroundColors(color: ColorStateList | null): void {
    this.surface.reshape({ color: color ?? ColorStateList.valueOf(0) });
  }

  @java('public float getRadius()')
  getRadius(): number {
    return this.surface.shape.radius;
  }

  @java('public void setRadius(float radius)')
  setRadius(radius: number): void {
    this.surface.reshape({ radius });
    this.refreshPadding();
  }

  @java('public float getCardElevation()')
  getCardElevation(): number {
    return this.getElevation();
  }

  @java('public void setCardElevation(float elevation)')
  setCardElevation(elevation: number): void {
    this.setElevation(elevation);
  }

  @java('public float getMaxCardElevation()')
  getMaxCardElevation(): number {
    return this.maxElevation;
  }

  @java('public void setMaxCardElevation(float maxElevation)')
  setMaxCardElevation(elevation: number): void {
    this.maxElevation = elevation;
    this.refreshPadding();
  }

  @java('public void setUseCompatPadding(boolean useCompatPadding)')
  setUseCompatPadding(makesRoom: boolean): void {
    this.makesRoomForShadow = makesRoom;
    this.refreshPadding();
  }

  @java('public void setPreventCornerOverlap(boolean preventCornerOverlap)')
  setPreventCornerOverlap(keepsClear: boolean): void {
    this.keepsClearOfCorners = keepsClear;
    this.refreshPadding();
  }

  private refreshPadding(): void {
    const corner = this.keepsClearOfCorners ? CORNER_DEPTH * this.getRadius() : 0;
    const room = (stretch: number): number => Math.ceil(stretch * this.maxElevation + corner);
    const insets = this.makesRoomForShadow ? evenInsets(room(1), room(SHADOW_STRETCH)) : NO_INSETS;
    const { left, top, right, bottom } = this.contentPadding;
    this.surface.reshape({ insets });
    super.setPadding(left + insets.left, top + insets.top, right + insets.right, bottom + insets.bottom);
  }

  protected override describeContent(draft: ViewDraft): void {
    super.describeContent(draft);
    if (this.getBackground() !== this.surface) return;
    draft.clip = this.surface.shape.insets;
    draft.cornerRadius = this.getRadius();
  }
}
