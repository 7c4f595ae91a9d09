import { RuntimeException } from '../../../java/runtime/lang/exceptions';
import { throwableClass } from '../../../java/runtime/lang/throwable-class';
import { AndroidRuntimeException } from '../../system/window-root';
import { SuperNotCalledException } from '../../util/super-not-called';

@throwableClass('public static class android.app.Fragment$InstantiationException extends AndroidRuntimeException', {})
class PlatformInstantiationException extends AndroidRuntimeException {}

@throwableClass(
  'public static class androidx.fragment.app.Fragment$InstantiationException extends RuntimeException',
  {},
)
class CompatInstantiationException extends RuntimeException {}

@throwableClass('final class androidx.fragment.app.SuperNotCalledException extends AndroidRuntimeException')
class CompatSuperNotCalledException extends AndroidRuntimeException {}

export const INSTANTIATION_EXCEPTIONS = {
  platform: PlatformInstantiationException,
  androidx: CompatInstantiationException,
};

export const SUPER_NOT_CALLED_EXCEPTIONS = {
  platform: SuperNotCalledException,
  androidx: CompatSuperNotCalledException,
};
