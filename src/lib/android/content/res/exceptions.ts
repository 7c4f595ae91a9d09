import { Exception, RuntimeException } from '../../../java/runtime/lang/exceptions';
import type { Throwable } from '../../../java/runtime/lang/throwable';
import { throwableClass, WITH_CAUSE } from '../../../java/runtime/lang/throwable-class';

@throwableClass('public class org.xmlpull.v1.XmlPullParserException extends Exception')
export class XmlPullParserException extends Exception {}

@throwableClass('public class android.view.InflateException extends RuntimeException', WITH_CAUSE)
export class InflateException extends RuntimeException {}

export function causedBy<Failure extends Throwable>(failure: Failure, cause: Throwable): Failure {
  failure.initCause(cause);
  return failure;
}
