// AndroidX's static helpers, each of which passes a call on to a context or an activity.
import { java, javaClass } from '../../../java/runtime/core/declare';
import { IllegalArgumentException } from '../../../java/runtime/lang/exceptions';
import { JavaObject } from '../../../java/runtime/lang/object';
import { lambda } from '../../../java/runtime/core/lambda';
import { typeInfoOf } from '../../../java/runtime/core/type-info';
import { libraryClass } from '../../../java/runtime/core/types';
import type { Executor } from '../../../java/runtime/threads/executor';
import type { Context } from '../../content/context';
import type { ColorStateList } from '../../content/res/color-state-list';
import type { Drawable } from '../../graphics/drawable/drawable';
import { postToMain } from '../../system/main-thread';
import type { Activity } from '../activity';

@javaClass('public class androidx.core.content.ContextCompat')
export class ContextCompat extends JavaObject {
  @java('public static int getColor(Context context, int id)')
  static getColor(context: Context, id: number): number {
    return context.getColor(id);
  }

  @java('public static ColorStateList getColorStateList(Context context, int id)')
  static getColorStateList(context: Context, id: number): ColorStateList {
    return context.getColorStateList(id);
  }

  @java('public static Drawable getDrawable(Context context, int id)')
  static getDrawable(context: Context, id: number): Drawable {
    return context.getDrawable(id);
  }

  @java('public static Executor getMainExecutor(Context context)')
  static getMainExecutor(): Executor {
    const type = libraryClass('java.util.concurrent.Executor') as typeof Executor;
    return lambda(type, 'execute', (task) => postToMain(() => task.run()));
  }
}

@javaClass('public final class androidx.core.app.NavUtils')
export class NavUtils extends JavaObject {
  @java('public static void navigateUpFromSameTask(Activity activity)')
  static navigateUpFromSameTask(activity: Activity): void {
    if (activity.goToParent()) return;
    throw new IllegalArgumentException(
      `Activity ${typeInfoOf(activity).simpleName} does not have a parent activity name specified. ` +
        '(Did you forget to add the android.support.PARENT_ACTIVITY <meta-data>  element in your manifest?)',
    );
  }
}
