// Requests about the system's bars, the night mode and the orientation. The phone stays as it is, and says so.
import { addsTo, constant, java, javaClass } from '../../java/runtime/core/declare';
import { noEffect } from '../../java/runtime/core/halt';
import { JavaObject } from '../../java/runtime/lang/object';
import { Activity } from '../app/activity';
import { View } from '../view/view';

@javaClass('public final class androidx.core.view.WindowCompat')
export class WindowCompat extends JavaObject {
  @java('public static void setDecorFitsSystemWindows(Window window, boolean decorFitsSystemWindows)')
  static setDecorFitsSystemWindows(): void {
    noEffect('WindowCompat.setDecorFitsSystemWindows');
  }
}

@javaClass('public abstract class androidx.appcompat.app.AppCompatDelegate')
export class AppCompatDelegate extends JavaObject {
  @constant static readonly MODE_NIGHT_FOLLOW_SYSTEM = -1;
  @constant static readonly MODE_NIGHT_NO = 1;
  @constant static readonly MODE_NIGHT_YES = 2;

  /** The other modes ask for the day, which it always is. */
  @java('public static void setDefaultNightMode(int mode)')
  static setDefaultNightMode(mode: number): void {
    if (mode === AppCompatDelegate.MODE_NIGHT_YES) noEffect('AppCompatDelegate.setDefaultNightMode');
  }
}

@javaClass('public class android.content.pm.ActivityInfo implements Parcelable')
export class ActivityInfo extends JavaObject {
  @constant static readonly SCREEN_ORIENTATION_UNSPECIFIED = -1;
  @constant static readonly SCREEN_ORIENTATION_LANDSCAPE = 0;
  @constant static readonly SCREEN_ORIENTATION_PORTRAIT = 1;
}

@addsTo(Activity)
export class OrientedActivity extends Activity {
  @java('public void setRequestedOrientation(int orientation)')
  setRequestedOrientation(): void {
    noEffect('Activity.setRequestedOrientation');
  }
}

@addsTo(View)
export class SystemUiView extends View {
  @constant static readonly SYSTEM_UI_FLAG_VISIBLE = 0;
  @constant static readonly SYSTEM_UI_FLAG_HIDE_NAVIGATION = 0x2;
  @constant static readonly SYSTEM_UI_FLAG_FULLSCREEN = 0x4;
  @constant static readonly SYSTEM_UI_FLAG_LAYOUT_STABLE = 0x100;
  @constant static readonly SYSTEM_UI_FLAG_LAYOUT_HIDE_NAVIGATION = 0x200;
  @constant static readonly SYSTEM_UI_FLAG_LAYOUT_FULLSCREEN = 0x400;
  @constant static readonly SYSTEM_UI_FLAG_IMMERSIVE_STICKY = 0x1000;
  @constant static readonly SYSTEM_UI_FLAG_LIGHT_STATUS_BAR = 0x2000;

  @java('public void setSystemUiVisibility(int visibility)')
  setSystemUiVisibility(): void {
    noEffect('View.setSystemUiVisibility');
  }
}
