// Pictures as bytes, for a database or a file. The engine never decodes pixels, so the bytes only name the picture.
import { addsTo, constant, java, javaClass } from '../../java/runtime/core/declare';
import { notSimulated } from '../../java/runtime/core/halt';
import { perRun } from '../../java/runtime/core/machine';
import { requireNonNull } from '../../java/runtime/core/nulls';
import { disk } from '../../java/runtime/files/disk';
import { File } from '../../java/runtime/files/file';
import type { OutputStream } from '../../java/runtime/io/output-stream';
import { StandardCharsets } from '../../java/runtime/io/charset';
import type { InputStream } from '../../java/runtime/io/input-streams';
import { Enum } from '../../java/runtime/lang/enum';
import { JavaObject } from '../../java/runtime/lang/object';
import type { BitmapValue } from '../../resources/model/value';
import { imageSize } from '../../resources/read/image-size';
import type { Resources } from '../content/res/resources';
import { Bitmap } from '../graphics/bitmap';
import { BitmapFactory } from '../graphics/bitmap-factory';
import './app-files';

const BYTES_PER_PIXEL = 4;

const picturesByLabel = perRun(() => new Map<string, BitmapValue>());

@javaClass('public enum android.graphics.Bitmap$CompressFormat')
export class CompressFormat extends Enum {
  @constant static readonly JPEG = new CompressFormat('JPEG', 0);
  @constant static readonly PNG = new CompressFormat('PNG', 1);
  @constant static readonly WEBP = new CompressFormat('WEBP', 2);
}

@javaClass('public static class android.graphics.BitmapFactory$Options', { constructors: 'default' })
export class Options extends JavaObject {
  @java('public int inSampleSize') inSampleSize = 0;
  @java('public boolean inJustDecodeBounds') inJustDecodeBounds = false;
  @java('public int outWidth') outWidth = 0;
  @java('public int outHeight') outHeight = 0;
}

@addsTo(Bitmap)
export class CompressibleBitmap extends Bitmap {
  @java('public int getByteCount()')
  getByteCount(): number {
    return this.getWidth() * this.getHeight() * BYTES_PER_PIXEL;
  }

  @java('public boolean compress(Bitmap.CompressFormat format, int quality, OutputStream stream)')
  compress(_format: CompressFormat | null, _quality: number, stream: OutputStream | null): boolean {
    const { path, width, height } = this.picture;
    const label = `${path} at ${width}x${height}`;
    picturesByLabel().set(label, this.picture);
    requireNonNull(stream).writeAll(StandardCharsets.UTF_8.encode(label));
    return true;
  }
}

@addsTo(BitmapFactory)
export class SamplingFactory extends BitmapFactory {
  @java('public static Bitmap decodeResource(Resources resources, int id, BitmapFactory.Options options)')
  static decodeResourceWith(resources: Resources | null, id: number, options: Options | null): Bitmap | null {
    return sampled(BitmapFactory.decodeResource(resources, id), options);
  }

  @java('public static Bitmap decodeStream(InputStream stream, Rect padding, BitmapFactory.Options options)')
  static decodeStreamWith(stream: InputStream | null, _padding: unknown, options: Options | null): Bitmap | null {
    return sampled(BitmapFactory.decodeStream(stream), options);
  }

  @java('public static Bitmap decodeByteArray(byte[] data, int offset, int length)')
  @java('public static Bitmap decodeByteArray(byte[] data, int offset, int length, BitmapFactory.Options options)')
  static decodeByteArray(data: Int8Array | null, start: number, length: number, options?: Options): Bitmap | null {
    return sampled(decode(requireNonNull(data).subarray(start, start + length)), options);
  }

  @java('public static Bitmap decodeFile(String path)')
  @java('public static Bitmap decodeFile(String path, BitmapFactory.Options options)')
  static decodeFile(path: string | null, options?: Options): Bitmap | null {
    const content = path === null ? undefined : disk().fileAt(File.of(path).location);
    return sampled(content ? decode(content.copy()) : null, options);
  }
}

function decode(bytes: Int8Array): Bitmap | null {
  const picture = picturesByLabel().get(StandardCharsets.UTF_8.decode(bytes));
  if (picture) return new Bitmap(picture);
  return imageSize(new Uint8Array(bytes)) ? notSimulated('Decoding a picture that is not a file of the project') : null;
}

function sampled(bitmap: Bitmap | null, options?: Options | null): Bitmap | null {
  if (!options) return bitmap;
  const step = Math.max(options.inSampleSize, 1);
  const shrunk = (size: number): number => Math.max(Math.floor(size / step), 1);
  options.outWidth = bitmap ? shrunk(bitmap.getWidth()) : -1;
  options.outHeight = bitmap ? shrunk(bitmap.getHeight()) : -1;
  if (!bitmap || options.inJustDecodeBounds) return null;
  return Bitmap.createScaledBitmap(bitmap, options.outWidth, options.outHeight);
}
