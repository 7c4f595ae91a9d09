import { java, javaClass } from '../../../java/runtime/core/declare';
import { requireNonNull } from '../../../java/runtime/core/nulls';
import { IllegalArgumentException, RuntimeException } from '../../../java/runtime/lang/exceptions';
import { JavaObject } from '../../../java/runtime/lang/object';
import { throwableClass } from '../../../java/runtime/lang/throwable-class';
import { display } from '../../system/display';
import { installedApp } from '../../system/installed-app';
import { WindowParams } from '../../system/window-params';
import { windowStack } from '../../system/window-stack';
import type { DisplayMetrics } from '../../util/display-metrics';
import type { LayoutParams } from '../../view/layout-params';
import type { View } from '../../view/view';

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

  /** A system window, as a home-made toast has, belongs to no activity. */
  @java('default void addView(View view, ViewGroup.LayoutParams params)')
  addView(view: View | null, given: LayoutParams | null): void {
    const params = copyOf(given);
    const owner = params.type < WindowParams.TYPE_PHONE ? windowStack().top?.settings.owner : undefined;
    windowStack().add(requireNonNull(view), { kind: 'popup', params, owner });
  }

  @java('default void updateViewLayout(View view, ViewGroup.LayoutParams params)')
  updateViewLayout(view: View | null, params: LayoutParams | null): void {
    const root = windowStack().rootOf(requireNonNull(view));
    if (!root) throw new IllegalArgumentException(`View=${view} not attached to window manager`);
    root.settings.params.copyWindowParams(copyOf(params));
    root.requestLayout();
  }

  @java('default void removeView(View view)')
  @java('default void removeViewImmediate(View view)')
  removeView(view: View | null): void {
    windowStack().remove(requireNonNull(view));
  }
}

function copyOf(params: LayoutParams | null): WindowParams {
  if (params instanceof WindowParams) return Object.assign(new WindowParams(), params);
  throw new IllegalArgumentException('Params must be WindowManager.LayoutParams');
}
