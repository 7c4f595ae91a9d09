import { notSimulated } from '../../java/runtime/core/halt';
import type { Reference } from '../../java/runtime/core/values';
import { Context, furtherServices } from '../content/context';
import { Intent } from '../content/intent';
import type { Resources } from '../content/res/resources';
import type { Theme } from '../content/res/theme';
import { SharedPreferences } from '../content/shared-preferences';
import { builtInId } from '../r';
import { installedApp } from '../system/installed-app';
import { AndroidRuntimeException } from '../system/window-root';
import { LayoutInflater } from '../view/layout-inflater';
import { activityRequests } from './activity-requests';
import { InputMethodManager } from './input-method-manager';
import { WindowManager } from './window/window-manager';

/** Not the manifest's: that one is for activities, so views inflated from the application's context look different. */
const SYSTEM_THEME = 'android:style/Theme.DeviceDefault.Light.DarkActionBar';

/** What the application and each activity wrap: the context that does the work. */
export class BaseContext extends Context {
  private theme: Theme | undefined;
  private inflater: LayoutInflater | undefined;

  constructor(
    private readonly application: Context,
    /** The application or activity that wraps this one. */
    private readonly outer: Context,
  ) {
    super();
  }

  getResources(): Resources {
    return installedApp().resources;
  }

  getTheme(): Theme {
    if (this.theme) return this.theme;
    this.theme = this.getResources().newTheme();
    this.theme.applyStyle(builtInId(SYSTEM_THEME), true);
    return this.theme;
  }

  setTheme(styleId: number): void {
    this.getTheme().applyStyle(styleId, true);
  }

  getApplicationContext(): Context {
    return this.application;
  }

  getPackageName(): string {
    return installedApp().manifest.packageName;
  }

  getSystemService(name: string): Reference {
    switch (name) {
      case Context.LAYOUT_INFLATER_SERVICE:
        return (this.inflater ??= LayoutInflater.of(this.outer));
      case Context.INPUT_METHOD_SERVICE:
        return new InputMethodManager();
      case Context.WINDOW_SERVICE:
        return new WindowManager();
      default:
        return furtherServices.get(name)?.() ?? notSimulated(`getSystemService("${name}")`);
    }
  }

  getSharedPreferences(name: string | null): SharedPreferences {
    return SharedPreferences.named(name);
  }

  startActivity(intent: Intent): void {
    if (!intent.hasFlag(Intent.FLAG_ACTIVITY_NEW_TASK)) {
      throw new AndroidRuntimeException(
        'Calling startActivity() from outside of an Activity context requires the FLAG_ACTIVITY_NEW_TASK flag. ' +
          'Is this really what you want?',
      );
    }
    activityRequests().push({ intent: intent.delivered() });
  }
}
