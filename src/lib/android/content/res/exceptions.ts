import { Exception, RuntimeException } from '../../../java/runtime/lang/exceptions';
import { throwableClass, WITH_CAUSE } from '../../../java/runtime/lang/throwable-class';

@throwableClass('public class org.xmlpull.v1.XmlPullParserException extends Exception', {
  initWithMessage: 'String message',
})
export class XmlPullParserException extends Exception {}

@throwableClass('public class android.view.InflateException extends RuntimeException', WITH_CAUSE)
export class InflateException extends RuntimeException {}
