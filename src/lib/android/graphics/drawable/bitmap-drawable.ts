import { javaClass } from '../../../java/runtime/core/declare';
import type { BitmapValue } from '../../../resources/model/value';
import type { Picture } from '../../frame/picture';
import { Drawable, type Look } from './drawable';

@javaClass('public class android.graphics.drawable.BitmapDrawable extends Drawable')
export class BitmapDrawable extends Drawable {
  constructor(private readonly bitmap: BitmapValue) {
    super();
  }

  override getIntrinsicWidth(): number {
    return this.bitmap.width;
  }

  override getIntrinsicHeight(): number {
    return this.bitmap.height;
  }

  protected draw({ tint, opacity }: Look): Picture {
    return { kind: 'bitmap', path: this.bitmap.path, tint, alpha: opacity < 1 ? opacity : undefined };
  }
}
