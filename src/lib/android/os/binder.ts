import { javaClass } from '../../java/runtime/core/declare';
import { JavaObject } from '../../java/runtime/lang/object';

/** A token, such as a window's, which an app only passes on. */
@javaClass('public interface android.os.IBinder')
export class Binder extends JavaObject {}
