import { java, javaClass } from '../../java/runtime/core/declare';
import type { InputStream } from '../../java/runtime/io/input-streams';
import { JavaObject } from '../../java/runtime/lang/object';
import type { Resources } from '../content/res/resources';
import { Bitmap } from './bitmap';
import { BitmapDrawable } from './drawable/bitmap-drawable';

const PICTURE_NAME = /:(drawable|mipmap)\//;

@javaClass('public class android.graphics.BitmapFactory')
export class BitmapFactory extends JavaObject {
  /** Anything but a picture file gives null, which surprises those who pass it a vector drawable. */
  @java('public static Bitmap decodeResource(Resources resources, int id)')
  static decodeResource(resources: Resources | null, id: number): Bitmap | null {
    if (!resources?.entryName(id) || !PICTURE_NAME.test(resources.getResourceName(id))) return null;
    const drawable = resources.getDrawable(id);
    return drawable instanceof BitmapDrawable ? drawable.getBitmap() : null;
  }

  @java('public static Bitmap decodeStream(InputStream stream)')
  static decodeStream(stream: InputStream | null): Bitmap | null {
    return Bitmap.fromStream(stream);
  }
}
