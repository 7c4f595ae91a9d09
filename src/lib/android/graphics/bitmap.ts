import { java, javaClass } from '../../java/runtime/core/declare';
import { notSimulated } from '../../java/runtime/core/halt';
import { requireNonNull } from '../../java/runtime/core/nulls';
import type { InputStream } from '../../java/runtime/io/input-streams';
import { IllegalArgumentException } from '../../java/runtime/lang/exceptions';
import { JavaObject } from '../../java/runtime/lang/object';
import type { BitmapValue } from '../../resources/model/value';
import { FileStream } from '../content/res/asset-manager';

/** One of the project's pictures, at some size. The engine never decodes pixels: the page draws the file. */
@javaClass('public final class android.graphics.Bitmap')
export class Bitmap extends JavaObject {
  constructor(readonly picture: BitmapValue) {
    super();
  }

  /** Null for what is not a picture. */
  static fromStream(stream: InputStream | null): Bitmap | null {
    if (stream === null) return null;
    const file = stream.origin;
    if (!(file instanceof FileStream)) notSimulated('Decoding a picture that is not a file of the project');
    return file.picture && stream.readAllBytes().length > 0 ? new Bitmap(file.picture) : null;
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
