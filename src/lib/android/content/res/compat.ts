// AndroidX's ways to get a resource with a context's theme.
import { java, javaClass } from '../../../java/runtime/core/declare';
import { JavaObject } from '../../../java/runtime/lang/object';
import type { Drawable } from '../../graphics/drawable/drawable';
import type { Context } from '../context';
import type { ColorStateList } from './color-state-list';
import type { Resources } from './resources';
import type { Theme } from './theme';

@javaClass('public final class androidx.appcompat.content.res.AppCompatResources')
export class AppCompatResources extends JavaObject {
  @java('public static ColorStateList getColorStateList(Context context, int id)')
  static getColorStateList(context: Context, id: number): ColorStateList {
    return context.getColorStateList(id);
  }

  @java('public static Drawable getDrawable(Context context, int id)')
  static getDrawable(context: Context, id: number): Drawable {
    return context.getDrawable(id);
  }
}

@javaClass('public final class androidx.core.content.res.ResourcesCompat')
export class ResourcesCompat extends JavaObject {
  @java('public static int getColor(Resources resources, int id, Resources.Theme theme)')
  static getColor(resources: Resources, id: number, theme: Theme | null): number {
    return resources.getColor(id, theme);
  }

  @java('public static ColorStateList getColorStateList(Resources resources, int id, Resources.Theme theme)')
  static getColorStateList(resources: Resources, id: number, theme: Theme | null): ColorStateList {
    return resources.getColorStateList(id, theme);
  }

  @java('public static Drawable getDrawable(Resources resources, int id, Resources.Theme theme)')
  static getDrawable(resources: Resources, id: number, theme: Theme | null): Drawable {
    return resources.getDrawable(id, theme);
  }
}

@javaClass('public final class androidx.core.graphics.drawable.DrawableCompat')
export class DrawableCompat extends JavaObject {
  /** Every drawable can be tinted on this version of Android, so none needs a wrapper. */
  @java('public static Drawable wrap(Drawable drawable)')
  static wrap(drawable: Drawable): Drawable {
    return drawable;
  }

  @java('public static void setTint(Drawable drawable, int tint)')
  static setTint(drawable: Drawable, tint: number): void {
    drawable.setTint(tint);
  }

  @java('public static void setTintList(Drawable drawable, ColorStateList tint)')
  static setTintList(drawable: Drawable, tint: ColorStateList | null): void {
    drawable.setTintList(tint);
  }
}
