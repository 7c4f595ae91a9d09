import { constant, java, javaClass } from '../../java/runtime/core/declare';
import { noEffect } from '../../java/runtime/core/halt';
import { JavaObject } from '../../java/runtime/lang/object';

@javaClass('public class android.os.Process')
export class Process extends JavaObject {
  @constant static readonly THREAD_PRIORITY_DEFAULT = 0;
  @constant static readonly THREAD_PRIORITY_BACKGROUND = 10;

  @java('public static final void setThreadPriority(int priority)')
  static setThreadPriority(): void {
    noEffect('Process.setThreadPriority');
  }
}
