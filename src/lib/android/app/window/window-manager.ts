import { java, javaClass } from '../../../java/runtime/core/declare';
import { RuntimeException } from '../../../java/runtime/lang/exceptions';
import { JavaObject } from '../../../java/runtime/lang/object';
import { throwableClass } from '../../../java/runtime/lang/throwable-class';
import { display } from '../../system/display';
import { installedApp } from '../../system/installed-app';
import type { DisplayMetrics } from '../../util/display-metrics';

@throwableClass('public static class android.view.WindowManager$BadTokenException extends RuntimeException')
export class BadTokenException extends RuntimeException {}

@javaClass('public final class android.view.Display')
export class JavaDisplay extends JavaObject {
  @java('public int getWidth()')
  getWidth(): number {
    return display().width;
  }

  @java('public int getHeight()')
  getHeight(): number {
    return display().height;
  }

  @java('public void getMetrics(DisplayMetrics into)')
  getMetrics(into: DisplayMetrics): void {
    Object.assign(into, installedApp().resources.getDisplayMetrics());
  }
}

@javaClass('public interface android.view.WindowManager')
export class WindowManager extends JavaObject {
  @java('default Display getDefaultDisplay()')
  getDefaultDisplay(): JavaDisplay {
    return new JavaDisplay();
  }
}
