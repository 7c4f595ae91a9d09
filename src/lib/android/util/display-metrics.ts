import { constant, java, javaClass } from '../../java/runtime/core/declare';
import { JavaObject } from '../../java/runtime/lang/object';
import type { Configuration } from '../content/res/configuration';

@javaClass('public class android.util.DisplayMetrics', { constructors: 'default' })
export class DisplayMetrics extends JavaObject {
  @constant static readonly DENSITY_LOW = 120;
  @constant static readonly DENSITY_MEDIUM = 160;
  @constant static readonly DENSITY_DEFAULT = 160;
  @constant static readonly DENSITY_HIGH = 240;
  @constant static readonly DENSITY_XHIGH = 320;
  @constant static readonly DENSITY_XXHIGH = 480;
  @constant static readonly DENSITY_XXXHIGH = 640;

  @java('public int widthPixels') widthPixels = 0;
  @java('public int heightPixels') heightPixels = 0;
  @java('public float density') density = 0;
  @java('public float scaledDensity') scaledDensity = 0;
  @java('public int densityDpi') densityDpi = 0;
  @java('public float xdpi') xdpi = 0;
  @java('public float ydpi') ydpi = 0;

  static of({ screenWidthDp, screenHeightDp, densityDpi }: Configuration): DisplayMetrics {
    const size = { widthPixels: screenWidthDp, heightPixels: screenHeightDp };
    const densities = { density: 1, scaledDensity: 1, densityDpi, xdpi: densityDpi, ydpi: densityDpi };
    return Object.assign(new DisplayMetrics(), size, densities);
  }

  @java('public void setTo(DisplayMetrics other)')
  setTo(other: DisplayMetrics): void {
    Object.assign(this, other);
  }
}
