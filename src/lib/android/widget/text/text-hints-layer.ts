import { java } from '../../../java/runtime/core/declare';
import { noEffect } from '../../../java/runtime/core/halt';
import type { MovementMethod } from '../../text/method';
import { TextInputLayer } from './text-input-layer';

/** The layer of TextView with the finishing touches of a real phone. They change nothing here, and say so. */
export class TextHintsLayer extends TextInputLayer {
  /** The text does not move, but the view takes touches and the focus, which is what blocks a row's clicks. */
  @java('public final void setMovementMethod(MovementMethod movement)')
  setMovementMethod(movement: MovementMethod | null): void {
    if (!movement) return;
    noEffect('Scrolling and links from TextView.setMovementMethod');
    this.setFocusable(true);
    this.setClickable(true);
    this.setLongClickable(true);
  }

  @java('public void setShadowLayer(float radius, float dx, float dy, int color)')
  setShadowLayer(): void {
    noEffect('TextView.setShadowLayer');
  }

  @java('public void setSelectAllOnFocus(boolean selectsAll)')
  setSelectAllOnFocus(): void {
    noEffect('TextView.setSelectAllOnFocus');
  }

  @java('public void setCursorVisible(boolean visible)')
  setCursorVisible(): void {
    noEffect('TextView.setCursorVisible');
  }

  @java('public void setHighlightColor(int color)')
  setHighlightColor(): void {
    noEffect('TextView.setHighlightColor');
  }

  @java('public void setLinkTextColor(int color)')
  setLinkTextColor(): void {
    noEffect('TextView.setLinkTextColor');
  }

  @java('public void setLinksClickable(boolean clickable)')
  setLinksClickable(): void {
    noEffect('TextView.setLinksClickable');
  }

  @java('public void setAutoLinkMask(int mask)')
  setAutoLinkMask(): void {
    noEffect('TextView.setAutoLinkMask');
  }

  @java('public void setMarqueeRepeatLimit(int limit)')
  setMarqueeRepeatLimit(): void {
    noEffect('TextView.setMarqueeRepeatLimit');
  }

  @java('public void setShowSoftInputOnFocus(boolean shows)')
  setShowSoftInputOnFocus(): void {
    noEffect('TextView.setShowSoftInputOnFocus');
  }

  @java('public void setImeActionLabel(CharSequence label, int actionId)')
  setImeActionLabel(): void {
    noEffect('TextView.setImeActionLabel');
  }
}
