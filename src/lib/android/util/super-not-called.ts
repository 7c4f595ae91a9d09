import { throwableClass } from '../../java/runtime/lang/throwable-class';
import { AndroidRuntimeException } from '../system/window-root';

/** Thrown for an activity or a platform fragment whose lifecycle method left out its `super` call. */
@throwableClass('final class android.util.SuperNotCalledException extends AndroidRuntimeException')
export class SuperNotCalledException extends AndroidRuntimeException {}
