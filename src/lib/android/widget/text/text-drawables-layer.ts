import { java } from '../../../java/runtime/core/declare';
import { arrayOf, type ObjectArray } from '../../../java/runtime/core/values';
import type { ColorStateList } from '../../content/res/color-state-list';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import type { Insets } from '../../frame/picture';
import { addDrawing, type ViewDraft } from '../../frame/view-draft';
import { Drawable } from '../../graphics/drawable/drawable';
import { TextLinesLayer } from './text-lines-layer';

type Side = keyof Insets;
type Sides<Value> = [left: Value, top: Value, right: Value, bottom: Value];

interface SideDrawable {
  readonly drawable: Drawable;
  readonly width: number;
  readonly height: number;
}

const SIDES: Sides<Side> = ['left', 'top', 'right', 'bottom'];
/** For each side, from the strongest to the weakest. */
const SIDE_ATTRIBUTES = [['Start', 'Left'], ['Top'], ['End', 'Right'], ['Bottom']].map((names) =>
  names.flatMap((name) => [`app:drawable${name}Compat`, `drawable${name}`]),
);

/** The layer of TextView that has a drawable on any of its four sides. */
export abstract class TextDrawablesLayer extends TextLinesLayer {
  protected sideDrawables: Partial<Record<Side, SideDrawable>> = {};
  private drawablePadding = 0;
  private drawableTint: ColorStateList | null = null;

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.drawablePadding = attributes.dimension('drawablePadding', 0);
    this.drawableTint = attributes.colors('app:drawableTint') ?? attributes.colors('drawableTint');
    const given = SIDE_ATTRIBUTES.map((names) => names.find((name) => attributes.has(name)));
    if (!given.some(Boolean)) return;
    const drawables = given.map((name) => (name ? attributes.drawable(name) : null));
    this.setCompoundDrawablesWithIntrinsicBounds(...(drawables as Sides<Drawable | null>));
  }

  /** The room around the text: the padding and the drawables. A check box adds its box. */
  protected textInsets(): Insets {
    const { left, top, right, bottom } = this.sideDrawables;
    const room = (size: number | undefined): number => (size === undefined ? 0 : size + this.drawablePadding);
    return {
      left: this.padding.left + room(left?.width),
      top: this.padding.top + room(top?.height),
      right: this.padding.right + room(right?.width),
      bottom: this.padding.bottom + room(bottom?.height),
    };
  }

  @java('public int getCompoundPaddingLeft()')
  @java('public int getTotalPaddingLeft()')
  getCompoundPaddingLeft(): number {
    return this.textInsets().left;
  }

  @java('public int getCompoundPaddingRight()')
  @java('public int getTotalPaddingRight()')
  getCompoundPaddingRight(): number {
    return this.textInsets().right;
  }

  /** Each keeps the size of its bounds, so one that was never given any does not show. */
  @java('public void setCompoundDrawables(Drawable left, Drawable top, Drawable right, Drawable bottom)')
  @java('public void setCompoundDrawablesRelative(Drawable start, Drawable top, Drawable end, Drawable bottom)')
  setCompoundDrawables(...drawables: Sides<Drawable | null>): void {
    this.sideDrawables = {};
    drawables.forEach((drawable, index) => {
      if (!drawable) return;
      const bounds = this.watch(drawable)!.getBounds();
      this.sideDrawables[SIDES[index]] = { drawable, width: bounds.width(), height: bounds.height() };
    });
    this.requestLayout();
  }

  @java(
    'public void setCompoundDrawablesWithIntrinsicBounds(Drawable left, Drawable top, Drawable right, Drawable bottom)',
  )
  @java(
    'public void setCompoundDrawablesRelativeWithIntrinsicBounds(Drawable start, Drawable top, Drawable end, Drawable bottom)',
  )
  setCompoundDrawablesWithIntrinsicBounds(...drawables: Sides<Drawable | null>): void {
    for (const drawable of drawables)
      drawable?.setBounds(0, 0, drawable.getIntrinsicWidth(), drawable.getIntrinsicHeight());
    this.setCompoundDrawables(...drawables);
  }

  @java('public void setCompoundDrawablesWithIntrinsicBounds(int left, int top, int right, int bottom)')
  @java('public void setCompoundDrawablesRelativeWithIntrinsicBounds(int start, int top, int end, int bottom)')
  setCompoundDrawableResources(...ids: Sides<number>): void {
    this.setCompoundDrawablesWithIntrinsicBounds(...(ids.map((id) => this.loadDrawable(id)) as Sides<Drawable | null>));
  }

  @java('public Drawable[] getCompoundDrawables()')
  @java('public Drawable[] getCompoundDrawablesRelative()')
  getCompoundDrawables(): ObjectArray<Drawable | null> {
    return arrayOf(
      Drawable,
      SIDES.map((side) => this.sideDrawables[side]?.drawable ?? null),
    );
  }

  @java('public int getCompoundDrawablePadding()')
  getCompoundDrawablePadding(): number {
    return this.drawablePadding;
  }

  @java('public void setCompoundDrawablePadding(int padding)')
  setCompoundDrawablePadding(padding: number): void {
    this.drawablePadding = padding;
    this.requestLayout();
  }

  @java('public void setCompoundDrawableTintList(ColorStateList tint)')
  setCompoundDrawableTintList(tint: ColorStateList | null): void {
    this.drawableTint = tint;
    this.redescribe();
  }

  /** Each sits against its side's padding, centred on the text's room. */
  protected describeSideDrawables(draft: ViewDraft): void {
    const insets = this.textInsets();
    for (const side of SIDES) {
      if (!this.sideDrawables[side]) continue;
      const { drawable, width, height } = this.sideDrawables[side];
      let left = insets.left + ((draft.width - insets.left - insets.right - width) >> 1);
      let top = insets.top + ((draft.height - insets.top - insets.bottom - height) >> 1);
      if (side === 'left') left = this.padding.left;
      if (side === 'right') left = draft.width - this.padding.right - width;
      if (side === 'top') top = this.padding.top;
      if (side === 'bottom') top = draft.height - this.padding.bottom - height;
      if (width > 0 && height > 0)
        addDrawing(draft, { left, top, width, height }, this.pictureOf(drawable, this.drawableTint));
    }
  }
}
