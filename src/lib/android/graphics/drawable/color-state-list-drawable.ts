import { javaClass } from '../../../java/runtime/core/declare';
import { ColorStateList } from '../../content/res/color-state-list';
import type { Picture } from '../../frame/picture';
import { ColorDrawable } from './color-drawable';
import { Drawable, type Look } from './drawable';

/** A colour selector where a drawable is wanted. */
@javaClass('public class android.graphics.drawable.ColorStateListDrawable extends Drawable')
export class ColorStateListDrawable extends Drawable {
  constructor(private readonly colors = new ColorStateList()) {
    super();
  }

  override isStateful(): boolean {
    return this.colors.isStateful() || super.isStateful();
  }

  protected draw({ state, tint, opacity }: Look): Picture | undefined {
    return ColorDrawable.of(this.colors.colorFor(state)).toPicture(state, tint, opacity);
  }
}
