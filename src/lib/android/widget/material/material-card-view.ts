import { java, javaClass } from '../../../java/runtime/core/declare';
import { JavaObject } from '../../../java/runtime/lang/object';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import { addOverlay, addSemantics, type ViewDraft } from '../../frame/view-draft';
import { State } from '../../graphics/state';
import { materialClass } from '../app-compat';
import { Glyph, GLYPH_SIZE } from '../parts/glyph';
import { CardView } from './card-view';
import { requireTheme, themeColor } from './design';

const TICK_MARGIN = 8;
const DEFAULT_STROKE_COLOR = -1;

@javaClass('public interface com.google.android.material.card.MaterialCardView$OnCheckedChangeListener', {
  abstract: { onCardCheckedChanged: 'void onCheckedChanged(MaterialCardView card, boolean isChecked)' },
})
export abstract class CardCheckListener extends JavaObject {
  abstract onCardCheckedChanged(card: MaterialCardView, isChecked: boolean): void;
}

@materialClass('card.MaterialCardView', 'CardView implements Checkable')
export class MaterialCardView extends CardView {
  private checkable = false;
  private checkListener: CardCheckListener | null = null;

  protected override defaultStyle(): string {
    return 'app:materialCardViewStyle';
  }

  protected override readAttributes(attributes: StyledAttributes): void {
    requireTheme(this.context, 'MaterialComponents');
    super.readAttributes(attributes);
    const color = attributes.color('app:strokeColor', DEFAULT_STROKE_COLOR);
    const stroke = { color, width: attributes.dimension('app:strokeWidth', 0) };
    this.surface.reshape({ stroke, ripple: themeColor(this.context, 'colorControlHighlight') });
    this.checkable = attributes.boolean('checkable', false);
  }

  @java('public int getStrokeColor()')
  getStrokeColor(): number {
    return this.surface.shape.stroke?.color ?? DEFAULT_STROKE_COLOR;
  }

  @java('public void setStrokeColor(int color)')
  setStrokeColor(color: number): void {
    this.surface.reshape({ stroke: { color, width: this.getStrokeWidth() } });
  }

  @java('public int getStrokeWidth()')
  getStrokeWidth(): number {
    return this.surface.shape.stroke?.width ?? 0;
  }

  @java('public void setStrokeWidth(int width)')
  setStrokeWidth(width: number): void {
    this.surface.reshape({ stroke: { color: this.getStrokeColor(), width } });
  }

  @java('public boolean isCheckable()')
  isCheckable(): boolean {
    return this.checkable;
  }

  @java('public void setCheckable(boolean checkable)')
  setCheckable(checkable: boolean): void {
    this.checkable = checkable;
    this.redescribe();
  }

  @java('public boolean isChecked()')
  isChecked(): boolean {
    return this.hasState(State.checked);
  }

  @java('public void setChecked(boolean checked)')
  setChecked(checked: boolean): void {
    if (checked !== this.isChecked()) this.toggle();
  }

  @java('public void toggle()')
  toggle(): void {
    if (!this.checkable || !this.isEnabled()) return;
    this.changeState(State.checked, !this.isChecked());
    this.checkListener?.onCardCheckedChanged(this, this.isChecked());
  }

  @java('public void setOnCheckedChangeListener(MaterialCardView.OnCheckedChangeListener listener)')
  setOnCheckedChangeListener(listener: CardCheckListener | null): void {
    this.checkListener = listener;
  }

  protected override describeContent(draft: ViewDraft): void {
    super.describeContent(draft);
    if (this.checkable) addSemantics(draft, { role: 'checkbox', checked: this.isChecked() });
    if (!this.isChecked()) return;
    const { top, right } = this.surface.shape.insets;
    const corner = { left: draft.width - right - TICK_MARGIN - GLYPH_SIZE, top: top + TICK_MARGIN };
    const tick = new Glyph('tick', themeColor(this.context, 'colorPrimary'));
    addOverlay(draft, { ...corner, width: GLYPH_SIZE, height: GLYPH_SIZE }, this.pictureOf(tick));
  }
}
