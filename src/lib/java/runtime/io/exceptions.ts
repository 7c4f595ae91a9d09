import { Exception, RuntimeException } from '../lang/exceptions';
import { throwableClass, WITH_CAUSE } from '../lang/throwable-class';

@throwableClass('public class java.io.IOException extends Exception', WITH_CAUSE)
export class IOException extends Exception {}

@throwableClass('public class java.io.EOFException extends IOException')
export class EOFException extends IOException {}

@throwableClass('public class java.io.FileNotFoundException extends IOException')
export class FileNotFoundException extends IOException {}

@throwableClass('public class java.io.UnsupportedEncodingException extends IOException')
export class UnsupportedEncodingException extends IOException {}

@throwableClass('public class java.io.UncheckedIOException extends RuntimeException', {
  initWithMessageAndCause: 'String message, IOException cause',
  initWithCause: 'IOException cause',
})
export class UncheckedIOException extends RuntimeException {}
