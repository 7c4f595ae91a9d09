import { java, javaClass } from '../../java/runtime/core/declare';
import { requireNonNull } from '../../java/runtime/core/nulls';
import { IllegalArgumentException } from '../../java/runtime/lang/exceptions';
import { JavaObject } from '../../java/runtime/lang/object';
import type { BitmapValue } from '../../resources/model/value';

/** One of the project's pictures, at some size. The engine never decodes pixels: the page draws the file. */
@javaClass('public final class android.graphics.Bitmap')
export class Bitmap extends JavaObject {
  constructor(readonly picture: BitmapValue) {
    super();
  }

  @java('public static Bitmap createScaledBitmap(Bitmap source, int width, int height, boolean filter)')
  static createScaledBitmap(source: Bitmap | null, width: number, height: number): Bitmap {
    if (width <= 0 || height <= 0) throw new IllegalArgumentException('width and height must be > 0');
    return new Bitmap({ ...requireNonNull(source).picture, width, height });
  }

  @java('public int getWidth()')
  getWidth(): number {
    return this.picture.width;
  }

  @java('public int getHeight()')
  getHeight(): number {
    return this.picture.height;
  }
}
