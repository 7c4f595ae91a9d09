import { constant, java, javaClass } from '../../java/runtime/core/declare';
import { notSimulated } from '../../java/runtime/core/halt';
import { isInstance, readableName } from '../../java/runtime/core/types';
import type { JavaClass, ObjectArray, Reference } from '../../java/runtime/core/values';
import type { CharSequenceValue } from '../../java/runtime/lang/char-sequence';
import type { ClassObject } from '../../java/runtime/lang/class';
import { ClassLoader } from '../../java/runtime/lang/class-loader';
import { DataContext } from '../database/data-context';
import type { Drawable } from '../graphics/drawable/drawable';
import { Looper } from '../os/looper';
import type { AttributeSet } from '../util/attribute-set';
import type { Intent } from './intent';
import type { AssetManager } from './res/asset-manager';
import type { ColorStateList } from './res/color-state-list';
import type { Resources } from './res/resources';
import type { Theme } from './res/theme';
import type { TypedArray } from './res/typed-array';
import type { SharedPreferences } from './shared-preferences';

/** The services of groups that are fetched on demand, by name. */
export const furtherServices = new Map<string, () => Reference>();

const SERVICE_NAMES = new Map([
  ['android.view.LayoutInflater', 'layout_inflater'],
  ['android.view.inputmethod.InputMethodManager', 'input_method'],
  ['android.view.WindowManager', 'window'],
]);

export function addService(name: string, className: string, provide: () => Reference): void {
  SERVICE_NAMES.set(className, name);
  furtherServices.set(name, provide);
}

@javaClass('public abstract class android.content.Context', {
  abstract: {
    getResources: 'public abstract Resources getResources()',
    getTheme: 'public abstract Resources.Theme getTheme()',
    setTheme: 'public abstract void setTheme(int styleId)',
    getApplicationContext: 'public abstract Context getApplicationContext()',
    getPackageName: 'public abstract String getPackageName()',
    getSystemService: 'public abstract Object getSystemService(String name)',
    getSharedPreferences: 'public abstract SharedPreferences getSharedPreferences(String name, int mode)',
    startActivity: 'public abstract void startActivity(Intent intent)',
  },
})
export abstract class Context extends DataContext {
  @constant static readonly MODE_PRIVATE = 0;
  @constant static readonly LAYOUT_INFLATER_SERVICE = 'layout_inflater';
  @constant static readonly INPUT_METHOD_SERVICE = 'input_method';
  @constant static readonly WINDOW_SERVICE = 'window';

  abstract getResources(): Resources;
  abstract getTheme(): Theme;
  abstract setTheme(styleId: number): void;
  abstract getApplicationContext(): Context;
  abstract getPackageName(): string;
  abstract getSystemService(name: string): Reference;
  abstract getSharedPreferences(name: string | null, mode: number): SharedPreferences;
  abstract startActivity(intent: Intent): void;

  /** The context that this one passes its calls to, if any. */
  get wrapped(): Context | null {
    return null;
  }

  /** This context or the nearest that it wraps, of that class: `context.find(Activity)`. */
  find<Found extends Context>(type: JavaClass<Found>): Found | undefined {
    return isInstance(this, type) ? this : this.wrapped?.find(type);
  }

  @java('public Looper getMainLooper()')
  getMainLooper(): Looper {
    return Looper.getMainLooper();
  }

  @java('public ClassLoader getClassLoader()')
  getClassLoader(): ClassLoader {
    return ClassLoader.ONLY;
  }

  @java('public final TypedArray obtainStyledAttributes(int[] attrs)')
  obtainThemeAttributes(attributes: Int32Array): TypedArray {
    return this.getTheme().obtainThemeAttributes(attributes);
  }

  @java('public final TypedArray obtainStyledAttributes(int styleId, int[] attrs)')
  obtainStyleAttributes(styleId: number, attributes: Int32Array): TypedArray {
    return this.getTheme().obtainStyleAttributes(styleId, attributes);
  }

  @java('public final TypedArray obtainStyledAttributes(AttributeSet set, int[] attrs)')
  @java(
    'public final TypedArray obtainStyledAttributes(AttributeSet set, int[] attrs, int defStyleAttr, int defStyleRes)',
  )
  obtainStyledAttributes(
    set: AttributeSet | null,
    attributes: Int32Array,
    styleAttribute = 0,
    styleId = 0,
  ): TypedArray {
    return this.getTheme().obtainStyledAttributes(set, attributes, styleAttribute, styleId);
  }

  @java('public final <T> T getSystemService(Class<T> type)')
  getSystemServiceOfClass({ type }: ClassObject): Reference {
    const name = readableName(type);
    return this.getSystemService(SERVICE_NAMES.get(name) ?? notSimulated(`getSystemService(${name}.class)`));
  }

  @java('public final CharSequence getText(int id)')
  getText(id: number): CharSequenceValue {
    return this.getResources().getText(id);
  }

  @java('public final String getString(int id)')
  getString(id: number): string {
    return this.getResources().getString(id);
  }

  @java('public final String getString(int id, Object... formatArgs)')
  getFormattedString(id: number, formatArguments: ObjectArray): string {
    return this.getResources().getFormattedString(id, formatArguments);
  }

  @java('public final int getColor(int id)')
  getColor(id: number): number {
    return this.getResources().getColor(id, this.getTheme());
  }

  @java('public final ColorStateList getColorStateList(int id)')
  getColorStateList(id: number): ColorStateList {
    return this.getResources().getColorStateList(id, this.getTheme());
  }

  @java('public AssetManager getAssets()')
  getAssets(): AssetManager {
    return this.getResources().getAssets();
  }

  @java('public final Drawable getDrawable(int id)')
  getDrawable(id: number): Drawable {
    return this.getResources().getDrawable(id, this.getTheme());
  }
}
