import { constant, java, javaClass } from '../../java/runtime/core/declare';
import { requireReceiver } from '../../java/runtime/core/nulls';
import { charAt } from '../../java/runtime/lang/char-sequence';
import { IllegalArgumentException, NumberFormatException } from '../../java/runtime/lang/exceptions';
import { JavaObject } from '../../java/runtime/lang/object';
import { alphaOf, OPAQUE, withAlpha } from './argb';

const NAMED_COLORS = new Map(
  Object.entries({
    aqua: 0x00ffff,
    black: 0x000000,
    blue: 0x0000ff,
    cyan: 0x00ffff,
    darkgray: 0x444444,
    fuchsia: 0xff00ff,
    gray: 0x888888,
    green: 0x00ff00,
    lightgray: 0xcccccc,
    lime: 0x00ff00,
    magenta: 0xff00ff,
    maroon: 0x800000,
    navy: 0x000080,
    olive: 0x808000,
    purple: 0x800080,
    red: 0xff0000,
    silver: 0xc0c0c0,
    teal: 0x008080,
    white: 0xffffff,
    yellow: 0xffff00,
  }),
);
const DEGREES_PER_SECTOR = 60;

@javaClass('public class android.graphics.Color')
export class Color extends JavaObject {
  @constant static readonly BLACK = 0xff000000 | 0;
  @constant static readonly DKGRAY = 0xff444444 | 0;
  @constant static readonly GRAY = 0xff888888 | 0;
  @constant static readonly LTGRAY = 0xffcccccc | 0;
  @constant static readonly WHITE = 0xffffffff | 0;
  @constant static readonly RED = 0xffff0000 | 0;
  @constant static readonly GREEN = 0xff00ff00 | 0;
  @constant static readonly BLUE = 0xff0000ff | 0;
  @constant static readonly YELLOW = 0xffffff00 | 0;
  @constant static readonly CYAN = 0xff00ffff | 0;
  @constant static readonly MAGENTA = 0xffff00ff | 0;
  @constant static readonly TRANSPARENT = 0;

  @java('public static int alpha(int color)')
  static alpha(color: number): number {
    return alphaOf(color);
  }

  @java('public static int red(int color)')
  static red(color: number): number {
    return (color >> 16) & 0xff;
  }

  @java('public static int green(int color)')
  static green(color: number): number {
    return (color >> 8) & 0xff;
  }

  @java('public static int blue(int color)')
  static blue(color: number): number {
    return color & 0xff;
  }

  @java('public static int rgb(int red, int green, int blue)')
  static rgb(red: number, green: number, blue: number): number {
    return Color.argb(OPAQUE, red, green, blue);
  }

  @java('public static int argb(int alpha, int red, int green, int blue)')
  static argb(alpha: number, red: number, green: number, blue: number): number {
    return (alpha << 24) | (red << 16) | (green << 8) | blue;
  }

  @java('public static int rgb(float red, float green, float blue)')
  static rgbOfFractions(red: number, green: number, blue: number): number {
    return Color.argbOfFractions(1, red, green, blue);
  }

  @java('public static int argb(float alpha, float red, float green, float blue)')
  static argbOfFractions(alpha: number, red: number, green: number, blue: number): number {
    return Color.argb(channelOf(alpha), channelOf(red), channelOf(green), channelOf(blue));
  }

  @java('public static int parseColor(String text)')
  static parseColor(text: string | null): number {
    const written = requireReceiver(text, 'char java.lang.String.charAt(int)');
    const color = String.fromCharCode(charAt(written, 0)) === '#' ? parseDigits(written.slice(1)) : named(written);
    if (color === undefined) throw new IllegalArgumentException('Unknown color');
    return color;
  }

  @java('public static int HSVToColor(float[] hsv)')
  static hsvToColor(hsv: Float32Array): number {
    return Color.hsvToColorWithAlpha(OPAQUE, hsv);
  }

  @java('public static int HSVToColor(int alpha, float[] hsv)')
  static hsvToColorWithAlpha(alpha: number, [hue, ...rest]: Float32Array): number {
    const [saturation, value] = rest.map((part) => Math.min(Math.max(part, 0), 1));
    const sector = hue < 0 || hue >= 360 ? 0 : hue / DEGREES_PER_SECTOR;
    const [red, green, blue] = [5, 3, 1].map((offset) => {
      const place = (offset + sector) % 6;
      return value * (1 - saturation * Math.max(Math.min(place, 4 - place, 1), 0));
    });
    return withAlpha(Color.rgbOfFractions(red, green, blue), alpha);
  }
}

function channelOf(fraction: number): number {
  return Math.trunc(fraction * OPAQUE + 0.5);
}

function parseDigits(digits: string): number | undefined {
  if (!/^[\da-f]+$/i.test(digits)) throw new NumberFormatException(`For input string: "${digits}" under radix 16`);
  if (digits.length === 'rrggbb'.length) return withAlpha(parseInt(digits, 16), OPAQUE);
  return digits.length === 'aarrggbb'.length ? parseInt(digits, 16) | 0 : undefined;
}

function named(name: string): number | undefined {
  const color = NAMED_COLORS.get(name.toLowerCase().replace('grey', 'gray'));
  return color === undefined ? undefined : withAlpha(color, OPAQUE);
}
