// Calls that tutorials make in passing, for a look or a tuning that this phone lacks. Each warns, and the app goes on.
import { addsTo, constant, java, javaClass } from '../../java/runtime/core/declare';
import { noEffect } from '../../java/runtime/core/halt';
import { libraryClass } from '../../java/runtime/core/types';
import { RuntimeException } from '../../java/runtime/lang/exceptions';
import { JavaObject } from '../../java/runtime/lang/object';
import type { Context } from '../content/context';
import type { AssetManager } from '../content/res/asset-manager';
import { Typeface } from '../graphics/typeface';
import { declareMethod } from '../os/bundle-types';

const TOOLBAR = [
  'setLogo(int id)',
  'setLogo(Drawable logo)',
  'setOverflowIcon(Drawable icon)',
  'setContentInsetsAbsolute(int left, int right)',
  'setContentInsetStartWithNavigation(int inset)',
  'setTitleTextAppearance(Context context, int styleId)',
  'setNavigationContentDescription(CharSequence description)',
];

const INEFFECTIVE: Readonly<Record<string, readonly string[]>> = {
  'android.app.Activity': [
    'setVolumeControlStream(int stream)',
    'setProgressBarIndeterminateVisibility(boolean visible)',
    'setTitleColor(int color)',
  ],
  'android.widget.Toolbar': TOOLBAR,
  'androidx.appcompat.widget.Toolbar': TOOLBAR,
  'android.view.Window': [
    'setFormat(int format)',
    'setFeatureInt(int feature, int value)',
    'setFeatureDrawableResource(int feature, int id)',
  ],
  'android.view.View': [
    'setLayerType(int type, Paint paint)',
    'setPivotX(float x)',
    'setPivotY(float y)',
    'setRotationX(float degrees)',
    'setRotationY(float degrees)',
    'setScrollContainer(boolean isContainer)',
    'setScrollBarStyle(int style)',
    'setWillNotDraw(boolean willNotDraw)',
    'setLayoutDirection(int direction)',
    'setTextDirection(int direction)',
    'playSoundEffect(int sound)',
  ],
  'android.widget.TextView': ['setTextScaleX(float scale)', 'setJustificationMode(int mode)'],
  'android.widget.ProgressBar': ['setProgressDrawable(Drawable look)', 'setIndeterminateDrawable(Drawable look)'],
};

for (const [className, signatures] of Object.entries(INEFFECTIVE)) {
  const extension = class extends JavaObject {};
  for (const [index, signature] of signatures.entries()) {
    const name = signature.slice(0, signature.indexOf('('));
    const call = `${className.slice(className.lastIndexOf('.') + 1)}.${name}`;
    declareMethod(extension.prototype, name + index, [`public void ${signature}`], () => noEffect(call));
  }
  addsTo(libraryClass(className))(extension);
}

@addsTo(libraryClass('android.view.View'))
export class ViewConstants extends JavaObject {
  @constant static readonly LAYER_TYPE_NONE = 0;
  @constant static readonly LAYER_TYPE_SOFTWARE = 1;
  @constant static readonly LAYER_TYPE_HARDWARE = 2;
  @constant static readonly LAYOUT_DIRECTION_LTR = 0;
  @constant static readonly LAYOUT_DIRECTION_RTL = 1;
  @constant static readonly TEXT_DIRECTION_LTR = 3;
  @constant static readonly TEXT_DIRECTION_RTL = 4;
}

/** A window takes any feature or flag, and acts on those that it knows. */
@addsTo(libraryClass('android.view.Window'))
export class WindowFeatures extends JavaObject {
  @constant static readonly FEATURE_PROGRESS = 2;
  @constant static readonly FEATURE_INDETERMINATE_PROGRESS = 5;
  @constant static readonly FEATURE_CUSTOM_TITLE = 7;
  @constant static readonly FEATURE_CONTENT_TRANSITIONS = 12;
}

@addsTo(Typeface)
export class AssetFonts extends JavaObject {
  @java('public static Typeface createFromAsset(AssetManager assets, String path)')
  static createFromAsset(assets: AssetManager, path: string): Typeface {
    if (!assets.has(path)) throw new RuntimeException(`Font asset not found ${path}`);
    noEffect(`The font ${path}`);
    return Typeface.DEFAULT;
  }
}

@addsTo(libraryClass('androidx.core.content.res.ResourcesCompat'))
export class ResourceFonts extends JavaObject {
  @java('public static Typeface getFont(Context context, int id)')
  static getFont(context: Context, id: number): Typeface {
    noEffect(`The font ${context.getResources().getResourceEntryName(id)}`);
    return Typeface.DEFAULT;
  }
}

@javaClass('public final class android.os.StrictMode')
export class StrictMode extends JavaObject {
  @java('public static void setThreadPolicy(StrictMode.ThreadPolicy policy)')
  static setThreadPolicy(): void {
    noEffect('StrictMode');
  }
}

@javaClass('public static final class android.os.StrictMode$ThreadPolicy')
export class ThreadPolicy extends JavaObject {}

@javaClass('public static final class android.os.StrictMode$ThreadPolicy$Builder', { constructors: 'default' })
export class ThreadPolicyBuilder extends JavaObject {
  @java('public StrictMode.ThreadPolicy.Builder permitAll()')
  @java('public StrictMode.ThreadPolicy.Builder detectAll()')
  @java('public StrictMode.ThreadPolicy.Builder penaltyLog()')
  choose(): this {
    return this;
  }

  @java('public StrictMode.ThreadPolicy build()')
  build(): ThreadPolicy {
    return new ThreadPolicy();
  }
}
