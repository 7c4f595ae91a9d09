import { java, javaClass } from '../../../java/runtime/core/declare';
import type { Resources } from '../../content/res/resources';
import type { Picture } from '../../frame/picture';
import type { Bitmap } from '../bitmap';
import { Drawable, NO_SIZE, type Look } from './drawable';

@javaClass('public class android.graphics.drawable.BitmapDrawable extends Drawable')
export class BitmapDrawable extends Drawable {
  constructor(private bitmap: Bitmap | null = null) {
    super();
  }

  /** Old tutorials give a popup an empty one, to make a touch outside close it. */
  @java('public BitmapDrawable()')
  @java('public BitmapDrawable(Bitmap bitmap)')
  init(bitmap: Bitmap | null = null): void {
    this.bitmap = bitmap;
  }

  @java('public BitmapDrawable(Resources resources, Bitmap bitmap)')
  initWithBitmap(_resources: Resources | null, bitmap: Bitmap | null): void {
    this.bitmap = bitmap;
  }

  @java('public final Bitmap getBitmap()')
  getBitmap(): Bitmap | null {
    return this.bitmap;
  }

  override getIntrinsicWidth(): number {
    return this.bitmap?.getWidth() ?? NO_SIZE;
  }

  override getIntrinsicHeight(): number {
    return this.bitmap?.getHeight() ?? NO_SIZE;
  }

  protected draw({ tint, opacity }: Look): Picture | undefined {
    if (!this.bitmap) return undefined;
    return { kind: 'bitmap', path: this.bitmap.picture.path, tint, alpha: opacity < 1 ? opacity : undefined };
  }
}
