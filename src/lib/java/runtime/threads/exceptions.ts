import { Exception, IllegalStateException, RuntimeException } from '../lang/exceptions';
import { throwableClass, WITH_CAUSE } from '../lang/throwable-class';

@throwableClass('public class java.util.concurrent.ExecutionException extends Exception', {
  initWithMessageAndCause: WITH_CAUSE.initWithMessageAndCause,
  initWithCause: WITH_CAUSE.initWithCause,
})
export class ExecutionException extends Exception {}

@throwableClass('public class java.util.concurrent.TimeoutException extends Exception')
export class TimeoutException extends Exception {}

@throwableClass('public class java.util.concurrent.CancellationException extends IllegalStateException')
export class CancellationException extends IllegalStateException {}

@throwableClass('public class java.util.concurrent.RejectedExecutionException extends RuntimeException', WITH_CAUSE)
export class RejectedExecutionException extends RuntimeException {}

@throwableClass('public class java.util.concurrent.CompletionException extends RuntimeException', {
  initWithMessageAndCause: WITH_CAUSE.initWithMessageAndCause,
  initWithCause: WITH_CAUSE.initWithCause,
})
export class CompletionException extends RuntimeException {}
