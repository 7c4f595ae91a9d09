import { constant, java, javaClass } from '../../java/runtime/core/declare';
import { isInstance } from '../../java/runtime/core/types';
import type { JavaClass, ObjectArray, Reference } from '../../java/runtime/core/values';
import type { CharSequenceValue } from '../../java/runtime/lang/char-sequence';
import { JavaObject } from '../../java/runtime/lang/object';
import type { Drawable } from '../graphics/drawable/drawable';
import { Looper } from '../os/looper';
import type { Intent } from './intent';
import type { ColorStateList } from './res/color-state-list';
import type { Resources } from './res/resources';
import type { Theme } from './res/theme';
import type { SharedPreferences } from './shared-preferences';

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
export abstract class Context extends JavaObject {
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

  @java('public final Drawable getDrawable(int id)')
  getDrawable(id: number): Drawable {
    return this.getResources().getDrawable(id, this.getTheme());
  }
}
