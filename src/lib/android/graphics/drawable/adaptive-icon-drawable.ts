import { javaClass } from '../../../java/runtime/core/declare';
import { LayerDrawable } from './layer-drawable';

/** A phone shows the middle of the layers through a mask, so the icon is smaller than they are. */
const VISIBLE_PART = 2 / 3;

@javaClass('public class android.graphics.drawable.AdaptiveIconDrawable extends Drawable')
export class AdaptiveIconDrawable extends LayerDrawable {
  override getIntrinsicWidth(): number {
    return Math.trunc(super.getIntrinsicWidth() * VISIBLE_PART);
  }

  override getIntrinsicHeight(): number {
    return Math.trunc(super.getIntrinsicHeight() * VISIBLE_PART);
  }
}
